// Tells whether labelled lines are one series, from the text that comes before each value.
//
// Apart from a log level, the letters must be the same on each line. A whole number or a time must
// never go down, because a counter or a clock does not, and a channel number does.
#pragma once

#include "readers/decode.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace encoder {

using namespace readers;

/// A word or a number in the text before a value. The punctuation between them does not count.
struct token {
    enum class type { word, whole, time, date, decimal };

    type kind;
    std::size_t start;
    std::size_t size;

    bool is_word() const { return kind == type::word; }
    std::string_view in(std::string_view text) const { return text.substr(start, size); }
};

/// The letters of any script count, and so do the '<' and '>' that mark a direction.
inline bool is_word_character(char each) {
    return is_letter(each) || (each & 0x80) != 0 || each == '<' || each == '>';
}

/// A name includes its index, as in enc1, enc_1 or enc[1]. A word that directly follows a digit is
/// a unit or the T in 2026-01-02T10:15, and ends at the next digit.
inline token word_at(std::string_view text, std::size_t start) {
    const bool is_name = start == 0 || !is_digit(text[start - 1]);
    std::size_t end = start + 1;
    for (; end != text.size(); ++end) {
        const char each = text[end];
        const bool bracket = each == '[' && end + 1 != text.size() && is_digit(text[end + 1]);
        const bool index = is_name && (is_digit(each) || each == '_' || bracket);
        if (has("<>", text[start]) || has("<>", each) || !(is_word_character(each) || index)) {
            break;
        }
    }
    return {token::type::word, start, end - start};
}

/// A number includes the marks between its digits, as in 3.3, 2026-01-02 or 10:15:01,250.
inline token number_at(std::string_view text, std::size_t start) {
    std::size_t end = start;
    int marks = 0;
    bool has_colon = false;
    bool has_point = false;
    for (; end != text.size(); ++end) {
        const char each = text[end];
        if (!is_digit(each)) {
            const bool joins = has(":./-", each) || (each == ',' && has_colon);
            if (!joins || end + 1 == text.size() || !is_digit(text[end + 1])) {
                break;
            }
            ++marks;
            has_colon = has_colon || each == ':';
            has_point = has_point || each == '.';
        }
    }
    const token::type kind = has_colon                 ? token::type::time
                             : marks == 2              ? token::type::date
                             : marks == 1 && has_point ? token::type::decimal
                                                       : token::type::whole;
    return {kind, start, end - start};
}

/// Whether the word is a log level: INFO, [info], info:, or the I of ESP-IDF's "I (312)". The plain
/// word in "error gray" is not a level, because it may name a series.
inline bool is_log_level(std::string_view text, token word) {
    const std::string_view name = word.in(text);
    const std::string_view after = text.substr(word.start + word.size);
    if (name.size() == 1) {
        return has("EWIDV", name[0]) && after.starts_with(" (");
    }
    const bool capitals = std::ranges::all_of(name, [](char each) { return each <= 'Z'; });
    const bool marked =
        (word.start != 0 && has("[<=\"", text[word.start - 1])) || after.starts_with(':');
    return (capitals || marked) &&
           is_one_of(name, {"trace", "verbose", "debug", "dbg", "info", "inf", "notice", "warn",
                            "warning", "wrn", "error", "err", "severe", "critical", "fatal"});
}

/// The words and numbers of the text, without the first log level.
inline std::vector<token> tokens_of(std::string_view text) {
    std::vector<token> tokens;
    tokens.reserve(8);
    bool has_level = false;
    for (std::size_t at = 0; at != text.size();) {
        if (!is_digit(text[at]) && !is_word_character(text[at])) {
            ++at;
            continue;
        }
        const token each = is_digit(text[at]) ? number_at(text, at) : word_at(text, at);
        at += each.size;
        // The last word is the label, which may itself be named "error".
        const bool is_last = text.find_first_not_of(" :=", at) == std::string_view::npos;
        if (each.is_word() && !has_level && !is_last && is_log_level(text, each)) {
            has_level = true;
        } else {
            tokens.push_back(each);
        }
    }
    return tokens;
}

