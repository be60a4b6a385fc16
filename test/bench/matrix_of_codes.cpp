// The matrix of speeds for the reflected code. `cycle` has the type and the loops of `sequence`.
#include "matrix.hpp"

void bench::add_matrix_of_codes() {
    source_row{"sequence", [](int n) { return gray::sequence(n); }, reflected_by_hand}
        .add_code_views();
    source_row{"minterms", [](int n) { return gray::minterms(n); }, reflected_by_hand}
        .add_code_views();
}
