// The only file that names range-v3. It includes only that library's concepts, which keeps compile
// times down. With GRAY_NO_RANGE_V3, the same concepts exist but are always false.
#pragma once

#include <concepts>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>

#ifdef GRAY_NO_RANGE_V3
#define GRAY_DETAIL_V3(...) false
#else
#define GRAY_DETAIL_V3(...) ::ranges::__VA_ARGS__
// For Apple's compiler, range-v3 0.12 declares classes of `std` itself, in a way that clashes with
// a recent libc++.
#if defined(__apple_build_version__) && !defined(META_NO_STD_FORWARD_DECLARATIONS)
#define META_NO_STD_FORWARD_DECLARATIONS
#endif
#include <range/v3/range/concepts.hpp>
#include <range/v3/range_fwd.hpp>
#endif

namespace gray::detail {

/// Specialise this for a view whose iterators stay valid after the view is destroyed. That sets
/// `enable_borrowed_range` in both range libraries.
template <class View>
inline constexpr bool is_borrowed = false;

template <class View>
concept borrowed_view = is_borrowed<View>;

/// One of gray's iterators, or an iterator of `std::views` whose `base()` leads to one.
template <class I>
inline constexpr bool leads_to_gray = requires { typename I::is_gray_iterator; };

template <class I>
    requires requires(I it) { it.base(); }
inline constexpr bool leads_to_gray<I> =
    leads_to_gray<std::remove_cvref_t<decltype(std::declval<I&>().base())>>;

template <class I, class End>
inline constexpr bool leads_to_gray<std::common_iterator<I, End>> = leads_to_gray<I>;

namespace v3 {

template <class R>
concept input_range = GRAY_DETAIL_V3(input_range<R>);

template <class R>
concept forward_range = GRAY_DETAIL_V3(forward_range<R>);

template <class R>
concept bidirectional_range = GRAY_DETAIL_V3(bidirectional_range<R>);

template <class R>
concept random_access_range = GRAY_DETAIL_V3(random_access_range<R>);

template <class R>
concept sized_range = GRAY_DETAIL_V3(sized_range<R>);

template <class R>
concept borrowed_range = GRAY_DETAIL_V3(borrowed_range<R>);

template <class R>
concept viewable_range = GRAY_DETAIL_V3(viewable_range<R>);

template <class R>
concept view = GRAY_DETAIL_V3(view_<R>);

template <class End, class I>
concept disables_difference = GRAY_DETAIL_V3(disable_sized_sentinel<End, I>);

#ifdef GRAY_NO_RANGE_V3
using std::ranges::begin;
using std::ranges::end;
using std::ranges::size;

struct view_base {};

template <class Adaptor>
struct view_closure;
#else
using ::ranges::begin;
using ::ranges::end;
using ::ranges::size;
using ::ranges::view_base;
using ::ranges::views::view_closure;
#endif

} // namespace v3
} // namespace gray::detail

template <gray::detail::borrowed_view View>
inline constexpr bool std::ranges::enable_borrowed_range<View> = true;

#ifndef GRAY_NO_RANGE_V3
namespace ranges {
template <gray::detail::borrowed_view View>
inline constexpr bool enable_borrowed_range<View> = true;

// range-v3 does not know the iterator of `std::views::common`, which has no member types.

template <class I, class End>
    requires gray::detail::leads_to_gray<I>
struct incrementable_traits<std::common_iterator<I, End>> : std::incrementable_traits<I> {};

template <class I, class End>
    requires gray::detail::leads_to_gray<I>
struct indirectly_readable_traits<std::common_iterator<I, End>>
    : std::indirectly_readable_traits<I> {};
} // namespace ranges

/// A single-pass iterator of `std::views` has empty traits, so `ranges::to` cannot pass it to a
/// container. These traits apply only if the pipe starts with one of gray's ranges.
template <class I>
    requires gray::detail::leads_to_gray<I> && (!requires { typename I::iterator_category; }) &&
             requires(I it) {
                 { it++ } -> std::same_as<void>;
             }
struct std::iterator_traits<I> {
    using iterator_category = std::input_iterator_tag;
    // `std::iter_value_t` and `std::iter_difference_t` would ask this very class.
    using value_type = typename std::indirectly_readable_traits<I>::value_type;
    using difference_type = typename std::incrementable_traits<I>::difference_type;
    using reference = decltype(*std::declval<I&>());
    using pointer = void;
};
#endif

#undef GRAY_DETAIL_V3
