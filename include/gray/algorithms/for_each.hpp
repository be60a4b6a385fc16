// Loops that the library runs, so that it can unroll what it knows is coming.
#pragma once

#include <gray/ranges/access.hpp>
#include <gray/ranges/any_range.hpp>

#include <concepts>
#include <functional>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

template <class F, class R>
concept visitor = std::invocable<F&, std::iter_reference_t<iterator_t<R>>>;

template <class F, class R>
concept condition =
    visitor<F, R> &&
    std::convertible_to<std::invoke_result_t<F&, std::iter_reference_t<iterator_t<R>>>, bool>;

} // namespace detail

/// Calls `f` on each element in order until it returns false; returns whether it never did.
/// Sized codes and their steps run their own loop, and any other range a plain one.
template <detail::input_range R, detail::condition<R> F>
constexpr bool for_each_while(R&& range, F&& f) {
    auto it = detail::begin_of(range);
    auto end = detail::end_of(range);
    const auto visit = [&f](auto&& element) -> bool {
        return std::invoke(f, std::forward<decltype(element)>(element));
    };
    if constexpr (requires {
                      detail::access::cursor(it).drive(detail::access::cursor(end), visit);
                  }) {
        return detail::access::cursor(it).drive(detail::access::cursor(end), visit);
    } else {
        for (; it != end; ++it) {
            if (!visit(*it)) {
                return false;
            }
        }
        return true;
    }
}

/// Calls `f` on each element in order. `f` is not copied.
template <detail::input_range R, detail::visitor<R> F>
constexpr void for_each(R&& range, F&& f) {
    gray::for_each_while(range, [&f](auto&& element) {
        static_cast<void>(std::invoke(f, std::forward<decltype(element)>(element)));
        return true;
    });
}

} // namespace gray
