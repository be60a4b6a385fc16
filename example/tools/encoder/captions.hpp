// Takes the titles and headers above the rows of a log.
#pragma once

#include "first_row.hpp"
#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row.hpp"
#include "support/text.hpp"

#include <cstddef>
#include <string>

namespace encoder {

struct captions {
    std::string heading;      ///< The cells above the column of the words.
    std::string title;        ///< The records that do not have the columns of the table.
    std::string last;         ///< The record directly above the first row.
    bool has_heading = false; ///< Whether any record has the columns of the table.
};

/// Takes the records above the first row. A hint names each record that may be a reading, or a
/// damaged reading.
inline captions take_captions(record_source& records, const layout& found,
                              const log_options& options) {
    const std::string row(records.text_at(found.first_row));
    const auto declared = records.declared_separator();
    const record_form row_form = form_of(row, declared, false);
    captions taken{cell_at(found.header, found.columns[0]), "", "", !found.header.empty()};
    text_line line;
    for (std::size_t i = 0; i != found.first_row && records.next(line); ++i) {
        const cell_list cells = row_cells(line.text, found.separator);
        const std::string cell = cell_at(cells, found.columns[0]);
        const bool comment = comment_in(line.text).has_value();
        const bool in_table = !comment && same_width(cells, row_cells(row, found.separator));
        if (in_table) {
            taken.heading += ' ' + cell;
            taken.has_heading = true;
        } else {
            taken.title += ' ' + line.text;
        }
        taken.last = line.text;
        if (comment || options.first_row || cells == found.header) {
            continue;
        }
        const record_form form = form_of(line.text, declared, false);
        if (in_table && form.kinds.size() == row_form.kinds.size() &&
            (is_value(cell) || words_over_values(form, row_form) == 1)) {
            if (!options.format.base && options.format.fits(cell, 16) && !is_digits(cell)) {
                line.refuse(in_quotes(line.text),
                            " may be a header or hex; give --hex or --decimal");
            }
            line.hint_skipped(" as a title or header");
        } else if (found.header.empty() && found.columns[0] != 0 && is_digits(cell)) {
            line.hint_skipped(" as a title");
        }
    }
    return taken;
}

} // namespace encoder
