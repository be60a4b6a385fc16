// A digit of a reflected mixed-radix count, which orders both tuples and permutations.
#pragma once

#include <cstdint>
#include <utility>

namespace gray::detail {

/// A digit runs backwards when the rank among the slower ones is odd. This is its own inverse.
constexpr std::uint64_t reflected_digit(std::uint64_t slower, std::uint64_t radix,
                                        std::uint64_t digit) {
    return slower % 2 == 0 ? digit : radix - 1 - digit;
}

/// Takes the lowest digit off `rank`. Most walks start at rank 0, and need no division.
constexpr std::uint64_t take_digit(std::uint64_t& rank, int radix) {
    const auto base = static_cast<std::uint64_t>(radix);
    return rank == 0 ? 0 : std::exchange(rank, rank / base) % base;
}

/// Runs from 0 to `top` and back, resting for one turn at each end while a slower wheel moves.
struct digit_counter {
    int value = 0;
    int top = 0;
    int direction = 1;

    /// Takes the fastest wheel off `rank`, leaving the rank among the slower ones.
    static constexpr digit_counter take(std::uint64_t& rank, int radix) {
        const auto base = static_cast<std::uint64_t>(radix);
        const std::uint64_t digit = take_digit(rank, radix);
        return {static_cast<int>(reflected_digit(rank, base, digit)), radix - 1,
                rank % 2 == 0 ? 1 : -1};
    }

    /// The inverse of `take`.
    static constexpr std::uint64_t put(std::uint64_t rank, int radix, int digit) {
        const auto base = static_cast<std::uint64_t>(radix);
        return rank * base + reflected_digit(rank, base, static_cast<std::uint64_t>(digit));
    }

    constexpr int steps_left() const { return direction > 0 ? top - value : value; }

    /// Moves one on; at an end it turns round instead, and returns false.
    constexpr bool move() {
        if (static_cast<unsigned>(value + direction) > static_cast<unsigned>(top)) {
            direction = -direction;
            return false;
        }
        value += direction;
        return true;
    }
};

} // namespace gray::detail
