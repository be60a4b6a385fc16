// The CSV files that sigrok-cli writes. A comment lists the channels:
//
//     ; Channels (2/8): D0, D1
//
// The rows have a column for each channel, perhaps with a time column before them and a trigger
// column after them. The line above the rows depends on sigrok's option `label`. It holds the
// channel names, or their units ("logic" for a digital channel), or it is absent.
#pragma once

#include "labelled_log.hpp"
#include "table_layout.hpp"

namespace encoder {

/// The names in a comment such as "; Channels (2/8): D0, D1", or an empty list for any other line.
inline cell_list channels_in(const text_line& line) {
    const std::size_t colon = line.text.find(':');
    const std::string key =
        colon == std::string::npos ? "" : lower_case(line.text.substr(0, colon));
    if (!has_only(key.substr(0, key.find("channels")), "\";#%/ \t") ||
        !(key.ends_with("channels") || has(key, "channels ("))) {
        return {};
    }
    // A spreadsheet that saves the file again may add quotes and other separators.
    std::string list = line.text.substr(colon + 1);
    replace_each(list, {";", "\t"}, ",");
    std::erase(list, '"');
    return used_cells(list, ',');
}

class sigrok_capture {
public:
    /// Reads the lines above the table, and removes sigrok's status lines among them from `lines`.
    sigrok_capture(table_lines& lines, const log_options& options) {
        for (bool status = false; top_ <= max_header_lines && lines.peek(top_) != nullptr;) {
            const text_line& line = *lines.peek(top_);
            if (is_status_line(line)) {
                status = true;
                lines.erase(top_);
            } else if (!channels_in(line).empty()) {
                channels_ = channels_in(line);
                ++top_;
            } else if (channels_.empty() ? !starts_as_number(labelled_text(line, options)) &&
                                               !is_data(lines, top_, options)
                                         : comment_in(line.text) || has(line.text, "Samplerate:")) {
                ++top_;
            } else {
                // The comments can be switched off, and many devices number their channels.
                channels_ = status && channels_.empty() && line.text == "0,1" ? cell_list{"0", "1"}
                                                                              : channels_;
                break;
            }
        }
    }

    /// The first row, the separator and the names. Returns nothing if this is no capture, or if
    /// sigrok cannot have written the first line of the table for its channels.
    std::optional<table_layout> layout(table_lines& lines, const log_options& options) {
        const text_line top = lines.line_at(top_);
        const char separator = top.separator.value_or(separator_of(top.text));
        cell_list cells = used_cells(top.text, separator);
        const auto extra = std::ssize(cells) - std::ssize(channels_);
        if (channels_.empty() || extra < 0 || extra > 2) {
            return std::nullopt;
        }
        const auto before = extra - (extra != 0 && lower_case(cells.back()) == "trigger" ? 1 : 0);
        const bool names =
            (before == 0 || (before == 1 && !is_value(cells[0]))) &&
            (std::equal(channels_.begin(), channels_.end(), cells.begin() + before) ||
             std::ranges::count(cells, "logic") != 0);
        if (names && !options.first_row && std::ranges::all_of(cells, is_bit)) {
            refuse_header_or_row(top);
        }
        const bool labels = names && top.number < options.first_row.value_or(top.number + 1);
        if (!labels && !std::ranges::all_of(cells, is_value)) {
            return std::nullopt;
        }
        label_line_ = labels ? top.text : "";
        cells = labels ? cells : cell_list(cells.size(), "-");
        if (const auto start = labels       ? before
                               : extra == 1 ? time_columns(lines, separator)
                                            : extra / 2) {
            std::ranges::copy(channels_, cells.begin() + *start);
        } else if (!options.has_numbers()) {
            top.refuse("no label tells whether the extra column is the time or the trigger; give "
                       "positions to --column");
        }
        return table_layout{separator, cells, {}, top_ + (labels ? 1 : 0)};
    }

    const cell_list& channels() const { return channels_; }

    /// Whether this is a line that sigrok writes between its rows. If several captures were
    /// appended to one file, each capture starts with the list of channels and the labels again.
    bool skips(const text_line& line) {
        if (!channels_.empty() && !channels_in(line).empty()) {
            if (channels_in(line) != channels_) {
                line.refuse("a capture with other channels starts here; put it in its own file");
            }
            return after_channels_ = true;
        }
        return is_status_line(line) ||
               (after_channels_ && !comment_in(line.text) &&
                std::exchange(after_channels_, false) && line.text == label_line_);
    }

private:
    /// Whether the line is "META samplerate: 1000000", the border of a frame, or the value of an
    /// analog channel such as "A0: 1.5 V".
    bool is_status_line(const text_line& line) const {
        std::string_view text = trimmed(line.text);
        drop_prefix(text, "\"");
        const std::size_t colon = text.find(": ");
        return text.starts_with("FRAME-BEGIN") || text.starts_with("FRAME-END") ||
               (colon != std::string_view::npos &&
                (text.starts_with("META ") ||
                 std::ranges::count(channels_, text.substr(0, colon)) != 0));
    }

    /// For a table without labels that has one extra column, finds out whether that column is the
    /// time (returns 1) or the trigger (returns 0). A time never decreases, and it repeats only if
    /// it is always 0. The trigger is 1 in at most one row.
    std::optional<std::ptrdiff_t> time_columns(table_lines& lines, char separator) const {
        std::string previous;
        int triggers = 0;
        for (std::size_t i = 0; i != max_header_lines && lines.peek(top_ + i) != nullptr; ++i) {
            const cell_list cells = used_cells(lines.peek(top_ + i)->text, separator);
            if (cells.size() == channels_.size() + 1) {
                if (!is_bit(cells[0]) || previous == "1" || (cells[0] == "1" && i > 1)) {
                    return is_bit(cells[0]) ? 0 : 1;
                }
                previous = cells[0];
                triggers += cells.back() == "0" ? 0 : 1;
            }
        }
        return triggers > 1 ? std::optional(1) : std::nullopt;
    }

    cell_list channels_;  ///< Empty if no comment lists the channels.
    std::size_t top_ = 0; ///< The index of the first line of the table.
    std::string label_line_;
    bool after_channels_ = false;
};

} // namespace encoder
