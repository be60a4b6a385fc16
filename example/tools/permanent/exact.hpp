// Computes the exact permanent of an integer matrix, if an upper bound shows that it fits 128 bits.
#pragma once

#include "glynn.hpp"
#include "grid.hpp"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>

namespace glynn {

/// The base-2 logarithm of the smallest of three upper bounds on the permanent's absolute value.
/// With all entries taken as absolute values, the bounds are the product of the row sums, the
/// product of the column sums, and n! times the product of each row's largest entry.
inline long double bits_needed(const grid& given) {
    numbers bounds{1, 1, 1};
    for (std::size_t i = 0; i != given.n; ++i) {
        const numbers row = given.magnitudes(given.row(i));
        bounds *= numbers{row.sum(), given.magnitudes(given.column(i)).sum(),
                          row.max() * static_cast<long double>(i + 1)};
    }
    return std::log2(bounds.min()) + 1e-6L;
}

inline std::string decimal(number value) {
    const std::string last(1, static_cast<char>('0' + value % 10));
    return value < 10 ? last : decimal(value / 10) + last;
}

struct exact_problem {
    formula<std::int64_t> matrix;
    bool is_signed = false;
    std::size_t halvings = 0; ///< The permanent is the sum of the terms divided by 2^halvings.

    /// The reason why exact arithmetic could overflow, or an empty string if it cannot.
    static std::string overflow_risk(const grid& given) {
        for (std::size_t i = 0; i != given.n; ++i) {
            if (given.magnitudes(given.row(i)).sum() >= 0x1p63L) {
                return "the entries of row " + std::to_string(i + 1) +
                       " reach 2^63 together, and could overflow";
            }
        }
        const long double bits = bits_needed(given);
        const int limit = given.entries.min() < 0 ? 127 : 128;
        return bits < limit
                   ? ""
                   : "the permanent could need " + std::to_string(std::lround(bits + 0.5L)) +
                         " bits and overflow the limit of " + std::to_string(limit);
    }

    /// Glynn's sum is 2^(n - 1) times the permanent. If that sum could overflow, Ryser's formula is
    /// used instead.
    explicit exact_problem(const grid& given) : is_signed(given.entries.min() < 0) {
        const bool halves = bits_needed(given) + static_cast<long double>(given.n) < 128 &&
                            std::abs(given.entries).max() < 0x1p62L;
        matrix = formula_of<std::int64_t>(given, halves ? -1 : 0);
        halvings = halves ? given.n - 1 : 0;
    }

    void print(const term_sum<std::int64_t>& sum) const {
        const bool negative = is_signed && sum.total >> 127U != 0;
        std::cout << (negative ? "-" : "")
                  << decimal((negative ? 0 - sum.total : sum.total) >> halvings) << '\n';
    }
};

} // namespace glynn
