// Counts the codewords of each weight in the extended binary Golay code.
//
// A codeword of a linear code is the XOR of a subset of its generator rows, and its weight is its
// number of set bits.
#include <gray/gray.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iostream>

int main() {
    // Each row is a shift of x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1, and a parity bit.
    std::array<std::uint32_t, 12> rows{};
    for (std::size_t row = 0; row != rows.size(); ++row) {
        rows[row] = 0b1100'0111'0101U << row | 1U << 23U;
    }

    const auto codewords =
        gray::sequence(rows.size()) | gray::views::subset_sums(rows, std::bit_xor{});
    const auto counts = gray::histogram(
        codewords, 33, [](std::uint32_t codeword) { return std::popcount(codeword); });

    // If the rows are not independent, every codeword comes as often as the word 0 does.
    for (std::size_t weight = 0; weight != counts.size(); ++weight) {
        if (counts[weight] != 0) {
            std::cout << "Weight " << weight << ": " << counts[weight] / counts[0] << '\n';
        }
    }
}
