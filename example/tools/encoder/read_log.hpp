// Reads the words of a log in constant memory, through the stages of readers/layout.hpp.
#pragma once

#include "base_check.hpp"
#include "captions.hpp"
#include "find_layout.hpp"
#include "options.hpp"
#include "parse_word.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/split.hpp"
#include "select_column.hpp"
#include "select_label.hpp"
#include "select_sigrok.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <functional>
#include <string>

namespace encoder {

/// A selector gives the text of the reading in a record, or an empty list if there is no reading.
using select_function = std::function<cell_list(const text_line&)>;

/// Parses what `select` gives for each remaining record. Returns whether there was a word.
inline bool read_words(record_source& records, const log_options& options,
                       const select_function& select, word_parser words) {
    bool has_gaps = false;
    for (text_line line; records.next(line);) {
        const cell_list cells = options.is_above_first_row(line) ? cell_list{} : select(line);
        if (std::ranges::any_of(cells, is_no_data)) {
            line.hint_skipped(", because X means no data");
            has_gaps = true;
        } else if (!cells.empty()) {
            words.parse(cells, line);
        }
    }
    if (words.empty() && has_gaps) {
        refuse("the log has no readings: every row has X in a chosen column");
    }
    words.finish();
    return !words.empty();
}

inline void read_labelled_log(record_source& records, const layout& found,
                              const log_options& options, const word_sink& sink) {
    const std::string clue = found.channels.empty()
                                 ? "the first line is " + in_quotes(records.text_at(0))
                                 : "the channels are " + in_quotes(joined(found.channels, ", "));
    label_selector select(found, options);
    const word_parser words(options.format, objection_of(options.wanted()), sink);
    const bool has_words = read_words(records, options, std::ref(select), words);
    select.finish();
    if (!has_words) {
        refuse("no column is named ", in_quotes(options.wanted()),
               ", and no value has that label; ", clue);
    }
}

inline void read_table(record_source& records, const layout& found, const log_options& options,
                       const word_sink& sink) {
    const captions above = take_captions(records, found, options);
    select_function select;
    if (found.kind == selector::sigrok) {
        select = sigrok_selector(found, options, above.last);
    } else {
        select = column_selector(found, options, above.has_heading);
    }
    const word_parser words(options.format, objection_of(above.heading, above.title), sink);
    if (!read_words(records, options, select, words)) {
        refuse(
            "the log has no readings below its header, or --column has only a part of the label");
    }
}

/// Passes each word of the log to `sink`. Throws `std::invalid_argument` for a line that cannot be
/// read or has two meanings, and for a log that has no word at all.
inline void read_log(const std::string& path, const log_options& options, const word_sink& sink) {
    record_source records(path, options.separator);
    const layout found = find_layout(records, options);
    if (found.kind == selector::label) {
        read_labelled_log(records, found, options, sink);
    } else {
        read_table(records, found, options, sink);
    }
}

} // namespace encoder
