// Finds the rows and the columns of a table that hold the entries of the matrix.
#pragma once

#include "first_row.hpp"
#include "matrix_file.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row_labels.hpp"
#include "select_matrix.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace permanent {

/// The index of the record that --first-row names, or of the first that has the form of a row.
inline std::size_t first_row_of(const table& records, const file_options& options) {
    for (std::size_t i = 0; i != records.size() && i <= max_head_records; ++i) {
        const text_line& line = records[i].line;
        if (options.first_row ? line.number >= *options.first_row : starts_rows(records, i)) {
            return i;
        }
        if (!options.first_row && has_values(records[i].cells) &&
            has_only_values_after_first(records[i].cells) &&
            records[i].width() >= records.back().width()) {
            line.hint_skipped(" as a title");
        }
    }
    refuse_no_rows(records[0].line, "; write each entry as a number");
}

/// The columns from --first-column on. Empty columns are a spreadsheet's margins, and are left out
/// while there are more columns than rows.
inline std::vector<std::size_t> columns_of(std::span<const table_row> rows,
                                           const file_options& options) {
    const auto first = static_cast<std::size_t>(options.first_column.value_or(1) - 1);
    std::size_t end = 0;
    for (const table_row& row : rows) {
        end = std::max(end, row.cells.size());
    }
    const std::size_t width = rows[0].width();
    std::size_t spare = width > first + rows.size() ? width - first - rows.size() : 0;
    std::vector<std::size_t> columns;
    for (std::size_t column = first; column < end; ++column) {
        if (spare != 0 && column < width && used_width(column_of(rows, column)) == 0) {
            --spare;
        } else {
            columns.push_back(column);
        }
    }
    return columns;
}

/// Moves the first row past a line of numbers that is a size, a header or a title.
inline void skip_numeric_head(const table& records, layout& found, std::size_t largest) {
    const table rows = select_rows(records, found);
    refuse_coordinates(rows);
    if (starts_with_size(rows, largest)) {
        ++found.first_row;
    } else if (starts_with_header(rows, select_cells(found.header, found))) {
        found.header = records[found.first_row++].cells;
    } else if (starts_with_title(rows)) {
        rows[0].line.hint_skipped(" as a title");
        found.header = records[found.first_row++].cells; // It may still show row labels.
    }
}

/// Leaves out the last columns if they have a name and no numbers, down to a square.
inline void skip_remarks(const table& records, layout& found) {
    const table rows = select_rows(records, found);
    const cell_list header = select_cells(found.header, found);
    for (std::size_t width = std::ranges::max(rows, {}, &table_row::width).width();
         width > rows.size() && width <= header.size() &&
         std::ranges::none_of(column_of(rows, width - 1), is_value);
         --width) {
        hint("the column " + in_quotes(header[width - 1]) + " has no numbers, and is left out");
        found.columns.resize(width - 1);
    }
}

inline void skip_row_labels(const table& records, layout& found) {
    const table rows = select_rows(records, found);
    const cell_list header = select_cells(found.header, found);
    if (has_row_labels(rows, header)) {
        found.label_column = found.columns[0];
        found.columns.erase(found.columns.begin());
    } else {
        refuse_doubtful_labels(rows, header);
    }
}

/// The layout of records that were split at `separator`. An option replaces the step that would
/// find the same thing. Throws `std::invalid_argument` if there is no row, or if the table can be
/// read in two ways. `records` must not be empty.
inline layout find_layout(const table& records, char separator, const file_options& options) {
    layout found{.kind = selector::matrix, .separator = separator};
    found.first_row = first_row_of(records, options);
    // A record with values may be a damaged row, and must not make the rest look like a whole
    // table.
    if (found.first_row != 0 &&
        (options.first_row || !has_values(records[found.first_row - 1].cells))) {
        found.header = records[found.first_row - 1].cells;
    }
    found.columns = columns_of(std::span(records).subspan(found.first_row), options);
    if (!options.first_row) {
        skip_numeric_head(records, found, options.largest);
    }
    skip_remarks(records, found);
    if (!options.first_column) {
        skip_row_labels(records, found);
    }
    return found;
}

} // namespace permanent
