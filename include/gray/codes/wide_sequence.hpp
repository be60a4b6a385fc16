// The reflected code at widths whose size no integer of a range can hold.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/codes/detail/wide_cursor.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/words/encode.hpp>

#include <cstdint>
#include <optional>

namespace gray {

/// The type of `wide_sequence`: bidirectional, common and borrowed, without a size.
/// Ranks and words may be given as a `W` or as any built-in integer.
template <word W = std::uint64_t>
class wide_sequence_view
    : public detail::view_base<wide_sequence_view<W>, detail::iterator<detail::wide_cursor<W>>> {
    using pattern = detail::pattern_t<W>;

public:
    /// The code of width 0.
    wide_sequence_view() = default;

    /// See `wide_sequence`.
    constexpr explicit wide_sequence_view(detail::integer auto n)
        : width_(detail::checked("wide_sequence", "width", n, 0, detail::bits_in<W>)) {}

    constexpr auto begin() const {
        return detail::make_iterator(detail::wide_cursor<W>::at(first_, width_));
    }
    constexpr auto end() const {
        return detail::make_iterator(detail::wide_cursor<W>::end(width_));
    }

    /// The word at `index`, which must be inside the code.
    constexpr W operator[](const detail::word_argument<W> auto& index) const {
        return static_cast<W>(gray::encode(detail::add(first_, detail::to_pattern<W>(index))));
    }

    /// As `[]`, but throws `std::out_of_range` for a rank outside the code.
    constexpr W at(const detail::word_argument<W> auto& index) const {
        return static_cast<W>(gray::encode(absolute("at", index)));
    }

    [[nodiscard]] constexpr bool contains(const detail::word_argument<W> auto& element) const {
        return detail::is_word_of_width<W>(element, width_) &&
               !detail::less(gray::decode(detail::to_pattern<W>(element)), first_);
    }

    /// The inverse of `[]`, or nothing for a word that the code lacks.
    [[nodiscard]] constexpr std::optional<W>
    try_rank(const detail::word_argument<W> auto& element) const {
        return contains(element) ? std::optional<W>(rank(element)) : std::nullopt;
    }

    /// The Hamming distance, as a function object.
    [[nodiscard]] constexpr detail::hamming_metric metric() const { return {}; }

    /// The inverse of `[]`. Throws `std::out_of_range` for a word that the code lacks.
    constexpr W rank(const detail::word_argument<W> auto& element) const {
        const auto found =
            gray::decode(detail::checked_pattern<W>("rank", "word", element, width_));
        if (detail::less(found, first_)) {
            detail::fail<std::out_of_range>("rank", "word ", element,
                                            " comes before the code's first, ", (*this)[0]);
        }
        return static_cast<W>(detail::subtract(found, first_));
    }

    /// The rest of the code from `index` on, ranked from 0 again. Throws as `at` does.
    [[nodiscard]] constexpr wide_sequence_view
    from(const detail::word_argument<W> auto& index) const {
        wide_sequence_view rest = *this;
        rest.first_ = absolute("from", index);
        return rest;
    }

private:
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

/// The n-bit reflected code, for any n that `W` holds. Throws `std::invalid_argument` for another.
template <word W = std::uint64_t>
constexpr wide_sequence_view<W> wide_sequence(detail::integer auto n) {
    return wide_sequence_view<W>(n);
}

/// Lets a caller spell the word type: `steps<W>(wide_sequence<W>(n))`.
template <word W>
constexpr auto steps(const wide_sequence_view<std::type_identity_t<W>>& view) {
    return gray::steps(view);
}

/// `steps(view)`, then the step from the last word back to the first. A single word has no step.
/// Throws `std::invalid_argument` if the ends are not one bit apart.
template <word W>
constexpr auto cyclic_steps(const wide_sequence_view<W>& view) {
    using policy = detail::append_step_policy<binary_step<W>>;
    return detail::adapt(gray::steps(view),
                         ++view.begin() == view.end()
                             ? policy{}
                             : policy{detail::closing_step(view.back(), view.front())});
}

} // namespace gray
