// Loops that the source runs, so that it can unroll what it knows is coming.
//
// A cursor's `drive(end, f)` calls `f` on each element before `end` while it returns true, and
// returns whether it always did. The cursor is spent afterwards. A view's cursor hands the loop on
// to its input's, so the source's loop passes through a whole pipeline.
#pragma once

#include <gray/ranges/access.hpp>
#include <gray/ranges/iterator.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <memory>

namespace gray::detail {

/// Where a view's input ends, given where the view does.
template <class End>
constexpr const End& input_end(const sentinel<End>& last) {
    return last.end;
}

template <class Cursor>
    requires requires(const Cursor& last) { last.position(); }
constexpr decltype(auto) input_end(const Cursor& last) {
    return last.position();
}

template <class T>
inline constexpr bool is_sentinel = false;

template <class End>
inline constexpr bool is_sentinel<sentinel<End>> = true;

/// A stretch of memory, with one test for its end in eight elements.
template <class Reference, class T, class F>
GRAY_DETAIL_INLINE constexpr bool drive_block(T* at, T* end, F f) {
    constexpr std::ptrdiff_t unrolled = 8;
    for (; end - at >= unrolled; at += unrolled) {
        GRAY_DETAIL_UNROLL(8)
        for (std::ptrdiff_t offset = 0; offset != unrolled; ++offset) {
            if (!f(static_cast<Reference>(at[offset]))) {
                return false;
            }
        }
    }
    for (; at != end; ++at) {
        if (!f(static_cast<Reference>(*at))) {
            return false;
        }
    }
    return true;
}

/// The cursor's own loop if it has one for this kind of end, and else a plain one.
template <class I, class End, class F>
GRAY_DETAIL_INLINE constexpr bool drive(I& it, const End& end, F f) {
    if constexpr (requires { access::cursor(it).drive(access::cursor(end), f); }) {
        return access::cursor(it).drive(access::cursor(end), f);
    } else if constexpr (is_sentinel<End> && requires { access::cursor(it).drive(end, f); }) {
        return access::cursor(it).drive(end, f);
    } else if constexpr (std::contiguous_iterator<I> && std::same_as<I, End> &&
                         integer<std::iter_value_t<I>>) {
        return it == end || detail::drive_block<std::iter_reference_t<I>>(
                                std::to_address(it), std::to_address(it) + (end - it), f);
    } else {
        for (; it != end; ++it) {
            if (!f(*it)) {
                return false;
            }
        }
        return true;
    }
}

} // namespace gray::detail