/// Whether `now` is less than `before`. The first group of digits that differs decides.
inline bool goes_down(std::string_view before, std::string_view now, bool is_time) {
    const auto take_group = [](std::string_view& text, bool is_fraction) {
        if (!is_fraction) {
            take_run(text, "0");
        }
        const std::string_view digits = take_run(text, decimal_digits);
        return is_fraction ? digits.substr(0, digits.find_last_not_of('0') + 1) : digits;
    };
    for (bool is_fraction = false;; before.remove_prefix(1), now.remove_prefix(1)) {
        const std::string_view old_group = take_group(before, is_fraction);
        const std::string_view new_group = take_group(now, is_fraction);
        if (!is_fraction && old_group.size() != new_group.size()) {
            return new_group.size() < old_group.size();
        }
        if (old_group != new_group || before.empty() || now.empty()) {
            return new_group < old_group;
        }
        is_fraction = is_time && (now[0] == '.' || now[0] == ',');
    }
}

/// The text before a value, with the label at its end.
struct label_text {
    std::string text;
    std::vector<token> tokens = tokens_of(text);

    bool has_number_at(std::size_t index) const {
        return index < tokens.size() && !tokens[index].is_word();
    }

    /// The text from the token `index` on. For a number it starts at the word before that number.
    std::string_view from(std::size_t index) const {
        if (index >= tokens.size()) {
            return text;
        }
        const bool named = index != 0 && !tokens[index].is_word() && tokens[index - 1].is_word();
        return std::string_view(text).substr(tokens[named ? index - 1 : index].start);
    }

    /// A label that selects only the lines that share the token `index`. It is empty if a time or a
    /// further number would be part of it, because those change from line to line.
    std::string_view longer_label(std::size_t index) const {
        for (std::size_t i = index; i < tokens.size(); ++i) {
            if (!tokens[i].is_word() && (i != index || tokens[i].kind != token::type::whole)) {
                return "";
            }
        }
        return from(index).substr(0, from(index).find_last_not_of(" :=") + 1);
    }
};

class series {
public:
    /// Adds the text that comes before the value in `line`. Throws `std::invalid_argument` if the
    /// line does not continue the series.
    void add(std::string_view text, const text_line& line) {
        text = trimmed(text); // A byte-order mark is no letter.
        if (started_ && text == last_.text) {
            return;
        }
        label_text now{std::string(text)};
        if (std::exchange(started_, true)) {
            compare(now, line);
        }
        last_ = std::move(now);
    }

private:
    void compare(const label_text& now, const text_line& line) const {
        const auto lower = [](char each) { return lower_case(each); };
        const std::size_t count = std::min(last_.tokens.size(), now.tokens.size());
        bool new_day = false; // A time starts again after the date or the day before it changes.
        for (std::size_t i = 0; i != count; ++i) {
            const token::type kind = now.tokens[i].kind;
            const std::string_view old_text = last_.tokens[i].in(last_.text);
            const std::string_view new_text = now.tokens[i].in(now.text);
            if (last_.tokens[i].is_word() || now.tokens[i].is_word()) {
                if (!std::ranges::equal(old_text, new_text, {}, lower, lower)) {
                    refuse("the label changes", now, i, line);
                }
            } else if (old_text != new_text && kind == last_.tokens[i].kind) {
                const bool is_time = kind == token::type::time;
                if ((is_time ? !new_day : kind == token::type::whole) &&
                    goes_down(old_text, new_text, is_time)) {
                    refuse("a number before the label goes down", now, i, line);
                }
                new_day = new_day || kind == token::type::date || kind == token::type::whole;
            }
        }
        if (last_.tokens.size() != now.tokens.size()) {
            refuse("the label changes", now, count, line);
        }
    }

    [[noreturn]] void refuse(const char* cause, const label_text& now, std::size_t index,
                             const text_line& line) const {
        const bool grows = now.tokens.size() > last_.tokens.size();
        // A number that only one line has is no channel, but a banner's time or the like.
        const bool is_banner = last_.has_number_at(index) != now.has_number_at(index);
        const std::string_view label = is_banner ? "" : (grows ? now : last_).longer_label(index);
        line.refuse(cause, " from ", in_quotes(last_.from(index)), " to ",
                    in_quotes(now.from(index)), "; give --column a longer label",
                    label.empty() ? "" : " such as " + in_quotes(label),
                    ", --first-row after a banner, or --one-series if the lines are one series");
    }

    label_text last_;
    bool started_ = false;
};

} // namespace encoder
