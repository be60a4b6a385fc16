// The names of variables, the top bit's first.
#pragma once

#include <gray/detail/error.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

namespace gray::detail::helpers {

template <class R>
concept name_list = std::ranges::forward_range<R> &&
                    std::convertible_to<std::ranges::range_reference_t<R>, std::string_view>;

using braced_names = std::initializer_list<std::string_view>;

/// Writes the name of a variable below 260, and returns its end. The names are A to Z, then A1 to
/// Z1, and so on.
GRAY_DETAIL_INLINE inline char* write_default_name(char* out, int index) {
    if (index < 26) [[likely]] {
        *out++ = static_cast<char>('A' + index);
    } else {
        *out++ = static_cast<char>('A' + index % 26);
        *out++ = static_cast<char>('0' + index / 26);
    }
    return out;
}

inline std::vector<std::string> default_names(int width) {
    std::vector<std::string> names;
    names.reserve(static_cast<std::size_t>(width));
    for (int index = 0; index != width; ++index) {
        char name[2];
        names.emplace_back().assign(name, write_default_name(name, index));
    }
    return names;
}

template <name_list Names>
std::vector<std::string> checked_names(const char* where, Names& given, int width) {
    if (const auto count = std::ranges::distance(given); count != width) {
        fail<std::invalid_argument>(where, count, " names given for width ", width);
    }
    std::vector<std::string> names;
    names.reserve(static_cast<std::size_t>(width));
    for (auto&& name : given) {
        names.emplace_back(std::string_view(name));
    }
    return names;
}

/// The variables that a pattern such as "1-0" fixes, with a prime after those at `primed`.
inline std::string literals_of(std::string_view digits, const std::vector<std::string>& names,
                               char primed, std::string_view between) {
    std::string text;
    std::string_view separator;
    for (std::size_t i = 0; i != digits.size(); ++i) {
        if (digits[i] != '-') {
            text.append(separator).append(names[i]).append(digits[i] == primed ? "'" : "");
            separator = between;
        }
    }
    return text;
}

/// The product of no variables is "1".
inline std::string product_of(std::string_view digits, const std::vector<std::string>& names,
                              std::string_view separator = {}) {
    return digits.find_first_not_of('-') == std::string_view::npos
               ? "1"
               : literals_of(digits, names, '0', separator);
}

} // namespace gray::detail::helpers
