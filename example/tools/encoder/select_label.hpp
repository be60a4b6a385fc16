// Stage 3 for a log in which a label comes before each word, as in "10:15:01 -> gray:106,ms:20".
#pragma once

#include "labels.hpp"
#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "series.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace encoder {

class label_selector {
public:
    label_selector(const layout& found, const log_options& options)
        : options_(options), labels_(found.labels), wanted_(options.wanted()) {}

    /// The text of the reading in this record, or an empty list if the record has no reading.
    cell_list operator()(const text_line& line) {
        if (comment_in(line.text)) {
            if (!first_comment_ && !wanted_value(line.text, options_).empty()) {
                first_comment_ = line;
            }
            return {};
        }
        const std::vector<labelled_value> values = values_in(line);
        if (values.empty()) {
            skip(line);
            return {};
        }
        cell_list cells;
        for (const labelled_value& value : values) {
            require_alone(value, line);
            cells.emplace_back(value.text);
        }
        if (!options_.one_series) {
            require_one_series(values, line);
        }
        has_readings_ = true;
        last_named_.reset();
        skipped_between_ += std::exchange(skipped_since_, 0);
        return cells;
    }

    /// Call this after the last record. Throws `std::invalid_argument` if only comments have
    /// values.
    void finish() const {
        if (!has_readings_ && first_comment_) {
            first_comment_->refuse("the lines with ", in_quotes(wanted_),
                                   " are comments, because they start with ",
                                   in_quotes(parts_of(trimmed(first_comment_->text), " ")[0]),
                                   "; remove that mark from each line");
        }
        if (skipped_between_ != 0) {
            hint(text_of("lines without ", in_quotes(wanted_),
                         " and a value were skipped between readings: ", skipped_between_,
                         ", of which the first is line ", first_skipped_));
        }
    }

private:
    std::optional<labelled_value> only_value(const std::string& label,
                                             const text_line& line) const {
        const auto value = find_value(line.text, label, options_.format);
        if (value && find_value(line.text, label, options_.format, value->start + 1)) {
            line.refuse("several values have the label ", in_quotes(label),
                        "; give --column the word before the label too");
        }
        return value;
    }

    /// The value for each label, or none. A --column with commas is either one label, such as
    /// "left, gray", or a label for each bit.
    std::vector<labelled_value> values_in(const text_line& line) {
        if (const auto value = labels_.size() > 1 ? only_value(wanted_, line) : std::nullopt) {
            return {*value};
        }
        std::vector<labelled_value> values;
        for (const std::string& label : labels_) {
            if (const auto value = only_value(label, line)) {
                values.push_back(*value);
            }
        }
        if (values.size() == labels_.size()) {
            has_seen_all_labels_ = true;
            return values;
        }
        if (!values.empty() && has_seen_all_labels_) {
            line.refuse("it has only ", values.size(), " of the labels ", in_quotes(wanted_));
        }
        return {};
    }

    /// Whether the text is a number without a label or a unit, such as 20, 0.5 or 6A.
    bool is_bare_number(std::string_view text) const {
        const bool hex =
            has_only(text, hex_digits) && (options_.format.is_hex() || is_digit(text[0]));
        return hex || (starts_as_number(text) && options_.format.could_be_word(text));
    }

    /// Refuses a value that may be an index, a time, or one piece of the word.
    void require_alone(const labelled_value& value, const text_line& line) const {
        if (has(value.text, ':')) {
            const auto end = line.text.end() - std::ssize(value.rest);
            line.refuse(in_quotes(value.text), " has several parts; if the last is the word, give ",
                        "--separator : --column ", std::count(line.text.begin(), end, ':') + 1);
        }
        std::string_view rest = value.rest;
        const std::string_view blanks = take_run(rest, " \t");
        if (value.mark == ' ' && (has_any(rest.substr(0, 1), ":=") || rest.starts_with("->"))) {
            line.refuse(in_quotes(value.text),
                        " may be part of the label; if it is, give --column ",
                        in_quotes(text_of(value.label, ' ', value.text)));
        }
        const std::string_view marks = take_run(rest, ",;|= \t");
        const char between = !marks.empty() ? marks[0] : has(blanks, '\t') ? '\t' : ' ';
        const std::string_view next = value_at_start(rest);
        if (options_.separator != between && is_bare_number(next)) {
            line.refuse(in_quotes({value.text.data(), next.data() + next.size()}),
                        " may be one number or two; for one, join its digits, and for two, give "
                        "--separator ",
                        between == ' '    ? "space"
                        : between == '\t' ? "tab"
                                          : in_quotes({&between, 1}));
        }
    }

    void require_one_series(const std::vector<labelled_value>& values, const text_line& line) {
        const labelled_value& top = values[0];
        const std::size_t start = std::ranges::min(values, {}, &labelled_value::start).start;
        series_.add(line.text.substr(0, start).append(top.label) + top.mark, line);

        // A banner such as "Gray 2 test" or "Gray: 9 bits" differs only after the label.
        const bool bits = find_label(top.rest.substr(0, 4), " bit") == 0;
        std::string form = top.mark + std::string(bits ? " N bits" : "");
        if (has_readings_ && form != form_) {
            const std::string label = lower_case(top.label);
            line.refuse(
                "the label changes from ", in_quotes(label + form_), " to ",
                in_quotes(label + form),
                "; give --first-row after a banner, --column the label with its ':' or '=', "
                "or --one-series");
        }
        form_ = std::move(form);
    }

    /// Counts a record without a reading, unless it comes before the first reading.
    void skip(const text_line& line) {
        if (!has_readings_) {
            return;
        }
        // Settings such as "gray: 5 kHz" above a table look like readings.
        if (last_named_ && std::ranges::all_of(used_cells(line.text), is_value)) {
            last_named_->refuse(in_quotes(last_named_->text),
                                " may be the header; if it is, give --first-row ", line.number);
        }
        first_skipped_ = first_skipped_ == 0 ? line.number : first_skipped_;
        ++skipped_since_;
        last_named_.reset();
        // A line that has the label may be a damaged reading, so it counts even at the end.
        if (find_label(line.text, labels_[0]) != std::string_view::npos) {
            last_named_ = line;
            skipped_between_ += std::exchange(skipped_since_, 0);
        }
    }

    log_options options_;
    cell_list labels_;
    std::string wanted_;
    series series_;
    std::string form_; ///< What follows the label in the readings so far.
    bool has_readings_ = false;
    bool has_seen_all_labels_ = false;
    std::optional<text_line> first_comment_; ///< The first comment that has a labelled value.
    std::optional<text_line> last_named_;    ///< The last record, if it has the label but no value.
    std::uint64_t skipped_since_ = 0;        ///< The skipped records since the last reading.
    std::uint64_t skipped_between_ = 0;      ///< The skipped records that the hint counts.
    std::uint64_t first_skipped_ = 0;        ///< The line number of the first skipped record.
};

} // namespace encoder
