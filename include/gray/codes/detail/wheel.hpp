// A digit of a reflected mixed-radix count, which orders both tuples and permutations.
#pragma once

#include <cstdint>

namespace gray::detail {

/// Runs from 0 to `top` and back, resting for one turn at each end while a slower wheel moves.
struct wheel {
    int value = 0;
    int top = 0;
    int direction = 1;

    /// Takes the fastest wheel off `rank`, leaving the rank among the slower ones. The wheel runs
    /// backwards when that rank is odd.
    static constexpr wheel take(std::uint64_t& rank, int radix) {
        const auto digit = static_cast<int>(rank % static_cast<std::uint64_t>(radix));
        rank /= static_cast<std::uint64_t>(radix);
        return rank % 2 == 0 ? wheel{digit, radix - 1, 1} : wheel{radix - 1 - digit, radix - 1, -1};
    }

    /// The inverse of `take`.
    static constexpr std::uint64_t put(std::uint64_t rank, int radix, int digit) {
        return rank * static_cast<std::uint64_t>(radix) +
               static_cast<std::uint64_t>(rank % 2 == 0 ? digit : radix - 1 - digit);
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
