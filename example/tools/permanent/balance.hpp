// Glynn's terms are far larger than their sum unless all rows and columns weigh about the same.
#pragma once

#include "grid.hpp"

#include <cmath>
#include <cstddef>
#include <vector>

namespace glynn {

/// Sinkhorn's method: the rows and the columns by turns get the sum 1. `exponents` gains the
/// logarithm of the factor for each row, and then for each column.
inline void even_out(grid& sizes, std::vector<long double>& exponents) {
    const std::size_t n = sizes.size();
    bool settled = false;
    for (int round = 0; round != 100 && !settled; ++round) {
        settled = true;
        for (std::size_t line = 0; line != 2 * n; ++line) {
            const auto entry = [&](std::size_t i) -> long double& {
                return line < n ? sizes[line][i] : sizes[i][line - n];
            };
            long double sum = 0;
            for (std::size_t i = 0; i != n; ++i) {
                sum += entry(i);
            }
            if (std::isnormal(sum)) {
                for (std::size_t i = 0; i != n; ++i) {
                    entry(i) /= sum;
                }
                exponents[line] -= std::log2(sum);
                settled = settled && std::abs(sum - 1) < 0.01L;
            }
        }
    }
}

/// Scales each row and column by a power of two, which is exact. Returns what the permanent's
/// exponent has gained.
inline int balance(grid& rows) {
    // The method crawls where sizes differ much. So it starts on a high root of them, in which they
    // differ little, and squares its way back.
    constexpr int squarings = 12;
    const std::size_t n = rows.size();
    grid sizes = grid_of(n, [&](std::size_t i, std::size_t j) {
        return std::pow(std::abs(rows[i][j]), 1.0L / (1 << squarings));
    });
    std::vector<long double> exponents(2 * n);
    even_out(sizes, exponents);
    for (int done = 0; done != squarings; ++done) {
        sizes = grid_of(n, [&](std::size_t i, std::size_t j) { return sizes[i][j] * sizes[i][j]; });
        for (long double& each : exponents) {
            each *= 2;
        }
        even_out(sizes, exponents);
    }

    const auto whole = [&](std::size_t line) {
        return static_cast<int>(std::lround(exponents[line]));
    };
    int gained = 0;
    for (std::size_t line = 0; line != 2 * n; ++line) {
        gained += whole(line);
    }
    rows = grid_of(n, [&](std::size_t i, std::size_t j) {
        return std::ldexp(rows[i][j], whole(i) + whole(n + j));
    });
    return gained;
}

} // namespace glynn
