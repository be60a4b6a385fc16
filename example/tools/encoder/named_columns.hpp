// Finds the header and the columns of a log from the column names that the user gives.
#pragma once

#include "log_layout.hpp"
#include "support/cli.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace encoder {

/// Normalises a name for comparison: lower case, with one space for each run of white space.
inline std::string normalised(const std::string& name) {
    std::string text;
    for (const std::string& word : support::parts_of({support::lower_case(name)}, " \t\r\n")) {
        text.append(text.empty() ? "" : " ").append(word);
    }
    return text;
}

/// The column index of each name, or an empty list if the header lacks one of the names.
inline std::vector<std::size_t> indices_of(const readers::cell_list& names,
                                           const readers::cell_list& header) {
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

/// All the ways to read a line as a header that contains the `wanted` columns, the most likely way
/// first. `wanted` is either one name, which may contain commas, or a list of names.
inline std::vector<log_layout> headers_in(const readers::text_line& line, const std::string& wanted,
                                          std::optional<char> separator) {
    std::vector<std::string_view> texts{line.text};
    if (const auto comment = readers::comment_in(line.text)) {
        // NumPy writes "# time word", and sigrok "; Channels (3/8): D0, D1, D2".
        const std::size_t colon = comment->find(": ");
        texts.push_back(comment->substr(colon == std::string_view::npos ? 0 : colon + 1));
    }
    std::vector<log_layout> found;
    for (const std::string_view text : texts) {
        const std::string tried =
            separator ? std::string(1, *separator)
                      : support::text_of(readers::separator_of(text), readers::separators);
        for (const char mark : tried) {
            const auto header = readers::cells_of(text, mark);
            for (const auto& names : {readers::cell_list{wanted}, readers::cells_of(wanted, ',')}) {
                if (const auto indices = indices_of(names, header); !indices.empty()) {
                    found.push_back({0, mark, indices, header, {header[indices[0]], ""}, ""});
                }
            }
        }
    }
    return found;
}

/// When two lines contain the wanted names, returns whether the later line is the header and the
/// earlier line is only a title. Returns false if the later line could be a data row.
inline bool supersedes(const readers::text_line& later, const log_layout& as_later,
                       const readers::text_line& earlier, const log_layout& as_earlier) {
    if (readers::is_value(as_earlier.cell_in(later, as_earlier.separator)) ||
        is_row_with_gap(later)) {
        return false;
    }
    if (readers::comment_in(later.text) || readers::comment_in(earlier.text)) {
        return readers::comment_in(earlier.text).has_value();
    }
    return as_earlier.separator == ' ' || as_earlier.columns == as_later.columns ||
           match_score(as_earlier.names, readers::cells_of(later.text, as_earlier.separator)) != 2;
}

inline std::size_t header_of(readers::table_lines& lines, const std::string& wanted,
                             std::optional<char> separator, bool hex) {
    std::size_t header = 0;
    std::optional<log_layout> found;
    for (std::size_t i = 0; i <= readers::max_header_lines && lines.peek(i) != nullptr; ++i) {
        const auto ways = headers_in(*lines.peek(i), wanted, separator);
        if (!ways.empty() &&
            (!found || supersedes(*lines.peek(i), ways[0], *lines.peek(header), *found))) {
            header = i;
            found = ways[0];
        } else if (found && (is_row_with_gap(*lines.peek(i)) || readers::is_row(lines, i, hex))) {
            break;
        }
    }
    if (!found) {
        const std::size_t row = readers::first_row_of(lines, hex).value_or(1);
        support::refuse("no column is named ", support::in_quotes(wanted),
                        row == 0 ? "; no header was found"
                                 : support::text_of("; the header is ",
                                                    support::in_quotes(lines.peek(row - 1)->text)));
    }
    return header;
}

/// Throws `std::invalid_argument` if a chosen column has the same name as another column.
inline void require_unique_names(const log_layout& layout, const readers::text_line& header) {
    for (const std::size_t column : layout.columns) {
        if (std::ranges::count(layout.names, normalised(layout.names[column]), normalised) != 1) {
            header.refuse("several columns are named ", support::in_quotes(layout.names[column]),
                          "; give numbers to --column");
        }
    }
}

/// Finds the layout for columns that are given by name. Every line below the header is a reading,
/// except for comments and one row of units.
inline log_layout layout_by_name(readers::table_lines& lines, const std::string& wanted,
                                 std::optional<char> separator, bool hex) {
    const std::size_t header = header_of(lines, wanted, separator, hex);
    std::size_t first = header + 1;
    while (first <= readers::max_header_lines && lines.peek(first) != nullptr &&
           readers::comment_in(lines.peek(first)->text)) {
        ++first;
    }
    const readers::text_line row =
        lines.peek(first) != nullptr ? *lines.peek(first) : readers::text_line{};
    log_layout layout = std::ranges::max(
        headers_in(*lines.peek(header), wanted, separator), {}, [&row](const log_layout& way) {
            const auto cells = readers::cells_of(row.text, way.separator);
            return way.names.size() == 1 && readers::cells_of(row.text).size() == 1
                       ? 2
                       : match_score(way.names, cells);
        });
    if (layout.names.size() == 1 && !separator) {
        layout.separator = readers::separator_of(row.text);
    }
    require_unique_names(layout, *lines.peek(header));
    for (std::size_t i = 0; i != header; ++i) {
        const readers::text_line& line = *lines.peek(i);
        layout.above.title.append(line.text).append(" ");
        if (!readers::comment_in(line.text) &&
            readers::is_value(layout.cell_in(line, layout.separator))) {
            line.hint(support::in_quotes(line.text), " is skipped, since it is above the header");
        }
    }
    const std::string shape = readers::shape_of(row, hex);
    if (!support::has(shape, "n") && !is_row_with_gap(row) && lines.peek(first + 1) != nullptr &&
        readers::words_over_values(shape, readers::shape_of(*lines.peek(first + 1), hex)) >= 2) {
        row.hint(support::in_quotes(row.text), " is skipped as a row of units");
        layout.above.heading.append(" ").append(layout.cell_in(row, layout.separator));
        ++first;
    }
    layout.first_row = first;
    return layout;
}

} // namespace encoder
