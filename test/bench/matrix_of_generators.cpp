// The matrix of speeds for the coroutine.
#include "matrix.hpp"

void bench::add_matrix_of_generators() {
    source_row{"generate", [](int n) { return gray::generate(n); }, reflected_by_hand}
        .add_code_views();
    source_row{"generate<minterm>", [](int n) { return gray::generate<gray::minterm>(n); },
               reflected_by_hand}
        .add_code_views();
}
