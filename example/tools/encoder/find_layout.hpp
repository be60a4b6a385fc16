// Decides what --column means for a log: positions, names in a header, or labels.
#pragma once

#include "first_row.hpp"
#include "header.hpp"
#include "options.hpp"
#include "readers/layout.hpp"
#include "readers/split.hpp"
#include "sigrok.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace encoder {

/// The layout for a --column of numbers. They are positions, or the names of numbered channels.
inline layout layout_for_numbers(record_source& records, const std::optional<layout>& capture,
                                 const log_options& options) {
    const cell_list items = options.items();
    const bool has_zero = std::ranges::count(items, "0") != 0; // Only a name can be 0.
    std::vector<std::size_t> positions;
    for (const std::string& item : items) {
        const auto position = item == "0" ? 1 : parse_number("--column", item, 1, 65536);
        positions.push_back(static_cast<std::size_t>(position - 1));
    }
    layout found = capture ? *capture : layout_by_position(records, positions, options);
    const auto named = columns_named(items, options.by_position ? cell_list{} : found.header);
    if (has_zero && named.empty()) {
        refuse("positions in --column start at 1, not '0'; for names in a header, give --by-name");
    }
    if (!has_zero && !named.empty() && named != positions) {
        refuse("--column may give names or positions; give --by-name or --by-position");
    }
    found.columns = has_zero ? named : positions;
    return found;
}

/// The layout for a --column of names. They are labels if no header has them.
inline layout layout_for_names(record_source& records, const std::optional<layout>& capture,
                               const log_options& options) {
    layout found = capture.value_or(layout{});
    found.columns = columns_named(options.items(), found.header);
    if (found.columns.empty()) {
        const auto header = find_header(records, options);
        if (!header) {
            return {.kind = selector::label, .labels = options.items()};
        }
        found = layout_by_name(records, *header, options);
    }
    for (const std::size_t column : found.columns) {
        if (std::ranges::count(found.header, normalised(found.header[column]), normalised) != 1) {
            refuse("several columns are named ", in_quotes(found.header[column]),
                   "; give positions to --column");
        }
    }
    return found;
}

/// Looks at the head of the log, and takes no record from it but sigrok's status lines. Throws
/// `std::invalid_argument` if the log is empty, or if its head can be read in two ways.
inline layout find_layout(record_source& records, const log_options& options) {
    const sigrok_head head = read_sigrok_head(records, options);
    if (records.peek(0) == nullptr) {
        refuse("the log has no readings: it is empty");
    }
    const auto capture = sigrok_layout(records, head, options);
    layout found = options.has_numbers() ? layout_for_numbers(records, capture, options)
                                         : layout_for_names(records, capture, options);
    found.channels = head.channels;
    if (head.is_capture && found.kind == selector::column) {
        found.kind = selector::sigrok;
    }
    return found;
}

} // namespace encoder
