// Figs. 8 to 10 of the paper, measured again.
#pragma once

/// Prints the peak bytes and the time of five ways to make the code, for n = 2 to `widest`.
void print_comparison(int widest);
