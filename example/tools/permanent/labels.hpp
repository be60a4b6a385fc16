// Removes the parts of a table that are not entries: a size line, and row and column labels.
//
// Numbers are removed only if a square matrix remains.
#pragma once

#include "table.hpp"

namespace permanent {

inline constexpr const char* r_label = "label";

/// R prints [,1] above a column and [1,] before a row. This replaces such labels with `r_label`, so
/// that their brackets and commas are not taken for syntax.
inline std::string with_plain_labels(const std::string& text) {
    std::string plain;
    bool any = false;
    const cell_list words = cells_of(text, ' ');
    // In "[1] 2 3", the only brackets are those of the label.
    const bool one_bracket = words.size() > 2 && std::ranges::count(text, '[') == 1;
    for (const std::string& word : words) {
        const bool label =
            word.starts_with('[') && word.ends_with(']') && has_only(word, "[0123456789,]") &&
            (word[1] == ',' ||
             (plain.empty() && (word.ends_with(",]") || (one_bracket && !has(word, ",")))));
        any = any || label;
        plain.append(label ? r_label : word).append(" ");
    }
    return any ? plain : text;
}

/// Whether only the first cell of the row is in quotes, which is how R writes a row label.
inline bool has_quoted_label(const table_row& row) {
    const std::string_view text = trimmed(row.line.text);
    return text.starts_with('"') && std::ranges::count(text, '"') == 2 && !has(row.cells[0], ",");
}

/// Whether the cells are consecutive integers that start at 0 or at 1.
inline bool count_up(std::span<const std::string> cells) {
    int next = !cells.empty() && cells[0] == "0" ? 0 : 1;
    return std::ranges::all_of(cells, [&](const auto& cell) { return cell == text_of(next++); });
}

inline cell_list column_of(std::span<const table_row> rows, std::size_t at) {
    cell_list cells;
    for (const table_row& row : rows) {
        cells.push_back(cell_at(row.cells, at));
    }
    return cells;
}

inline void drop_column(table& found, std::size_t at) {
    const auto erase = [at](cell_list& cells) {
        if (at < cells.size()) {
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(at));
        }
    };
    erase(found.header);
    for (table_row& row : found.rows) {
        erase(row.cells);
    }
}

/// Removes a spreadsheet's margins, while there are more columns than rows.
inline void drop_empty_columns(table& found) {
    for (std::size_t at = found.rows[0].width();
         at-- != 0 && found.rows[0].width() > found.rows.size();) {
        if (used_width(column_of(found.rows, at)) == 0) {
            drop_column(found, at);
        }
    }
}

/// Removes a first line such as "3" or "3 3" that states the size. Returns whether there was one.
inline bool drop_size_line(table& found, std::size_t largest) {
    const text_line line = found.rows[0].line;
    const auto size = cells_of(line.text);
    const std::size_t height = found.rows.size() - 1;
    if (height == 0 || size.empty() || size.size() > 2 || !std::ranges::all_of(size, is_digits)) {
        return false;
    }
    const std::size_t width = found.rows[1].width();
    const bool fits =
        size.front() == std::to_string(height) && size.back() == std::to_string(width);
    const bool could_be_row = width <= size.size();
    const bool square = size.front() == size.back();
    if (could_be_row ? !(fits && square) : !(fits || square)) {
        return false;
    }
    if (const std::size_t n = stated_size(size.front(), size.back(), line, largest); !fits) {
        line.refuse("this is neither a full row nor the size: it says ", n, ", but ", height,
                    " by ", width, " entries follow");
    }
    found.rows.erase(found.rows.begin());
    return true;
}

/// Removes a first line that contains numbers and is not a row. Such a line either repeats the row
/// labels, as pandas does, or numbers the columns, or starts with a word and is followed by a
/// square matrix. A line that has the form of a row stays if the columns already have names.
inline void drop_numbered_header(table& found) {
    const table_row& top = found.rows[0];
    const std::span<const table_row> rest = std::span(found.rows).subspan(1);
    if (rest.empty() || top.width() == 0) {
        return;
    }
    const bool corner = !is_value(top.cells[0]);
    const auto names = std::span(top.cells).first(top.width()).subspan(corner ? 1 : 0);
    const auto labels = column_of(rest, 0);
    const bool labelled = rest[0].width() == rest.size() + 1 && names.size() == rest.size() &&
                          (std::ranges::equal(names, labels) || has_quoted_label(rest[0]) ||
                           (count_up(names) && !is_value(labels[0])));
    if (labelled && corner && !top.cells[0].empty() && !std::ranges::equal(names, labels)) {
        // R's header has no cell above the row labels.
        if (const std::size_t named = used_width(found.header);
            named > 1 && named >= names.size() && named <= top.cells.size()) {
            return;
        }
        refuse_header_or_row(top.line);
    }
    const bool title = corner && rest[0].width() == rest.size() && is_value(labels[0]);
    if (title) {
        top.line.hint_skipped(" as a title");
    }
    if (labelled || title) {
        found.header = top.cells;
        found.rows.erase(found.rows.begin());
    }
}

/// Removes named columns without numbers from the end of the rows.
inline void drop_remarks(table& found) {
    const auto widest = [&] { return std::ranges::max(found.rows, {}, &table_row::width).width(); };
    for (std::size_t n = widest(); n > found.rows.size() && n <= found.header.size() &&
                                   std::ranges::none_of(column_of(found.rows, n - 1), is_value);
         n = widest()) {
        hint("the column " + in_quotes(found.header[n - 1]) + " has no numbers, and is left out");
        drop_column(found, n - 1);
    }
}

/// Removes the row labels. They are words, or cells below an empty corner of the header. Below any
/// header, they may also be in quotes, mix words and numbers, count up, or repeat the header.
/// Returns the labels, or an empty list if there are none.
inline cell_list drop_labels(table& found) {
    const auto& [header, rows] = found;
    const std::size_t n = rows.size();
    const std::size_t named = used_width(header);
    const std::size_t width = rows[0].width();
    cell_list labels = column_of(rows, 0);
    const bool headed = named != 0 && named + 1 >= width;
    const bool quoted = width > 1 && std::ranges::all_of(rows, has_quoted_label);
    const bool words =
        std::ranges::none_of(labels, is_number) && !std::ranges::all_of(labels, is_value);
    const bool marked = (words && width > 1 && (n > 1 || named != 0)) ||
                        (headed && (quoted || (named == width && header[0].empty())));
    const bool extra = headed && width == n + 1 &&
                       (count_up(labels) || !std::ranges::all_of(labels, is_number) ||
                        std::ranges::equal(labels, std::span(header).subspan(named - n, n)));
    if (!marked && !extra) {
        const bool id = is_one_of(cell_at(header, 0), {"#", "id", "index", "label", "no", "row"});
        if (n > 1 && width == n && (quoted || (named == n && id))) {
            rows[0].line.refuse("the first column may hold labels, and then the matrix is not "
                                "square; if it holds entries, give --first-column 1");
        }
        return {};
    }
    drop_column(found, 0);
    return labels;
}

} // namespace permanent
