// What the user has said about the words and about the log.
#pragma once

#include "readers/decode.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace encoder {

using namespace readers;

inline bool is_bit(std::string_view cell) {
    return cell == "0" || cell == "1";
}

/// Whether the cell is X, which Saleae's exports have where a channel has no data.
inline bool is_no_data(std::string_view cell) {
    return has_only(cell, "xX");
}

struct word_format {
    int width = 0;
    std::optional<int> base; ///< The base of words without a prefix, if the user gave one.
    bool inverted = false;   ///< Whether each bit is written as its complement.

    bool is_hex() const { return base == 16; }
    std::uint64_t largest() const { return ~std::uint64_t{0} >> (64 - width); }

    /// Whether the digits are a word of this width in that base.
    bool fits(std::string_view digits, int in_base) const {
        const auto word = value_of(digits, in_base);
        return word && *word <= largest();
    }

    /// Whether the cell is a number in any base, or X.
    bool could_be_word(std::string_view cell) const {
        return fits(cell, 16) || is_number(cell) || is_no_data(cell) || cell.starts_with("0x") ||
               cell.starts_with("0X") || cell.starts_with("0b");
    }
};

/// Each member but `format` is the option of the same name.
struct log_options {
    word_format format;
    std::optional<std::string> column;
    std::optional<std::uint64_t> first_row;
    std::optional<char> separator;
    bool by_name = false;
    bool by_position = false;
    bool one_series = false;

    /// The text of --column. Without that option, the log must have only one column.
    std::string wanted() const { return column.value_or("1"); }

    /// The text of --column as a list, with one item for each bit.
    cell_list items() const { return cells_of(wanted(), ','); }

    /// Whether --column has numbers, which are positions unless a header has them as names.
    bool has_numbers() const {
        return by_position || wanted().empty() || (!by_name && has_only(wanted(), "0123456789, "));
    }

    bool is_above_first_row(const text_line& line) const { return line.number < first_row; }
};

} // namespace encoder
