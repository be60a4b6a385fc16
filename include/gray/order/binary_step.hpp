// What changes between two neighbours of a binary code.
#pragma once

#include <gray/words/encode.hpp>

namespace gray {

template <gray::word W>
struct binary_step {
    W word{};        ///< The word after the step.
    int bit = 0;     ///< The bit that flipped, counted from the lowest.
    bool on = false; ///< Its new value.

    friend bool operator==(const binary_step&, const binary_step&) = default;
};

} // namespace gray
