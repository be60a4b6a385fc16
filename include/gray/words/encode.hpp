// Binary to Gray code and back, one word at a time.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/word_types.hpp>

#include <utility>

namespace gray {

/// A built-in integer other than `bool` and the character types (a signed one is its bit pattern),
/// a `std::bitset`, or a Boost.Multiprecision integer.
template <class T>
concept word = detail::any_word<T>;

/// The Gray code of `binary`: each bit XOR its upper neighbour.
/// Throws `std::out_of_range` for a negative multiprecision number, and for nothing else.
template <word W>
[[nodiscard]] constexpr W encode(W binary) noexcept(!detail::multiprecision<W>) {
    const auto bits = detail::pattern("encode", std::move(binary));
    return static_cast<W>(bits ^ (bits >> 1U));
}

/// The inverse of `encode`: the running XOR from the top bit, in O(log bits) shifts.
template <word W>
[[nodiscard]] constexpr W decode(W code) noexcept(!detail::multiprecision<W>) {
    auto bits = detail::pattern("decode", std::move(code));
    if constexpr (detail::integer<W>) {
        GRAY_DETAIL_UNROLL(7)
        for (int shift = detail::bits_in<W> / 2; shift != 0; shift /= 2) {
            bits = static_cast<decltype(bits)>(bits ^ (bits >> shift));
        }
    } else {
        // Stopping at the top set bit serves a word that has no fixed width.
        for (unsigned shift = 1; shift < unsigned{detail::bits_in<W>}; shift *= 2) {
            const W upper = bits >> shift;
            if (upper == W{}) {
                break;
            }
            bits ^= upper;
        }
    }
    return static_cast<W>(bits);
}

} // namespace gray
