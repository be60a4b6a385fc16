// Recognises the kinds of type that gray looks into: tuples, durations and expression templates.
#pragma once

#include <gray/detail/word_types.hpp>

#include <concepts>
#include <tuple>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class T, template <class...> class Template>
inline constexpr bool is_instance = false;

template <class... Arguments, template <class...> class Template>
inline constexpr bool is_instance<Template<Arguments...>, Template> = true;

template <class T>
concept pair_or_tuple = is_instance<T, std::pair> || is_instance<T, std::tuple>;

/// A `std::chrono::duration`. It is recognised by its members, because <chrono> is slow to compile.
template <class T>
concept duration = requires(const T& time) {
    T::period::den;
    { T::zero() } -> std::same_as<std::remove_cv_t<T>>;
    { time.count() } -> std::same_as<typename T::rep>;
};

template <class T>
struct number_in : std::type_identity<T> {};

template <duration T>
struct number_in<T> : std::type_identity<typename T::rep> {};

/// The type of the count of a duration, or `T` itself for any other type.
template <class T>
using number_t = typename number_in<T>::type;

/// The unevaluated result of arithmetic on a type such as Boost's `cpp_int` or `std::valarray`. It
/// refers to its operands, and each further operation gives it a new type.
template <class T>
concept expression_template =
    std::is_class_v<T> && !std::default_initializable<T> &&
    requires(const T& a) { requires !std::same_as<decltype(a + a), decltype(a + a + a)>; };

namespace helpers {
template <class T>
constexpr decltype(auto) number_of(const T& value) {
    if constexpr (duration<T>) {
        return value.count();
    } else {
        return value;
    }
}
} // namespace helpers

} // namespace gray::detail
