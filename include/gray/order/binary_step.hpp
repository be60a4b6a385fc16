// What changes between two neighbours of a binary code.
#pragma once

#include <gray/base/text.hpp>
#include <gray/words/encode.hpp>

#include <string>

namespace gray {

template <gray::word W>
struct binary_step {
    W word{};        ///< The word after the step.
    int bit = 0;     ///< The bit that flipped, counted from the lowest.
    bool on = false; ///< Its new value.

    friend bool operator==(const binary_step&, const binary_step&) = default;
};

namespace detail {

/// Not in braces: g++ 16 then clears the padding too, and a constant copy waits for those stores.
template <word W>
GRAY_DETAIL_INLINE constexpr binary_step<W> make_binary_step(W after, int bit, bool on) {
    binary_step<W> step;
    step.word = static_cast<W&&>(after);
    step.bit = bit;
    step.on = on;
    return step;
}

} // namespace detail

template <word W>
struct detail::printer<binary_step<W>> {
    static std::string text(const binary_step<W>& step) {
        return detail::concatenate("bit ", step.bit, step.on ? " on -> " : " off -> ", step.word);
    }
};

} // namespace gray
