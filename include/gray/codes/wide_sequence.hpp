// `wide_sequence`: the reflected code at any width, including those whose size does not fit 63
// bits.
#pragma once

#include <gray/codes/detail/wide_cursor.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/minterm.hpp>

#include <cstdint>
#include <optional>

namespace gray {

/// The type of `wide_sequence<W>(n)`: a bidirectional view of the reflected code, without a size.
/// Its members accept ranks and words as a `W`, as any built-in integer or as a minterm.
template <word W = std::uint64_t>
class wide_sequence_view
    : public detail::view_base<wide_sequence_view<W>, detail::iterator<detail::wide_cursor<W>>> {
    using pattern = detail::pattern_t<W>;

public:
    /// Constructs the code of width 0, whose only word is 0.
    wide_sequence_view() = default;

    /// Constructs the n-bit code. Throws `std::invalid_argument` unless 0 <= n <= bits of W.
    constexpr explicit wide_sequence_view(detail::integer auto n)
        : width_(detail::checked("wide_sequence", "width", n, 0, detail::bits_in<W>)) {}

    /// The bidirectional iterator at the first word.
    constexpr auto begin() const {
        return detail::make_iterator(detail::wide_cursor<W>::at(first_, width_));
    }

    /// The iterator after the last word.
    constexpr auto end() const {
        return detail::make_iterator(detail::wide_cursor<W>::end(width_));
    }

    /// The word at the rank `index`. The rank is not checked; use `at` for a checked access.
    constexpr W operator[](const detail::word_or_minterm_argument<W> auto& index) const {
        return static_cast<W>(
            gray::encode(detail::add(first_, detail::to_pattern<W>(detail::bare_word(index)))));
    }

    /// The word at the rank `index`. Throws `std::out_of_range` if the code has no such rank.
    constexpr W at(const detail::word_or_minterm_argument<W> auto& index) const {
        return static_cast<W>(gray::encode(absolute("at", detail::bare_word(index))));
    }

    /// Whether the word `element` is in this code.
    [[nodiscard]] constexpr bool
    contains(const detail::word_or_minterm_argument<W> auto& element) const {
        const auto& number = detail::bare_word(element);
        return detail::is_word_of_width<W>(number, width_) &&
               !detail::less(gray::decode(detail::to_pattern<W>(number)), first_);
    }

    /// The rank of `element` as a `W`, or nothing if this code does not contain that word.
    [[nodiscard]] constexpr std::optional<W>
    try_rank(const detail::word_or_minterm_argument<W> auto& element) const {
        return contains(element) ? std::optional<W>(rank(element)) : std::nullopt;
    }

    /// The distance function of this code: `gray::hamming`.
    [[nodiscard]] constexpr detail::hamming_fn metric() const { return {}; }

    /// The rank of `element` as a `W`; the inverse of `[]`. Throws `std::out_of_range` if this code
    /// does not contain that word.
    constexpr W rank(const detail::word_or_minterm_argument<W> auto& element) const {
        const auto& number = detail::bare_word(element);
        const auto found = gray::decode(detail::checked_pattern<W>("rank", "word", number, width_));
        if (detail::less(found, first_)) {
            detail::fail<std::out_of_range>("rank", "word ", number,
                                            " comes before the code's first, ", (*this)[0]);
        }
        return static_cast<W>(detail::subtract(found, first_));
    }

    /// The word after `element`. The first word comes after the last. For a minterm, the result is
    /// a minterm. Throws `std::out_of_range` if this code does not contain that word.
    [[nodiscard]] constexpr auto
    next(const detail::word_or_minterm_argument<W> auto& element) const {
        const W own = member("next", element);
        return detail::in_form_of(element, own == *--end() ? *begin() : gray::next(own, width_));
    }

    /// The word before `element`. The last word comes before the first. For a minterm, the result
    /// is a minterm. Throws `std::out_of_range` if this code does not contain that word.
    [[nodiscard]] constexpr auto
    prev(const detail::word_or_minterm_argument<W> auto& element) const {
        const W own = member("prev", element);
        return detail::in_form_of(element, own == *begin() ? *--end() : gray::prev(own, width_));
    }

    /// The rest of the code, starting at the rank `index`. The ranks of the result start at 0.
    /// Throws `std::out_of_range` if the code has no such rank.
    [[nodiscard]] constexpr wide_sequence_view
    from(const detail::word_or_minterm_argument<W> auto& index) const {
        wide_sequence_view rest = *this;
        rest.first_ = absolute("from", detail::bare_word(index));
        return rest;
    }

private:
    constexpr W member(const char* where, const auto& element) const {
        const auto& number = detail::bare_word(element);
        if (!contains(element)) {
            detail::fail<std::out_of_range>(where, "word ", number, " is not in the code");
        }
        return static_cast<W>(detail::to_pattern<W>(number));
    }

    constexpr pattern absolute(const char* where, const auto& index) const {
        const auto offset = detail::checked_pattern<W>(where, "rank", index, width_);
        const auto last = detail::subtract(gray::decode(detail::to_pattern<W>(*--end())), first_);
        if (detail::less(last, offset)) {
            detail::fail<std::out_of_range>(where, "rank ", index, " is outside 0 to ", last);
        }
        return detail::add(first_, offset);
    }

    pattern first_{};
    int width_ = 0;
};

template <word W>
inline constexpr bool detail::is_borrowed<wide_sequence_view<W>> = true;

/// The n-bit reflected Gray code for any n that `W` can hold, such as 64 for `std::uint64_t` or
/// 1,000 for `std::bitset<1000>`. Unlike `sequence`, it is bidirectional and has no `size()`.
/// Throws `std::invalid_argument` unless 0 <= n <= bits of W.
template <word W = std::uint64_t>
constexpr wide_sequence_view<W> wide_sequence(detail::integer auto n) {
    return wide_sequence_view<W>(n);
}

/// The steps of a wide sequence, followed by the step from its last word back to its first. A
/// single word has no steps. Throws `std::invalid_argument` if the last word and the first are not
/// one bit apart.
template <word W>
constexpr auto cyclic_steps(const wide_sequence_view<W>& view) {
    using policy = detail::append_step_policy<binary_step<W>>;
    return detail::adapt(gray::steps(view),
                         ++view.begin() == view.end()
                             ? policy{}
                             : policy{detail::closing_step(view.back(), view.front())});
}

} // namespace gray
