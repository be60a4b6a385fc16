// A matrix as rows of numbers, and its conversion to the layout that Glynn's formula uses.
#pragma once

#include "glynn.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace glynn {

using grid = std::vector<std::vector<long double>>;

/// The n by n matrix of `entry(row, column)`. A matrix that is too small for the lane columns is
/// extended with ones on the diagonal, which does not change its permanent.
grid grid_of(std::size_t n, std::invocable<std::size_t, std::size_t> auto entry) {
    grid rows(std::max(n, lane_columns + 1));
    for (std::size_t i = 0; i != rows.size(); ++i) {
        for (std::size_t j = 0; j != rows.size(); ++j) {
            rows[i].push_back(i < n && j < n ? entry(i, j) : i == j ? 1 : 0);
        }
    }
    return rows;
}

/// The matrix of ones with a zero diagonal. Its permanent is the number of derangements of n items.
inline grid derangement_matrix(std::size_t n) {
    return grid_of(n, [](std::size_t i, std::size_t j) { return i == j ? 0 : 1; });
}

inline long double absolute_sum(const std::vector<long double>& row) {
    long double sum = 0;
    for (const long double each : row) {
        sum += std::abs(each);
    }
    return sum;
}

inline bool any_entry(const grid& rows, std::predicate<long double> auto holds) {
    return std::ranges::any_of(rows,
                               [&](const auto& row) { return std::ranges::any_of(row, holds); });
}

inline bool has_negative(const grid& rows) {
    return any_entry(rows, [](long double each) { return each < 0; });
}

/// Rearranges the matrix for the inner loop. A flipped column is multiplied by `flipped`: -1 gives
/// Glynn's formula and 0 gives Ryser's. Ryser's formula must flip the last column too, but its sum
/// is the permanent itself rather than a multiple of the permanent.
template <entry T>
formula<T> formula_of(const grid& rows, int flipped = -1) {
    const std::size_t n = rows.size();
    formula<T> matrix{.rows = n, .flipped_columns = n - lane_columns - (flipped == 0 ? 0 : 1)};
    for (std::size_t i = 0; i != n; ++i) {
        for (std::size_t j = 0; j != n; ++j) {
            const auto own = static_cast<T>(rows[i][j]);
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
