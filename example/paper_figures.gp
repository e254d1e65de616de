# Draws the data files of paper_figures.cpp, and the primer's picture, into the current directory.

set style line 1 linecolor "#999999" pointtype 6 pointsize 0.9
set style line 2 linecolor "#0072b2" pointtype 7 pointsize 0.8 linewidth 1.5
set style line 3 linecolor "#d55e00" linewidth 2
set style line 4 linecolor "black" dashtype 2
set macros
tails = 'index 0 linestyle 1 title "one graph", \
         "" index 1 linestyle 2 title "mean of 101 graphs", \
         "" index 2 with lines linestyle 3 title "exact prediction"'

set logscale xy
set format xy "10^{%T}"
set xrange [1:3e4]
set yrange [1e-6:2]
set xlabel "degree k"
set ylabel "share of degrees ≥ k"
set key bottom left Left reverse

set terminal pngcairo size 640,460 font "sans,11"
set output "shaped.png"
set title "Weibull(2), shaped threshold, n = 20,000"
plot "shaped.dat" @tails, [2:1e4] 2 / x linestyle 4 title "slope -1"

set terminal pngcairo size 960,720 font "sans,10"
set output "soft.png"
set multiplot layout 2,2
do for [panel = 1:4] {
  set title "Weibull(3), β = " . word("0.5 0.7 1 5", panel)
  plot "soft" . panel . ".dat" @tails
}
unset multiplot

unset logscale
set format xy "%g"
set terminal pngcairo size 640,460 font "sans,11"
set output "transition.png"
set title "Fitted exponent at n = 20,000"
set xrange [0:2.5]
set yrange [1.6:4]
set xlabel "1 / β"
set ylabel "γ"
set key top left
plot "transition.dat" with yerrorbars linestyle 2 title "median and central 68% of 101 graphs", \
     1 + (x > 1 ? x : 1) linestyle 4 title "limit, 1 + max(1, 1 / β)"

set terminal pngcairo size 960,320 font "sans,10"
set output "model.png"
set multiplot layout 1,3
set key top right noreverse Right
set samples 600
set autoscale y
set title "1. Each vertex draws a score"
set xlabel "score h"
set ylabel "density"
plot [0:6] exp(-x) with filledcurves y=0 linestyle 2 fillstyle solid 0.3 notitle
set title "2. A pair links by its sum"
set xlabel "h + h'"
set ylabel "probability f"
set key bottom right
plot [0:22] [-0.05:1.05] x > 10 linestyle 3 title "hard", \
     1 / (1 + exp(-0.5 * (x - 10))) with lines linestyle 2 title "soft"
set title "3. Degrees follow a power law"
set xlabel "degree k"
set ylabel "share of degrees ≥ k"
set logscale xy
set format xy "10^{%T}"
set key bottom left Left reverse
plot [1:1e4] [1e-6:2] "soft4.dat" index 2 with lines linestyle 3 title "nearly hard", \
     "soft1.dat" index 2 with lines linestyle 2 title "soft"
unset multiplot
