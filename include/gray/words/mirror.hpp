// The two facts about the mirror that every fast path rests on; docs/paper.md derives them.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/words/encode.hpp>

#include <array>
#include <cstddef>

namespace gray::detail {

/// G(Level), built by mirroring. Each aligned block of 2^Level words of a longer code is this
/// block XOR its own first word.
template <integer P, int Level>
inline constexpr auto mirror_block = [] {
    std::array<P, std::size_t{1} << Level> block{};
    for (std::size_t half = 1; half != block.size(); half *= 2) {
        for (std::size_t i = 0; i != half; ++i) {
            block[half + i] = static_cast<P>(block[half - 1 - i] | half);
        }
    }
    return block;
}();

/// A word that can step along the code without a counter, so no width makes it overflow.
/// Every other step flips bit 0; the rest cross a higher mirror, just above the lowest set bit.
template <any_word P>
struct mirror_walk {
    P bits{};
    bool odd = false; ///< The parity of the rank, which is that of the set bits.

    static constexpr mirror_walk at(const P& start) { return {start, count_bits(start) % 2 != 0}; }

    /// At the last word of an n-bit code this is n.
    constexpr int bit_ahead() const { return odd ? lowest_bit(bits) + 1 : 0; }

    /// Not for the word 0.
    constexpr int bit_behind() const { return odd ? 0 : lowest_bit(bits) + 1; }

    constexpr void cross(int bit) {
        flip_bit(bits, bit);
        odd = !odd;
    }
};

} // namespace gray::detail
