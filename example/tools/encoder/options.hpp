// What the user has said about the words and about the log.
#pragma once

#include "readers/cells.hpp"
#include "readers/line_source.hpp"
#include "readers/numerals.hpp"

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

    bool fits(std::string_view digits, int in_base) const {
        const auto word = value_of(digits, in_base);
        return word && *word <= largest();
    }

    /// Whether the cell is a number in any base, or X.
    bool could_be_word(std::string_view cell) const {
        return numeral_of(cell) || is_no_data(cell) || fits(cell, 16) || cell.starts_with("0x") ||
               cell.starts_with("0X") || cell.starts_with("0b");
    }
};

struct log_options {
    word_format format;
    const arguments& given;
    std::optional<std::string> column = given.option("--column");
    std::optional<std::uint64_t> first_row = given.number_option("--first-row", 1, 1'000'000'000);
    bool by_name = given.flag("--by-name");
    bool by_position = given.flag("--by-position");

    std::string wanted() const { return column.value_or("1"); }
    cell_list items() const { return cells_of(wanted(), ','); }

    bool has_numbers() const {
        return by_position || wanted().empty() || (!by_name && has_only(wanted(), "0123456789, "));
    }
};

} // namespace encoder
