# Draws each ratio whose target is below 4, time limits apart, from ratios.csv, into ratios.svg.
set datafile separator ','
targeted = "< awk -F, 'NR > 1 && $4 != \"\" && $4 < 4 && $2 !~ /^limit/' ratios.csv"
stats targeted using 3 nooutput
rows = STATS_records

set terminal svg size 860, 110 + 22 * rows font 'sans,13' background 'white' noenhanced
set output 'ratios.svg'
set xlabel 'time as a multiple of the baseline (shorter is faster)'
set xrange [0:*]
set yrange [rows - 0.3:-0.7]
set border 3
set tics nomirror scale 0
set grid xtics linetype 1 linecolor '#dddddd'
set key above right
set arrow from 1, graph 0 to 1, graph 1 nohead dashtype 2 linecolor '#555555' front
set style fill solid noborder

plot targeted using ($3 / 2):0:($3 / 2):(0.32):ytic(1) with boxxyerror linecolor '#4477aa' title 'measured', \
     '' using 4:0 with points pointtype 13 pointsize 0.8 linecolor '#cc3311' title 'at most'
