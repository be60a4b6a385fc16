// A log in which a label comes before each word, as in "10:15:01 -> gray:106,ms:20".
#pragma once

#include "options.hpp"
#include "readers/table_lines.hpp"

namespace encoder {

/// The last words of `text` that are not values or fields: "left gray" in "[12] dir=CW left gray".
inline std::string label_at_end(std::string_view text) {
    const auto is_count = [](std::string_view word) {
        take_run(word, "[<#@");
        return is_value(word);
    };
    const auto is_field = [&](std::string_view word) {
        return is_count(word) || word.find_first_of(":=") < word.size() - 1;
    };
    const auto words = parts_of(text.substr(text.find_last_of(",;|") + 1), " \t");
    const auto last = std::find_if_not(words.rbegin(), words.rend(), is_count);
    const auto first = last == words.rend() ? last : std::find_if(last + 1, words.rend(), is_field);
    return joined({first.base(), last.base()});
}

/// Lines such as "Gray: 5" and "Degrees: 6" may be two series. `first` keeps the first label.
inline void require_same_label(std::string& first, const std::string& label, const text_line& line,
                               const log_options& options) {
    first = first.empty() ? label : first;
    if (!label.empty() && label != first && !options.given.flag("--one-series")) {
        line.refuse("the label changes from ", in_quotes(first), " to ", in_quotes(label),
                    "; give --first-row after a banner, --column a longer label, or --one-series");
    }
}

struct labelled_value {
    std::string form; ///< The label with the words before it and the mark after it: "left gray:".
    std::string_view text;
    std::string_view rest; ///< The line after the value.
};

/// Each value that follows `label` in the line. The label may include its ':' or '='.
inline std::vector<labelled_value> values_after(const std::string& label, const text_line& line,
                                                const word_format& format) {
    const std::string name = lower_case(label);
    const std::string text = lower_case(line.text);
    const std::size_t length = name.size() - (name.ends_with(':') || name.ends_with('=') ? 1 : 0);
    std::vector<labelled_value> found;
    for (std::size_t at = 0; !name.empty() && (at = text.find(name, at)) != std::string::npos;
         ++at) {
        const char before = at == 0 ? ' ' : text[at - 1];
        std::string_view rest = std::string_view(line.text).substr(at + length);
        const bool spaced = has_any(take_run(rest, "'\" \t"), " \t");
        const char mark = drop_prefix(rest, ":") ? ':' : drop_prefix(rest, "=") ? '=' : ' ';
        take_run(rest, "'\" \t");
        const std::string_view value = rest.substr(0, rest.find_first_of(" \t\n,;|)]}\""));
        rest.remove_prefix(value.size());
        // After ':' or '=', a damaged number is a value too, so that it is refused.
        if (!is_letter(before) && !is_digit(before) && before != '_' && (mark != ' ' || spaced) &&
            ((mark != ' ' && is_value(value)) || format.could_be_word(value))) {
            const std::string form = label_at_end({text.data(), at + length});
            // "gray: 9 bits" may be a banner, unless all readings have that form.
            const bool bits = is_one_of(rest.substr(0, 4), {" bit"});
            found.push_back({form + mark + (bits ? " N bits" : ""), value, rest});
        }
    }
    return found;
}

/// The first value that has the wanted label, or an empty text if the line has none.
inline std::string_view labelled_text(const text_line& line, const log_options& options) {
    const auto values = values_after(options.items()[0], line, options.format);
    const bool ignored =
        options.has_numbers() || comment_in(line.text) || line.number < options.first_row;
    return ignored || values.empty() ? "" : values[0].text;
}

class labelled_log {
public:
    explicit labelled_log(const log_options& options)
        : options_(options), labels_(options.items()) {}

    /// The text of the reading in this line, or an empty list if the line has no reading.
    cell_list reading_in(const text_line& line) {
        cell_list cells;
        if (comment_in(line.text)) {
            return cells;
        }
        for (const std::string& label : labels_) {
            const auto values = values_after(label, line, options_.format);
            if (values.size() > 1) {
                line.refuse("several values have the label ", in_quotes(label),
                            "; give --column the word before the label too");
            }
            if (!values.empty()) {
                require_same_label(forms_[label], values[0].form, line, options_);
                check_groups(values[0], line);
                cells.emplace_back(values[0].text);
            }
        }
        if (!cells.empty() && cells.size() != labels_.size()) {
            line.refuse("it has only ", cells.size(), " of the labels ",
                        in_quotes(options_.wanted()));
        }
        // Settings such as "gray: 5 kHz" above a table look like readings.
        if (header_ && !forms_.empty() && cells.empty() &&
            std::ranges::all_of(cells_of(line.text), is_value)) {
            header_->refuse(in_quotes(header_->text),
                            " may be the header; if it is, give --first-row ", line.number);
        }
        const bool named = cells.empty() && has(lower_case(line.text), lower_case(labels_[0]));
        header_ = named ? std::optional(line) : std::nullopt;
        if (cells.empty() && !forms_.empty() && skipped_++ == 0 && between_ == 0) {
            first_skipped_ = line.number;
        }
        // A line that has the label may be a damaged reading, so it counts even at the end.
        between_ += !cells.empty() || named ? std::exchange(skipped_, 0) : 0;
        return cells;
    }

    /// Call this after the last line.
    void finish() const {
        if (between_ != 0) {
            hint(text_of("lines without ", in_quotes(options_.wanted()),
                         " and a value were skipped between readings: ", between_,
                         ", of which the first is line ", first_skipped_));
        }
    }

private:
    /// Further digits may be the rest of the word, as in 1,024 or 0110 1010.
    void check_groups(const labelled_value& value, const text_line& line) const {
        std::string_view rest = value.rest;
        const bool marked = drop_prefix(rest, ",") || drop_prefix(rest, " ");
        const std::string more(marked ? take_run(rest, decimal_digits) : "");
        const int base = options_.format.base.value_or(10);
        const bool group =
            base == 10 ? more.size() == 3 && !value.text.starts_with('0') : more.size() == 4;
        if (group && options_.format.fits(std::string(value.text) + more, base)) {
            line.refuse(in_quotes(text_of(value.text, value.rest[0], more)),
                        " may be one number or two; join its digits, or label the second number");
        }
    }

    log_options options_;
    cell_list labels_;
    std::optional<text_line> header_; ///< The last line, if it has the label but no reading.
    std::map<std::string, std::string> forms_; ///< For each label, the form of its first reading.
    std::uint64_t skipped_ = 0;                ///< The lines since the last reading.
    std::uint64_t between_ = 0;
    std::uint64_t first_skipped_ = 0;
};

} // namespace encoder
