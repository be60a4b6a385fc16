// Random choices that are the same on every platform, for searches whose results are promised.
#pragma once

#include <cstdint>

namespace gray::detail {

/// A linear congruential generator.
struct lcg {
    std::uint64_t state = 0;

    /// Its top bits, scaled to a bound of at most 2^32.
    constexpr std::uint64_t below(std::uint64_t bound) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        return (state >> 32U) * bound >> 32U;
    }
};

} // namespace gray::detail
