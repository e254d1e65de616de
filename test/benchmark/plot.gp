# Draws the main rows of results.txt that are measured in Y.

set terminal pngcairo size 820,520 font "sans,10" noenhanced
set output "performance.png"
set datafile separator "|"
set xlabel "time per edge, over that of BGL's sorted_erdos_renyi_iterator (lower is better)"
set logscale x
set xrange [0.2:600]
set yrange [*:*] reverse
set offsets 0, 0, 0.3, 0.3
set ytics scale 0
set grid xtics
set style fill solid noborder
set arrow from 1, graph 0 to 1, graph 1 nohead dashtype 2 linecolor "#d55e00" back
set style textbox opaque noborder margins 0.2, 0.5
unset key
rows = "< grep '| Y  ' results.txt | grep -E '^(iterate|make_graph|Miller|igraph_static|within, drawn|LFR, with|50 copies of heavy|.-D .*torus|1000 groups, mostly)' | sed 's/ *|/|/g'"
is_peer(name) = strstrt(name, "Miller") || strstrt(name, "igraph")
plot rows using 4:0:(0.2):4:($0 - 0.3):($0 + 0.3):(is_peer(strcol(1)) ? 0x999999 : 0x0072b2):ytic(1) \
          with boxxyerror linecolor rgb variable, \
     rows using 4:0:(sprintf("%.2f", $4)) with labels left offset 0.5, 0 boxed
