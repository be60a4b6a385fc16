// Finds the layout of a CSV file that sigrok-cli wrote. A comment lists the channels:
//
//     ; Channels (2/8): D0, D1
//
// The rows have a column for each channel, perhaps with a time column before them and a trigger
// column after them. The line above the rows depends on sigrok's option `label`. It holds the
// channel names, or their units ("logic" for a digital channel), or it is absent.
#pragma once

#include "first_row.hpp"
#include "labels.hpp"
#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace encoder {

/// A spreadsheet that saves a capture again may put quotes round sigrok's own lines.
inline std::string_view without_opening_quote(std::string_view record) {
    record = trimmed(record);
    drop_prefix(record, "\"");
    return record;
}

inline bool is_sigrok_comment(std::string_view record) {
    const std::string_view text = without_opening_quote(record);
    return (text.starts_with(';') && std::ranges::any_of(text, is_letter)) || comment_in(text);
}

/// The names in a comment such as "; Channels (2/8): D0, D1", or an empty list for any other line.
inline cell_list channels_in(std::string_view record) {
    const std::size_t colon = record.find(':');
    const std::string key = lower_case(record.substr(0, colon));
    std::string_view name = without_opening_quote(key);
    const bool marked = !take_run(name, "\";#%/ \t").empty();
    if (colon == std::string_view::npos || !marked ||
        !(name == "channels" || name.starts_with("channels ("))) {
        return {};
    }
    std::string list(record.substr(colon + 1));
    replace_each(list, {";", "\t"}, ",");
    std::erase(list, '"');
    return used_cells(list, ',');
}

/// Whether the record is "META samplerate: 1000000", the border of a frame, or the value of an
/// analog channel such as "A0: 1.5 V".
inline bool is_status_line(std::string_view record, const cell_list& channels) {
    const std::string_view text = without_opening_quote(record);
    const std::size_t colon = text.find(": ");
    return text.starts_with("FRAME-BEGIN") || text.starts_with("FRAME-END") ||
           (colon != std::string_view::npos &&
            (text.starts_with("META ") ||
             std::ranges::count(channels, text.substr(0, colon)) != 0));
}

struct sigrok_head {
    bool is_capture = false; ///< Whether the head has a list of channels or a status line.
    cell_list channels;      ///< Empty if no comment lists the channels.
    std::size_t size = 0;    ///< The number of records above the table and its labels.
};

/// Reads up to the table, and removes the status lines on the way from `records`.
inline sigrok_head read_sigrok_head(record_source& records, const log_options& options) {
    sigrok_head head;
    const auto starts_table = [&](std::string_view text) {
        return !is_sigrok_comment(text) &&
               (!head.channels.empty() || starts_as_number(wanted_value(text, options)) ||
                is_row(records, head.size, options, std::nullopt));
    };
    while (head.size <= max_head_records && records.peek(head.size) != nullptr) {
        const std::string_view text = records.text_at(head.size);
        if (is_status_line(text, head.channels)) {
            head.is_capture = true;
            records.erase(head.size);
        } else if (const cell_list channels = channels_in(text); !channels.empty()) {
            head = {.is_capture = true, .channels = channels, .size = head.size + 1};
        } else if (starts_table(text)) {
            break;
        } else {
            ++head.size;
        }
    }
    // The comments can be switched off, and many devices number their channels.
    if (head.is_capture && head.channels.empty() && records.text_at(head.size) == "0,1") {
        head.channels = {"0", "1"};
    }
    return head;
}

/// The column of the first channel in a table without labels, or nothing if the rows do not show
/// it. One extra column is the time or the trigger. A time never goes down, and it repeats only if
/// it is always 0. The trigger is 1 in at most one row.
inline std::optional<std::size_t> first_channel_in_rows(record_source& records,
                                                        const layout& found) {
    const std::size_t extra = found.header.size() - found.channels.size();
    if (extra != 1) {
        return extra / 2;
    }
    std::string previous;
    int triggers = 0;
    for (std::size_t i = 0; i != max_head_records; ++i) {
        const cell_list cells = used_cells(records.text_at(found.first_row + i), found.separator);
        if (cells.size() != found.header.size()) {
            continue;
        }
        if (!is_bit(cells[0])) {
            return 1;
        }
        if (previous == "1" || (cells[0] == "1" && i > 1)) {
            return 0;
        }
        previous = cells[0];
        triggers += cells.back() == "0" ? 0 : 1;
    }
    return triggers > 1 ? std::optional<std::size_t>(1) : std::nullopt;
}

/// The column of the first channel, or nothing if the cells are not sigrok's line of labels.
inline std::optional<std::size_t> first_channel_in_labels(const cell_list& cells,
                                                          const cell_list& channels) {
    const std::size_t extra = cells.size() - channels.size();
    const std::size_t first = extra - (extra != 0 && is_one_of(cells.back(), {"trigger"}) ? 1 : 0);
    if (first > 1 || (first == 1 && is_value(cells[0]))) {
        return std::nullopt;
    }
    const bool names = std::equal(channels.begin(), channels.end(), &cells[first]);
    const bool units = std::ranges::count(cells, "logic") != 0;
    return names || units ? std::optional(first) : std::nullopt;
}

/// The layout without its `columns`. Returns nothing if no comment lists the channels, or if sigrok
/// cannot have written the first line of the table for them.
inline std::optional<layout> sigrok_layout(record_source& records, const sigrok_head& head,
                                           const log_options& options) {
    const text_line* const top = head.channels.empty() ? nullptr : records.peek(head.size);
    if (top == nullptr) {
        return std::nullopt;
    }
    layout found{.separator = records.declared_separator().value_or(separator_of(top->text)),
                 .first_row = head.size,
                 .channels = head.channels};
    const cell_list cells = used_cells(top->text, found.separator);
    if (cells.size() < head.channels.size() || cells.size() > head.channels.size() + 2) {
        return std::nullopt;
    }
    auto first_channel = first_channel_in_labels(cells, head.channels);
    if (first_channel && !options.first_row && std::ranges::all_of(cells, is_bit)) {
        refuse_header_or_row(*top);
    }
    if (first_channel && (!options.first_row || options.is_above_first_row(*top))) {
        found.header = cells;
        ++found.first_row;
    } else if (std::ranges::all_of(cells, is_value)) {
        found.header.assign(cells.size(), "-");
        first_channel = first_channel_in_rows(records, found);
    } else {
        return std::nullopt;
    }
    if (first_channel) {
        std::ranges::copy(head.channels, &found.header[*first_channel]);
    } else if (!options.has_numbers()) {
        top->refuse("no label tells whether the extra column is the time or the trigger; give "
                    "positions to --column");
    }
    return found;
}

} // namespace encoder
