// The permanent of decimals, with only the digits that rounding leaves.
#pragma once

#include "balance.hpp"
#include "grid.hpp"

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <limits>
#include <stdexcept>
#include <vector>

namespace glynn {

struct estimate {
    long double value = 0;
    long double error = 0;
};

/// Each row is first rounded to steps so coarse that all its sums are exact in a `T`, and so no
/// error builds up along the Gray code. Two errors remain:
/// - Each product is rounded, in proportion to the tally's `sizes`.
/// - The entries have moved. Without negative ones, a row moves the permanent by no greater share
///   than its worst entry. In any case a term moves by less than its `reach`, which is its bound
///   with 1/n of each row's size added, times n and the greatest share that a row has moved.
template <std::floating_point T>
struct rounded_problem {
    formula<T> matrix;
    int exponent = 0;                ///< From the sum of the terms to the permanent.
    long double error_for_total = 0; ///< Of no use from 1/2 on.
    long double error_for_reach = 0;

    explicit rounded_problem(grid rows) {
        const auto n = static_cast<long double>(rows.size());
        exponent = 1 - static_cast<int>(rows.size()) - balance(rows);
        error_for_total = has_negative(rows) ? 1 : 0;
        for (std::vector<long double>& row : rows) {
            round_row(row, n);
        }
        matrix = formula_of<T>(rows);
        for (std::size_t i = 0; i != rows.size(); ++i) {
            matrix.margin[i] =
                std::ranges::max(matrix.side[i]) + static_cast<T>(sum_of_sizes(rows[i]) / n);
        }
    }

    estimate result(const tally<T>& sum) const {
        constexpr long double half_step = std::numeric_limits<T>::epsilon() / 2;
        const long double rounding =
            static_cast<long double>(matrix.rows + lanes) * half_step * sum.sizes;
        const long double moved = error_for_reach * sum.reach;
        const long double error =
            rounding +
            (error_for_total < 0.5L
                 ? std::min(moved, 2 * error_for_total * (std::abs(sum.total) + rounding))
                 : moved);
        const estimate found{std::ldexp(sum.total, exponent), std::ldexp(error, exponent)};
        if (!std::isfinite(found.value + found.error) ||
            (std::abs(sum.total) > error && !std::isnormal(found.value))) {
            throw std::range_error("the permanent is beyond the range of floating point");
        }
        return found;
    }

    void print(const tally<T>& sum) const {
        const auto [value, error] = result(sum);
        const long double digits =
            error == 0 ? 15 : std::min(15.0L, std::log10(std::abs(value) / error));
        if (digits < 1) {
            std::cerr << "Rounding leaves no digit: the permanent is within "
                      << std::setprecision(1) << 20 * error << " of 0.\n";
        }
        std::cout << std::setprecision(static_cast<int>(std::max(digits, 1.0L)))
                  << (digits < 1 || value == 0 ? 0 : value) << '\n';
    }

private:
    void round_row(std::vector<long double>& row, long double n) {
        const long double size = sum_of_sizes(row);
        if (size == 0) {
            return;
        }
        const int step = std::ilogb(1.001L * size) + 1 - std::numeric_limits<T>::digits;
        long double moved = 0;
        long double worst_share = 0;
        for (long double& each : row) {
            const long double rounded = std::ldexp(std::rint(std::ldexp(each, -step)), step);
            // Reading the decimal moved it too.
            const long double off =
                std::abs(rounded - each) +
                std::abs(each) * std::numeric_limits<long double>::epsilon() / 2;
            worst_share = std::max(worst_share, each == 0 ? 0 : off / std::abs(each));
            moved += off;
            each = rounded;
        }
        error_for_total += worst_share;
        error_for_reach = std::max(error_for_reach, n * moved / size);
    }
};

} // namespace glynn
