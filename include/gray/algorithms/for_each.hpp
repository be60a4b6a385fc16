// `for_each` and `for_each_while`: loops that are faster than a range-for, because the code itself
// runs the loop and can unroll it. See ranges/detail/drive.hpp.
#pragma once

#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/drive.hpp>

#include <concepts>
#include <functional>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

template <class F, class R>
concept visitor = std::invocable<F&, reference_t<R>>;

template <class F, class R>
concept condition =
    visitor<F, R> && std::convertible_to<std::invoke_result_t<F&, reference_t<R>>, bool>;

/// Whether `F` certainly accepts a `const T&`. A parameter of type `auto&&` does not count: the
/// function may modify it, and a trial call with a constant would then be a hard error.
template <class F, class T>
concept only_reads = requires(F& f, const T& element) {
    f.template operator()<T>(element);
} || (requires(F& f, const T& element) { f({element}); } && std::invocable<F&, const T&>);

/// A range whose elements come by value, as a `Reference`, may pass a constant reference to its
/// loop instead, to save a copy. This concept says whether `F` needs that copy after all.
template <class F, class Reference, class Passed>
concept needs_own_copy = std::is_class_v<Reference> && std::same_as<Passed, const Reference&> &&
                         !only_reads<F, Reference>;

namespace helpers {
/// Calls `f` on an element that a loop has passed. It avoids `std::invoke` and `std::forward`,
/// which are real calls in a debug build.
template <class Result, class Reference, class F, class T>
GRAY_DETAIL_INLINE constexpr Result call_on(F& f, T&& element) {
    if constexpr (needs_own_copy<F, Reference, T>) {
        return detail::call_on<Result, Reference>(f, Reference(element));
    } else if constexpr (std::is_member_pointer_v<F>) {
        return static_cast<Result>(std::invoke(f, static_cast<T&&>(element)));
    } else {
        return static_cast<Result>(f(static_cast<T&&>(element)));
    }
}
} // namespace helpers

struct for_each_while_fn {
    template <input_range R, condition<R> F>
    GRAY_DETAIL_INLINE constexpr bool operator()(R&& range, F&& f) const {
        auto it = detail::begin_of(range);
        return detail::drive_each(it, detail::end_of(range),
                                  [&f](auto&& element) GRAY_DETAIL_INLINE -> bool {
                                      return detail::call_on<bool, reference_t<R>>(
                                          f, static_cast<decltype(element)>(element));
                                  });
    }
};

struct for_each_fn {
    template <input_range R, visitor<R> F>
    GRAY_DETAIL_INLINE constexpr void operator()(R&& range, F&& f) const {
        auto it = detail::begin_of(range);
        detail::drive_each(it, detail::end_of(range), [&f](auto&& element) GRAY_DETAIL_INLINE {
            detail::call_on<void, reference_t<R>>(f, static_cast<decltype(element)>(element));
            return true;
        });
    }
};

} // namespace detail

/// `for_each_while(range, f)` calls `f` on each element, in order, until `f` returns false. It
/// returns false if it was stopped in that way, and true if it reached the end. Over gray's codes,
/// steps, generators and most of its views, this is faster than a range-for.
inline constexpr detail::for_each_while_fn for_each_while{};

/// `for_each(range, f)` calls `f` on each element, in order, and ignores what `f` returns. `f` is
/// not copied. Over gray's codes, steps, generators and most of its views, this is faster than a
/// range-for.
inline constexpr detail::for_each_fn for_each{};

} // namespace gray
