// Converts one word from binary to Gray code, and back.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/word_types.hpp>
#include <gray/words/detail/bare_word.hpp>

#include <bit>
#include <concepts>
#include <cstdint>
#include <utility>

namespace gray {

/// A type that can hold a word of a binary code: a built-in integer other than `bool` and the
/// character types, a `std::bitset`, or a Boost.Multiprecision integer. A signed built-in integer
/// is treated as its bit pattern.
template <class T>
concept word = detail::any_word<T>;

namespace detail {

struct encode_fn {
    static constexpr bool is_own_code = true;

    template <word W>
    [[nodiscard]] constexpr W operator()(W binary) const noexcept(!multiprecision<W>) {
        const auto bits = pattern("encode", std::move(binary));
        if constexpr (stored_in_blocks<W>) {
            auto parts = std::bit_cast<bit_blocks<W>>(bits);
            std::uint64_t above = 0;
            GRAY_DETAIL_UNROLL(4)
            for (int index = parts.count - 1; index >= 0; --index) {
                const std::uint64_t own = parts.block[index];
                parts.block[index] = own ^ own >> 1U ^ above << 63U;
                above = own;
            }
            return std::bit_cast<W>(parts);
        } else {
            return static_cast<W>(bits ^ (bits >> 1U));
        }
    }

    template <std::same_as<minterm> Minterm>
    [[nodiscard]] constexpr Minterm operator()(Minterm binary) const noexcept {
        return with_number(binary, (*this)(binary.number()));
    }
};

struct decode_fn {
    static constexpr bool is_own_code = true;

    template <word W>
    [[nodiscard]] constexpr W operator()(W code) const noexcept(!multiprecision<W>) {
        auto bits = pattern("decode", std::move(code));
        if constexpr (stored_in_blocks<W> || (integer<W> && bits_in<W> > 64)) {
            // A block is inverted if the decoded block above it is odd.
            std::uint64_t above = 0;
            const auto decode_block = [&above](std::uint64_t block) {
                return above = decode_fn{}(block) ^ (0 - above % 2);
            };
            if constexpr (integer<W>) {
                const decltype(bits) high = decode_block(low_64(bits >> 64U));
                bits = high << 64U | decode_block(low_64(bits));
            } else {
                auto parts = std::bit_cast<bit_blocks<W>>(bits);
                GRAY_DETAIL_UNROLL(4)
                for (int index = parts.count - 1; index >= 0; --index) {
                    parts.block[index] = decode_block(parts.block[index]);
                }
                bits = std::bit_cast<W>(parts);
            }
        } else if constexpr (integer<W>) {
            // As a loop, this would keep g++ from vectorising the caller's loop.
            [&bits]<int... Round>(std::integer_sequence<int, Round...>) GRAY_DETAIL_INLINE {
                ((bits = static_cast<pattern_t<W>>(bits ^ (bits >> (bits_in<W> / 2 >> Round)))),
                 ...);
            }(std::make_integer_sequence<int, std::countr_zero(unsigned{bits_in<W>})>{});
        } else {
            // Stop at the highest set bit, because the type may have no fixed width.
            for (unsigned shift = 1; shift < unsigned{bits_in<W>}; shift *= 2) {
                const W upper = bits >> shift;
                if (upper == W{}) {
                    break;
                }
                bits ^= upper;
            }
        }
        return static_cast<W>(bits);
    }

    template <std::same_as<minterm> Minterm>
    [[nodiscard]] constexpr Minterm operator()(Minterm code) const noexcept {
        return with_number(code, (*this)(code.number()));
    }
};

} // namespace detail

/// `encode(binary)` converts a binary number to its Gray code, `binary ^ (binary >> 1)`, in the
/// same type. A minterm keeps its width. Throws `std::out_of_range` for a negative multiprecision
/// number.
inline constexpr detail::encode_fn encode{};

/// `decode(code)` converts a Gray-coded word or minterm to its binary number; the inverse of
/// `encode`. It takes O(log bits) shifts. Throws `std::out_of_range` for a negative multiprecision
/// number.
inline constexpr detail::decode_fn decode{};

} // namespace gray
