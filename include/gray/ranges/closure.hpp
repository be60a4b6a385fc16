// Adaptor plumbing: calls, pipes, and composition with either library's adaptors.
#pragma once

#include <gray/ranges/any_range.hpp>
#include <gray/ranges/share.hpp> // Its pipe operators serve every range of ours.

#include <concepts>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// A function object from a range to a view, made fit for `|`.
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

/// C++20 cannot name the standard's closures, so anything of class type but a range is taken as
/// one.
template <class T>
concept any_closure = std::is_class_v<T> && std::copy_constructible<T> && !input_range<T> &&
                      !requires(T& range) { range.begin(); };

template <class R, class Adaptor>
concept pipes_into =
    requires(R&& range, const Adaptor& adaptor) { std::forward<R>(range) | adaptor; };

/// The constraint is not `std::invocable`, which would add twenty lines to an error in the adaptor.
template <input_range R, class F>
    requires requires(R&& range, const F& adaptor) { adaptor(std::forward<R>(range)); }
constexpr auto operator|(R&& range, const closure<F>& adaptor) {
    return adaptor(std::forward<R>(range));
}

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

/// An adaptor with its last argument given.
template <class Adaptor, class Argument>
struct bound {
    Argument argument;

    template <class R>
        requires std::invocable<const Adaptor&, R, const Argument&>
    constexpr auto operator()(R&& range) const {
        return Adaptor{}(std::forward<R>(range), argument);
    }
};

template <class Adaptor, class Argument>
constexpr auto bind(Argument argument) {
    return closure{bound<Adaptor, Argument>{std::move(argument)}};
}

} // namespace gray::detail
