// A walk over the pairs of neighbours in a range, for the views and checks that measure steps.
#pragma once

#include <gray/ranges/any_range.hpp>
#include <gray/words/hamming.hpp>

#include <concepts>
#include <cstdint>
#include <utility>

namespace gray::detail {

// `hamming` is unqualified here so that the overload of a later layer, for minterms, is found.
template <class A, class B>
concept has_distance = requires(const A& a, const B& b) { hamming(a, b); };

template <class A, has_distance<A> B>
constexpr int distance_between(const A& a, const B& b) {
    return hamming(a, b);
}

/// A word, a minterm or a range, which can be copied now and measured later.
template <class T>
concept measurable =
    has_distance<T, T> && std::semiregular<T> && (!input_range<T> || forward_range<T>);

template <class R>
concept measurable_range = input_range<R> && measurable<value_t<R>>;

/// Reads the distance from `from` to `to`. It keeps copies of both, because a single-pass input
/// cannot be read again, and so reads each element once on its way forward.
template <class R>
struct pair_cursor {
    using category = category_t<R>;

    iterator_t<R> it{}; ///< At `to`.
    sentinel_t<R> end{};
    value_t<R> from{};
    value_t<R> to{};

    static constexpr pair_cursor first_of(R& range) {
        pair_cursor cursor{detail::begin_of(range), detail::end_of(range)};
        if (!cursor.done()) {
            cursor.to = *cursor.it;
            cursor.next();
        }
        return cursor;
    }

    constexpr bool done() const { return it == end; }
    constexpr int read() const { return detail::distance_between(from, to); }
    constexpr const iterator_t<R>& position() const { return it; }

    /// Past the last pair, `from` is the last element.
    constexpr void next() {
        std::ranges::swap(from, to); // Elements that own memory reuse it.
        ++it;
        if (!done()) {
            to = *it;
        }
    }

    constexpr void prev() {
        --it;
        reload();
    }

    constexpr void advance(std::int64_t n) {
        detail::jump(it, n);
        if (n != 0 && !done()) {
            reload();
        }
    }

    // At -O3, g++ 12 can see that a jump lands on a buffer's end, yet not that `done()` holds
    // there.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
    constexpr void reload() {
        auto before = it;
        from = *--before;
        to = *it;
    }
#pragma GCC diagnostic pop
};

} // namespace gray::detail
