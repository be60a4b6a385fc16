// The Hamming distance between two words, or between two ranges.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/words/detail/entry_pairs.hpp>
#include <gray/words/encode.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <utility>

namespace gray {
namespace detail {

/// `Near` says that most pairs of words are neighbours; see `count_bits_64`.
template <bool Near>
struct basic_hamming_fn {
    template <word A, word B>
        requires std::same_as<A, B> || integer<A> || integer<B>
    [[nodiscard]] constexpr int operator()(A a, B b) const
        noexcept(!multiprecision<A> && !multiprecision<B>) {
        if constexpr (!Near && std::same_as<A, B> && integer<A> && bits_in<A> <= 64) {
            return count_any_bits_64(static_cast<pattern_t<A>>(a ^ b));
        } else if constexpr (std::same_as<A, B>) {
            return count_bits(
                pattern_t<A>(pattern("hamming", std::move(a)) ^ pattern("hamming", std::move(b))));
        } else if constexpr (bits_in<A> < bits_in<B>) {
            return (*this)(std::move(b), std::move(a));
        } else if constexpr (integer<A> && integer<B>) {
            return (*this)(a, is_negative(a) && is_negative(b)
                                  ? static_cast<A>(b)
                                  : static_cast<A>(pattern("hamming", b)));
        } else if constexpr (integer<B>) {
            return (*this)(std::move(a), to_pattern<A>(pattern("hamming", b)));
        } else { // B is a class that holds no more bits than the built-in A.
            const auto left = pattern("hamming", std::move(a));
            const auto right = pattern("hamming", std::move(b));
            int distance = count_bits(left);
            for (int bit = 0; bit < bits_in<B>; ++bit) {
                if (test_bit(right, bit)) {
                    distance += test_bit(left, bit) ? -1 : 1;
                }
            }
            return distance;
        }
    }

    template <word_or_minterm A, word_or_minterm B>
        requires(!word<A> || !word<B>)
    [[nodiscard]] constexpr int operator()(const A& a, const B& b) const {
        if constexpr (std::same_as<A, B>) {
            require_same_width("hamming", a.width(), b.width());
        }
        return (*this)(bare_word(a), bare_word(b));
    }

    template <std::ranges::input_range A = std::initializer_list<int>,
              std::ranges::input_range B = std::initializer_list<int>>
        requires comparable_entries<A, B>
    [[nodiscard]] constexpr int operator()(A&& a, B&& b) const {
        if constexpr (may_be_packed<A> && may_be_packed<B>) {
            std::uint64_t entries = 0;
            std::uint64_t bits = 0;
            detail::for_each_pair(
                "hamming", a, b,
                [&](std::ranges::range_value_t<A> left, std::ranges::range_value_t<B> right) {
                    entries += left == right ? 0U : 1U;
                    bits += static_cast<unsigned>(
                        (*this)(detail::word_in(left), detail::word_in(right)));
                });
            if (entries != bits) {
                fail<std::invalid_argument>("hamming", "these ranges differ in ", entries,
                                            " entries and in ", bits,
                                            " bits; choose differing_entries or differing_bits");
            }
            return checked("hamming", "distance", entries, 0, int_max);
        } else {
            return detail::count_differing_entries("hamming", a, b);
        }
    }
};

using hamming_fn = basic_hamming_fn<true>;

} // namespace detail

/// `hamming(a, b)` is the number of bits in which two words or minterms differ. If two word types
/// differ, one must be a built-in integer, and the narrower word is padded with zeros, or with ones
/// if both words are negative. Throws `std::invalid_argument` for two minterms of different widths,
/// and `std::out_of_range` for a negative multiprecision number.
///
/// For two ranges, it is the number of positions in which they differ, and it throws
/// `std::invalid_argument` if their lengths differ. Unsigned integers and bytes may be packed bits,
/// so for those it also throws if `differing_entries` and `differing_bits` disagree.
inline constexpr detail::hamming_fn hamming{};

} // namespace gray
