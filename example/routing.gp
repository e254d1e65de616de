# Draws the data file of routing.cpp into the current directory.

set terminal pngcairo size 560,560 font "sans,11"
set output "space.png"
set size square
set margins 1, 1, 0.5, 0.5
unset border
unset tics
unset key
set xrange [-0.02:1.02]
set yrange [-0.02:1.02]
plot "routing.dat" index 0 using 1:2 with lines linecolor "#b8b8b8", \
     "" index 2 using 1:2 with lines linecolor "#d55e00" linewidth 3, \
     "" index 1 using 1:2:(0.25 * sqrt($3 + 1)) with points pointtype 7 pointsize variable linecolor "#0072b2"
