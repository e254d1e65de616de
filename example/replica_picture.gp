# Draws the data files of replica_picture.cpp into the current directory.

set terminal pngcairo size 900,440 font "sans,11"
set output "replica.png"
set multiplot layout 1,2
set margins 2, 2, 0.6, 2
set autoscale fix
set offsets graph 0.02, graph 0.02, graph 0.02, graph 0.02
unset border
unset tics
unset key

array colours[7] = [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555]
do for [panel = 1:2] {
  set title word("'A graph' 'Its replica'", panel) offset 0, -0.7
  plot "replica_" . word("original drawn", panel) . ".dat" \
         index 0 using 1:2 with lines linecolor "#b8b8b8" linewidth 0.7, \
       "" index 1 using 1:2:(0.3 * sqrt($3 + 1)):(colours[int($4) % 7 + 1]) \
         with points pointtype 7 pointsize variable linecolor rgb variable
}
unset multiplot
