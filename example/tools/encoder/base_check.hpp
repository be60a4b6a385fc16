// Detects words that are being read as decimal although they were written in binary or hex.
#pragma once

#include "readers/line_source.hpp"
#include "support/text.hpp"

#include <gray/words/hamming.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace encoder {

/// The value of `digits` in `base`, or nothing if a digit is invalid or the value exceeds 64 bits.
inline std::optional<std::uint64_t> value_of(std::string_view digits, int base) {
    std::uint64_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
    return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

/// The text that a log has above its data rows.
struct captions {
    std::string heading; ///< The column's name and unit.
    std::string title;   ///< Titles and comments.
};

/// Whether a caption such as Data[Hex], raw_hex or HexValue contains one of the `wanted` words.
inline bool mentions(std::string_view caption, std::initializer_list<const char*> wanted) {
    std::string words = " ";
    for (char last = ' '; const char each : caption) {
        const bool camel = last >= 'a' && each >= 'A' && each <= 'Z';
        words.append(camel || (support::is_letter(last) && support::is_digit(each)) ? " " : "");
        words += support::is_letter(each) || support::is_digit(each) ? each : ' ';
        last = each;
    }
    words = support::lower_case(words.append(" "));
    return std::ranges::any_of(wanted, [&words](const char* word) {
        return support::has(words, support::text_of(' ', word, ' '));
    });
}

/// Checks whether decimal is the right base for a series of words. The evidence is the column's
/// heading, leading zeros, and the Gray property: in the right base, each word differs from the
/// previous word in one bit. A base that is almost certainly wrong is an error. A base that is only
/// doubtful gives one hint.
class base_check {
public:
    base_check(int width, const captions& above) : width_(width), heading_(above.heading) {
        const std::string all = support::text_of(above.title, ' ', above.heading);
        const auto hex = {"hex", "hexadecimal", "base 16", "radix 16", "0x"};
        says_hex_ = mentions(heading_, hex);
        may_say_hex_ = mentions(all, hex) || mentions(heading_, {"h"});
        may_say_binary_ = mentions(all, {"bin", "binary", "base 2", "radix 2", "0b"});
        may_say_octal_ = mentions(heading_, {"oct", "octal", "base 8", "radix 8"});
    }

    void check(std::string_view digits, const readers::text_line& line) {
        binary_.add(digits, width_);
        decimal_.add(digits, 64);
        hex_.add(digits, width_);
        padded_ = padded_ || (digits.size() > 1 && digits[0] == '0');
        if (says_hex_) {
            line.refuse("the heading ", support::in_quotes(heading_),
                        " says hex; give --hex, or --decimal if it is not");
        }
        if (decimal_.last < 10) {
            return; // A single digit has the same value in every base that allows it.
        }
        const bool steps_as_binary = binary_.single_steps && !decimal_.single_steps;
        if ((std::cmp_equal(digits.size(), width_) && support::has_only(digits, "01")) ||
            (steps_as_binary && padded_)) {
            line.refuse(support::in_quotes(digits),
                        " looks like bare binary; if it is, give --binary, and if not, --decimal");
        }
        if (hinted_) {
            return;
        }
        const bool binary =
            binary_.possible && (!decimal_.single_steps || padded_ || may_say_binary_);
        const bool hex =
            hex_.possible &&
            (may_say_hex_ || (hex_.single_steps && hex_.moves >= 3 && !decimal_.single_steps));
        hinted_ = binary || hex || may_say_octal_;
        if (hinted_) {
            line.hint(support::in_quotes(digits), " is read as decimal, but the words may be ",
                      binary ? "binary; give --binary"
                      : hex  ? "hex; give --hex"
                             : "octal; convert them",
                      ", or give --decimal");
        }
    }

private:
    /// What the words so far would mean in one base.
    struct interpretation {
        int base;
        bool possible = true;
        bool single_steps = true; ///< The base is possible, and no step has changed several bits.
        bool started = false;
        std::uint64_t moves = 0;
        std::uint64_t last = 0;

        void add(std::string_view digits, int width) {
            const auto read = value_of(digits, base);
            const std::uint64_t word = read.value_or(~std::uint64_t{0});
            const int changed = std::exchange(started, true) ? gray::hamming(last, word) : 0;
            possible = possible && read && word >> (width - 1) <= 1;
            single_steps = single_steps && possible && changed <= 1;
            moves += changed == 0 ? 0U : 1U;
            last = word;
        }
    };

    int width_;
    std::string heading_;
    bool says_hex_ = false;
    bool may_say_hex_ = false;
    bool may_say_binary_ = false;
    bool may_say_octal_ = false;
    interpretation binary_{2};
    interpretation decimal_{10};
    interpretation hex_{16};
    bool padded_ = false;
    bool hinted_ = false;
};

} // namespace encoder
