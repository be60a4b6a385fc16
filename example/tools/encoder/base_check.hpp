// Refuses words that would be read as decimal, although they could mean something else.
#pragma once

#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/numerals.hpp"
#include "support/text.hpp"

#include <gray/words/hamming.hpp>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace encoder {

/// Whether a caption such as Data[Hex], raw_hex or HexValue contains one of the `wanted` words.
inline bool mentions(std::string_view caption, std::initializer_list<const char*> wanted) {
    std::string words = " ";
    for (char last = ' '; const char each : caption) {
        const bool camel = last >= 'a' && each >= 'A' && each <= 'Z';
        const bool address = words.ends_with(" 0x") && has(hex_digits, each);
        words.append(!address && (camel || (is_letter(last) && is_digit(each))) ? " " : "");
        words += is_letter(each) || is_digit(each) ? each : ' ';
        last = each;
    }
    words = lower_case(words.append(" "));
    return std::ranges::any_of(
        wanted, [&words](const char* word) { return has(words, text_of(' ', word, ' ')); });
}

/// Why the text above a column speaks against decimal words, or an empty text if it does not.
inline std::string objection_of(const std::string& heading, const std::string& title = "") {
    if (mentions(title + ' ' + heading, {"hex", "hexadecimal", "base 16", "radix 16", "0x"}) ||
        mentions(heading, {"h"}) || (has(heading, "0x") && !has(heading, ":0x"))) {
        return " is below a caption that says hex; give --hex or --decimal";
    }
    const bool octal = mentions(heading, {"oct", "octal", "base 8", "radix 8"});
    return octal ? " is below a heading that says octal; convert it, or give --decimal" : "";
}

/// Checks a series of words for which the user gave no base.
class base_check {
public:
    base_check(word_format format, std::string objection)
        : format_(format), objection_(std::move(objection)) {}

    /// The message for a doubt that a later word can still remove, or an empty string. For example,
    /// 110 is decimal if 109 follows, and 1.000 is not a thousand if 0.000 follows.
    const std::string& doubt() const { return doubt_; }

    /// Whether no word of plain digits can raise a doubt any more.
    bool is_settled() const { return !could_be_binary_ && !gray_in_hex_ && objection_.empty(); }

    /// Throws `std::invalid_argument` for a doubt that no later word can remove.
    void check(std::string_view cell, const numeral& number, const text_line& line) {
        const auto message = [&](const std::string& cause) {
            return line.place() + in_quotes(cell) + cause;
        };
        if (could_be_binary_ && !(number.is_plain_integer() && has_only(number.whole, "01"))) {
            could_be_binary_ = false;
            doubt_.clear();
        }
        if (number.mark == '.' &&
            !(number.may_be_thousands() && format_.fits(number.digits(), 10))) {
            has_decimal_point_ = true;
            doubt_.clear();
        } else if (number.mark == '.' && !has_decimal_point_ && doubt_.empty()) {
            doubt_ = message(
                " may mean thousands or decimals; write only its digits, or give --decimal");
        }
        if (!number.is_plain_integer()) {
            if (format_.fits(cell, 16)) {
                refuse(message(" may be hex or have an exponent; give --hex or --decimal"));
            }
            // Spreadsheets and printf's %g round long numbers to this form.
            if (number.scale() > 0 && number.scale() + std::ssize(number.digits()) > 6) {
                refuse(message(" may have been rounded; if it is exact, give --decimal"));
            }
            return;
        }
        const bool steps_as_hex = has_steps_of_hex(number.whole);
        if (last_decimal_ < 10) {
            return; // A single digit has the same value in every base that allows it.
        }
        if (!objection_.empty()) {
            refuse(message(objection_));
        }
        if (steps_as_hex && !could_be_binary_) {
            refuse(message(" ends a series that is Gray only in hex; give --hex or --decimal"));
        }
        if (could_be_binary_ && doubt_.empty()) {
            doubt_ = message(" may be binary or decimal; give --binary or --decimal");
        }
    }

private:
    /// Adds a word. Returns whether the words so far make three or more steps of one bit each in
    /// hex, but not in decimal.
    bool has_steps_of_hex(std::string_view digits) {
        const std::uint64_t decimal = value_of(digits).value_or(0);
        const std::uint64_t hex = value_of(digits, 16).value_or(0);
        if (last_hex_ && hex != *last_hex_) {
            ++steps_;
            gray_in_hex_ =
                gray_in_hex_ && hex <= format_.largest() && gray::hamming(hex, *last_hex_) == 1;
            gray_in_decimal_ = gray_in_decimal_ && gray::hamming(decimal, last_decimal_) == 1;
        }
        last_decimal_ = decimal;
        last_hex_ = hex;
        return steps_ >= 3 && gray_in_hex_ && !gray_in_decimal_;
    }

    word_format format_;
    std::string objection_;
    std::string doubt_;
    bool could_be_binary_ = true;
    bool has_decimal_point_ = false;
    bool gray_in_hex_ = true;
    bool gray_in_decimal_ = true;
    std::uint64_t steps_ = 0;
    std::optional<std::uint64_t> last_hex_;
    std::uint64_t last_decimal_ = 0;
};

} // namespace encoder
