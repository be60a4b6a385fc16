// Parses decimal numbers as people write them, and explains why a cell is not a number.
#pragma once

#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace readers {

using namespace support;

/// Replaces typographic minus signs and full-width characters with their ASCII equivalents.
inline std::string in_ascii(std::string_view cell) {
    std::string text(cell);
    for (std::size_t at = 0; at + 2 < text.size(); ++at) {
        if (text[at] == '\xef' && text[at + 1] == '\xbc') {
            text.replace(at, 3, 1, static_cast<char>(' ' + (text[at + 2] & 0x3f)));
        } else if (text[at] == '\xe2' && is_one_of(text.substr(at, 3), {"−", "–", "‐"})) {
            text.replace(at, 3, "-");
        }
    }
    return text;
}

/// The parts of a decimal number, kept as text so that nothing is rounded.
struct numeral {
    bool negative = false;
    std::string whole;
    char mark = 0; ///< The decimal point or comma, if there is one.
    std::string fraction;
    std::optional<long> exponent;

    bool is_plain_integer() const { return mark == 0 && !exponent; }
    std::string digits() const { return whole + fraction; }
    bool is_zero() const { return has_only(digits(), "0"); }

    /// The power of ten of the last digit.
    long scale() const { return exponent.value_or(0) - static_cast<long>(fraction.size()); }

    /// Whether the point or comma could be a thousands separator, as in 1,200 or 1.200.
    bool may_be_thousands() const {
        return !exponent && fraction.size() == 3 && !whole.empty() && whole.size() <= 3 &&
               whole[0] != '0';
    }
};

/// Parses a cell such as -1,5 or 1.06e+02. Returns nothing if the cell is not one decimal number.
inline std::optional<numeral> numeral_of(std::string_view cell) {
    const std::string text = lower_case(in_ascii(cell));
    std::string_view rest = text;
    const auto take_minus = [&rest] { return !drop_prefix(rest, "+") && drop_prefix(rest, "-"); };
    numeral found;
    found.negative = take_minus();
    found.whole = take_run(rest, decimal_digits);
    found.mark = drop_prefix(rest, ".") ? '.' : drop_prefix(rest, ",") ? ',' : '\0';
    found.fraction = take_run(rest, decimal_digits);
    // Fortran writes 1.5D+02.
    if (drop_prefix(rest, "e") || (found.mark != 0 && drop_prefix(rest, "d"))) {
        const long sign = take_minus() ? -1 : 1;
        const std::string_view digits = take_run(rest, decimal_digits);
        if (digits.empty()) {
            return std::nullopt;
        }
        constexpr std::uint64_t beyond_any_range = 1'000'000;
        const auto size = std::min(value_of(digits).value_or(beyond_any_range), beyond_any_range);
        found.exponent = sign * static_cast<long>(size);
    }
    if (!rest.empty() || (found.whole.empty() && found.fraction.empty())) {
        return std::nullopt;
    }
    return found;
}

inline bool is_number(std::string_view cell) {
    return numeral_of(cell).has_value();
}

/// Whether a digit comes first, after any sign, point or bracket.
inline bool starts_as_number(std::string_view cell) {
    const std::string text = in_ascii(cell);
    const std::size_t start = text.find_first_not_of("+-.(");
    return start != std::string::npos && is_digit(text[start]);
}

/// Whether the cell is a placeholder for a missing or infinite value, such as NaN or #N/A.
inline bool is_missing_value(std::string_view cell) {
    return is_one_of(cell, {"-", "?", "na", "n/a", "#n/a", "nan", "inf", "-inf", "null"}) ||
           (cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with("##")));
}

/// Whether the cell starts like a number or is a placeholder for a number. Names are not values.
inline bool is_value(std::string_view cell) {
    return starts_as_number(cell) || is_missing_value(cell);
}

/// Why `numeral_of` rejects the cell, or an empty text if there is no usual cause.
inline std::string_view why_no_number(std::string_view cell) {
    std::string text = in_ascii(cell);
    replace_each(text, {"\u00a0", "\u2009", "\u202f", "’"}, " ");
    if (text.empty()) {
        return "the cell is empty";
    }
    if (text.starts_with('"')) {
        return "a quote is never closed";
    }
    if (is_missing_value(text)) {
        return "it stands for a value that is missing or not finite";
    }
    if (is_one_of(text, {"...", "…", "⋯"})) {
        return "the program that printed this left values out";
    }
    if (!starts_as_number(text)) {
        return "";
    }
    if (text.ends_with('-') || (text.starts_with('(') && text.ends_with(')'))) {
        return "write a negative one with a minus sign in front";
    }
    if (has_only(text, "+-0123456789.,' _") && has_any(text.substr(1), ".,' _")) {
        return "write one number in a cell, without thousands separators";
    }
    const bool fraction = has_only(text, "+-0123456789/") && std::ranges::count(text, '/') == 1;
    return fraction ? "write a fraction as a decimal" : "";
}

/// The error message for a cell that `numeral_of` rejects.
inline std::string not_a_number(std::string_view cell) {
    const std::string_view cause = why_no_number(cell);
    return text_of(in_quotes(cell), " is not a number", cause.empty() ? "" : ": ", cause);
}

} // namespace readers
