// Gives one short error for a pipe whose elements are not words. Without this overload, a compiler
// lists every `|` that it knows.
#pragma once

#include <gray/ranges/detail/closure.hpp>
#include <gray/words/minterm.hpp>

#include <ranges>

namespace gray::detail {

template <input_range R, class F>
    requires(!word_or_minterm<value_t<R>>) && (!is_instance<F, composed>) &&
            (!requires(R&& range, const F& adaptor) { adaptor(static_cast<R&&>(range)); })
constexpr std::ranges::empty_view<int> operator|(R&& /*range*/, const closure<F>& /*adaptor*/) {
    constexpr bool has_words = word_or_minterm<value_t<R>>;
    static_assert(
        has_words,
        "gray: this view cannot take these elements; a word is an integer other than bool "
        "and char, a std::bitset or a Boost multiprecision integer, and minterm::parse or "
        "minterm::from_bits converts text or a list of bits");
    return {};
}

} // namespace gray::detail
