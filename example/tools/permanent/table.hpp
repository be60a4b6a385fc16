// Splits the lines of a matrix into a header and rows of cells.
#pragma once

#include "brackets.hpp"
#include "readers/table_head.hpp"

namespace permanent {

struct table_row {
    text_line line;
    cell_list cells;

    std::size_t width() const { return used_width(cells); }
};

struct table {
    cell_list header; ///< The line above the rows, if there is one.
    std::vector<table_row> rows;
};

/// The separator that puts a value after the first cell of every row, or else `usual`. One line
/// cannot decide the separator, because a row label may contain another separator.
inline char common_separator(std::span<const text_line> rows, char usual) {
    for (const char mark : text_of(usual, separators)) {
        if (std::ranges::all_of(rows, [mark](const text_line& row) {
                const auto cells = cells_of(row.text, mark);
                return std::any_of(cells.begin() + 1, cells.end(), is_value);
            })) {
            return mark;
        }
    }
    return usual;
}

/// Whether two rows have numbers after their first cell, and in the same columns.
inline bool has_same_entries(const cell_list& a, const cell_list& b) {
    return a.size() > 1 && is_number(a[1]) &&
           std::ranges::equal(std::span(a).subspan(1), std::span(b).subspan(1), {}, is_number,
                              is_number);
}

/// Throws `std::invalid_argument` if there is no row. `lines` must not be empty.
inline table table_of(const line_list& lines, const file_options& options) {
    const auto peek = [&lines](std::size_t i) { return i < lines.size() ? &lines[i] : nullptr; };
    std::size_t first = 0;
    while (first != lines.size() &&
           (options.first_row ? lines[first].number < *options.first_row : !is_row(peek, first))) {
        ++first;
    }
    const std::size_t last = lines.size() - 1;

    // The first line may be a size or a title, and may use a different separator from the rows.
    const char own = separator_of(lines[std::min(first, last)].text);
    const char between = lines[last].separator.value_or(
        common_separator(std::span(lines).subspan(std::min(first + 1, last)),
                         own != ' ' ? own : separator_of(lines[last].text)));
    const auto cells_in = [&](std::size_t i) { return cells_of(lines[i].text, between); };

    // `is_row` takes a row for a title if it splits that row, or the next, inside its label.
    while (!options.first_row && first != 0 &&
           has_same_entries(cells_in(first - 1), cells_in(last))) {
        --first;
    }
    if (first == lines.size() || first > max_header_lines) {
        refuse_no_rows(lines[0], "; write each entry as a number");
    }
    table found{first == 0 ? cell_list{} : cells_in(first - 1), {}};
    constexpr std::size_t max_cells = 200'000;
    for (std::size_t i = first, total = 0; i != lines.size(); ++i) {
        cell_list cells = cells_in(i);
        cells.resize(std::min(cells.size(), used_width(cells) + options.largest));
        if ((total += cells.size()) > max_cells) {
            throw std::length_error(lines[i].place() + "the table has too many cells");
        }
        found.rows.push_back({lines[i], cells});
    }
    return found;
}

/// Splits rows such as 011, if the table has one column and would otherwise not be square.
inline void split_rows_of_bits(table& found) {
    const auto is_bits = [](const table_row& row) {
        return row.width() == 1 && row.cells[0].size() > 1 && has_only(row.cells[0], "01");
    };
    auto& rows = found.rows;
    if (rows.size() < 2 || (rows.size() == 2 && !is_bits(rows[0])) ||
        !std::all_of(rows.begin() + 1, rows.end(), is_bits)) {
        return;
    }
    const bool size_first =
        !is_bits(rows[0]) || rows[0].cells[0] == std::to_string(rows.size() - 1);
    for (table_row& row : std::span(rows).subspan(size_first ? 1 : 0)) {
        row.line.text = joined(row.cells[0]);
        row.cells = cells_of(row.line.text);
    }
}

} // namespace permanent
