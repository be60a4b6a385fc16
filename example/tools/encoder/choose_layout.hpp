// Interprets the option --column, and chooses how to find the layout of a log.
#pragma once

#include "log_layout.hpp"
#include "named_columns.hpp"
#include "sigrok.hpp"
#include "support/cli.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace encoder {

inline bool is_list_of_numbers(const std::string& wanted) {
    return wanted.empty() || support::has_only(wanted, "0123456789, ");
}

/// The column indices, from 0, of a list of positions such as "4,3,2".
inline std::vector<std::size_t> parse_positions(const std::string& wanted) {
    std::vector<std::size_t> columns;
    for (const std::string& number : readers::cells_of(wanted, ',')) {
        columns.push_back(
            static_cast<std::size_t>(support::parse_number("--column", number, 1, 65536) - 1));
    }
    return columns;
}

/// The columns that a list of numbers selects from a header whose names may be numbers too. The
/// numbers are positions, unless one is 0 and all are names. Gives a hint if the two meanings
/// differ.
inline std::vector<std::size_t> columns_by_number(const std::string& wanted,
                                                  const readers::cell_list& header) {
    const auto numbers = readers::cells_of(wanted, ',');
    if (const auto by_name = indices_of(numbers, header);
        !by_name.empty() && std::ranges::count(numbers, "0") != 0) {
        support::hint("--column ", wanted,
                      " is read as channel names, because positions start at 1");
        return by_name;
    }
    const auto columns = parse_positions(wanted);
    for (std::size_t i = 0; i != columns.size(); ++i) {
        if (const auto named = indices_of({numbers[i]}, header);
            !named.empty() && named[0] != columns[i]) {
            support::hint("--column counts positions from 1, not channel names; the channel named ",
                          support::in_quotes(numbers[i]), " is at position ", named[0] + 1);
            break;
        }
    }
    return columns;
}

/// The layout of a table below sigrok's list of channels. Returns nothing if the table does not
/// match that list, or if the wanted names are labels rather than channels.
inline std::optional<log_layout> sigrok_layout(readers::table_lines& lines,
                                               const sigrok::preamble& head,
                                               const std::string& wanted,
                                               std::optional<char> separator) {
    const readers::text_line& first = *lines.peek(head.end);
    log_layout layout;
    layout.separator = separator.value_or(readers::separator_of(first.text));
    const auto found = sigrok::find_channels(lines, head, layout.separator);
    if (!found) {
        return std::nullopt;
    }
    layout.first_row = head.end + (found->has_label_line ? 1 : 0);
    layout.names = readers::cells_of(first.text, layout.separator);
    if (!found->has_label_line) {
        std::ranges::fill(layout.names, "-");
    }
    std::ranges::copy(head.channels,
                      layout.names.begin() + static_cast<std::ptrdiff_t>(found->first.value_or(0)));

    if (is_list_of_numbers(wanted)) {
        layout.columns =
            found->first ? columns_by_number(wanted, layout.names) : parse_positions(wanted);
    } else {
        layout.columns = indices_of(readers::cells_of(wanted, ','), layout.names);
        if (layout.columns.empty()) {
            if (headers_in(first, wanted, layout.separator).empty()) {
                std::string list;
                for (const std::string& name : head.channels) {
                    list.append(list.empty() ? "" : ", ").append(name);
                }
                support::refuse("no column is named ", support::in_quotes(wanted),
                                "; the channels are ", support::in_quotes(list));
            }
            return std::nullopt;
        }
        if (!found->first) {
            first.refuse(head.channels.size() + 1, " columns for ", head.channels.size(),
                         " channels, and no label tells whether the extra column is the time or "
                         "the trigger; give positions to --column");
        }
        require_unique_names(layout, first);
    }
    if (layout.columns[0] < layout.names.size()) {
        layout.above.heading = layout.names[layout.columns[0]];
    }
    if (found->has_label_line) {
        layout.label_line = first.text;
        if (std::ranges::all_of(readers::cells_of(first.text), is_bit)) {
            first.hint(support::in_quotes(first.text),
                       " is skipped as the channel names; if sigrok "
                       "ran with label=off, it is the first sample");
        }
    }
    return layout;
}

/// Whether the first row is really a header of channel numbers, such as "Time [s],0,1" or
/// "0,1,2,3". The numbers must increase, and the next row must have bits below them. Because "0,1"
/// is also a valid sample, it counts as a header only in a file from sigrok.
inline bool is_numbered_header(readers::table_lines& lines, const log_layout& layout,
                               bool from_sigrok) {
    auto cells = readers::cells_of(lines.peek(layout.first_row)->text, layout.separator);
    cells.resize(readers::used_width(cells));
    const auto is_name = [](const std::string& cell) {
        return !readers::is_value(cell) && !is_no_data(cell);
    };
    const std::size_t begin = !cells.empty() && is_name(cells[0]) ? 1 : 0;
    const std::size_t end = cells.size() - (!cells.empty() && cells.back() == "Trigger" ? 1 : 0);
    if (end < begin + 2) {
        return false;
    }
    for (std::size_t i = begin; i != end; ++i) {
        if (!value_of(cells[i], 10) ||
            (i != begin && value_of(cells[i], 10) <= value_of(cells[i - 1], 10))) {
            return false;
        }
    }
    const bool could_be_sample = is_bit(cells[end - 1]) && begin == 0 && end == cells.size();
    if ((could_be_sample && !from_sigrok) || lines.peek(layout.first_row + 1) == nullptr) {
        return false;
    }
    const auto below = readers::cells_of(lines.peek(layout.first_row + 1)->text, layout.separator);
    if (below.size() < end || (begin == 1 && !readers::is_value(below[0]))) {
        return false;
    }
    return std::all_of(below.begin() + static_cast<std::ptrdiff_t>(begin),
                       below.begin() + static_cast<std::ptrdiff_t>(end),
                       [](const std::string& cell) { return is_bit(cell) || is_no_data(cell); });
}

/// Finds the layout for `wanted`, the value of --column. `lines` must not be empty.
inline log_layout choose_layout(readers::table_lines& lines, const sigrok::preamble& head,
                                const std::string& wanted, std::optional<char> separator,
                                bool hex) {
    if (!head.channels.empty() && lines.peek(head.end) != nullptr) {
        if (auto layout = sigrok_layout(lines, head, wanted, separator)) {
            return *layout;
        }
    }
    if (!is_list_of_numbers(wanted)) {
        return layout_by_name(lines, wanted, separator, hex);
    }
    // A list with a 0 may be channel names. If it is not, `parse_positions` refuses it below.
    const auto numbers = readers::cells_of(wanted, ',');
    const bool has_zero = std::ranges::count(numbers, "0") != 0;
    log_layout layout = layout_by_number(
        lines, has_zero ? std::vector<std::size_t>{0} : parse_positions(wanted), separator, hex);
    if (numbers.size() > 1 && is_numbered_header(lines, layout, head.has_status_lines)) {
        const readers::text_line& header = *lines.peek(layout.first_row++);
        header.hint(support::in_quotes(header.text), " is skipped as a header of channel numbers");
        layout.names = readers::cells_of(header.text, layout.separator);
    }
    layout.columns = columns_by_number(wanted, layout.names);
    return layout;
}

} // namespace encoder
