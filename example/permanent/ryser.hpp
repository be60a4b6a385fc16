// Ryser's formula for the permanent: the sum, over all subsets S of the n columns, of
// (-1)^(n - |S|) times the product of each row's sum over S. In Gray order a subset costs one
// column update and one product.
#pragma once

#include <gray/algorithms/split.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/codes/steps.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <type_traits>
#include <vector>

namespace ryser {

/// Terms may wrap round; the total is exact as long as the permanent itself fits.
__extension__ using number = unsigned __int128;

/// 34! is below 2^128, so every matrix of zeros and ones up to this size is exact.
inline constexpr std::size_t largest = 34;

/// Integers, where the sizes of a row's entries sum to less than 2^63, or floating-point numbers.
template <class T>
concept entry = std::same_as<T, std::int64_t> || std::same_as<T, long double>;

template <entry T>
using column = std::array<T, largest>;

template <entry T>
using matrix = std::vector<column<T>>;

template <entry T>
using total_t = std::conditional_t<std::integral<T>, number, T>;

/// Ones with a zero diagonal. Its permanent is the number of derangements of n things.
inline matrix<std::int64_t> derangement_matrix(std::size_t n) {
    matrix<std::int64_t> columns(n);
    for (std::size_t j = 0; j != n; ++j) {
        std::fill_n(columns[j].begin(), n, 1);
        columns[j][j] = 0;
    }
    return columns;
}

/// The terms of the subsets in one slice of `gray::sequence(n)`.
template <entry T>
total_t<T> partial_sum(const matrix<T>& columns, gray::sequence_view<> subsets) {
    if (subsets.empty()) {
        return 0;
    }
    const std::size_t n = columns.size();
    column<T> sums{};
    if constexpr (std::floating_point<T>) {
        // The formula holds whatever each row's sum starts from. Centred on 0, the terms are far
        // smaller, and so is the rounding error.
        for (std::size_t i = 0; i != n * n; ++i) {
            sums[i % n] -= columns[i / n][i % n] / 2;
        }
    }
    bool negative = n % 2 != 0;
    const auto toggle = [&](std::size_t j, bool on) {
        for (std::size_t i = 0; i != n; ++i) {
            sums[i] += on ? columns[j][i] : 0 - columns[j][i];
        }
        negative = !negative;
    };
    const auto term = [&] {
        total_t<T> product = 1;
        for (std::size_t i = 0; i != n; ++i) {
            product *= static_cast<total_t<T>>(sums[i]);
        }
        return negative ? 0 - product : product;
    };

    // A slice starts in the middle, so its first subset is built from nothing.
    for (std::uint64_t rest = subsets.front(); rest != 0; rest &= rest - 1) {
        toggle(static_cast<std::size_t>(std::countr_zero(rest)), true);
    }
    total_t<T> total = term();
    for (const auto step : gray::steps(subsets)) {
        toggle(static_cast<std::size_t>(step.bit), step.on);
        total += term();
    }
    return total;
}

/// Many more parts than threads, so that a slow core holds up nobody. They are always the same, and
/// are added in order, so rounding does not depend on who works them out.
inline constexpr std::size_t part_count = 4096;

inline auto parts_of(std::size_t n) {
    return gray::split(gray::sequence(n), part_count);
}

#ifdef _OPENMP
/// The permanent, on OpenMP threads. `progress(percent)` is called by one thread at a time.
template <entry T>
total_t<T> permanent(const matrix<T>& columns, int threads,
                     std::invocable<std::uint64_t> auto progress) {
    const auto parts = parts_of(columns.size());
    std::vector<total_t<T>> sums(part_count);
    std::uint64_t done = 0;
#pragma omp parallel for schedule(dynamic) num_threads(threads)
    for (std::size_t i = 0; i < part_count; ++i) {
        sums[i] = partial_sum(columns, parts[i]);
#pragma omp critical
        if (const std::uint64_t percent = 100 * ++done / part_count;
            percent != 100 * (done - 1) / part_count) {
            progress(percent);
        }
    }
    return std::accumulate(sums.begin(), sums.end(), total_t<T>{0});
}
#endif

inline std::string decimal(number value) {
    const std::string last(1, static_cast<char>('0' + value % 10));
    return value < 10 ? last : decimal(value / 10) + last;
}

} // namespace ryser
