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
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace ryser {

/// Terms may wrap round; the total is exact as long as the permanent itself is below 2^128.
__extension__ using number = unsigned __int128;

/// 34! is below 2^128, so every matrix of zeros and ones up to this size is exact.
inline constexpr std::size_t largest = 34;

using column = std::array<std::uint64_t, largest>;
using matrix = std::vector<column>;

/// Ones with a zero diagonal. Its permanent is the number of derangements of n things.
inline matrix derangement_matrix(std::size_t n) {
    matrix columns(n);
    for (std::size_t j = 0; j != n; ++j) {
        std::fill_n(columns[j].begin(), n, 1);
        columns[j][j] = 0;
    }
    return columns;
}

/// The terms of the subsets in one slice of `gray::sequence(n)`.
inline number partial_sum(const matrix& columns, gray::sequence_view<> subsets) {
    if (subsets.empty()) {
        return 0;
    }
    const std::size_t n = columns.size();
    column sums{};
    bool negative = n % 2 != 0;
    const auto toggle = [&](std::size_t j, bool on) {
        for (std::size_t i = 0; i != n; ++i) {
            sums[i] += on ? columns[j][i] : 0 - columns[j][i];
        }
        negative = !negative;
    };
    const auto term = [&] {
        number product = 1;
        for (std::size_t i = 0; i != n; ++i) {
            product *= sums[i];
        }
        return negative ? 0 - product : product;
    };

    // A slice starts in the middle, so its first subset is built from nothing.
    for (std::uint64_t rest = subsets.front(); rest != 0; rest &= rest - 1) {
        toggle(static_cast<std::size_t>(std::countr_zero(rest)), true);
    }
    number total = term();
    for (const auto step : gray::steps(subsets)) {
        toggle(static_cast<std::size_t>(step.bit), step.on);
        total += term();
    }
    return total;
}

#ifdef _OPENMP
/// The permanent, on OpenMP threads. `progress(percent)` is called by one thread at a time.
number permanent(const matrix& columns, int threads, auto progress) {
    // Many more parts than threads: a slow core then holds up nobody.
    const auto parts = gray::split(gray::sequence(columns.size()), std::max(256, 8 * threads));
    number total = 0;
    std::uint64_t done = 0;
#pragma omp parallel for schedule(dynamic) num_threads(threads)
    for (std::uint64_t i = 0; i < parts.size(); ++i) {
        const number sum = partial_sum(columns, parts[i]);
#pragma omp critical
        {
            total += sum;
            progress(100 * ++done / parts.size());
        }
    }
    return total;
}
#endif

inline std::string decimal(number value) {
    const std::string last(1, static_cast<char>('0' + value % 10));
    return value < 10 ? last : decimal(value / 10) + last;
}

} // namespace ryser
