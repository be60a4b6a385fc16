// Computes the permanent in floating point, and prints only the digits that are certain.
#pragma once

#include "balance.hpp"
#include "glynn.hpp"
#include "grid.hpp"

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <limits>
#include <stdexcept>

namespace glynn {

struct rounded_result {
    long double value;
    long double error; ///< A bound on the distance of `value` from the true permanent.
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

    explicit rounded_problem(grid given) {
        const auto n = static_cast<long double>(given.n);
        exponent = 1 - static_cast<int>(given.n) - balance(given);
        relative_error = given.entries.min() < 0 ? 1 : 0;
        for (std::size_t i = 0; i != given.n; ++i) {
            given.entries[given.row(i)] = rounded_row(given.entries[given.row(i)], n);
        }
        matrix = formula_of<T>(given);
        for (std::size_t i = 0; i != given.n; ++i) {
            matrix.margin[i] = std::ranges::max(matrix.lane_offset[i]) +
                               static_cast<T>(given.magnitudes(given.row(i)).sum() / n);
        }
    }

    /// Throws `std::range_error` if floating point cannot hold the permanent.
    rounded_result result(const term_sum<T>& sum) const {
        constexpr long double half_step = std::numeric_limits<T>::epsilon() / 2;
        const long double rounding =
            static_cast<long double>(matrix.rows + lanes) * half_step * sum.magnitudes;
        const long double moved = error_per_bound * sum.bounds;
        const long double sum_error =
            rounding + (relative_error < 0.5L
                            ? std::min(moved, 2 * relative_error * (std::abs(sum.total) + rounding))
                            : moved);
        const long double value = std::ldexp(sum.total, exponent);
        const long double error = std::ldexp(sum_error, exponent);
        if (!std::isfinite(value + error) ||
            (std::abs(sum.total) > sum_error && !std::isnormal(value))) {
            throw std::range_error("the permanent is beyond the range of floating point");
        }
        return {.value = value, .error = error};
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
    numbers rounded_row(const numbers& row, long double n) {
        using limits = std::numeric_limits<long double>;
        const long double size = std::abs(row).sum();
        if (size == 0) {
            return row;
        }
        const int step = std::ilogb(1.001L * size) + 1 - std::numeric_limits<T>::digits;
        const long double unit = std::max(std::ldexp(1.0L, step), limits::denorm_min());
        const numbers rounded =
            numbers(row / unit).apply([](long double x) { return std::rint(x); }) * unit;
        // Converting the decimal text to binary also changed each entry.
        const numbers off = std::abs(rounded - row) + std::abs(row) * (limits::epsilon() / 2);
        relative_error += (off / (std::abs(row) + limits::denorm_min())).max(); // Avoids 0 / 0.
        error_per_bound = std::max(error_per_bound, n * off.sum() / size);
        return rounded;
    }
};

} // namespace glynn
