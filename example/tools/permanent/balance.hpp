// Scales a matrix to reduce rounding errors. Unless all rows and columns have similar magnitudes,
// the terms of Glynn's formula are much larger than their sum.
#pragma once

#include "grid.hpp"

#include <cmath>
#include <cstddef>
#include <valarray>

namespace glynn {

/// Sinkhorn's method: alternately scales the rows and the columns so that each sums to 1. Adds the
/// base-2 logarithm of each factor to `exponents`, which lists the rows and then the columns.
inline void sinkhorn_scale(grid& sizes, numbers& exponents) {
    bool settled = false;
    for (int round = 0; round != 100 && !settled; ++round) {
        settled = true;
        for (std::size_t i = 0; i != 2 * sizes.n; ++i) {
            const std::slice line = i < sizes.n ? sizes.row(i) : sizes.column(i - sizes.n);
            if (const long double sum = sizes.magnitudes(line).sum(); std::isnormal(sum)) {
                sizes.entries[line] /= numbers(sum, sizes.n);
                exponents[i] -= std::log2(sum);
                settled = settled && std::abs(sum - 1) < 0.01L;
            }
        }
    }
}

/// Scales each row and column by a power of two, which causes no rounding. The permanent is thereby
/// multiplied by 2^k, and the function returns k.
inline int balance(grid& given) {
    // Sinkhorn's method converges slowly when the magnitudes differ widely. Start with the 4096th
    // roots of the magnitudes, which are close together, and then square and rescale them 12 times.
    constexpr int squarings = 12;
    const std::size_t n = given.n;
    grid sizes = given;
    sizes.entries = std::pow(std::abs(given.entries), 1.0L / (1 << squarings));
    numbers exponents(2 * n);
    sinkhorn_scale(sizes, exponents);
    for (int done = 0; done != squarings; ++done) {
        sizes.entries *= sizes.entries;
        exponents *= 2;
        sinkhorn_scale(sizes, exponents);
    }
    exponents = exponents.apply([](long double each) { return std::round(each); });
    given = grid(n, [&](std::size_t i, std::size_t j) {
        const auto shift = static_cast<int>(exponents[i] + exponents[n + j]);
        return std::ldexp(given.entries[i * n + j], shift);
    });
    return static_cast<int>(exponents.sum());
}

} // namespace glynn
