// Checks whether the neighbours in a range are one change apart, and whether it is a Gray code.
#pragma once

#include <gray/algorithms/detail/good_steps.hpp>
#include <gray/algorithms/detail/word_set.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/order/detail/metric.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/pair_cursor.hpp>
#include <gray/views/violations.hpp>
#include <gray/words/violation.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <type_traits>
#include <utility>

namespace gray {

/// The first pair of neighbours whose distance is not 1, as a `std::optional<violation<T>>`, which
/// is empty if there is no such pair. `metric` is any function `(a, b) -> int`, such as
/// `code.metric()`; the default is `hamming`. The range is not read beyond that pair.
template <detail::input_range R = std::initializer_list<int>,
          detail::metric_for<R> Metric = detail::hamming_fn>
[[nodiscard]] constexpr std::optional<detail::violation_t<R>>
first_violation(R&& range, rules chosen = {}, Metric metric = {}) {
    const auto measure =
        [&metric](const auto& from, const auto& to, std::int64_t /*index*/)
            GRAY_DETAIL_INLINE { return detail::distance_under(metric, from, to); };
    auto pair = detail::pair_cursor<R, decltype(measure)>::first_of(range, measure);
    if (pair.done()) {
        return std::nullopt;
    }
    const detail::saved_element<R> first = pair.from;
    int distance = 0;
    const auto step_is_good = [&]() GRAY_DETAIL_INLINE {
        distance = pair.read();
        return detail::allows(chosen, distance);
    };
    constexpr bool counts_bits = std::same_as<Metric, detail::hamming_fn>;
    const auto take_step = [&]<class T>(T&& element) GRAY_DETAIL_INLINE {
        pair.take(static_cast<T&&>(element));
        return step_is_good();
    };
    const auto steps_are_good = [&]<class Piece>(Piece&& piece,
                                                 auto /*target*/) GRAY_DETAIL_INLINE {
        if constexpr (counts_bits && detail::testable_block<Piece>) {
            if (detail::allows_all(chosen, piece)) {
                if (!take_step(piece[0])) {
                    return false;
                }
                pair.to.assign(piece[piece.size - 1]);
                pair.index += static_cast<std::int64_t>(piece.size - 1);
                return true;
            }
        }
        return detail::each_while(static_cast<Piece&&>(piece), take_step);
    };
    bool good = step_is_good() &&
                detail::drive_on_best_target<counts_bits>(++pair.it, pair.end, steps_are_good);
    if (good && chosen.cyclic) {
        pair.shift();
        pair.to = first;
        good = step_is_good();
    }
    if (good) {
        return std::nullopt;
    }
    return detail::record<R>(pair.index, pair.from, pair.to, distance);
}

/// Whether all neighbours in a range have a distance of 1. `metric` is any function
/// `(a, b) -> int`, such as `code.metric()`; the default is `hamming`. Elements may repeat; see
/// `is_gray_code`.
template <detail::input_range R = std::initializer_list<int>,
          detail::metric_for<R> Metric = detail::hamming_fn>
[[nodiscard]] constexpr bool is_single_distance(R&& range, rules chosen = {}, Metric metric = {}) {
    return !gray::first_violation(range, chosen, std::move(metric));
}

namespace detail::helpers {

// `word_number` returns the low 64 bits of an element, or nothing if the element is not a word of
// `width` bits.

template <word W>
constexpr std::optional<std::uint64_t> word_number(const W& element, int width) {
    return low_64_within("is_gray_code", element, width);
}

template <std::ranges::input_range Digits>
    requires integer<std::ranges::range_value_t<Digits>> ||
             std::same_as<std::ranges::range_value_t<Digits>, bool>
constexpr std::optional<std::uint64_t> word_number(const Digits& element, int width) {
    std::uint64_t number = 0;
    for (const std::ranges::range_value_t<Digits> digit : element) {
        if (!is_between(+digit, 0, 1) || width-- == 0) {
            return std::nullopt;
        }
        number = number << 1U | static_cast<std::uint64_t>(digit != 0);
    }
    return width == 0 ? std::optional(number) : std::nullopt;
}

constexpr std::optional<std::uint64_t> word_number(minterm term, int width) {
    return term.width() == width ? std::optional(term.number()) : std::nullopt;
}

template <class R>
concept range_of_word_like =
    measurable_range<R> && requires(const value_t<R>& element) { detail::word_number(element, 0); };

/// Whether the range has each word of `width` bits once, with one bit changing at each step.
/// `width` must be less than 64. `is_new(word)` records a word, and returns false for a repeat.
template <class R>
constexpr bool visits_each_once(R& range, int width, bool cyclic, auto is_new) {
    GRAY_DETAIL_ASSUME(width < 64);
    auto it = detail::begin_of(range);
    const auto end = detail::end_of(range);
    const auto number_of = [width](const value_t<R>& element) {
        return detail::word_number(element, width);
    };
    constexpr std::uint64_t none = ~std::uint64_t{0};
    const std::uint64_t first = it == end ? none : number_of(*it).value_or(none);
    if (first == none || !is_new(first)) {
        return false;
    }
    std::uint64_t last = first;
    std::uint64_t count = 1;
    const auto follows = [&](const value_t<R>& element) GRAY_DETAIL_INLINE {
        const auto number = number_of(element);
        return number && is_one_bit(last ^ *number);
    };
    const auto take = [&](auto&& element) GRAY_DETAIL_INLINE {
        const auto number = number_of(element);
        ++count;
        return number && is_one_bit(std::exchange(last, *number) ^ *number) && is_new(*number);
    };
    const auto take_all = [&]<class Piece>(Piece&& piece, auto /*target*/) GRAY_DETAIL_INLINE {
        if constexpr (testable_block<Piece>) {
            if (detail::allows_all({}, piece) && follows(piece[0])) {
                const auto bits_of = [](auto element) GRAY_DETAIL_INLINE {
                    return low_64(pattern("is_gray_code", detail::bare_word(element)));
                };
                count += piece.size;
                last = bits_of(piece[piece.size - 1]);
                return detail::each_while(
                    detail::mapped(piece, bits_of),
                    [is_new, limit = std::uint64_t{1} << width](std::uint64_t number)
                        GRAY_DETAIL_INLINE { return number < limit && is_new(number); });
            }
        }
        return detail::each_while(static_cast<Piece&&>(piece), take);
    };
    const bool sound = detail::drive_on_best_target<true>(++it, end, take_all);
    return sound && count == std::uint64_t{1} << width &&
           (!cyclic || count < 2 || is_one_bit(last ^ first));
}

/// `visits_each_once` without the heap. Each pass looks for repeats in one window of words.
template <forward_range R>
constexpr bool visits_each_once_in_passes(R& range, int width, bool cyclic) {
    for (std::uint64_t first = 0; first >> width == 0; first += word_window::length) {
        word_window seen{first};
        if (!detail::visits_each_once(range, width, cyclic, [&seen](std::uint64_t number) {
                return seen.insert(number);
            })) {
            return false;
        }
    }
    return true;
}

template <class R>
bool visits_each_once_on_heap(R& range, int width, bool cyclic) {
    const std::uint64_t expected = std::uint64_t{1} << width;
    // Do not allocate a large bitmap just because the size is right. A lazy input may have 2^62
    // words, and fail at its third.
    if ((std::ranges::contiguous_range<R> && sized_range<R>) || width <= word_bitmap::cheap_width) {
        word_bitmap seen(expected);
        return detail::visits_each_once(range, width, cyclic, seen.inserter());
    }
    word_set seen(expected);
    return detail::visits_each_once(range, width, cyclic,
                                    [&seen](std::uint64_t number) { return seen.insert(number); });
}

} // namespace detail::helpers

/// Whether a range has each n-bit word exactly once, with one bit changing at each step. The
/// elements can be words, minterms, or ranges of n binary digits. Throws `std::invalid_argument`
/// unless 0 <= n <= max(64, bits of the word type).
///
/// It allocates up to one bit for each of the 2^n words. At compile time and with
/// `GRAY_TRAP_ON_ERROR`, it reads a forward range several times instead.
template <detail::range_of_word_like R = std::initializer_list<int>>
[[nodiscard]] constexpr bool is_gray_code(R&& range, detail::integer auto n, rules chosen = {}) {
    using element_type = detail::value_t<R>;
    int widest = 64;
    if constexpr (word<element_type>) {
        widest = detail::bits_in<element_type> > widest ? detail::bits_in<element_type> : widest;
    }
    const int width = detail::checked("is_gray_code", "width", n, 0, widest);
    if (width >= 64) {
        return false; // No finite input has that many words.
    }
    if constexpr (detail::sized_range<R>) {
        if (detail::size_of(range) != std::uint64_t{1} << width) {
            return false;
        }
    }
    if constexpr (detail::forward_range<R>) {
        if (detail::avoids_heap || std::is_constant_evaluated()) {
            return detail::visits_each_once_in_passes(range, width, chosen.cyclic);
        }
    }
    return detail::visits_each_once_on_heap(range, width, chosen.cyclic);
}

} // namespace gray
