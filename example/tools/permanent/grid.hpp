// A square matrix of numbers, and its conversion to the layout that Glynn's formula uses.
#pragma once

#include "glynn.hpp"

#include <gray/words/encode.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <valarray>

namespace glynn {

using numbers = std::valarray<long double>;

struct grid {
    std::size_t n;
    numbers entries; ///< In row-major order.

    /// The matrix of `entry(row, column)`. A matrix that is too small for the lane columns is
    /// extended with ones on the diagonal, which does not change its permanent.
    grid(std::size_t size, std::invocable<std::size_t, std::size_t> auto entry)
        : n(std::max(size, lane_columns + 1)), entries(n * n) {
        for (std::size_t i = 0; i != n; ++i) {
            for (std::size_t j = 0; j != n; ++j) {
                entries[i * n + j] = i < size && j < size ? entry(i, j) : i == j ? 1 : 0;
            }
        }
    }

    std::slice row(std::size_t i) const { return {i * n, n, 1}; }
    std::slice column(std::size_t j) const { return {j, n, n}; }
    numbers magnitudes(std::slice line) const { return std::abs(entries[line]); }
};

/// Rearranges the matrix for the inner loop. A flipped column is multiplied by `flipped`: -1 gives
/// Glynn's formula and 0 gives Ryser's. Ryser's formula must flip the last column too, but its sum
/// is the permanent itself rather than a multiple of the permanent.
template <entry T>
formula<T> formula_of(const grid& given, int flipped = -1) {
    const std::size_t n = given.n;
    formula<T> matrix{.rows = n, .flipped_columns = n - lane_columns - (flipped == 0 ? 0 : 1)};
    for (std::size_t i = 0; i != n; ++i) {
        for (std::size_t j = 0; j != n; ++j) {
            const auto own = static_cast<T>(given.entries[i * n + j]);
            if (j >= lane_columns) {
                matrix.positive[i] += own;
                matrix.change[j - lane_columns][i] = own - flipped * own;
                continue;
            }
            for (std::size_t lane = 0; lane != lanes; ++lane) {
                matrix.lane_offset[i][lane] +=
                    (gray::encode(lane) >> j & 1U) != 0 ? flipped * own : own;
            }
        }
    }
    return matrix;
}

} // namespace glynn
