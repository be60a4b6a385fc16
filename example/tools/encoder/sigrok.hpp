// The CSV files that sigrok-cli writes. A comment lists the channels:
//
//     ; Channels (2/8): D0, D1
//
// The rows have a column for each channel, perhaps with a time column before them and a trigger
// column after them. The line above the rows depends on sigrok's option `label`. It holds the
// channel names, or their units ("logic" for a digital channel), or it is absent.
#pragma once

#include "readers/cells.hpp"
#include "readers/numerals.hpp"
#include "readers/table_head.hpp"
#include "readers/table_lines.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace encoder::sigrok {

/// The names in a comment such as "; Channels (2/8): D0, D1", or an empty list for any other line.
inline readers::cell_list channels_in(const readers::text_line& line) {
    const std::size_t start = line.text.find("Channels (");
    const std::size_t end = line.text.find("):", start);
    if (end == std::string::npos ||
        !support::has_only(std::string_view(line.text).substr(0, start), "\";#%/ \t")) {
        return {};
    }
    // A spreadsheet that saves the file again may add quotes and other separators.
    std::string list = line.text.substr(end + 2);
    support::replace_each(list, {";", "\t"}, ",");
    std::erase(list, '"');
    readers::cell_list names = readers::cells_of(list, ',');
    names.resize(readers::used_width(names));
    return names;
}

/// Whether this is one of the lines that sigrok-cli prints among its CSV output: "META samplerate:
/// 1000000", the border of a frame, or the value of an analog channel such as "A0: 1.5 V".
inline bool is_status_line(const readers::text_line& line, const readers::cell_list& channels) {
    std::string_view text = support::trimmed(line.text);
    support::drop_prefix(text, "\"");
    const std::size_t colon = text.find(": ");
    return text.starts_with("FRAME-BEGIN") || text.starts_with("FRAME-END") ||
           (colon != std::string_view::npos &&
            (text.starts_with("META ") ||
             std::ranges::count(channels, text.substr(0, colon)) != 0));
}

/// What sigrok writes above its table.
struct preamble {
    readers::cell_list channels; ///< Empty if no comment lists the channels.
    bool has_status_lines = false;
    std::size_t end = 0; ///< If there are channels, the index of the first line of the table.
};

/// If the line at `index` has the label "logic", returns the list in the nearest comment above it
/// that has one name for each such label. This recognises a list that somebody has retyped.
inline readers::cell_list channels_above_labels(readers::table_lines& lines, std::size_t index) {
    const auto count = std::ranges::count(readers::cells_of(lines.peek(index)->text), "logic");
    for (std::size_t i = index; count != 0 && i-- != 0;) {
        if (const auto comment = readers::comment_in(lines.peek(i)->text)) {
            auto names = readers::cells_of(comment->substr(comment->find(':') + 1));
            if (std::ssize(names) == count && !support::has(*comment, "rate:")) {
                return names;
            }
        }
    }
    return {};
}

/// Reads the lines above the table, and removes the status lines among them from `lines`.
inline preamble read_preamble(readers::table_lines& lines, bool hex) {
    preamble found;
    while (found.end <= readers::max_header_lines && lines.peek(found.end) != nullptr) {
        const readers::text_line& line = *lines.peek(found.end);
        if (is_status_line(line, found.channels)) {
            found.has_status_lines = true;
            lines.erase(found.end);
            continue;
        }
        if (found.channels.empty()) {
            found.channels = channels_above_labels(lines, found.end);
        }
        if (const auto channels = channels_in(line); !channels.empty()) {
            found.channels = channels;
        } else if (found.channels.empty() ? readers::is_row(lines, found.end, hex)
                                          : !readers::comment_in(line.text) &&
                                                !support::has(line.text, "Samplerate:")) {
            break;
        }
        ++found.end;
    }
    return found;
}

/// How the channels map to the columns of the table.
struct channel_columns {
    bool has_label_line = false;
    std::optional<std::size_t> first; ///< The column of the first channel, if that is certain.
};

/// For a table without labels that has one column more than it has channels, finds out whether that
/// column is the time (returns 1) or the trigger (returns 0). A time never decreases, and it
/// repeats only if it is always 0. The trigger is 1 in at most one row.
inline std::optional<std::size_t> count_time_columns(readers::table_lines& lines,
                                                     const preamble& head, char separator) {
    constexpr std::size_t max_rows = 100;
    std::string previous;
    int triggers = 0;
    for (std::size_t i = head.end; i != head.end + max_rows && lines.peek(i) != nullptr; ++i) {
        const auto cells = readers::cells_of(lines.peek(i)->text, separator);
        if (readers::used_width(cells) != head.channels.size() + 1) {
            continue;
        }
        if (cells[0] != "0" && cells[0] != "1") {
            return 1;
        }
        if (previous == "1" || (cells[0] == "1" && i > head.end + 1)) {
            return 0;
        }
        previous = cells[0];
        triggers += cells[head.channels.size()] == "0" ? 0 : 1;
    }
    return triggers > 1 ? std::optional<std::size_t>(1) : std::nullopt;
}

/// Classifies the first line of the table. Returns nothing if sigrok cannot have written that line
/// for these channels, for example because somebody has edited the file.
inline std::optional<channel_columns> find_channels(readers::table_lines& lines,
                                                    const preamble& head, char separator) {
    auto cells = readers::cells_of(lines.peek(head.end)->text, separator);
    cells.resize(readers::used_width(cells));
    const std::size_t count = head.channels.size();
    if (cells.size() < count || cells.size() > count + 2) {
        return std::nullopt;
    }
    const std::size_t extra = cells.size() - count;
    const bool trigger_label = extra != 0 && support::lower_case(cells.back()) == "trigger";
    const std::size_t before = extra - (trigger_label ? 1 : 0);
    if (before == 0 || (before == 1 && !readers::is_value(cells[0]))) {
        const auto labels = cells.begin() + static_cast<std::ptrdiff_t>(before);
        if (std::equal(head.channels.begin(), head.channels.end(), labels) ||
            std::ranges::count(cells, "logic") != 0) {
            return channel_columns{true, before};
        }
    }
    if (!std::ranges::all_of(cells, readers::is_value)) {
        return std::nullopt;
    }
    return channel_columns{false,
                           extra == 1 ? count_time_columns(lines, head, separator) : extra / 2};
}

} // namespace encoder::sigrok
