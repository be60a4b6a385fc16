// The matrix of speeds for 32-bit words in memory.
#include "matrix.hpp"

#include <span>

void bench::add_matrix_of_vectors() {
    static const std::vector<std::uint32_t> table = gray::table<std::uint32_t>(20);
    static constexpr auto words = [](int n) {
        return std::span(opaque(table.data()), std::size_t{1} << n);
    };
    source_row{"vector", words,
               [](int n) {
                   return [n](auto f) {
                       for (const std::uint32_t word : words(n)) {
                           f(word);
                       }
                   };
               }}
        .add_code_views();
}
