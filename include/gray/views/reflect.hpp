// `views::reflect`: appends the mirror image of a range, which turns an n-bit code into an (n +
// 1)-bit code.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/order/detail/metric.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/ranges/detail/cursor_view.hpp>
#include <gray/views/detail/not_words.hpp>

#include <cstdint>
#include <iterator>
#include <utility>

namespace gray {
namespace detail {

namespace helpers {
/// An element of the result: `value` itself or, in the mirror image, `value` with `bit` set. A
/// minterm becomes wide enough for that bit in both halves.
template <word_or_minterm W>
constexpr W reflected_word(const W& value, int bit, bool in_mirror_image) {
    if constexpr (std::same_as<W, minterm>) {
        return minterm_access::make(value.number() | std::uint64_t{in_mirror_image} << bit,
                                    value.width() > bit ? value.width() : bit + 1);
    } else {
        if (!in_mirror_image) {
            return value;
        }
        auto bits = pattern("views::reflect", value);
        if (!test_bit(bits, bit)) {
            flip_bit(bits, bit);
        }
        return static_cast<W>(bits);
    }
}
} // namespace helpers

/// Computes an element from its index, for a sized random-access input. It stores only one
/// iterator, so that nested `reflect` views stay small.
template <class R>
struct reflect_formula {
    iterator_t<R> first{};
    std::uint64_t half = 0;
    int bit = 0;

    constexpr value_t<R> operator()(std::uint64_t index) const {
        auto it = first;
        detail::advance_by(it,
                           static_cast<std::int64_t>(index < half ? index : 2 * half - 1 - index));
        return detail::reflected_word<value_t<R>>(*it, bit, index >= half);
    }
};

/// The cursor for any other input. It moves forward to the end of the input, and then back. While
/// it is returning, `it` is one position after the element.
template <class R>
struct reflect_cursor {
    using category = std::bidirectional_iterator_tag;

    iterator_t<R> it{};
    sentinel_t<R> end{};
    int bit = 0;
    bool returning = false;

    constexpr value_t<R> read() const {
        auto at = it;
        return detail::reflected_word<value_t<R>>(*(returning ? --at : at), bit, returning);
    }

    constexpr void next() {
        if (returning) {
            --it;
        } else {
            returning = ++it == end;
        }
    }

    constexpr void prev() {
        if (returning && it != end) {
            ++it;
        } else {
            returning = false;
            --it;
        }
    }

    constexpr std::pair<bool, iterator_t<R>> position() const { return {returning, it}; }
};

struct reflect_policy {
    int bit = 0;

    constexpr auto begin(auto& range) const { return at(range, false); }
    constexpr auto end(auto& range) const { return at(range, true); }
    constexpr std::uint64_t size(sized_range auto& range) const {
        return 2 * detail::size_of(range);
    }

    template <class R>
    constexpr auto at(R& range, bool at_end) const {
        const auto first = detail::begin_of(range);
        if constexpr (random_access_range<R> && sized_range<R>) {
            return detail::make_iterator(formula_cursor<reflect_formula<R>>{
                {first, detail::size_of(range), bit}, at_end ? size(range) : 0});
        } else {
            const auto last = detail::end_of(range);
            return detail::make_iterator(
                reflect_cursor<R>{first, last, bit, at_end || first == last});
        }
    }
};

struct reflect_adaptor {
    template <word_range R>
        requires bidirectional_range<R>
    constexpr auto operator()(R&& range, integer auto bit) const {
        const int index =
            checked("views::reflect", "bit", bit, 0, bits_in<bare_word_t<value_t<R>>> - 1);
        if constexpr (sized_range<R>) {
            checked("views::reflect", "input size", detail::size_of(range), 0, max_size / 2);
        }
        return detail::adapt(std::forward<R>(range), reflect_policy{index});
    }

    constexpr auto operator()(integer auto bit) const { return detail::bind<reflect_adaptor>(bit); }
};

} // namespace detail

namespace views {

/// `words | views::reflect(bit)` gives the words, and then the same words backwards with `bit` set.
/// A word that already has that bit occurs twice. Minterms get the width max(width, bit + 1). The
/// input must be bidirectional. If it is sized and random access, the result is too. Throws
/// `std::invalid_argument` if the word type has no such bit, or if the result would have 2^63
/// elements or more.
inline constexpr detail::reflect_adaptor reflect{};

} // namespace views
} // namespace gray
