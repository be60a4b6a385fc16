// Reads a matrix that has one row per line.
#pragma once

#include "labels.hpp"

namespace permanent {

/// Whether the cell is a complex number, such as 0.5+0.5j, (1+2j), 2i or 3im.
inline bool is_complex(std::string_view cell) {
    cell.remove_suffix(cell.ends_with(')') || cell.ends_with("im") ? 1 : 0);
    return !cell.empty() && has_any(cell.substr(cell.size() - 1), "ijIJ") &&
           (cell.size() == 1 || has_only(cell.substr(0, cell.size() - 1), "0123456789+-.eE*( "));
}

/// Refuses an entry such as 1,200 or 1.200, unless another entry shows that its mark is a decimal
/// mark. A point is in doubt only beside decimal commas or semicolons, which go with those commas.
inline void check_thousands(const table& found) {
    std::string decimal_marks;
    for (const table_row& row : found.rows) {
        for (const std::string& cell : row.cells) {
            if (const auto number = numeral_of(cell); number && !number->may_be_thousands()) {
                decimal_marks += number->mark;
            }
        }
    }
    for (const table_row& row : found.rows) {
        const bool commas = has(decimal_marks, ",") || separator_of(row.line.text) == ';';
        for (const std::string& cell : row.cells) {
            if (const auto number = numeral_of(cell); number && number->may_be_thousands() &&
                                                      !has(decimal_marks, {&number->mark, 1}) &&
                                                      (number->mark == ',' || commas)) {
                row.line.refuse(in_quotes(cell),
                                " may mean thousands or decimals; remove thousands separators, or "
                                "give --decimal");
            }
        }
    }
}

/// Whether the table could be Matrix Market coordinates without their banner: a size line, followed
/// by row and column numbers within that size.
inline bool could_be_coordinates(const table& found) {
    const auto& top = found.rows[0].cells;
    const auto is_index = [&top](const std::string& cell) {
        return value_of(cell) > 0U && value_of(cell) <= value_of(top[0]);
    };
    return top.size() == 3 && top[0] == top[1] && top[2] == std::to_string(found.rows.size() - 1) &&
           std::ranges::all_of(column_of(found.rows, 0), is_index) &&
           std::ranges::all_of(column_of(found.rows, 1), is_index) &&
           std::ranges::count(column_of(found.rows, 0), top[0]) != std::ssize(found.rows);
}

inline square_matrix matrix_of(const table& found, std::size_t largest) {
    constexpr const char* on_labels = "; if the rows start with labels, give --first-column";
    const std::size_t height = found.rows.size();
    const table_row& top = found.rows[0];
    // Empty cells at the end of a row are padding, unless the matrix needs them to be square.
    const std::size_t n = top.width() < height && height <= top.cells.size() ? height : top.width();
    if (n > largest) {
        top.line.refuse(n, " entries, where the limit is ", largest, on_labels);
    }
    for (const table_row& row : found.rows) {
        const auto cells = std::span(row.cells).first(row.width());
        if (const auto cell = std::ranges::find_if(cells, is_complex); cell != cells.end()) {
            row.line.refuse(in_quotes(*cell), " is complex; the entries must be real");
        }
        if (const auto cell = std::ranges::find_if_not(cells, is_number); cell != cells.end()) {
            const bool commas = has(*cell, " ") && has_only(*cell, "0123456789+- ") &&
                                separator_of(row.line.text) == ',';
            const bool title = &row == &top && !is_value(cells.back());
            row.line.refuse(not_a_number(*cell),
                            commas ? "; with decimal commas, put semicolons between the cells"
                            : has_any(*cell, "[{") ? "; write only 'A =' before the brackets"
                            : n > height           ? on_labels
                            : title                ? "; if this is a title, give --first-row"
                                                   : "");
        }
        if (row.width() > n || row.cells.size() < n) {
            row.line.refuse(row.width(), " entries, where the first row has ", n);
        }
    }
    if (height != n) {
        found.rows[std::min(n, height - 1)].line.refuse(
            "the matrix is not square: it has ", height, " rows of ", n,
            height > largest ? text_of(", and the limit is ", largest)
            : height > n
                ? "; if it has a total row, remove it; if it has a header, give --first-row"
                : text_of("; if it has a total column, remove it", on_labels));
    }
    square_matrix matrix{n, std::valarray<long double>(n * n)};
    for (std::size_t i = 0; i != n * n; ++i) {
        read_entry(found.rows[i / n].cells[i % n], found.rows[i / n].line, matrix, i);
    }
    return matrix;
}

/// A table with a total row and a total column is square. The sums show the totals in any language,
/// and the label shows them even if the entries are rounded. An indexed row is no total.
inline void refuse_totals(const table& found, const cell_list& labels,
                          const square_matrix& matrix) {
    const std::size_t n = matrix.n;
    const auto ends_in_sum = [&](std::size_t start, std::size_t stride) {
        const std::valarray<long double> line = matrix.entries[std::slice(start, n, stride)];
        return std::abs(line.sum() - 2 * line[n - 1]) <= 1e-12L * std::abs(line).max();
    };
    bool sums = n > 2 && !is_number(labels.back()) && labels.back() != r_label &&
                matrix.entries[n * n - 1] != 0;
    for (std::size_t i = 0; i != n; ++i) {
        sums = sums && ends_in_sum(i * n, 1) && ends_in_sum(i, n);
        if ((sums && i == n - 1) || is_one_of(labels[i], {"all", "sum", "totals"}) ||
            std::ranges::count(parts_of(lower_case(labels[i]), " :"), "total") != 0) {
            found.rows[i].line.refuse("the row ", in_quotes(labels[i]),
                                      " may be a total row; remove the totals, or give "
                                      "--first-column 2 if it holds entries");
        }
    }
}

inline square_matrix read_table(const line_list& lines, const file_options& options) {
    table found = table_of(lines, options);
    for (std::uint64_t column = 1; column < options.first_column.value_or(1); ++column) {
        drop_column(found, 0);
    }
    drop_empty_columns(found);
    split_rows_of_bits(found);
    if (!options.first_row && could_be_coordinates(found)) {
        found.rows[0].line.refuse(
            "this may be a row, or the size of a list of coordinates; give --first-row ",
            found.rows[0].line.number, ", or add a %%MatrixMarket banner");
    }
    if (!options.first_row && !drop_size_line(found, options.largest)) {
        drop_numbered_header(found);
    }
    drop_remarks(found);
    const cell_list labels = options.first_column ? cell_list{} : drop_labels(found);
    if (!options.decimal) {
        check_thousands(found);
    }
    const square_matrix matrix = matrix_of(found, options.largest);
    if (!labels.empty()) {
        refuse_totals(found, labels, matrix);
    }
    return matrix;
}

} // namespace permanent
