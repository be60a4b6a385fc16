// Describes where the words are in a table, and finds that layout for columns given by position.
#pragma once

#include "base_check.hpp"
#include "readers/table_head.hpp"

namespace encoder {

struct table_layout {
    char separator = ' ';
    cell_list names;                  ///< The header, if the names of the columns are known.
    std::vector<std::size_t> columns; ///< From 0. If several, one for each bit, top bit first.
    std::size_t first_row = 0;

    cell_list split(const text_line& line) const { return cells_of(line.text, separator); }

    /// The line's cell in the first chosen column.
    std::string cell_in(const text_line& line) const { return cell_at(split(line), columns[0]); }
};

/// Whether the line is a row of values in which at least one channel has no data.
inline bool is_row_with_gap(const text_line& line) {
    cell_list cells = cells_of(line.text);
    return std::erase_if(cells, is_no_data) != 0 && std::ranges::all_of(cells, is_value);
}

/// Whether the line at `index` is data. In the first line, a single X may be a header.
inline bool is_data(table_lines& lines, std::size_t index, const log_options& options) {
    const text_line& line = *lines.peek(index);
    return options.first_row
               ? line.number >= *options.first_row
               : (is_row_with_gap(line) && (index != 0 || cells_of(line.text).size() > 1)) ||
                     is_row([&lines](std::size_t i) { return lines.peek(i); }, index,
                            options.format.is_hex());
}

/// The separators to try for a text, starting with the usual one.
inline std::string separators_for(std::string_view text, std::optional<char> declared) {
    return declared ? text_of(*declared) : text_of(separator_of(text), separators);
}

/// Chooses among `ways` that differ in their separator. A way counts if the row then has a cell for
/// each name, and if no way does that, all count. Throws if they give different words.
inline table_layout only_way(std::vector<table_layout> ways, const text_line& row) {
    const auto misfits = [&row, usual = separator_of(row.text)](const table_layout& way) {
        return way.names.size() < 2 || !same_width(way.names, way.split(row)) ||
               has(way.cell_in(row), {&usual, 1});
    };
    if (!std::ranges::all_of(ways, misfits)) {
        std::erase_if(ways, misfits);
    }
    const std::string word = ways[0].cell_in(row);
    for (const table_layout& way : ways) {
        if (const std::string other = way.cell_in(row); other != word && is_digits(other)) {
            row.refuse("the word may be ", in_quotes(word), " or ", in_quotes(other),
                       "; give --separator");
        }
    }
    return ways[0];
}

/// Whether the cells after the first are increasing numbers, as in "Time [s],0,1" or "0,1,2,3".
inline bool has_channel_numbers(cell_list cells) {
    std::erase_if(cells, [](const std::string& cell) { return cell.empty() || cell == "Trigger"; });
    const auto falls = [](auto& a, auto& b) { return value_of(a) >= value_of(b); };
    return cells.size() > 2 && is_digits(cells[1]) &&
           std::ranges::adjacent_find(cells, falls) == cells.end();
}

/// The first row may be a header whose names look like words. This skips the row if it is such a
/// header, and throws if it can be both. The next line is read only if there is a doubt, because
/// reading may block on a pipe.
inline void check_first_row(table_lines& lines, table_layout& layout, const word_format& format) {
    const text_line& row = *lines.peek(layout.first_row);
    const cell_list cells = layout.split(row);
    const auto below = [&](std::size_t column) {
        return cell_at(layout.split(lines.line_at(layout.first_row + 1)), column);
    };
    const bool named = !is_value(cells[0]) && !format.could_be_word(cells[0]) && is_value(below(0));
    if (layout.columns.size() > 1) {
        if (has_channel_numbers(cells) && (is_bit(below(1)) || is_no_data(below(1))) &&
            (named || is_bit(below(used_width(cells) - 1)) || cells.back() == "Trigger")) {
            row.hint_skipped(" as a header of channel numbers");
            layout.names = cells;
            ++layout.first_row;
        }
    } else if (layout.first_row == 0 &&
               (named ||
                (format.is_hex() && !has_any(row.text, decimal_digits) && !is_row_with_gap(row) &&
                 std::ssize(layout.cell_in(row)) != (format.width + 3) / 4))) {
        refuse_header_or_row(row);
    }
}

inline table_layout layout_by_position(table_lines& lines, const std::vector<std::size_t>& columns,
                                       const log_options& options) {
    std::size_t first = 0;
    while (!is_data(lines, first, options)) {
        if (++first > max_header_lines || lines.peek(first) == nullptr) {
            refuse_no_rows(*lines.peek(0),
                           "; give --column the label before each word, or --hex for hex");
        }
    }
    const text_line& row = *lines.peek(first);
    // The line above shows which separator is meant. If there is none, the line below does.
    const auto splits = [&row](char mark) { return cells_of(row.text, mark).size() > 1; };
    const bool several = !row.separator && std::ranges::count_if(text_of("\t;,"), splits) > 1;
    const text_line model =
        first != 0 || several ? lines.line_at(first != 0 ? first - 1 : 1) : text_line{};
    std::vector<table_layout> ways;
    for (const char mark : separators_for(row.text, row.separator)) {
        ways.push_back({mark, cells_of(model.text, mark), columns, first});
    }
    table_layout layout = only_way(ways, row);
    layout.names.clear();
    if (!options.first_row) {
        check_first_row(lines, layout, options.format);
    }
    return layout;
}

} // namespace encoder
