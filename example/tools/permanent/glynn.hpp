// Glynn's formula for the permanent. Give each column a sign, and sum each row with those signs. A
// term is the product of the row sums and of all the signs. The permanent is the average of the
// terms over every choice of signs.
//
// Flipping all the signs does not change a term, so the last column always stays positive. In Gray
// order only one sign changes at a time, so each choice costs one update of the row sums.
#pragma once

#include <gray/algorithms/split.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/views/incremental.hpp>

#include <array>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <type_traits>
#include <vector>

namespace glynn {

/// Terms may overflow and wrap around. The total is still exact if the total itself fits.
__extension__ using number = unsigned __int128;

/// The largest number of rows. 34! is below 2^128, so every matrix of zeros and ones up to this
/// size has an exact result.
inline constexpr std::size_t largest = 34;

/// The Gray code does not flip the first four columns. Their 16 sign patterns are computed
/// together, one in each SIMD lane.
inline constexpr std::size_t lane_columns = 4;
inline constexpr std::size_t lanes = std::size_t{1} << lane_columns;

template <class T>
concept entry = std::same_as<T, std::int64_t> || std::floating_point<T>;

template <entry T>
using column = std::array<T, largest>;

/// A matrix, rearranged for the inner loop. Every sum of entries in a row must be exact in `T`.
template <entry T>
struct formula {
    std::size_t rows = 0;
    std::size_t flipped_columns = 0;         ///< The number of columns that the Gray code flips.
    column<T> positive{};                    ///< Each row's sum, without the lane columns.
    std::array<column<T>, largest> change{}; ///< What flipping a column subtracts from the sums.
    std::array<std::array<T, lanes>, largest> lane_offset{}; ///< What a lane adds to a row sum.
    column<T> margin{}; ///< An upper bound on what a lane adds; see rounded.hpp.
};

/// A sum of terms. For floating point, it also holds two sums from which rounded.hpp computes an
/// error bound.
template <entry T>
struct term_sum {
    std::conditional_t<std::integral<T>, number, long double> total = 0;
    double magnitudes = 0;
    double bounds = 0;

    term_sum operator+(const term_sum& other) const {
        return {total + other.total, magnitudes + other.magnitudes, bounds + other.bounds};
    }
};

template <entry T>
struct signed_sums {
    column<T> rows;
    bool negative = false; ///< Whether the product of the signs is -1.
};

template <entry T>
void add_times(column<T>& __restrict sums, const column<T>& __restrict change, int sign) {
#pragma GCC unroll 17
    for (std::size_t row = 0; row != largest; ++row) {
        sums[row] += static_cast<T>(sign) * change[row];
    }
}

/// The product of the row sums, for each lane. g++ does not vectorise this function if it is
/// inlined.
template <entry T>
[[gnu::noinline]] auto products_of(const formula<T>& matrix, const column<T>& sums,
                                   double& bounds) {
    using product = std::conditional_t<std::integral<T>, number, T>;
    std::array<product, lanes> products;
#pragma GCC unroll 16
    for (product& each : products) {
        each = 1;
    }
    double bound = lanes;
    for (std::size_t row = 0; row != matrix.rows; ++row) {
#pragma GCC unroll 16
        for (std::size_t lane = 0; lane != lanes; ++lane) {
            products[lane] *= static_cast<product>(sums[row] + matrix.lane_offset[row][lane]);
        }
        if constexpr (std::floating_point<T>) {
            bound *= static_cast<double>(std::abs(sums[row]) + matrix.margin[row]);
        }
    }
    bounds += bound;
    return products;
}

template <entry T>
void add_terms(term_sum<T>& all, const formula<T>& matrix, const signed_sums<T>& sums) {
    const auto products = products_of(matrix, sums.rows, all.bounds);
    // The lanes' sign patterns are also in Gray order, so the signs of their terms alternate.
    std::remove_cvref_t<decltype(products[0])> total = 0;
    T magnitudes = 0;
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane != lanes; lane += 2) {
        total += products[lane] - products[lane + 1];
        if constexpr (std::floating_point<T>) {
            magnitudes += std::abs(products[lane]) + std::abs(products[lane + 1]);
        }
    }
    all.total += sums.negative ? 0 - total : total;
    all.magnitudes += static_cast<double>(magnitudes);
}

/// Sums the terms of one slice of the Gray code. A set bit means that the column is negative.
template <entry T>
term_sum<T> partial_sum(const formula<T>& matrix, gray::sequence_view<> signs) {
    const auto flip = [&](signed_sums<T>& sums, auto bit, bool on) {
        add_times(sums.rows, matrix.change[static_cast<std::size_t>(bit)], on ? -1 : 1);
        sums.negative = !sums.negative;
    };
    const auto row_sums = gray::views::incremental(
        [&](std::uint64_t word) {
            signed_sums<T> sums{matrix.positive};
            for (; word != 0; word &= word - 1) {
                flip(sums, std::countr_zero(word), true);
            }
            return sums;
        },
        [&](signed_sums<T>& sums, auto step) { flip(sums, step.bit, step.on); }, {.exact = true});

    term_sum<T> all;
    for (const signed_sums<T>& sums : signs | row_sums) {
        add_terms(all, matrix, sums);
    }
    return all;
}

/// The work is split into many more parts than threads, so that a slow core does not delay the
/// others. The parts are fixed and are added in order, so rounding does not depend on the number of
/// threads or ranks.
inline constexpr std::size_t part_count = 4096;

template <entry T>
auto parts_of(const formula<T>& matrix) {
    return gray::split(gray::sequence(matrix.flipped_columns), part_count);
}

#ifdef _OPENMP
/// Sums all the terms on OpenMP threads. Only one thread at a time calls `progress(percent)`.
template <entry T>
term_sum<T> whole_sum(const formula<T>& matrix, int threads,
                      std::invocable<std::uint64_t> auto progress) {
    const auto parts = parts_of(matrix);
    std::vector<term_sum<T>> sums(part_count);
    std::uint64_t done = 0;
#pragma omp parallel for schedule(dynamic) num_threads(threads)
    for (std::size_t i = 0; i < part_count; ++i) {
        sums[i] = partial_sum(matrix, parts[i]);
#pragma omp critical
        if (const std::uint64_t percent = 100 * ++done / part_count;
            percent != 100 * (done - 1) / part_count) {
            progress(percent);
        }
    }
    return std::accumulate(sums.begin(), sums.end(), term_sum<T>{});
}
#endif

} // namespace glynn
