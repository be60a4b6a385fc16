// All that gray knows of range-v3. Only its concepts are included, which keeps compile times down.
#pragma once

#include <range/v3/range/concepts.hpp>
#include <range/v3/range_fwd.hpp>

#include <concepts>
#include <ranges>

namespace gray::detail {

/// Each view of ours whose iterators outlive it says so here, once for both libraries.
template <class View>
inline constexpr bool is_borrowed = false;

template <class View>
concept lends_iterators = is_borrowed<View>;

namespace v3 {

template <class R>
concept input_range = ::ranges::input_range<R>;

template <class R>
concept forward_range = ::ranges::forward_range<R>;

template <class R>
concept bidirectional_range = ::ranges::bidirectional_range<R>;

template <class R>
concept random_access_range = ::ranges::random_access_range<R>;

template <class R>
concept sized_range = ::ranges::sized_range<R>;

template <class R>
concept borrowed_range = ::ranges::borrowed_range<R>;

template <class R>
concept viewable_range = ::ranges::viewable_range<R>;

template <class R>
concept view = ::ranges::view_<R>;

template <class End, class I>
concept disables_difference = ::ranges::disable_sized_sentinel<End, I>;

using ::ranges::begin;
using ::ranges::end;
using ::ranges::size;
using ::ranges::view_base;
using ::ranges::views::view_closure;

} // namespace v3
} // namespace gray::detail

template <gray::detail::lends_iterators View>
inline constexpr bool std::ranges::enable_borrowed_range<View> = true;

template <gray::detail::lends_iterators View>
inline constexpr bool ranges::enable_borrowed_range<View> = true;
