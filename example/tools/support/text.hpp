// Small string operations, whole numbers, and error messages that quote the user's input.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ostream>
#include <ranges>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace support {

template <class T>
concept printable = requires(std::ostream& out, const T& value) { out << value; };

/// The parts are passed by value, so that string literals of all lengths share one instantiation.
std::string text_of(printable auto... parts) {
    std::ostringstream out;
    (out << ... << parts);
    return out.str();
}

[[noreturn]] void refuse(printable auto... cause) {
    throw std::invalid_argument(text_of(cause...));
}

/// Quotes the user's text for a message. The result is one line, and a text of more than 60 bytes
/// is cut at a character boundary.
inline std::string in_quotes(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length != 0 && length != text.size() && (text[length] & 0xc0) == 0x80) {
        --length;
    }
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(
        shown, [](unsigned char each) { return each < ' ' || each == 0x7f; }, ' ');
    return text_of('\'', shown, length == text.size() ? "'" : "...'");
}

inline constexpr std::string_view decimal_digits = "0123456789";
inline constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";
inline constexpr std::string_view name_characters = "abcdefghijklmnopqrstuvwxyz0123456789_";

inline bool is_digit(char each) {
    return each >= '0' && each <= '9';
}

inline bool is_letter(char each) {
    return (each >= 'a' && each <= 'z') || (each >= 'A' && each <= 'Z');
}

inline char lower_case(char each) {
    return each >= 'A' && each <= 'Z' ? static_cast<char>(each - 'A' + 'a') : each;
}

inline bool has(std::string_view text, char character) {
    return text.find(character) != std::string_view::npos;
}

inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

inline bool has_any(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

/// Whether the text consists only of the given characters. Returns false for an empty text.
inline bool has_only(std::string_view text, std::string_view characters) {
    return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

inline bool is_digits(std::string_view text) {
    return has_only(text, decimal_digits);
}

/// Removes `prefix` from the start of `text` if it is there, and returns whether it was.
inline bool drop_prefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Removes the leading run of the given characters from `text`, and returns that run.
inline std::string_view take_run(std::string_view& text, std::string_view characters) {
    const std::string_view run = text.substr(0, text.find_first_not_of(characters));
    text.remove_prefix(run.size());
    return run;
}

inline std::string lower_case(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(text, lower.begin(), [](char each) { return lower_case(each); });
    return lower;
}

/// Whether the text, in any case, is one of the lower-case `words`.
inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, lower_case(text)) != 0;
}

/// `form` must not be empty. Boost has this function too, but in a header that is slow to compile.
inline void replace_all(std::string& text, std::string_view form, std::string_view to) {
    std::string replaced;
    std::size_t done = 0;
    for (std::size_t at = text.find(form); at != std::string::npos; at = text.find(form, done)) {
        replaced.append(text, done, at - done).append(to);
        done = at + form.size();
    }
    text = replaced.append(text, done);
}

/// Replaces each of the `forms` in turn.
inline void replace_each(std::string& text, std::initializer_list<std::string_view> forms,
                         std::string_view to) {
    for (const std::string_view form : forms) {
        replace_all(text, form, to);
    }
}

/// Removes spaces, tabs, no-break spaces, byte-order marks and the DOS end-of-file character from
/// both ends of the text.
inline std::string_view trimmed(std::string_view text) {
    const auto visible = [](char each) { return each > ' ' && each <= '~'; };
    for (std::size_t before = 0; !text.empty() && before != text.size() &&
                                 !(visible(text.front()) && visible(text.back()));) {
        before = text.size();
        for (const std::string_view blank : {" ", "\t", "\x1a", "\xc2\xa0", "\xef\xbb\xbf"}) {
            drop_prefix(text, blank);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

/// Splits the text at any of the `separators`, and returns the non-empty parts.
inline std::vector<std::string> parts_of(std::string_view text, const char* separators) {
    std::vector<std::string> parts;
    for (std::size_t end = 0, at = 0;
         (at = text.find_first_not_of(separators, end)) != std::string::npos;) {
        end = text.find_first_of(separators, at);
        parts.emplace_back(text.substr(at, end - at));
    }
    return parts;
}

/// Joins strings or characters.
template <std::ranges::input_range Parts = std::span<const std::string>>
std::string joined(Parts&& parts, std::string_view between = " ") {
    std::string text;
    for (const auto& part : parts) {
        text.append(text.empty() ? "" : between) += part;
    }
    return text;
}

/// The value of `digits` in `base`, or nothing if a digit is invalid or the value exceeds 64 bits.
inline std::optional<std::uint64_t> value_of(std::string_view digits, int base = 10) {
    std::uint64_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
    return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

inline std::uint64_t parse_number(const std::string& what, std::string_view text, std::uint64_t low,
                                  std::uint64_t high) {
    const auto value = value_of(text);
    if (!value || *value < low || *value > high) {
        refuse(what, " must be a whole number from ", low, " to ", high, ", not ", in_quotes(text));
    }
    return *value;
}

} // namespace support
