// The consumer of the codes whose elements are lists.
#pragma once

#include "ratios.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace bench {

/// Reads two entries of each element, from positions that the compiler does not know. The sum
/// shows that two loops walk the same elements, and the total that they do so in the same order.
struct checksum {
    std::size_t near = opaque(std::size_t{0});
    std::size_t far = opaque(std::size_t{3});
    std::uint64_t sum = 0;
    std::uint64_t total = 0;

    void operator()(const int* element) {
        sum += static_cast<unsigned>(element[near] + element[far]);
        total += sum;
    }
};

using scratch = std::array<int, 64>;

} // namespace bench
