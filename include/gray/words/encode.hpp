// Converts one word from binary to Gray code, and back.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/word_types.hpp>

#include <utility>

namespace gray {

/// A type that can hold a word of a binary code: a built-in integer other than `bool` and the
/// character types, a `std::bitset`, or a Boost.Multiprecision integer. A signed built-in integer
/// is treated as its bit pattern.
template <class T>
concept word = detail::any_word<T>;

/// Converts a binary number to its Gray code, `binary ^ (binary >> 1)`, in the same type. Throws
/// `std::out_of_range` for a negative multiprecision number.
template <word W>
[[nodiscard]] constexpr W encode(W binary) noexcept(!detail::multiprecision<W>) {
    const auto bits = detail::pattern("encode", std::move(binary));
    return static_cast<W>(bits ^ (bits >> 1U));
}

/// Converts a Gray-coded word to its binary number; the inverse of `encode`. It takes O(log bits)
/// shifts. Throws `std::out_of_range` for a negative multiprecision number.
template <word W>
[[nodiscard]] constexpr W decode(W code) noexcept(!detail::multiprecision<W>) {
    auto bits = detail::pattern("decode", std::move(code));
    if constexpr (detail::integer<W>) {
        GRAY_DETAIL_UNROLL(7)
        for (int shift = detail::bits_in<W> / 2; shift != 0; shift /= 2) {
            bits = static_cast<decltype(bits)>(bits ^ (bits >> shift));
        }
    } else {
        // Stop at the highest set bit, because the type may have no fixed width.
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
