// Finds the first row of a table whose columns the user gives by position.
#pragma once

#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace encoder {

/// What a record looks like, before the separator of the table is known.
struct record_form {
    char separator;
    std::string kinds; ///< A letter for each cell: 'v' for a value, and 'w' for a word.

    bool has_value() const { return has(kinds, 'v'); }
    bool has_value_in(std::size_t column) const {
        return column < kinds.size() && kinds[column] == 'v';
    }
};

inline record_form form_of(std::string_view record, std::optional<char> declared, bool hex) {
    const bool has_declared = declared && *declared != ' ' && has(record, *declared);
    record_form form{has_declared ? *declared : separator_of(record), ""};
    cell_list cells = row_cells(record, form.separator);
    cells.resize(used_width(cells));
    const bool any_value = has_values(cells);
    for (const std::string& cell : cells) {
        const bool value = (any_value && is_value(cell)) || (hex && has_only(cell, hex_digits));
        form.kinds += value ? 'v' : 'w';
    }
    return form;
}

/// Counts the columns that have a word above a value.
inline std::size_t words_over_values(const record_form& above, const record_form& below) {
    std::size_t count = 0;
    for (std::size_t i = 0; i != std::min(above.kinds.size(), below.kinds.size()); ++i) {
        count += above.kinds[i] == 'w' && below.kinds[i] == 'v' ? 1U : 0U;
    }
    return count;
}

/// Whether the record is a row of values in which at least one channel has no data.
inline bool is_row_with_gap(std::string_view record) {
    cell_list cells = used_cells(record);
    return std::erase_if(cells, is_no_data) != 0 && std::ranges::all_of(cells, is_value);
}

/// Whether two records could be rows of one table, with a value in `column`. With spaces, every
/// sentence has cells, so all of them must agree.
inline bool are_alike(const record_form& a, const record_form& b, std::size_t column) {
    return a.has_value_in(column) && b.has_value_in(column) && a.kinds[0] == b.kinds[0] &&
           a.separator == b.separator && (a.separator != ' ' || a.kinds == b.kinds);
}

/// Whether the record at `index` is a row, and not a title or a header. A row starts with a value.
/// But "Mon,106" and "10 bit encoder" may each be a row or a title. Such a record is a row if one
/// of the next four is alike, or if it is the last record. `column` is that of the word, if known.
inline bool is_row(record_source& records, std::size_t index, const log_options& options,
                   std::optional<std::size_t> column) {
    const text_line& line = *records.peek(index);
    if (options.first_row) {
        return !options.is_above_first_row(line);
    }
    if (is_row_with_gap(line.text)) {
        return index != 0 || used_cells(line.text).size() > 1; // A single X may be a header.
    }
    const auto form_at = [&](std::size_t i) {
        return form_of(records.text_at(i), records.declared_separator(), options.format.is_hex());
    };
    const record_form own = form_at(index);
    if (!own.has_value() || comment_in(line.text)) {
        return false;
    }
    const bool spaced = own.separator == ' ';
    if ((own.kinds[0] == 'v' && !(spaced && has(own.kinds, 'w'))) || !records.peek(index + 1)) {
        return true;
    }
    for (std::size_t i = index + 1; i != index + 5; ++i) {
        if (are_alike(own, form_at(i), column.value_or(own.kinds.find('v')))) {
            return true;
        }
    }
    return false;
}

/// Whether the cells are rising channel numbers, as in "Time [s],0,1" or "0,1,2,Trigger".
inline bool has_channel_numbers(cell_list cells) {
    cells.resize(used_width(cells));
    std::erase(cells, "Trigger");
    if (!cells.empty() && !cells[0].empty() && !is_value(cells[0])) {
        cells.erase(cells.begin());
    }
    const auto falls = [](const auto& a, const auto& b) { return value_of(a) >= value_of(b); };
    return cells.size() > 1 && std::ranges::all_of(cells, is_digits) &&
           std::ranges::adjacent_find(cells, falls) == cells.end();
}

/// Looks for a header whose names look like words, directly above the first row or in its place.
/// Channel numbers become the header. Throws `std::invalid_argument` for any other such record.
inline void find_numeric_header(record_source& records, layout& found, const word_format& format) {
    const auto cells_at = [&](std::size_t i) {
        return row_cells(records.text_at(i), found.separator);
    };
    const auto take_header = [&](std::size_t index) {
        records.peek(index)->hint_skipped(" as a header of channel numbers");
        found.header = cells_at(index);
        found.first_row = index + 1;
    };
    const bool bits = found.columns.size() > 1;
    const std::size_t first = found.first_row;
    const cell_list row = cells_at(first);
    if (first != 0 && !comment_in(records.text_at(first - 1))) {
        const cell_list above = cells_at(first - 1);
        const std::string value = cell_at(above, found.columns[0]);
        if (same_width(above, row) && bits && has_channel_numbers(above)) {
            return take_header(first - 1);
        }
        if (same_width(above, row) && is_value(value) && format.could_be_word(value)) {
            // Below a header, a row may start with an empty cell, such as a first difference.
            if (first < 2 || !above[0].empty() || !same_width(cells_at(first - 2), row)) {
                refuse_header_or_row(*records.peek(first - 1));
            }
            --found.first_row;
            return;
        }
    }
    // "0,1,2" is no row of bits if its last column has a bit in the next record.
    if (bits && has_channel_numbers(row) && !is_bit(row[used_width(row) - 1])) {
        const std::string below = cell_at(cells_at(first + 1), used_width(row) - 1);
        if (is_bit(below) || is_no_data(below)) {
            return take_header(first);
        }
    }
    // With --hex, a name such as "A" or "adc" is a word too, but seldom has the digits of a word.
    const std::string_view text = records.text_at(first);
    if (!bits && first == 0 && format.is_hex() && !has_any(text, decimal_digits) &&
        !is_row_with_gap(text) && std::ssize(first_value(text, found)) != (format.width + 3) / 4) {
        refuse_header_or_row(*records.peek(first));
    }
}

/// The layout of a table with the words in these columns. Throws `std::invalid_argument` if there
/// is no row, or if the first row or the separator is in doubt.
inline layout layout_by_position(record_source& records, const std::vector<std::size_t>& columns,
                                 const log_options& options) {
    std::size_t first = 0;
    while (!is_row(records, first, options, columns[0])) {
        if (++first > max_head_records || records.peek(first) == nullptr) {
            refuse_no_rows(
                *records.peek(0),
                "; give --column the label before each word, --hex for hex, or --first-row");
        }
    }
    const text_line& row = *records.peek(first);
    const std::optional<char> declared = records.declared_separator();

    // The record above shows which separator is meant. If there is none, the record below does.
    const auto splits = [&row](char mark) { return cells_of(row.text, mark).size() > 1; };
    const bool in_doubt = !declared && std::ranges::count_if(std::string_view("\t;,"), splits) > 1;
    const std::string_view model = first != 0 ? records.text_at(first - 1)
                                   : in_doubt ? records.text_at(1)
                                              : "";
    std::vector<layout> candidates;
    for (const char mark : separators_for(row.text, declared)) {
        candidates.push_back({.separator = mark,
                              .first_row = first,
                              .header = cells_of(model, mark),
                              .columns = columns});
    }
    layout found = choose_separator(candidates, row);
    found.header.clear(); // The model may be a title or a row.
    if (!options.first_row) {
        find_numeric_header(records, found, options.format);
    }
    return found;
}

} // namespace encoder
