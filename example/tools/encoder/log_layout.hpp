// Where a log has its words, and how that is found for columns that are given by number.
#pragma once

#include "base_check.hpp"
#include "support/cells.hpp"
#include "support/line_source.hpp"
#include "support/numerals.hpp"
#include "support/table_head.hpp"
#include "support/table_lines.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace encoder {

struct log_layout {
    std::size_t first_row = 0;
    char separator = ' ';
    std::vector<std::size_t> columns; ///< From 0. Several have a bit each, the top one first.
    support::cell_list names;         ///< The header, where columns were found by it.
    captions above;

    /// The cell in the first of the columns; empty if the line is too short.
    std::string cell_in(const support::text_line& line, char between) const {
        const auto cells = support::cells_of(line.text, between);
        return columns[0] < cells.size() ? cells[columns[0]] : "";
    }
};

/// How well a header's cells fit a row: 2 with the same columns, 1 if both have several, or 0.
inline int fit_of(const support::cell_list& header, const support::cell_list& row) {
    return header.size() < 2 || row.size() < 2 ? 0 : support::same_width(header, row) ? 2 : 1;
}

/// A row with two kinds of mark is parted by the one that fits another line. Where nothing
/// decides and it matters, there is a hint, or a refusal if the likelier one gives no word.
inline char separator_between(const support::text_line& model, const support::text_line& row,
                              const log_layout& layout) {
    const auto fit = [&](char mark) {
        const int found =
            fit_of(support::cells_of(model.text, mark), support::cells_of(row.text, mark));
        return mark == ' ' && found == 1 ? 0 : found; // Any title has spaces.
    };
    const char own = support::separator_of(row.text);
    char best = own;
    for (const char mark : support::marks) {
        if (fit(mark) > fit(best) && !support::has(layout.cell_in(row, mark), {&own, 1})) {
            best = mark;
        }
    }
    const std::string word = layout.cell_in(row, best);
    for (const char mark : support::marks) {
        const std::string other = layout.cell_in(row, mark);
        if (fit(mark) == fit(best) && other != word &&
            support::has_only(other, support::decimal_digits)) {
            const std::string doubt =
                support::text_of("the word is read as ", support::in_quotes(word),
                                 ", but another separator makes it ", support::in_quotes(other),
                                 "; give --separator");
            support::has_any(word, support::marks) ? row.refuse(doubt) : row.hint(doubt);
            break;
        }
    }
    return best;
}

/// Whether a line has different names over several of a row's values, as no reading would. Only
/// sigrok gives all its channels one name.
inline bool is_plainly_a_header(const support::text_line& line, const support::text_line& row,
                                char separator) {
    const auto names = support::cells_of(line.text, separator);
    const auto cells = support::cells_of(row.text, separator);
    std::vector<std::string> over_values;
    for (std::size_t i = 0; i != std::min(names.size(), cells.size()); ++i) {
        if (support::is_value(cells[i])) {
            over_values.push_back(names[i]);
        }
    }
    return support::same_width(names, cells) && over_values.size() > 1 &&
           std::ranges::none_of(over_values, support::is_value) &&
           (over_values[0] != over_values[1] || over_values[0] == "logic");
}

/// Whether a line above the first row could be a damaged reading. It cannot if it is a comment or
/// plainly a header, or a phrase above such a header, or in a paragraph that a blank line ends.
inline bool could_be_reading(support::table_lines& lines, std::size_t index,
                             const log_layout& layout) {
    const support::text_line& line = *lines.peek(index);
    const support::text_line& row = *lines.peek(layout.first_row);
    const support::text_line& last = *lines.peek(layout.first_row - 1);
    const bool headed = is_plainly_a_header(last, row, layout.separator);
    if (support::comment_in(line.text) || (headed && index + 1 == layout.first_row)) {
        return false;
    }
    const bool phrase = support::cells_of(line.text, ' ').size() > 1;
    const bool paragraph = layout.first_row > 1 && row.after_blank && !last.after_blank;
    return !phrase || !(headed || paragraph);
}

/// Each line that is skipped is named, unless it cannot be a reading.
inline log_layout layout_by_number(support::table_lines& lines,
                                   const std::vector<std::size_t>& columns,
                                   std::optional<char> separator, bool hex) {
    log_layout layout;
    layout.columns = columns;
    const auto advice = [&](const support::text_line& line) {
        const std::string cell = layout.cell_in(line, support::separator_of(line.text));
        return !hex && columns.size() == 1 && support::has_only(cell, support::hex_digits) &&
                       !support::has_only(cell, support::decimal_digits)
                   ? "; if it is hex, give --hex"
                   : "";
    };
    const auto first_row = support::first_row_of(lines, hex);
    if (!first_row) {
        lines.peek(0)->refuse(support::no_rows_below(*lines.peek(0)), advice(*lines.peek(0)));
    }
    layout.first_row = *first_row;
    const support::text_line& row = *lines.peek(*first_row);
    const support::text_line above =
        *first_row == 0 ? support::text_line{} : *lines.peek(*first_row - 1);
    // Without a header, the next row decides. It is waited for only where there is a choice.
    const auto parts = [&row](char mark) { return support::cells_of(row.text, mark).size() > 1; };
    const bool by_next = *first_row == 0 && !separator &&
                         std::ranges::count_if(std::string_view("\t;,"), parts) > 1 &&
                         lines.peek(1) != nullptr;
    layout.separator =
        separator ? *separator : separator_between(by_next ? *lines.peek(1) : above, row, layout);

    for (std::size_t i = 0; i != *first_row; ++i) {
        const support::text_line& line = *lines.peek(i);
        if (could_be_reading(lines, i, layout)) {
            line.hint(support::in_quotes(line.text), " is skipped as a title or header",
                      advice(line));
        }
        const bool whole = support::cells_of(row.text, layout.separator).size() == 1;
        // The last two lines may be the names and their units.
        const bool names = i + (whole ? 1 : 2) >= *first_row && !support::comment_in(line.text);
        std::string& caption = names ? layout.above.heading : layout.above.title;
        caption.append(caption.empty() ? "" : " ")
            .append(names && !whole ? layout.cell_in(line, layout.separator) : line.text);
    }
    return layout;
}

} // namespace encoder
