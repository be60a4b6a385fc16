// Our values as text, the same through `<<`, `std::format`, {fmt} and in error messages.
#pragma once

#include <gray/base/error.hpp>

#include <concepts>
#include <iterator>
#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>
#include <version>

#ifdef __cpp_lib_format
#include <format>
#endif

namespace gray {
namespace detail {

/// Each printable type of ours specialises this, with a static `text(value)`.
template <class T>
struct printer {};

template <class T>
concept printable = requires(const T& value) { printer<T>::text(value); };

// Argument-dependent lookup ignores a using-directive, so a user's function of the same name is not
// made ambiguous by these, which take anything.
namespace no_adl {

/// Any element: a word as a number, a range in braces, and a user's type by its own `<<`.
template <class T>
std::string text_of([[maybe_unused]] const T& element) {
    if constexpr (printable<T>) {
        return printer<T>::text(element);
    } else if constexpr (any_word<T>) {
        return detail::describe(element);
    } else if constexpr (!std::is_array_v<T> && requires(std::ostream& out) { out << element; }) {
        std::ostringstream out;
        out << element;
        return out.str();
    } else if constexpr (std::convertible_to<const T&, const char*>) {
        return element;
    } else if constexpr (requires { std::begin(element) != std::end(element); }) {
        std::string list;
        for (const auto& entry : element) {
            list.append(list.empty() ? "{" : ", ").append(no_adl::text_of(entry));
        }
        return list.append(list.empty() ? "{}" : "}");
    } else {
        return "an element";
    }
}

/// An element as a part of an error's message.
template <class T>
constexpr auto deferred_text(const T& element) {
    return [&element] { return no_adl::text_of(element); };
}

template <class... Parts>
std::string concatenate(const Parts&... parts) {
    std::string text;
    (text.append(no_adl::text_of(parts)), ...);
    return text;
}

} // namespace no_adl

using namespace no_adl;

/// What the formatters of both libraries share: `Base` is that of a string.
template <class Base>
struct text_formatter : Base {
    /// With it, a range of our values would print each in quotes, as it does strings.
    void set_debug_format() = delete;

    template <printable T, class Context>
    auto format(const T& value, Context& context) const {
        return Base::format(printer<T>::text(value), context);
    }
};

} // namespace detail

/// Steps, violations and the types of logic. A field's width applies to the whole text.
template <detail::printable T>
std::ostream& operator<<(std::ostream& out, const T& value) {
    return out << detail::printer<T>::text(value);
}

} // namespace gray

#ifdef __cpp_lib_format
/// Takes the options of a string.
template <gray::detail::printable T>
struct std::formatter<T> : gray::detail::text_formatter<std::formatter<std::string_view>> {};
#endif
