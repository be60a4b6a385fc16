// Describes where the values of a file are. A reader has four stages:
//
//   1. decode  bytes to lines      readers/decode.hpp
//   2. split   lines to records    readers/split.hpp
//   3. select  records to values   encoder/select_*.hpp, permanent/select_matrix.hpp
//   4. parse   values to numbers   encoder/parse_word.hpp, permanent/parse_entry.hpp
//
// Before stage 3, each tool's find_layout.hpp makes a `layout` from the options and the head of the
// file. The selectors follow that layout, and refuse a record that does not fit.
#pragma once

#include "decode.hpp"
#include "numerals.hpp"
#include "split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace readers {

/// The most records that may come before the first row.
inline constexpr std::size_t max_head_records = 100;

enum class selector { column, label, sigrok, matrix };

struct layout {
    selector kind = selector::column;
    char separator = ' ';
    std::size_t first_row = 0; ///< The number of records above the first row.
    cell_list header = {};     ///< The names of all columns, if they are known.
    /// The columns that have the values, from 0. For the bits of a word, the top bit is first.
    std::vector<std::size_t> columns = {};
    std::optional<std::size_t> label_column = {}; ///< In a matrix, the column of the row labels.
    cell_list labels = {};                        ///< In a labelled log, the labels of the values.
    cell_list channels = {};                      ///< In a capture, the channels that sigrok lists.
};

/// Whether any of the cells is a value. Among names, "-" is a unit and not a missing value.
inline bool has_values(const cell_list& cells) {
    return std::ranges::any_of(cells, [&cells](const std::string& cell) {
        return is_value(cell) && (cell != "-" || cells.size() == 1);
    });
}

/// Whether the label is one that spreadsheets, pandas or R give to a row of totals.
inline bool is_label_of_total(const std::string& label) {
    return is_one_of(label, {"all", "sum", "totals"}) ||
           std::ranges::count(parts_of(lower_case(label), " :"), "total") != 0;
}

[[noreturn]] inline void refuse_no_rows(const text_line& top, const char* advice) {
    top.refuse("this is a title or header, and no numbers follow within ", max_head_records,
               " lines", advice);
}

[[noreturn]] inline void refuse_header_or_row(const text_line& line) {
    line.refuse(in_quotes(line.text), " may be a header or a row; give --first-row ",
                line.number + 1, " for a header, or --first-row ", line.number, " for a row");
}

} // namespace readers
