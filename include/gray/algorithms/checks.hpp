// Whether a range is a single-distance code, or a whole Gray code.
#pragma once

#include <gray/algorithms/detail/word_set.hpp>
#include <gray/algorithms/for_each.hpp>
#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/views/pair_cursor.hpp>
#include <gray/views/violations.hpp>
#include <gray/words/violation.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <type_traits>

namespace gray {

class minterm;

/// The first bad step, if there is one. Reads no further than that step.
template <detail::measurable_range R = std::initializer_list<int>>
[[nodiscard]] constexpr std::optional<violation<detail::value_t<R>>>
first_violation(R&& range, rules chosen = {}) {
    // Not through a copy of a view, or one that caches its element would be left behind.
    detail::adapted_view found(
        detail::hold_in<detail::by_reference<std::remove_reference_t<R>>>(range),
        detail::bad_steps{chosen});
    const auto first = found.begin();
    if (first == found.end()) {
        return std::nullopt;
    }
    return *first;
}

/// Whether no step is bad.
template <detail::measurable_range R = std::initializer_list<int>>
[[nodiscard]] constexpr bool is_single_distance(R&& range, rules chosen = {}) {
    return !gray::first_violation(range, chosen);
}

namespace detail {

// `word_number` gives the low 64 bits of an element that spells a word of `width` bits.

template <word W>
std::optional<std::uint64_t> word_number(const W& element, int width) {
    const auto bits = pattern("is_gray_code", element);
    return fits(bits, width) ? std::optional(low_64(bits)) : std::nullopt;
}

template <std::ranges::input_range Digits>
    requires integer<std::ranges::range_value_t<Digits>> ||
             std::same_as<std::ranges::range_value_t<Digits>, bool>
std::optional<std::uint64_t> word_number(const Digits& element, int width) {
    std::uint64_t number = 0;
    for (const std::ranges::range_value_t<Digits> digit : element) {
        if (!is_between(+digit, 0, 1) || width-- == 0) {
            return std::nullopt;
        }
        number = number << 1U | static_cast<std::uint64_t>(digit != 0);
    }
    return width == 0 ? std::optional(number) : std::nullopt;
}

template <std::same_as<minterm> T>
std::optional<std::uint64_t> word_number(const T& term, int width) {
    return term.width() == width ? std::optional(term.number()) : std::nullopt;
}

template <class R>
concept spells_words =
    measurable_range<R> && requires(const value_t<R>& element) { detail::word_number(element, 0); };

} // namespace detail

/// Whether no step is bad and each n-bit word comes exactly once. Elements are words, minterms or
/// ranges of n binary digits. Takes about a bit of memory for each word of the code, and at most
/// O(1) for each word read. Throws `std::invalid_argument` unless 0 <= n <= max(64, bits of a
/// word).
template <detail::spells_words R = std::initializer_list<int>>
[[nodiscard]] bool is_gray_code(R&& range, detail::integer auto n, rules chosen = {}) {
    using element_type = detail::value_t<R>;
    int widest = 64;
    if constexpr (word<element_type>) {
        widest = detail::bits_in<element_type> > widest ? detail::bits_in<element_type> : widest;
    }
    const int width = detail::checked("is_gray_code", "width", n, 0, widest);
    // No input that ends has 2^64 words, so from that width on repeats need no record.
    const bool countable = width < 64;
    const std::uint64_t expected = countable ? std::uint64_t{1} << width : 0;
    if constexpr (detail::sized_range<R>) {
        if (!countable || detail::size_of(range) != expected) {
            return false;
        }
    }

    detail::word_set seen(expected);
    std::uint64_t count = 0;
    element_type first{};
    element_type last{};
    const bool sound = gray::for_each_while(range, [&](const element_type& element) {
        const auto number = detail::word_number(element, width);
        if (!number || (countable && !seen.insert(*number))) {
            return false;
        }
        if (count++ == 0) {
            first = element;
        } else if (detail::distance_between(last, element) != 1) {
            return false;
        }
        last = element;
        return true;
    });
    return sound && countable && count == expected &&
           (!chosen.cyclic || count < 2 || detail::distance_between(last, first) == 1);
}

} // namespace gray
