// Splits a line into cells, with quotes as in RFC 4180.
#pragma once

#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace readers {

using cell_list = std::vector<std::string>;

/// The separators. The space stands for any run of blanks.
inline constexpr std::string_view marks = "\t;, ";

/// Follows quotes while the separator is not known. One after a letter or a digit, as in 5", opens
/// nothing.
struct quote_state {
    bool inside = false;
    char last = ' ';

    void pass(char each) {
        if (each == '"') {
            inside = !inside && support::has_any({&last, 1}, ",;\t \"");
        }
        last = each;
    }
};

/// The separator that a line suggests. A comma comes late, because it may be a decimal one; a tab
/// beside one is only padding.
inline char separator_of(std::string_view text) {
    std::string bare;
    for (quote_state quoted; const char each : text) {
        quoted.pass(each);
        bare += quoted.inside ? '"' : each;
    }
    const bool tabs = support::has(support::trimmed(bare), "\t") && !support::has(bare, ",\t") &&
                      !support::has(bare, ";\t");
    return tabs ? '\t' : support::has(bare, ";") ? ';' : support::has(bare, ",") ? ',' : ' ';
}

inline std::string unquoted(std::string_view cell) {
    if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"') {
        return std::string(cell);
    }
    std::string inner(support::trimmed(cell.substr(1, cell.size() - 2)));
    support::replace_all(inner, "\"\"", "\"");
    return inner;
}

inline cell_list cells_of(std::string_view text, char separator) {
    cell_list cells;
    for (bool more = true; more;) {
        text = separator == ' ' ? support::trimmed(text) : text;
        std::size_t end =
            std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size());
        while (end < text.size() && text[end] == '"') {
            end = std::min(text.find('"', end + 1), text.size() - 1) + 1;
        }
        end = separator == ' ' ? text.find_first_of(" \t", end) : text.find(separator, end);
        cells.push_back(unquoted(support::trimmed(text.substr(0, end))));
        more = end != std::string_view::npos;
        text.remove_prefix(more ? end + 1 : 0);
    }
    return cells;
}

/// How many cells there are without the empty ones at the end.
inline std::size_t filled(const cell_list& cells) {
    std::size_t count = cells.size();
    while (count != 0 && cells[count - 1].empty()) {
        --count;
    }
    return count;
}

/// Whether two lines have the same columns. A separator at the end may or may not start a cell.
inline bool same_width(const cell_list& a, const cell_list& b) {
    return a.size() == b.size() || filled(a) == filled(b);
}

/// By the line's own separator, and without the empty cells at its end.
inline cell_list cells_of(std::string_view text) {
    cell_list cells = cells_of(text, separator_of(text));
    cells.resize(filled(cells));
    return cells;
}

} // namespace readers
