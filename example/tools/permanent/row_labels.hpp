// Tells whether the first column of a matrix holds row labels, and refuses a row of totals.
#pragma once

#include "matrix_file.hpp"
#include "plain_rows.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "select_matrix.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <valarray>

namespace permanent {

/// Whether only the first cell of the row is in quotes, which is how R writes a row label.
inline bool has_quoted_label(const table_row& row) {
    const std::string_view text = trimmed(row.line.text);
    return text.starts_with('"') && std::ranges::count(text, '"') == 2 &&
           !has(cell_at(row.cells, 0), ',');
}

/// Whether the cells are consecutive integers that start at 0 or at 1.
inline bool count_up(std::span<const std::string> cells) {
    int next = !cells.empty() && cells[0] == "0" ? 0 : 1;
    return std::ranges::all_of(cells,
                               [&](const auto& cell) { return cell == std::to_string(next++); });
}

/// Whether the first column holds labels. Words are labels. Numbers are labels only below a header,
/// and only with a further sign, so that a matrix that has lost a row is not read as a smaller one.
inline bool has_row_labels(const table& rows, const cell_list& header) {
    const cell_list first = column_of(rows, 0);
    const std::size_t n = rows.size();
    const std::size_t width = rows[0].width();
    const std::size_t named = used_width(header);
    if (width < 2) {
        return false;
    }
    if (std::ranges::none_of(first, is_number) && !std::ranges::all_of(first, is_value)) {
        return n > 1 || named != 0;
    }
    if (named + 1 < width) {
        return false;
    }
    const bool empty_corner = named >= width && header[0].empty();
    if (empty_corner || std::ranges::all_of(rows, has_quoted_label)) {
        return true;
    }
    return width == n + 1 && (count_up(first) || !std::ranges::all_of(first, is_number) ||
                              std::ranges::equal(first, std::span(header).subspan(named - n, n)));
}

/// Refuses a square whose first column is in quotes, or has a name such as "id".
inline void refuse_doubtful_labels(const table& rows, const cell_list& header) {
    const std::size_t n = rows.size();
    const bool id =
        used_width(header) == n && is_one_of(header[0], {"#", "id", "index", "label", "no", "row"});
    if (n > 1 && rows[0].width() == n && (id || std::ranges::all_of(rows, has_quoted_label))) {
        rows[0].line.refuse("the first column may hold labels, and then the matrix is not square; "
                            "if it holds entries, give --first-column 1");
    }
}

/// Whether the last row and the last column are the sums of the others.
inline bool ends_in_sums(const square_matrix& matrix) {
    const std::size_t n = matrix.n;
    const auto ends_in_sum = [&](std::size_t start, std::size_t stride) {
        const std::valarray<long double> line = matrix.entries[std::slice(start, n, stride)];
        return std::abs(line.sum() - 2 * line[n - 1]) <= 1e-12L * std::abs(line).max();
    };
    bool sums = n > 2 && matrix.entries[n * n - 1] != 0;
    for (std::size_t i = 0; i != n; ++i) {
        sums = sums && ends_in_sum(i * n, 1) && ends_in_sum(i, n);
    }
    return sums;
}

/// A table with a total row and a total column is square. The sums show the totals in any language,
/// and the label shows them even if the entries are rounded. A row with an index is no total.
inline void refuse_totals(std::span<const table_row> rows, std::size_t label_column,
                          const square_matrix& matrix) {
    for (const table_row& row : rows) {
        const std::string label = cell_at(row.cells, label_column);
        const bool is_index = is_number(label) || label == r_label;
        if (is_label_of_total(label) ||
            (&row == &rows.back() && !is_index && ends_in_sums(matrix))) {
            row.line.refuse("the row ", in_quotes(label),
                            " may be a total row; remove the totals, or give --first-column ",
                            label_column + 2, " if it holds entries");
        }
    }
}

} // namespace permanent
