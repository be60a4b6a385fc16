// Stage 4 for a log: parses the text of each reading into a word.
#pragma once

#include "base_check.hpp"
#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace encoder {

using word_sink = std::function<void(std::uint64_t)>;

/// The number as an integer in text form, or nothing if the number has a fractional part. Floating
/// point is avoided, because it would round a wide word.
inline std::optional<std::string> whole_digits(const numeral& number) {
    constexpr long past_64_bits = 20;
    std::string digits = number.digits();
    const auto point = static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(0, std::ssize(digits) + std::min(number.scale(), past_64_bits)));
    if (digits.find_first_not_of('0', point) != std::string::npos) {
        return std::nullopt;
    }
    digits.resize(point, '0');
    return digits.empty() ? "0" : number.negative && !number.is_zero() ? '-' + digits : digits;
}

/// Passes each word to a sink, as soon as the word's base is certain.
class word_parser {
public:
    /// `objection` is what `objection_of` gives for the captions above the words.
    word_parser(word_format format, const std::string& objection, word_sink sink)
        : format_(format), base_check_(format, objection), sink_(std::move(sink)) {}

    /// Parses one word from one cell, or from one cell for each bit, with the top bit first.
    void parse(const cell_list& cells, const text_line& line = {}) {
        const std::uint64_t word =
            cells.size() == 1 ? whole_word(cells[0], line) : bits(cells, line);
        empty_ = false;
        if (held_.empty() || held_.back().word != word) {
            held_.push_back({.word = word, .repeats = 0});
        }
        ++held_.back().repeats;
        constexpr std::size_t max_held = 1000;
        if (base_check_.doubt().empty() || held_.size() > max_held) {
            finish();
        }
    }

    bool empty() const { return empty_; }

    /// Throws `std::invalid_argument` if the words so far have two meanings.
    void finish() {
        if (!base_check_.doubt().empty()) {
            refuse(base_check_.doubt());
        }
        for (const held_word& each : held_) {
            for (std::uint64_t i = 0; i != each.repeats; ++i) {
                sink_(each.word);
            }
        }
        held_.clear();
    }

private:
    struct held_word {
        std::uint64_t word;
        std::uint64_t repeats;
    };

    std::uint64_t whole_word(std::string_view cell, const text_line& line) {
        const std::string text = lower_case(in_ascii(cell));
        std::string_view digits = text;
        drop_prefix(digits, "+");
        // With --hex, 0b11 is a hex number of four digits, and 0b is not a prefix.
        const bool hex = drop_prefix(digits, "0x") || format_.is_hex();
        const int base = hex ? 16 : drop_prefix(digits, "0b") ? 2 : format_.base.value_or(10);
        const auto word = base == 10 ? decimal(cell, line) : in_base(digits, base, cell, line);
        if (!word || *word > format_.largest()) {
            line.refuse(in_quotes(cell), " is outside 0 to ", format_.largest(), advice(cell));
        }
        return format_.inverted ? *word ^ format_.largest() : *word;
    }

    std::uint64_t bits(const cell_list& cells, const text_line& line) const {
        if (std::ssize(cells) > format_.width) {
            refuse("--column gives ", cells.size(), " bits, but a word has ", format_.width,
                   "; give --width");
        }
        if (empty_ && std::ssize(cells) < format_.width) {
            hint(text_of("--column gives ", cells.size(), " of ", format_.width,
                         " bits, so the others are 0; see --width"));
        }
        std::uint64_t word = 0;
        for (const std::string& cell : cells) {
            const std::string lower = lower_case(cell);
            const std::string text = lower == "true" ? "1" : lower == "false" ? "0" : lower;
            const auto number = is_bit(text) ? std::nullopt : numeral_of(text);
            const auto bit = value_of(number ? whole_digits(*number).value_or("") : text);
            if (bit != 0U && bit != 1U) {
                line.refuse(in_quotes(cell), " is not a bit; each of several columns holds 0 or 1");
            }
            word = word << 1U | ((bit == 1U) != format_.inverted ? 1U : 0U);
        }
        return word;
    }

    /// Suggests the flag that would make a refused cell a valid word.
    const char* advice(std::string_view cell) const {
        if (format_.base) {
            return "";
        }
        if (has_only(cell, "01")) {
            return "; if it is binary, give --binary";
        }
        cell.remove_suffix(cell.ends_with('h') || cell.ends_with('H') ? 1 : 0);
        return has_only(cell, hex_digits) && !is_digits(cell) ? "; if it is hex, give --hex" : "";
    }

    std::optional<std::uint64_t> in_base(std::string_view text, int base, std::string_view cell,
                                         const text_line& line) const {
        text.remove_suffix(base == 16 && text.ends_with('h') ? 1 : 0);
        std::string digits(text);
        std::erase_if(digits, [base](char c) { return c == '_' || (base == 2 && c == ' '); });
        if (!has_only(digits, base == 2 ? "01" : hex_digits)) {
            line.refuse(in_quotes(cell), " is not a ", base == 2 ? "binary" : "hex", " number",
                        advice(cell));
        }
        return value_of(digits, base);
    }

    std::optional<std::uint64_t> decimal(std::string_view cell, const text_line& line) {
        if (const auto plain = value_of(cell);
            plain && (format_.base || base_check_.is_settled())) {
            return plain;
        }
        const auto number = numeral_of(cell);
        if (!number) {
            line.refuse(not_a_number(cell), advice(cell));
        }
        const auto digits = whole_digits(*number);
        const bool thousands = number->may_be_thousands() && format_.fits(number->digits(), 10);
        if (!digits || (thousands && number->mark == ',')) {
            line.refuse(in_quotes(cell),
                        thousands ? " may mean thousands or decimals; write only its digits"
                                  : " is not a whole number");
        }
        const auto word = value_of(*digits);
        if (!format_.base && ((word && *word <= format_.largest()) || format_.fits(cell, 16))) {
            base_check_.check(cell, *number, line);
        }
        return word;
    }

    word_format format_;
    base_check base_check_;
    word_sink sink_;
    bool empty_ = true;
    std::vector<held_word> held_; ///< The words that wait for a doubt to be removed.
};

} // namespace encoder
