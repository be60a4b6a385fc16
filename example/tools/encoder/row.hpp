// Splits a row of a log, and chooses the separator for that.
#pragma once

#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace encoder {

using namespace readers;

/// Removes the time that a serial monitor puts before each line: "10:15:01.100 ->", "10:15:01 >" or
/// "[2026-01-02 10:15:01]". A cell that has nothing after the time stays as it is.
inline void remove_timestamp(std::string& cell) {
    std::string_view rest = cell;
    const bool bracket = drop_prefix(rest, "[");
    const std::string_view time = take_run(rest, "0123456789:.-/T ");
    if (has(time, ':') && drop_prefix(rest, bracket ? "]" : ">") && !rest.empty()) {
        cell = std::string(trimmed(rest));
    }
}

/// The cells of a row or a header. If spaces separate them, a timestamp has cells of its own.
inline cell_list row_cells(std::string_view record, char separator) {
    cell_list cells = cells_of(record, separator);
    remove_timestamp(cells[0]);
    return cells;
}

/// The record's cell in the first column of the layout.
inline std::string first_value(std::string_view record, const layout& found) {
    return cell_at(row_cells(record, found.separator), found.columns[0]);
}

/// The separators to try for a record, starting with the most likely.
inline std::string separators_for(std::string_view record, std::optional<char> declared) {
    return declared ? text_of(*declared) : text_of(separator_of(record), separators);
}

/// Chooses among layouts that differ in their separator. A layout fits if it splits the row as it
/// splits the header, and leaves no separator in the word. If none fits, all count. Throws
/// `std::invalid_argument` if those that count give different words.
inline layout choose_separator(std::vector<layout> candidates, const text_line& row) {
    const auto misfits = [&row, likely = separator_of(row.text)](const layout& each) {
        const cell_list cells = row_cells(row.text, each.separator);
        const bool only_tabs = each.separator == ' ' && cells == row_cells(row.text, '\t');
        return each.header.size() < 2 || !same_width(each.header, cells) || only_tabs ||
               has(first_value(row.text, each), likely);
    };
    if (!std::ranges::all_of(candidates, misfits)) {
        std::erase_if(candidates, misfits);
    }
    const std::string word = first_value(row.text, candidates[0]);
    for (const layout& each : candidates) {
        if (const std::string other = first_value(row.text, each);
            other != word && is_digits(other)) {
            row.refuse("the word may be ", in_quotes(word), " or ", in_quotes(other),
                       "; give --separator");
        }
    }
    return candidates[0];
}

} // namespace encoder
