// Finds the header of a table whose columns the user gives by name.
#pragma once

#include "first_row.hpp"
#include "labels.hpp"
#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace encoder {

/// Normalises a name for comparison: lower case, with one space for each run of white space.
inline std::string normalised(const std::string& name) {
    return joined(parts_of(lower_case(name), " \t\r\n"));
}

/// The column of each name, or an empty list if the header lacks one of the names.
inline std::vector<std::size_t> columns_named(const cell_list& names, const cell_list& header) {
    std::vector<std::size_t> columns;
    for (const std::string& name : names) {
        const auto found = std::ranges::find(header, normalised(name), normalised);
        if (found == header.end()) {
            return {};
        }
        columns.push_back(static_cast<std::size_t>(found - header.begin()));
    }
    return columns;
}

/// A layout for each way to read the record as a header that has the wanted columns. The text of
/// --column is either one name, which may contain commas, or a list of names.
inline std::vector<layout> layouts_with_header(std::string_view record,
                                               std::optional<char> declared,
                                               const log_options& options) {
    std::vector<std::string_view> texts{record};
    if (const auto comment = comment_in(record)) {
        // NumPy writes "# time word", and other programs "# Columns: time, word".
        texts.insert(texts.begin(), comment->substr(comment->find(": ") + 1));
    }
    std::vector<layout> found;
    for (const std::string_view text : texts) {
        for (const char mark : separators_for(text, declared)) {
            const cell_list header = row_cells(text, mark);
            for (const cell_list& names : {cell_list{options.wanted()}, options.items()}) {
                if (const auto columns = columns_named(names, header); !columns.empty()) {
                    found.push_back({.separator = mark, .header = header, .columns = columns});
                }
            }
        }
    }
    return found;
}

/// Whether the record has a word in the place where the layout expects one.
inline bool fits_below(const layout& found, std::string_view record, const word_format& format) {
    const cell_list cells = row_cells(record, found.separator);
    const std::string value = cell_at(cells, found.columns[0]);
    return format.could_be_word(value) &&
           (is_value(value) || is_no_data(value) || format.is_hex()) &&
           (found.separator != ' ' || cells.size() == found.header.size());
}

/// The index of the last record with the wanted names above the rows. A comment counts only if no
/// other record does. Returns nothing if there is no header, or if the name is a label instead.
inline std::optional<std::size_t> find_header(record_source& records, const log_options& options) {
    std::optional<std::size_t> header;
    std::vector<layout> candidates;
    int labelled = 0; // One record with the label may be a title, as in "Gray 10 bits".
    for (std::size_t i = 0; i <= max_head_records && labelled < 2 && records.peek(i); ++i) {
        const std::string_view text = records.text_at(i);
        const std::string_view value = wanted_value(text, options);
        const bool comment = comment_in(text).has_value();
        if (!comment && !options.is_above_first_row(*records.peek(i))) {
            if (std::ranges::any_of(candidates, [&](const layout& each) {
                    return fits_below(each, text, options.format);
                })) {
                return header;
            }
            labelled += value.empty() ? 0 : 1;
        }
        if (starts_as_number(value) ||
            (comment && header && !comment_in(records.text_at(*header)))) {
            continue;
        }
        if (auto own = layouts_with_header(text, records.declared_separator(), options);
            !own.empty()) {
            header = i;
            candidates = std::move(own);
        }
    }
    return labelled == 0 ? header : std::nullopt;
}

/// The layout below the header at `index`. Every record there is a row, except for comments and one
/// row of units. Throws `std::invalid_argument` if the separator is in doubt.
inline layout layout_by_name(record_source& records, std::size_t index,
                             const log_options& options) {
    const std::optional<char> declared = records.declared_separator();
    const auto candidates = layouts_with_header(records.text_at(index), declared, options);
    std::size_t first = index + 1;
    while (first <= max_head_records && comment_in(records.text_at(first))) {
        ++first;
    }
    const text_line row = records.peek(first) != nullptr ? *records.peek(first) : text_line{};
    layout found = choose_separator(candidates, row);
    if (found.header.size() == 1) { // One name does not show the separator.
        found.separator = declared.value_or(separator_of(row.text));
    }
    // A single word in place of a value may be a damaged reading, so units need two.
    const bool hex = options.format.is_hex();
    const record_form own = form_of(row.text, declared, hex);
    if (!own.has_value() && !is_row_with_gap(row.text) &&
        words_over_values(own, form_of(records.text_at(first + 1), declared, hex)) >= 2) {
        row.hint_skipped(" as a row of units");
        ++first;
    }
    found.first_row = first;
    return found;
}

} // namespace encoder
