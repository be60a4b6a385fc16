// What counts as a bad step, and the record of one.
#pragma once

#include <concepts>
#include <cstdint>

namespace gray {

struct rules {
    bool cyclic = false;      ///< Also check from the last element to the first, given two or more.
    bool at_most_one = false; ///< Accept a repeated element, as a sampled sensor gives.
};

/// Step `index` goes from element `index` to the next.
template <std::semiregular T>
struct violation {
    std::uint64_t index = 0;
    T from{};
    T to{};
    int distance = 0;

    friend bool operator==(const violation&, const violation&) = default;
};

namespace detail {

constexpr bool allows(rules chosen, int distance) noexcept {
    return distance == 1 || (distance == 0 && chosen.at_most_one);
}

} // namespace detail
} // namespace gray
