# Draws the data files of tour.cpp into the current directory.

set terminal pngcairo size 900,310 font "sans,11"
set output "kinds.png"
set multiplot layout 1,3
set size square
set margins 1, 1, 0.3, 1.8
unset border
unset tics
unset key
set xrange [-0.03:1.03]
set yrange [-0.03:1.03]

colour(group) = group == 0 ? 0x0072b2 : group == 1 ? 0xd55e00 : group == 2 ? 0x009e73 : 0xcc79a7
do for [panel = 1:3] {
  set title word("'Scale-free' 'Clustered, in space' 'With communities'", panel) offset 0, -0.7
  plot "tour_" . word("hubs space groups", panel) . ".dat" \
         index 0 using 1:2 with lines linecolor "#b8b8b8" linewidth 0.6, \
       "" index 1 using 1:2:(0.22 * sqrt($3 + 1)):(colour($4)) \
         with points pointtype 7 pointsize variable linecolor rgb variable
}
unset multiplot
