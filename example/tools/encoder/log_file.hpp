// Decides what --column means for a log, and reads the log's words in constant memory.
#pragma once

#include "named_columns.hpp"
#include "sigrok.hpp"
#include "table_log.hpp"
#include "word_reader.hpp"

namespace encoder {

/// The layout for a list of numbers. The numbers are positions, or names in the header.
inline table_layout layout_by_number(table_lines& lines, const std::optional<table_layout>& known,
                                     const log_options& options) {
    std::vector<std::size_t> positions;
    for (const std::string& item : options.items()) {
        const auto position = item == "0" ? 1 : parse_number("--column", item, 1, 65536);
        positions.push_back(static_cast<std::size_t>(position - 1));
    }
    table_layout layout = known ? *known : layout_by_position(lines, positions, options);
    const auto named =
        indices_of(options.items(), options.by_position ? cell_list{} : layout.names);
    const bool zero = std::ranges::count(options.items(), "0") != 0;
    if (zero && named.empty()) {
        refuse("positions in --column start at 1, not '0'; for names in a header, give --by-name");
    }
    if (!zero && !named.empty() && named != positions) {
        refuse("--column may give names or positions; give --by-name or --by-position");
    }
    layout.columns = zero ? named : positions;
    return layout;
}

/// The layout of the table, or nothing if --column is not in a header and so must be a label.
inline std::optional<table_layout> find_layout(table_lines& lines, sigrok_capture& capture,
                                               const log_options& options) {
    auto layout = capture.layout(lines, options);
    if (options.has_numbers()) {
        return layout_by_number(lines, layout, options);
    }
    if (layout && !indices_of(options.items(), layout->names).empty()) {
        layout->columns = indices_of(options.items(), layout->names);
    } else if (const auto header = header_of(lines, options)) {
        layout = layout_by_name(lines, *header, options);
    } else {
        return std::nullopt;
    }
    for (const std::size_t column : layout->columns) {
        if (std::ranges::count(layout->names, normalised(layout->names[column]), normalised) != 1) {
            refuse("several columns are named ", in_quotes(layout->names[column]),
                   "; give positions to --column");
        }
    }
    return layout;
}

/// Removes the lines above the first row, and returns their `objection_of`. A hint names each line
/// that has the form of a row and may be a reading, or a damaged reading.
inline std::string take_captions(table_lines& lines, const table_layout& layout,
                                 const log_options& options) {
    const text_line row = lines.line_at(layout.first_row);
    std::string heading = cell_at(layout.names, layout.columns[0]);
    std::string title;
    text_line line;
    for (std::size_t i = 0; i != layout.first_row && lines.next(line); ++i) {
        const std::string cell = layout.cell_in(line);
        const bool fits =
            !comment_in(line.text) && same_width(layout.split(line), layout.split(row));
        (fits ? heading : title) += ' ' + (fits ? cell : line.text);
        if (fits && !options.first_row && shape_of(line).size() == shape_of(row).size() &&
            layout.split(line) != layout.names &&
            (is_value(cell) || words_over_values(shape_of(line), shape_of(row)) == 1)) {
            if (!options.format.base && options.format.fits(cell, 16) && !is_digits(cell)) {
                line.refuse(in_quotes(line.text),
                            " may be a header or hex; give --hex or --decimal");
            }
            line.hint_skipped(" as a title or header");
        }
    }
    return objection_of(heading, title);
}

/// Passes each word of the log to `sink`. Throws `std::invalid_argument` for a line that cannot be
/// read or has two meanings, and for a log that has no word at all.
inline void read_log(table_lines& lines, const log_options& options, const word_sink& sink) {
    sigrok_capture capture(lines, options);
    if (lines.peek(0) == nullptr) {
        refuse("the log has no readings: it is empty");
    }
    const std::string top = in_quotes(lines.peek(0)->text);
    const auto layout = find_layout(lines, capture, options);
    word_reader words(
        options.format,
        layout ? take_captions(lines, *layout, options) : objection_of(options.wanted()), sink);
    table_log table(layout.value_or(table_layout{}), options);
    labelled_log labelled(options);
    bool has_gaps = false;
    for (text_line line; lines.next(line);) {
        if (line.number < options.first_row || (layout && capture.skips(line))) {
            continue;
        }
        const cell_list cells = layout ? table.reading_in(line) : labelled.reading_in(line);
        if (std::ranges::any_of(cells, is_no_data)) {
            line.hint_skipped(", because X means no data");
            has_gaps = true;
        } else if (!cells.empty()) {
            words.read(cells, line);
        }
    }
    if (words.empty() && (layout || has_gaps)) {
        refuse("the log has no readings",
               has_gaps ? ": every row has X in a chosen column"
                        : " below its header, or --column has only a part of the label");
    }
    if (words.empty()) {
        const std::string channels = in_quotes(joined(capture.channels(), ", "));
        refuse("no column is named ", in_quotes(options.wanted()),
               ", and no value has that label; the ",
               capture.channels().empty() ? "first line is " + top : "channels are " + channels);
    }
    words.finish();
    labelled.finish();
}

} // namespace encoder
