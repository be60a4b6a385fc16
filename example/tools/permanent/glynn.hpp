// Glynn's formula for the permanent: give each column a sign, multiply the rows' signed sums and
// all the signs, and average that over every choice of signs. Flipping all of them changes no term,
// so the last column stays positive. In Gray order, each choice costs one update of the sums.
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

/// Terms may wrap round; the total is exact as long as it fits itself.
__extension__ using number = unsigned __int128;

/// 34! is below 2^128, so every matrix of zeros and ones up to this size is exact.
inline constexpr std::size_t largest = 34;

/// The signs of the first four columns are not walked. Their 16 patterns are worked out side by
/// side, which keeps the vector unit busy.
inline constexpr std::size_t side_columns = 4;
inline constexpr std::size_t lanes = std::size_t{1} << side_columns;

template <class T>
concept entry = std::same_as<T, std::int64_t> || std::floating_point<T>;

template <entry T>
using column = std::array<T, largest>;

/// A matrix as the loop wants it. The sums of its entries must be exact.
template <entry T>
struct formula {
    std::size_t rows = 0;
    std::size_t walked = 0;                  ///< Columns that the Gray code flips.
    column<T> positive{};                    ///< The rows' sums of all but the side columns.
    std::array<column<T>, largest> change{}; ///< What a flip of each takes off those sums.
    std::array<std::array<T, lanes>, largest> side{}; ///< What each pattern adds to each row.
    column<T> margin{}; ///< More than any pattern adds; see rounded.hpp.
};

/// A sum of terms. Decimals also keep two sums from which their error follows.
template <entry T>
struct tally {
    std::conditional_t<std::integral<T>, number, long double> total = 0;
    double sizes = 0;
    double reach = 0;

    tally operator+(const tally& other) const {
        return {total + other.total, sizes + other.sizes, reach + other.reach};
    }
};

template <entry T>
struct signed_sums {
    column<T> rows;
    bool negative = false; ///< The product of the signs.
};

template <entry T>
void add_times(column<T>& __restrict sums, const column<T>& __restrict change, int sign) {
#pragma GCC unroll 17
    for (std::size_t row = 0; row != largest; ++row) {
        sums[row] += static_cast<T>(sign) * change[row];
    }
}

/// The product of the rows' sums, for each pattern. Inlined, g++ no longer vectorises it.
template <entry T>
[[gnu::noinline]] auto products_of(const formula<T>& matrix, const column<T>& sums, double& reach) {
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
            products[lane] *= static_cast<product>(sums[row] + matrix.side[row][lane]);
        }
        if constexpr (std::floating_point<T>) {
            bound *= static_cast<double>(std::abs(sums[row]) + matrix.margin[row]);
        }
    }
    reach += bound;
    return products;
}

template <entry T>
void add_terms(tally<T>& all, const formula<T>& matrix, const signed_sums<T>& sums) {
    const auto products = products_of(matrix, sums.rows, all.reach);
    // The patterns are in Gray order too, so their signs alternate.
    std::remove_cvref_t<decltype(products[0])> total = 0;
    T sizes = 0;
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane != lanes; lane += 2) {
        total += products[lane] - products[lane + 1];
        if constexpr (std::floating_point<T>) {
            sizes += std::abs(products[lane]) + std::abs(products[lane + 1]);
        }
    }
    all.total += sums.negative ? 0 - total : total;
    all.sizes += static_cast<double>(sizes);
}

/// The terms of one slice of the Gray code. A set bit is a negative column.
template <entry T>
tally<T> partial_sum(const formula<T>& matrix, gray::sequence_view<> signs) {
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
        [&](signed_sums<T>& sums, auto step) { flip(sums, step.bit, step.on); });

    tally<T> all;
    for (const signed_sums<T>& sums : signs | row_sums) {
        add_terms(all, matrix, sums);
    }
    return all;
}

/// Many more parts than threads, so that a slow core holds up nobody. They are always the same, and
/// are added in order, so rounding does not depend on who works them out.
inline constexpr std::size_t part_count = 4096;

template <entry T>
auto parts_of(const formula<T>& matrix) {
    return gray::split(gray::sequence(matrix.walked), part_count);
}

#ifdef _OPENMP
/// All terms, on OpenMP threads. `progress(percent)` is called by one thread at a time.
template <entry T>
tally<T> whole_sum(const formula<T>& matrix, int threads,
                   std::invocable<std::uint64_t> auto progress) {
    const auto parts = parts_of(matrix);
    std::vector<tally<T>> sums(part_count);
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
    return std::accumulate(sums.begin(), sums.end(), tally<T>{});
}
#endif

} // namespace glynn
