// Lets {fmt} print gray's values. gray.hpp does not include this header.
#pragma once

#include <gray/detail/format.hpp>

#include <fmt/format.h>

#include <locale>
#include <string>
#include <string_view>

namespace gray::detail {

struct fmt_formatting {
    template <class T>
    using formatter = fmt::formatter<T>;
    using parse_context = fmt::format_parse_context;

    template <class T>
    static constexpr bool can_format = fmt::is_formattable<T>::value;

    static auto argument(auto& context, const std::string& name) {
        return name[0] <= '9' ? context.arg(std::stoi(name)) : context.arg(fmt::string_view(name));
    }

    static std::string format(auto& context, std::string_view pattern, const auto& value) {
        return fmt::vformat(context.locale().template get<std::locale>(), pattern,
                            fmt::make_format_args(value));
    }
};

} // namespace gray::detail

/// Formats a step, a violation, a `key_run` or a logic type as `<<` prints it. It accepts the
/// format options of a string, such as a width.
template <gray::detail::printable T>
struct fmt::formatter<T> : gray::detail::text_formatter<fmt::formatter<fmt::string_view>> {};

/// Formats a `minterm` or a `ranked`, which have options of their own.
template <gray::detail::takes_options T>
struct fmt::formatter<T> : gray::detail::options_formatter<T, gray::detail::fmt_formatting> {};
