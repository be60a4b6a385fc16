// Finds the separator and the first row of a matrix, below any titles, size line and header.
#pragma once

#include "parse_entry.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row_labels.hpp"
#include "select_matrix.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <span>
#include <string>
#include <vector>

namespace permanent {

/// Whether the cells are values, apart from the first, which may be a label, and empty cells.
inline bool has_only_values_after_first(const cell_list& cells) {
    return used_width(cells) > 1 &&
           std::all_of(cells.begin() + 1, cells.end(),
                       [](const auto& cell) { return cell.empty() || is_value(cell); });
}

/// The separator that puts a value after the first cell, in the last line that has one. The most
/// likely separator is not always right, because a label or a remark may contain another one.
inline char separator_of_rows(const std::vector<text_line>& lines) {
    for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
        for (const char mark : text_of(separator_of(line->text), separators)) {
            const cell_list cells = cells_of(line->text, mark);
            // Spaces also split a note such as "Made at 5", so there the value must come second.
            const auto end = mark == ' ' && cells.size() > 2 ? cells.begin() + 2 : cells.end();
            if (std::any_of(cells.begin() + 1, end, is_value)) {
                return mark;
            }
        }
    }
    return separator_of(lines.back().text);
}

/// Whether the record has the form of a row in a table that ends in `last`. A size line and a
/// header of numbers have that form too. A damaged row must have it, or it would be skipped as a
/// title.
inline bool has_form_of_row(const table_row& own, const table_row& last) {
    if (own.width() <= 1) { // A size line may have spaces above rows with commas.
        return own.width() == 1 && std::ranges::all_of(cells_of(own.cells[0], ' '), is_value);
    }
    const bool short_title =
        !is_value(own.cells[0]) && is_value(last.cells[0]) && own.width() < last.width();
    if (!has_values(own.cells) || short_title) {
        return false;
    }
    const auto values = static_cast<std::size_t>(std::ranges::count_if(own.cells, is_value));
    const bool like_last = same_width(own.cells, last.cells) &&
                           is_number(own.cells[0]) == is_number(last.cells[0]) &&
                           separator_of(own.line.text) == separator_of(last.line.text);
    return 2 * values > own.width() || has_only_values_after_first(own.cells) || like_last;
}

/// Whether the rows start at `index`. A record with a word, such as "Rate,1000", is a title unless
/// another row follows it.
inline bool starts_rows(const table& records, std::size_t index) {
    const table_row& own = records[index];
    const auto is_word = [](const std::string& cell) { return !cell.empty() && !is_value(cell); };
    return has_form_of_row(own, records.back()) &&
           (index + 1 == records.size() || std::ranges::none_of(own.cells, is_word) ||
            has_form_of_row(records[index + 1], records.back()));
}

/// Whether the first row is a line such as "3" or "3 3" that states the size. Throws
/// `std::invalid_argument` if it states another size than the other rows have.
inline bool starts_with_size(const table& rows, std::size_t largest) {
    const text_line& line = rows[0].line;
    const cell_list size = used_cells(line.text);
    const std::size_t height = rows.size() - 1;
    if (height == 0 || size.empty() || size.size() > 2 || !std::ranges::all_of(size, is_digits)) {
        return false;
    }
    const std::size_t width = rows[1].width();
    const bool fits =
        size.front() == std::to_string(height) && size.back() == std::to_string(width);
    const bool square = size.front() == size.back();
    if (width <= size.size()) { // The line is wide enough for a row.
        return fits && square;
    }
    if (fits || square) {
        const std::size_t n = stated_size(size.front(), size.back(), line, largest);
        if (!fits) {
            line.refuse("this is neither a full row nor the size: it says ", n, ", but ", height,
                        " by ", width, " entries follow");
        }
    }
    return fits;
}

/// Whether the first row is a header of numbers above a square with row labels, as pandas and R
/// write it. `header` is the record above. Throws `std::invalid_argument` if it may also be a row.
inline bool starts_with_header(const table& rows, const cell_list& header) {
    const table_row& top = rows[0];
    const auto rest = std::span(rows).subspan(1);
    if (rest.empty() || top.width() == 0 || rest[0].width() != rest.size() + 1) {
        return false;
    }
    const bool has_corner = !is_value(top.cells[0]);
    const auto names = std::span(top.cells).first(top.width()).subspan(has_corner ? 1 : 0);
    const cell_list labels = column_of(rest, 0);
    if (std::ranges::equal(names, labels)) {
        return true;
    }
    if (names.size() != rest.size() ||
        !(has_quoted_label(rest[0]) || (count_up(names) && !is_value(labels[0])))) {
        return false;
    }
    if (!has_corner || top.cells[0].empty()) {
        return true;
    }
    // "x,1,2" is a row if the columns already have names. R has no name above the row labels.
    const std::size_t named = used_width(header);
    if (named <= 1 || named < names.size() || named > top.cells.size()) {
        refuse_header_or_row(top.line);
    }
    return false;
}

/// Whether the first row starts with a word, as "Run 5" does, above a square without row labels.
inline bool starts_with_title(const table& rows) {
    return rows.size() > 1 && rows[0].width() != 0 && !is_value(rows[0].cells[0]) &&
           rows[1].width() == rows.size() - 1 && is_value(rows[1].cells[0]);
}

/// Refuses what may be Matrix Market coordinates without their banner: a size line, followed by row
/// and column numbers within that size.
inline void refuse_coordinates(const table& rows) {
    const cell_list& top = rows[0].cells;
    if (top.size() != 3 || top[0] != top[1] || top[2] != std::to_string(rows.size() - 1)) {
        return;
    }
    const auto is_index = [&top](const std::string& cell) {
        return value_of(cell) > 0U && value_of(cell) <= value_of(top[0]);
    };
    const cell_list first = column_of(rows, 0);
    if (std::ranges::all_of(first, is_index) && std::ranges::all_of(column_of(rows, 1), is_index) &&
        std::ranges::count(first, top[0]) != std::ssize(rows)) {
        rows[0].line.refuse(
            "this may be a row, or the size of a list of coordinates; give --first-row ",
            rows[0].line.number, ", or add a %%MatrixMarket banner");
    }
}

} // namespace permanent
