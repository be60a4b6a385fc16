// Rewrites R's labels, Boolean entries and rows of bits, so that the lines are a plain table.
#pragma once

#include "readers/decode.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace permanent {

using namespace readers;

inline constexpr const char* r_label = "label";

/// The characters between the entries of a matrix, in any notation.
inline constexpr const char* entry_delimiters = " \t,;&\\[]{}()\"";

/// R prints [,1] above a column and [1,] before a row. This replaces such labels with `r_label`, so
/// that their brackets and commas are not taken for syntax.
inline void replace_r_labels(std::string& text) {
    if (!has(text, '[')) {
        return;
    }
    const cell_list words = cells_of(text, ' ');
    // In "[1] 2 3", the only brackets are those of the label.
    const bool one_bracket = words.size() > 2 && std::ranges::count(text, '[') == 1;
    std::string plain;
    bool any = false;
    for (const std::string& word : words) {
        const bool index =
            word.starts_with('[') && word.ends_with(']') && has_only(word, "[0123456789,]");
        const bool of_row =
            plain.empty() && (word.ends_with(",]") || (one_bracket && !has(word, ',')));
        const bool label = index && (word[1] == ',' || of_row);
        any = any || label;
        plain.append(label ? r_label : word).append(" ");
    }
    text = any ? plain : text;
}

inline bool is_boolean(std::string_view word) {
    return is_one_of(word, {"true", "false"});
}

/// Whether the last row has TRUE and FALSE as its entries. In a table of counts they are labels.
inline bool has_boolean_entries(const std::vector<text_line>& lines) {
    for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
        cell_list values = parts_of(line->text, entry_delimiters);
        std::erase_if(values,
                      [](const auto& word) { return !is_boolean(word) && !is_number(word); });
        if (!values.empty()) { // The first value may be a row label.
            return is_boolean(values.back()) &&
                   std::all_of(values.begin() + 1, values.end(), is_boolean);
        }
    }
    return false;
}

/// Replaces the words TRUE and FALSE, in any case, with 1 and 0.
inline void replace_booleans(std::string& text) {
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
        plain += take_run(rest, entry_delimiters);
        const std::string_view word = rest.substr(0, rest.find_first_of(entry_delimiters));
        const std::string_view bare = trimmed(word);
        plain += !is_boolean(bare) ? word : lower_case(bare[0]) == 't' ? "1" : "0";
        rest.remove_prefix(word.size());
    }
    text = plain;
}

/// Puts spaces between the digits of rows such as 011, if the file ends in two or more of them.
inline void separate_bits(std::vector<text_line>& lines) {
    const auto bits_in = [](const text_line& line) {
        const cell_list cells = used_cells(line.text);
        return cells.size() == 1 && cells[0].size() > 1 && has_only(cells[0], "01") ? cells[0] : "";
    };
    std::size_t count = 0;
    while (count != lines.size() && !bits_in(lines[lines.size() - 1 - count]).empty()) {
        ++count;
    }
    if (count < 2) {
        return;
    }
    const bool size_first = bits_in(lines[lines.size() - count]) == std::to_string(count - 1);
    for (text_line& line : std::span(lines).last(size_first ? count - 1 : count)) {
        line.text = joined(bits_in(line));
    }
}

} // namespace permanent
