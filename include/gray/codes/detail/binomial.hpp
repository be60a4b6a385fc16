// Binomial coefficients that cannot overflow.
#pragma once

#include <gray/base/error.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>

namespace gray::detail {

/// Stands for any count beyond `max_size`.
inline constexpr std::uint64_t too_many = max_size + 1;

constexpr std::uint64_t saturated_sum(std::uint64_t a, std::uint64_t b) {
    return a >= too_many - b ? too_many : a + b;
}

/// Row 66 is the last that stays below 2^63.
inline constexpr int pascal_rows = 67;

/// Row after row.
template <deferred>
inline constexpr auto pascal_triangle = [] {
    std::array<std::uint64_t, std::size_t{pascal_rows} * (pascal_rows + 1) / 2> triangle{};
    std::uint64_t* entry = triangle.data();
    for (int n = 0; n != pascal_rows; ++n) {
        for (int k = 0; k <= n; ++k, ++entry) {
            *entry = k == 0 || k == n ? 1 : entry[-n] + entry[-n - 1];
        }
    }
    return triangle;
}();

/// n choose k, or `too_many`. Past the triangle it takes at most 63 rounds, since each at least
/// doubles the result. A build for size does without the triangle's 18 KiB.
template <deferred Deferred = void>
constexpr std::uint64_t binomial(int n, int k) {
    if (k < 0 || k > n) {
        return 0;
    }
#ifndef __OPTIMIZE_SIZE__
    if (n < pascal_rows) {
        return pascal_triangle<Deferred>.data()[n * (n + 1) / 2 + k];
    }
#endif
    const auto rounds = static_cast<std::uint64_t>(k < n - k ? k : n - k);
    std::uint64_t result = 1;
    for (std::uint64_t i = 1; i <= rounds; ++i) {
        // result * (n - rounds + i) / i, cancelled first so that only a true excess overflows.
        const std::uint64_t common = std::gcd(result, i);
        const std::uint64_t factor = (static_cast<std::uint64_t>(n) - rounds + i) / (i / common);
        if (result / common > max_size / factor) {
            return too_many;
        }
        result = result / common * factor;
    }
    return result;
}

/// In the orders of subsets, the `count(m)` that have no member from m up come first, and those
/// whose top member is m follow backwards. Returns the top member at `rank`, which is from `low` to
/// `high`, and leaves the rank of the rest.
constexpr int take_top_member(std::uint64_t& rank, int low, int high, auto count) {
    while (low != high) {
        const int middle = std::midpoint(low, high);
        const bool reaches = count(middle + 1) > rank;
        high = reaches ? middle : high;
        low = reaches ? low : middle + 1;
    }
    rank = count(low + 1) - 1 - rank;
    return low;
}

} // namespace gray::detail
