// Stage 3 for a log that is a table, with the words in one column or with a column for each bit.
#pragma once

#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row.hpp"
#include "series.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace encoder {

class column_selector {
public:
    /// `has_heading` tells whether a line above the rows has a cell for each column.
    column_selector(const layout& found, const log_options& options, bool has_heading)
        : options_(options), layout_(found), has_heading_(has_heading), model_(found.header) {
        for (const std::size_t column : found.columns) {
            if (std::ranges::count(found.columns, column) != 1) {
                refuse("--column has column ", column + 1, " more than once");
            }
        }
    }

    /// The text of the reading in this record, or an empty list if the record is not a row.
    cell_list operator()(const text_line& line) {
        cell_list cells = row_cells(line.text, layout_.separator);
        if (used_width(cells) == 0 || is_comment(trimmed(line.text))) {
            return {};
        }
        if (layout_.separator == ':') {
            refuse_part_of_time(cells, line);
        }
        require_width(cells, line);
        refuse_total(cells[0], line);
        const auto before = std::span(cells).first(std::ranges::min(layout_.columns));
        if (!options_.one_series && is_label(before)) {
            series_.add(joined(before), line);
        }
        cell_list chosen;
        chosen.reserve(layout_.columns.size());
        for (const std::size_t column : layout_.columns) {
            chosen.push_back(std::move(cells[column]));
        }
        return chosen;
    }

private:
    bool is_comment(std::string_view text) const {
        return text[0] != layout_.separator && (text.starts_with("; ") || comment_in(text));
    }

    /// The separator ':' also splits the time in "10:15:01 -> gray:106".
    void refuse_part_of_time(const cell_list& cells, const text_line& line) const {
        for (std::size_t i = layout_.columns[0] + 1; i < cells.size(); ++i) {
            if (starts_as_number(cells[i]) && has_any(cells[i], " \t,;]")) {
                const std::string label = parts_of(cells[i], " \t,;]>").back();
                const bool has_label = !is_value(label) && i + 1 != cells.size();
                line.refuse(in_quotes(cells[layout_.columns[0]]),
                            " is part of a time; omit --separator, and give --column ",
                            has_label ? label : "the label or the position of the word");
            }
        }
    }

    /// Refuses a row in which an extra or a missing cell may have moved the word.
    void require_width(const cell_list& cells, const text_line& line) {
        if (model_.empty()) {
            model_ = cells;
        }
        const std::size_t count = used_width(cells);
        const std::size_t expected = used_width(model_);
        const std::size_t last = std::ranges::max(layout_.columns);
        const char* const columns = count == 1 ? " column" : " columns";
        if (!options_.column && count != 1) {
            line.refuse(count, columns, "; choose one with --column, by name, position or label");
        }
        const bool differs = !same_width(cells, model_);
        const bool has_header = !layout_.header.empty();
        // With spaces as separators, an empty cell is invisible.
        if (differs && (layout_.separator == ' ' || (has_header && count > expected))) {
            line.refuse(count, columns, " where there should be ", expected,
                        has_header ? "" : "; if the words have a label, give it to --column");
        }
        if (last >= count) {
            line.refuse(count, columns, ", so column ", last + 1, " has no word");
        }
        // A remark at the end of a row may come and go, but a number may not.
        if (differs && last != 0 && !has_header &&
            is_value(count > expected ? cells[count - 1] : model_[expected - 1])) {
            line.refuse(count, columns, " where ", expected,
                        " came before, so the word may have moved; give --column a header's name");
        }
    }

    /// A spreadsheet may have added the words up, in a row below the readings.
    void refuse_total(const std::string& label, const text_line& line) {
        const bool total = !label.empty() && !is_digit(label[0]) && is_label_of_total(label);
        if (total && has_plain_row_ && !options_.one_series) {
            line.refuse("the row ", in_quotes(label),
                        " may be a total row; remove it, or give --one-series");
        }
        has_plain_row_ = has_plain_row_ || !total;
    }

    /// Whether the cells before the word are a label, as in "Gray: 5", "gray=5" or "left 5". Below
    /// a heading, or between commas, plain words are columns of their own.
    bool is_label(std::span<const std::string> before) const {
        if (!before.empty() && (before.back().ends_with(':') || before.back().ends_with('='))) {
            return true;
        }
        const char separator = layout_.separator;
        return (separator == ':' || separator == '=' || (separator == ' ' && !has_heading_)) &&
               !std::ranges::all_of(before, is_value);
    }

    log_options options_;
    layout layout_;
    bool has_heading_;
    cell_list model_; ///< The header, or the first row if there is no header.
    series series_;
    bool has_plain_row_ = false; ///< Whether a row has come that has no label of a total.
};

} // namespace encoder
