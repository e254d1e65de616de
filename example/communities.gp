# Draws the data files of communities.cpp into the current directory.

set terminal pngcairo size 1020,370 font "sans,10"
set output "communities.png"
set multiplot layout 1,3
set size square

# An edge is a dot on each side of the diagonal.
set macros
dots = 'using 1:2:($3 > 0 ? 0x0072b2 : 0xd55e00) linecolor rgb variable pointtype 5 pointsize 0.12, \
        "" using 2:1:($3 > 0 ? 0x0072b2 : 0xd55e00) linecolor rgb variable pointtype 5 pointsize 0.12'
unset key
set xrange [0:400]
set yrange [400:0]
set xlabel "vertex"
set ylabel "vertex"
set xtics 100 out nomirror
set ytics 100 out nomirror
set title "Four communities at mixing 0.2"
plot "communities_planted.dat" @dots
set title "A core and two fringes, by a matrix"
plot "communities_core.dat" @dots

set title "100,000 vertices in 244 communities"
set xrange [0:1]
set yrange [-0.1:1.35]
set xtics 0.2
set ytics 0, 0.2, 1
set xlabel "mixing asked for"
set ylabel "measured"
set key top left Left reverse
plot "communities_modularity.dat" using 1:3 with linespoints linecolor "#0072b2" pointtype 7 \
       title "modularity", \
     "" using 1:2 with linespoints linecolor "#d55e00" pointtype 5 title "share between groups"
unset multiplot
