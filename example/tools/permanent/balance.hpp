// Scales a matrix to reduce rounding errors. Unless all rows and columns have similar magnitudes,
// the terms of Glynn's formula are much larger than their sum.
#pragma once

#include "grid.hpp"

#include <cmath>
#include <cstddef>
#include <vector>

namespace glynn {

/// Sinkhorn's method: alternately scales the rows and the columns so that each sums to 1. Adds the
/// base-2 logarithm of each factor to `exponents`, which lists the rows and then the columns.
inline void sinkhorn_scale(grid& magnitudes, std::vector<long double>& exponents) {
    const std::size_t n = magnitudes.size();
    bool settled = false;
    for (int round = 0; round != 100 && !settled; ++round) {
        settled = true;
        for (std::size_t line = 0; line != 2 * n; ++line) {
            const auto entry = [&](std::size_t i) -> long double& {
                return line < n ? magnitudes[line][i] : magnitudes[i][line - n];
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

/// Scales each row and column by a power of two, which causes no rounding. The permanent is thereby
/// multiplied by 2^k, and the function returns k.
inline int balance(grid& rows) {
    // Sinkhorn's method converges slowly when the magnitudes differ widely. Start with the 4096th
    // roots of the magnitudes, which are close together, and then square and rescale them 12 times.
    constexpr int squarings = 12;
    const std::size_t n = rows.size();
    grid magnitudes = grid_of(n, [&](std::size_t i, std::size_t j) {
        return std::pow(std::abs(rows[i][j]), 1.0L / (1 << squarings));
    });
    std::vector<long double> exponents(2 * n);
    sinkhorn_scale(magnitudes, exponents);
    for (int done = 0; done != squarings; ++done) {
        magnitudes = grid_of(
            n, [&](std::size_t i, std::size_t j) { return magnitudes[i][j] * magnitudes[i][j]; });
        for (long double& each : exponents) {
            each *= 2;
        }
        sinkhorn_scale(magnitudes, exponents);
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
