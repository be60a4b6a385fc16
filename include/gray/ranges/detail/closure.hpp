// Makes adaptors work with `|`, also in combination with the adaptors of std::views and range-v3.
#pragma once

#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/share.hpp> // Provides `|` between our ranges and range-v3's adaptors.

#include <concepts>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// Wraps a function object that maps a range to a view, so that it can be used with `|`.
template <class F>
struct closure : F {
    using F::operator();
};

template <class F>
closure(F) -> closure<F>;

template <class T>
inline constexpr bool is_closure = false;

template <class F>
inline constexpr bool is_closure<closure<F>> = true;

/// An adaptor closure of any library. C++20 has no concept for the standard's closures, so this
/// accepts every copyable class that is not a range.
template <class T>
concept any_closure = std::is_class_v<T> && std::copy_constructible<T> && !input_range<T> &&
                      !requires(T& range) { range.begin(); };

template <class R, class Adaptor>
concept pipes_into =
    requires(R&& range, const Adaptor& adaptor) { std::forward<R>(range) | adaptor; };

/// The constraint is not `std::invocable`, which would add twenty lines to an error in the adaptor.
template <input_range R, class F>
    requires requires(R&& range, const F& adaptor) { adaptor(std::forward<R>(range)); }
GRAY_DETAIL_INLINE constexpr auto operator|(R&& range, const closure<F>& adaptor) {
    return adaptor(std::forward<R>(range));
}

/// The result of `first | second`, where both are adaptors.
template <class First, class Second>
struct composed {
    First first;
    Second second;

    template <pipes_into<First> R>
        requires pipes_into<decltype(std::declval<R>() | std::declval<const First&>()), Second>
    constexpr auto operator()(R&& range) const {
        return std::forward<R>(range) | first | second;
    }
};

template <class First, class Second>
    requires(is_closure<First> || is_closure<Second>) && any_closure<First> && any_closure<Second>
constexpr auto operator|(First first, Second second) {
    return closure{composed<First, Second>{std::move(first), std::move(second)}};
}

/// An adaptor together with its argument, such as `reflect(2)`, which waits for its range.
template <class Adaptor, class Argument>
struct bound {
    Argument argument;

    template <class R>
        requires std::invocable<const Adaptor&, R, const Argument&>
    constexpr auto operator()(R&& range) const {
        return Adaptor{}(std::forward<R>(range), argument);
    }
};

namespace helpers {
template <class Adaptor, class Argument>
constexpr auto bind(Argument argument) {
    return closure{bound<Adaptor, Argument>{std::move(argument)}};
}
} // namespace helpers

} // namespace gray::detail
