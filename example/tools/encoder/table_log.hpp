// A log that is a table, with the words in one column or with one column for each bit.
#pragma once

#include "labelled_log.hpp"
#include "table_layout.hpp"

namespace encoder {

class table_log {
public:
    table_log(const table_layout& layout, const log_options& options)
        : options_(options), layout_(layout), reference_row_(layout.names) {
        for (const std::size_t column : layout.columns) {
            if (std::ranges::count(layout.columns, column) != 1) {
                refuse("--column has column ", column + 1, " more than once");
            }
        }
    }

    /// The text of the reading in this line, or an empty list if the line is not a row.
    cell_list reading_in(const text_line& line) {
        const auto cells = layout_.split(line);
        if (used_width(cells) == 0 || is_comment(line)) {
            return {};
        }
        check_time_of_day(cells, line);
        check_width(cells, line);
        check_label(cells, line);
        cell_list chosen;
        for (const std::size_t column : layout_.columns) {
            chosen.push_back(cells[column]);
        }
        return chosen;
    }

private:
    bool is_comment(const text_line& line) const {
        const std::string_view text = trimmed(line.text);
        const bool semicolon = text[0] == ';' && std::ranges::any_of(text, is_letter);
        return (semicolon || comment_in(text)) && text[0] != layout_.separator;
    }

    /// The separator ':' also splits the time in "10:15:01 -> gray:106".
    void check_time_of_day(const cell_list& cells, const text_line& line) const {
        for (std::size_t i = layout_.columns[0] + 1; layout_.separator == ':' && i < cells.size();
             ++i) {
            if (starts_as_number(cells[i]) && has_any(cells[i], " \t,;]")) {
                const std::string label = parts_of(cells[i], " \t,;]>").back();
                line.refuse(in_quotes(cells[layout_.columns[0]]),
                            " is part of a time; omit --separator, and give --column ",
                            is_value(label) || i + 1 == cells.size()
                                ? "the label or the position of the word"
                                : label);
            }
        }
    }

    /// An extra or missing cell may have moved the word to another column.
    void check_width(const cell_list& cells, const text_line& line) {
        if (reference_row_.empty()) {
            reference_row_ = cells;
        }
        const std::size_t count = used_width(cells);
        const std::size_t expected = used_width(reference_row_);
        const std::size_t last = std::ranges::max(layout_.columns);
        const char* const columns = count == 1 ? " column" : " columns";
        if (!options_.column && count != 1) {
            line.refuse(count, columns, "; choose one with --column, by name, position or label");
        }
        // With spaces as separators, an empty cell is invisible.
        const bool odd = !same_width(cells, reference_row_);
        if (odd && (layout_.separator == ' ' || (!layout_.names.empty() && count > expected))) {
            line.refuse(count, columns, " where there should be ", expected,
                        layout_.names.empty() ? "; if the words have a label, give it to --column"
                                              : "");
        }
        if (last >= count) {
            line.refuse(count, columns, ", so column ", last + 1, " has no word");
        }
        if (odd && last != 0 && layout_.names.empty() &&
            is_value(count > expected ? cells[count - 1] : reference_row_[expected - 1])) {
            line.refuse(count, columns, " where ", expected,
                        " came before, so the word may have moved; give --column a header's name");
        }
    }

    /// Below a header, the text before the word is a label only if ':' or '=' follows it.
    void check_label(const cell_list& cells, const text_line& line) {
        const auto word =
            cells.begin() + static_cast<std::ptrdiff_t>(std::ranges::min(layout_.columns));
        if (word == cells.begin() || (word == cells.begin() + 1 && cells[0] == label_) ||
            !(word[-1].ends_with(':') || word[-1].ends_with('=') || layout_.separator == ':' ||
              layout_.separator == '=' ||
              (layout_.separator == ' ' && layout_.first_row == 0 && !is_value(word[-1])))) {
            return;
        }
        require_same_label(label_, label_at_end(joined({cells.begin(), word})), line, options_);
    }

    log_options options_;
    table_layout layout_;
    cell_list reference_row_; ///< The header, or the first row if there is no header.
    std::string label_;
};

} // namespace encoder
