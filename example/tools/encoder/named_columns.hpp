// Finds the header and the columns of a table from the column names that the user gives.
#pragma once

#include "labelled_log.hpp"
#include "table_layout.hpp"

namespace encoder {

/// Normalises a name for comparison: lower case, with one space for each run of white space.
inline std::string normalised(const std::string& name) {
    return joined(parts_of(lower_case(name), " \t\r\n"));
}

/// The column index of each name, or an empty list if the header lacks one of the names.
inline std::vector<std::size_t> indices_of(const cell_list& names, const cell_list& header) {
    std::vector<std::size_t> indices;
    for (const std::string& name : names) {
        const auto found = std::ranges::find(header, normalised(name), normalised);
        if (found == header.end()) {
            return {};
        }
        indices.push_back(static_cast<std::size_t>(found - header.begin()));
    }
    return indices;
}

/// All the ways to read a line as a header that has the wanted columns. The value of --column is
/// either one name, which may contain commas, or a list of names.
inline std::vector<table_layout> headers_in(const text_line& line, const log_options& options) {
    std::vector<std::string_view> texts{line.text};
    if (const auto comment = comment_in(line.text)) {
        // NumPy writes "# time word", and sigrok "; Channels (3/8): D0, D1, D2".
        texts.insert(texts.begin(), comment->substr(comment->find(": ") + 1));
    }
    std::vector<table_layout> found;
    for (const std::string_view text : texts) {
        for (const char mark : separators_for(text, line.separator)) {
            for (const cell_list& names : {cell_list{options.wanted()}, options.items()}) {
                if (const auto at = indices_of(names, cells_of(text, mark)); !at.empty()) {
                    found.push_back({mark, cells_of(text, mark), at});
                }
            }
        }
    }
    return found;
}

/// The last line with the wanted names above the rows. A comment counts only if no other line does.
/// Returns nothing if there is no such line, or if the name is a label before values.
inline std::optional<std::size_t> header_of(table_lines& lines, const log_options& options) {
    std::optional<std::size_t> header;
    std::vector<table_layout> ways;
    int labelled = 0; // One line with the label may be a title, as in "Gray 10 bits".
    for (std::size_t i = 0; i <= max_header_lines && labelled < 2 && lines.peek(i) != nullptr;
         ++i) {
        const text_line& line = *lines.peek(i);
        const auto has_word = [&](const table_layout& way) {
            return options.format.could_be_word(way.cell_in(line)) &&
                   (way.separator != ' ' || way.names.size() == way.split(line).size());
        };
        if (std::ranges::any_of(ways, has_word) && is_data(lines, i, options)) {
            return header;
        }
        const std::string_view value = labelled_text(line, options);
        labelled += value.empty() ? 0 : 1;
        if (const auto own = headers_in(line, options);
            !own.empty() && !starts_as_number(value) &&
            (!header || !comment_in(line.text) || comment_in(lines.peek(*header)->text))) {
            header = i;
            ways = own;
        }
    }
    return labelled == 0 ? header : std::nullopt;
}

/// Finds the layout below a header. Every line there is a reading, except for comments and one row
/// of units.
inline table_layout layout_by_name(table_lines& lines, std::size_t header,
                                   const log_options& options) {
    std::size_t first = header + 1;
    while (first <= max_header_lines && comment_in(lines.line_at(first).text)) {
        ++first;
    }
    const text_line row = lines.line_at(first);
    table_layout layout = only_way(headers_in(*lines.peek(header), options), row);
    if (layout.names.size() == 1) {
        layout.separator = row.separator.value_or(separator_of(row.text));
    }
    const bool hex = options.format.is_hex();
    if (!has(shape_of(row, hex), "n") && !is_row_with_gap(row) &&
        words_over_values(shape_of(row, hex), shape_of(lines.line_at(first + 1), hex)) >= 2) {
        row.hint_skipped(" as a row of units");
        ++first;
    }
    layout.first_row = first;
    return layout;
}

} // namespace encoder
