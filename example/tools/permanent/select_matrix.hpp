// Stage 3 for a matrix that has one row in each record: selects the entries, and checks the shape.
#pragma once

#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace permanent {

using namespace readers;

struct table_row {
    text_line line;
    cell_list cells;

    std::size_t width() const { return used_width(cells); }
};

using table = std::vector<table_row>;

/// The cells that lie in the columns of the layout.
inline cell_list select_cells(const cell_list& cells, const layout& found) {
    cell_list chosen;
    for (std::size_t i = 0; i != found.columns.size() && found.columns[i] < cells.size(); ++i) {
        chosen.push_back(cells[found.columns[i]]);
    }
    return chosen;
}

/// The records from the layout's first row on, with the cells in its columns.
inline table select_rows(const table& records, const layout& found) {
    table rows;
    for (const table_row& each : std::span(records).subspan(found.first_row)) {
        rows.push_back({each.line, select_cells(each.cells, found)});
    }
    return rows;
}

inline cell_list column_of(std::span<const table_row> rows, std::size_t index) {
    cell_list cells;
    for (const table_row& row : rows) {
        cells.push_back(cell_at(row.cells, index));
    }
    return cells;
}

/// Whether the cell is a complex number, such as 0.5+0.5j, (1+2j), 2i or 3im.
inline bool is_complex(std::string_view cell) {
    cell.remove_suffix(cell.ends_with(')') || cell.ends_with("im") ? 1 : 0);
    return !cell.empty() && has("ijIJ", cell.back()) &&
           (cell.size() == 1 || has_only(cell.substr(0, cell.size() - 1), "0123456789+-.eE*( "));
}

inline constexpr const char* advice_on_labels =
    "; if the rows start with labels, give --first-column";

/// What to do about a cell of `row` that is not a number.
inline const char* advice_on_cell(const std::string& cell, const table_row& row,
                                  const table& rows) {
    if (has(cell, ' ') && has_only(cell, "0123456789+- ") && separator_of(row.line.text) == ',') {
        return "; with decimal commas, put semicolons between the cells";
    }
    if (has_any(cell, "[{")) {
        return "; write only 'A =' before the brackets";
    }
    if (rows[0].width() > rows.size()) {
        return advice_on_labels;
    }
    const bool in_head = &row == &rows[0] || rows[0].width() != rows.back().width();
    const bool may_be_title = in_head && !is_value(cell) && (!cell.empty() || row.cells[0].empty());
    return may_be_title ? "; if this is a title or header, give --first-row" : "";
}

inline void require_numbers(const table_row& row, const table& rows) {
    const auto cells = std::span(row.cells).first(row.width());
    if (const auto cell = std::ranges::find_if(cells, is_complex); cell != cells.end()) {
        row.line.refuse(in_quotes(*cell), " is complex; the entries must be real");
    }
    if (const auto cell = std::ranges::find_if_not(cells, is_number); cell != cells.end()) {
        row.line.refuse(not_a_number(*cell), advice_on_cell(*cell, row, rows));
    }
}

/// The rows of the matrix, each with a cell for each row. Throws `std::invalid_argument` unless the
/// layout gives a square of at most `largest` rows.
inline table select_matrix(const table& records, const layout& found, std::size_t largest) {
    table rows = select_rows(records, found);
    const std::size_t height = rows.size();
    const table_row& top = rows[0];
    // Empty cells at the end of a row are padding, unless the matrix needs them to be square.
    const std::size_t n = top.width() < height && height <= top.cells.size() ? height : top.width();
    if (n > largest) {
        top.line.refuse(n, " entries, where the limit is ", largest, advice_on_labels);
    }
    for (const table_row& row : rows) {
        require_numbers(row, rows);
        if (row.width() > n || row.cells.size() < n) {
            row.line.refuse(row.width(), " entries, where the first row has ", n);
        }
    }
    if (height != n) {
        const std::string advice =
            height > largest ? text_of(", and the limit is ", largest)
            : height > n
                ? "; if it has a total row, remove it; if it has a header, give --first-row"
                : text_of("; if it has a total column, remove it", advice_on_labels);
        rows[std::min(n, height - 1)].line.refuse("the matrix is not square: it has ", height,
                                                  " rows of ", n, advice);
    }
    for (table_row& row : rows) {
        row.cells.resize(n);
    }
    return rows;
}

} // namespace permanent
