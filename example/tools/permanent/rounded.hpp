// Computes the permanent in floating point, and prints only the digits that are certain.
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

/// A floating-point permanent with an error bound. The entries of each row are first rounded to
/// multiples of a power of two, chosen so that every sum of them is exact in `T`. Therefore no
/// error accumulates along the Gray code. Two errors remain:
/// - Each product is rounded. This error is proportional to `term_sum::magnitudes`.
/// - Rounding has changed the entries. If no entry is negative, each row changes the permanent by
///   at most the largest relative change of its entries. For any matrix, a term changes by less
///   than its bound times n times the largest relative change of a row. The bound of a term is the
///   product of its absolute row sums, each increased by 1/n of the sum of that row's absolute
///   values. `term_sum::bounds` adds up these bounds.
template <std::floating_point T>
struct rounded_problem {
    formula<T> matrix;
    int exponent = 0;               ///< The permanent is the sum times 2^exponent.
    long double relative_error = 0; ///< A relative error, valid only below 1/2.
    long double error_per_bound = 0;

    explicit rounded_problem(grid rows) {
        const auto n = static_cast<long double>(rows.size());
        exponent = 1 - static_cast<int>(rows.size()) - balance(rows);
        relative_error = has_negative(rows) ? 1 : 0;
        for (std::vector<long double>& row : rows) {
            round_row(row, n);
        }
        matrix = formula_of<T>(rows);
        for (std::size_t i = 0; i != rows.size(); ++i) {
            matrix.margin[i] =
                std::ranges::max(matrix.lane_offset[i]) + static_cast<T>(absolute_sum(rows[i]) / n);
        }
    }

    estimate result(const term_sum<T>& sum) const {
        constexpr long double half_step = std::numeric_limits<T>::epsilon() / 2;
        const long double rounding =
            static_cast<long double>(matrix.rows + lanes) * half_step * sum.magnitudes;
        const long double moved = error_per_bound * sum.bounds;
        const long double error =
            rounding + (relative_error < 0.5L
                            ? std::min(moved, 2 * relative_error * (std::abs(sum.total) + rounding))
                            : moved);
        const estimate found{std::ldexp(sum.total, exponent), std::ldexp(error, exponent)};
        if (!std::isfinite(found.value + found.error) ||
            (std::abs(sum.total) > error && !std::isnormal(found.value))) {
            throw std::range_error("the permanent is beyond the range of floating point");
        }
        return found;
    }

    void print(const term_sum<T>& sum) const {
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
        const long double size = absolute_sum(row);
        if (size == 0) {
            return;
        }
        const int step = std::ilogb(1.001L * size) + 1 - std::numeric_limits<T>::digits;
        long double moved = 0;
        long double worst_relative_change = 0;
        for (long double& each : row) {
            const long double rounded = std::ldexp(std::rint(std::ldexp(each, -step)), step);
            // Converting the decimal text to binary also changed the entry.
            const long double off =
                std::abs(rounded - each) +
                std::abs(each) * std::numeric_limits<long double>::epsilon() / 2;
            worst_relative_change =
                std::max(worst_relative_change, each == 0 ? 0 : off / std::abs(each));
            moved += off;
            each = rounded;
        }
        relative_error += worst_relative_change;
        error_per_bound = std::max(error_per_bound, n * moved / size);
    }
};

} // namespace glynn
