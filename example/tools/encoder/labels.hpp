// Finds the value after a label in a line such as "10:15:01 -> gray:106,ms:20".
#pragma once

#include "options.hpp"
#include "readers/numerals.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace encoder {

struct labelled_value {
    std::size_t start;      ///< The position of the label in the line.
    std::string_view label; ///< As the line spells it.
    char mark;              ///< The ':', '=' or ' ' between the label and the value.
    std::string_view text;
    std::string_view rest; ///< The line after the value.
};

/// The start of `text`, up to the first character that cannot be part of a value.
inline std::string_view value_at_start(std::string_view text) {
    return text.substr(0, text.find_first_of(" \t\n,;|)]}\""));
}

/// The value that follows the `size` characters at `start`, if those are a label.
inline std::optional<labelled_value> value_after(std::string_view line, std::size_t start,
                                                 std::size_t size, const word_format& format) {
    const char before = start == 0 ? ' ' : line[start - 1];
    std::string_view rest = line.substr(start + size);
    const bool spaced = has_any(take_run(rest, "'\" \t"), " \t");
    const char mark = drop_prefix(rest, ":") ? ':' : drop_prefix(rest, "=") ? '=' : ' ';
    if (is_letter(before) || is_digit(before) || before == '_' || (mark == ' ' && !spaced)) {
        return std::nullopt;
    }
    take_run(rest, "'\" \t");
    // The limit keeps a line fast that has thousands of labels and nothing that ends a value.
    const std::string_view head = value_at_start(rest.substr(0, 80));
    // After ':' or '=', a damaged number is a value too, so that it is refused and not skipped.
    if (!(mark != ' ' && is_value(head)) && !format.could_be_word(head)) {
        return std::nullopt;
    }
    const std::string_view text = value_at_start(rest);
    return labelled_value{start, line.substr(start, size), mark, text, rest.substr(text.size())};
}

/// The position of `label` in the line, in any case, from the position `from` on.
inline std::size_t find_label(std::string_view line, std::string_view label, std::size_t from = 0) {
    const auto lower = [](char each) { return lower_case(each); };
    const auto found = std::ranges::search(line.substr(from), label, {}, lower, lower);
    return found.empty() ? std::string_view::npos
                         : static_cast<std::size_t>(found.data() - line.data());
}

/// The first value with this label, from the position `from` on. The label may include its mark.
inline std::optional<labelled_value> find_value(std::string_view line, std::string_view label,
                                                const word_format& format, std::size_t from = 0) {
    const std::size_t size = label.size() - (label.ends_with(':') || label.ends_with('=') ? 1 : 0);
    for (; (from = find_label(line, label, from)) != std::string_view::npos; ++from) {
        if (const auto value = value_after(line, from, size, format)) {
            return value;
        }
    }
    return std::nullopt;
}

/// The first value in the line that has a label from --column, or an empty text if there is none.
inline std::string_view wanted_value(std::string_view line, const log_options& options) {
    if (!options.has_numbers()) {
        for (const std::string& label : {options.wanted(), options.items()[0]}) {
            if (const auto value = find_value(line, label, options.format)) {
                return value->text;
            }
        }
    }
    return "";
}

} // namespace encoder
