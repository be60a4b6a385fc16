// The formatters of gray's printable types. `std::format` and {fmt} share them.
#pragma once

#include <gray/detail/text.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <version>

#ifdef __cpp_lib_format
#include <format>
#endif

namespace gray::detail {

/// A type whose printer also has these members:
///   formatted(value, options, format)   It gets all options except fill, alignment and width, and
///                                       `format(part, options)` calls the library.
///   formatted_type                      The type of that part.
///   own_types                           The type letters that the printer handles itself. If there
///                                       are any, it also handles the flag #.
template <class T>
concept takes_options = printable<T> && requires { typename printer<T>::formatted_type; };

/// Where the parts of [[fill]alignment][sign][#][0][width][.precision][L][type] start. A fill has
/// up to 4 bytes.
struct option_positions {
    std::size_t flags, zeros, width, rest;

    constexpr explicit option_positions(std::string_view options)
        : flags(options.find_last_of("<^>", 4) + 1), zeros(after(options, "+- #", flags)),
          width(after(options, "0", zeros)), rest(after(options, "0123456789", width)) {}

private:
    static constexpr std::size_t after(std::string_view options, std::string_view characters,
                                       std::size_t from) {
        return std::min(options.find_first_not_of(characters, from), options.size());
    }
};

/// The formatter of any other printable type. `Base` is the library's formatter of strings.
template <class Base>
struct text_formatter : Base {
    /// Deleted, because a range of our values would otherwise print each value in quotes.
    void set_debug_format() = delete;

    template <printable T, class Context>
    auto format(const T& value, Context& context) const {
        return Base::format(printer<T>::text(value), context);
    }
};

/// The formatter of a type that takes options. `Library` has `formatter<T>`, `parse_context`,
/// `can_format<T>`, `argument(context, name)`, and `format(context, pattern, value)`, which returns
/// a string.
template <class T, class Library>
class options_formatter {
public:
    constexpr auto parse(auto& context) {
        auto it = context.begin();
        for (std::size_t unnumbered = 0; it != context.end() && *it != '}'; ++it) {
            if (*it == '{') { // A width or a precision from an argument.
                const auto opening = it;
                while (*it != '}' && it + 1 != context.end()) {
                    ++it;
                }
                if (it - opening == 1 && unnumbered != arguments_.size()) {
                    arguments_[unnumbered++] = static_cast<int>(context.next_arg_id());
                }
            }
        }
        options_ = std::string_view(context.begin(), it);
        // The library reports options that end before their brace.
        return library_accepts_options() ? it : context.begin();
    }

    template <class Context>
    auto format(const T& value, Context& context) const {
        const auto format_with = [&context]<class Part>(const Part& part,
                                                        const std::string& options) {
            const std::string pattern = detail::concatenate("{:", options, "}");
            if constexpr (Library::template can_format<Part>) {
                return Library::format(context, pattern, part);
            } else {
                return Library::format(context, pattern, detail::text_of(part));
            }
        };
        std::string options = with_arguments(context);
        const option_positions at(options);
        const bool pads_with_zeros = at.flags == 0 && at.zeros != at.width;
        const std::string field =
            (pads_with_zeros ? std::string("0>") : options.substr(0, at.flags))
                .append(options, at.width, at.rest - at.width);
        options.erase(at.zeros, at.rest - at.zeros).erase(0, at.flags);
        const std::string bare = printer<T>::formatted(value, options, format_with);
        std::string text = format_with(bare, field);
        if (pads_with_zeros) { // The sign and the prefix of the base come first.
            std::size_t head = bare.find_first_of("+- ") == 0 ? 1 : 0;
            if (options.find('#') != options.npos && bare.find_first_of("bBxX") == head + 1) {
                head += 2;
            }
            text.erase(text.size() - bare.size(), head).insert(0, bare, 0, head);
        }
        return std::copy(text.begin(), text.end(), context.out());
    }

private:
    /// The options, with each nested argument replaced by its value.
    template <class Context>
    std::string with_arguments(Context& context) const {
        const auto digits = []<class Value>([[maybe_unused]] const Value& given) -> std::string {
            if constexpr (integer<Value>) {
                return is_negative(given) ? "?!" : detail::describe(given);
            } else {
                return "?!"; // The library refuses this.
            }
        };
        std::string options(options_);
        std::size_t unnumbered = 0;
        for (std::size_t first = 0; (first = options.find('{')) != options.npos;) {
            const std::string name = options.substr(first + 1, options.find('}') - first - 1);
            auto argument = Library::argument(
                context, name.empty() ? detail::describe(arguments_[unnumbered++ % 2]) : name);
            if constexpr (requires { argument.visit(digits); }) {
                options.replace(first, name.size() + 2, argument.visit(digits));
            } else {
                options.replace(first, name.size() + 2, visit_format_arg(digits, argument));
            }
        }
        return options;
    }

    /// Lets the library's formatter parse the options that it will get, so that a mistake is a
    /// compile error. A nested argument counts as 1. The formatter of a user's type need not be
    /// `constexpr`.
    constexpr bool library_accepts_options() const {
        using part = typename printer<T>::formatted_type;
        using checked =
            std::conditional_t<Library::template can_format<part>, part, std::string_view>;
        if constexpr (std::is_arithmetic_v<checked> || printable<checked> ||
                      std::convertible_to<checked, std::string_view>) {
            constexpr std::string_view own_types = printer<T>::own_types;
            const option_positions at(options_);
            std::array<char, 64> plain{};
            std::size_t size = 0;
            for (std::size_t i = 0; i < options_.size() && size + 1 != plain.size(); ++i) {
                const char each = options_[i];
                const bool is_own_flag = each == '#' && !own_types.empty() && i == at.flags;
                const bool is_own_type =
                    i + 1 == options_.size() && own_types.find(each) != own_types.npos;
                if (each == '{') {
                    i = std::min(options_.find('}', i), options_.size());
                    plain[size++] = '1';
                } else if (!is_own_flag && !is_own_type && (i < at.zeros || i >= at.width)) {
                    plain[size++] = each;
                }
            }
            plain[size] = '}';
            typename Library::parse_context context(std::string_view(plain.data(), size + 1));
            typename Library::template formatter<checked> own;
            return own.parse(context) + 1 == context.end();
        } else {
            return true;
        }
    }

    std::string_view options_;
    std::array<int, 2> arguments_{}; ///< The numbers of the arguments that are written as `{}`.
};

#ifdef __cpp_lib_format
struct standard_formatting {
    template <class T>
    using formatter = std::formatter<T>;
    using parse_context = std::format_parse_context;

    template <class T>
    static constexpr bool can_format = std::is_default_constructible_v<std::formatter<T>>;

    static auto argument(auto& context, const std::string& number) {
        return context.arg(std::stoul(number));
    }

    static std::string format(auto& context, std::string_view pattern, const auto& value) {
        return std::vformat(context.locale(), pattern, std::make_format_args(value));
    }
};
#endif

} // namespace gray::detail

#ifdef __cpp_lib_format
/// Formats one of gray's values as `<<` prints it. It accepts the format options of a string.
template <gray::detail::printable T>
struct std::formatter<T> : gray::detail::text_formatter<std::formatter<std::string_view>> {};

/// Formats a `minterm` or a `ranked`, which have options of their own.
template <gray::detail::takes_options T>
struct std::formatter<T> : gray::detail::options_formatter<T, gray::detail::standard_formatting> {};
#endif
