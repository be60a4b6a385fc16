// Computes the exact permanent of an integer matrix, if an upper bound shows that it fits 128 bits.
#pragma once

#include "grid.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <iostream>
#include <string>

namespace glynn {

/// The base-2 logarithm of the smallest of three upper bounds on the permanent's absolute value.
/// With all entries taken as absolute values, the bounds are the product of the row sums, the
/// product of the column sums, and n! times the product of each row's largest entry.
inline long double bits_needed(const grid& rows) {
    std::array<long double, 3> bounds{1, 1, 1};
    for (std::size_t i = 0; i != rows.size(); ++i) {
        std::array<long double, 3> factors{absolute_sum(rows[i])};
        for (std::size_t j = 0; j != rows.size(); ++j) {
            factors[1] += std::abs(rows[j][i]);
            factors[2] =
                std::max(factors[2], std::abs(rows[i][j]) * static_cast<long double>(i + 1));
        }
        std::ranges::transform(bounds, factors, bounds.begin(), std::multiplies{});
    }
    return std::log2(std::ranges::min(bounds)) + 1e-6L;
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
    static std::string overflow_risk(const grid& rows) {
        for (std::size_t i = 0; i != rows.size(); ++i) {
            if (absolute_sum(rows[i]) >= 0x1p63L) {
                return "the entries of row " + std::to_string(i + 1) +
                       " reach 2^63 together, and could overflow";
            }
        }
        const long double bits = bits_needed(rows);
        const int limit = has_negative(rows) ? 127 : 128;
        return bits < limit
                   ? ""
                   : "the permanent could need " + std::to_string(std::lround(bits + 0.5L)) +
                         " bits and overflow the limit of " + std::to_string(limit);
    }

    /// Glynn's sum is 2^(n - 1) times the permanent. If that sum could overflow, Ryser's formula is
    /// used instead.
    explicit exact_problem(const grid& rows) : is_signed(has_negative(rows)) {
        const bool halves =
            bits_needed(rows) + static_cast<long double>(rows.size()) < 128 &&
            !any_entry(rows, [](long double each) { return std::abs(each) >= 0x1p62L; });
        matrix = formula_of<std::int64_t>(rows, halves ? -1 : 0);
        halvings = halves ? rows.size() - 1 : 0;
    }

    void print(const term_sum<std::int64_t>& sum) const {
        const bool negative = is_signed && sum.total >> 127U != 0;
        std::cout << (negative ? "-" : "")
                  << decimal((negative ? 0 - sum.total : sum.total) >> halvings) << '\n';
    }
};

} // namespace glynn
