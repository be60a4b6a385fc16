// Repeats the measurements of Figs. 8 to 10 of the paper.
#pragma once

/// Prints the peak heap use and the time of five ways to generate the code, for n = 2 to `widest`.
void print_comparison(int widest);
