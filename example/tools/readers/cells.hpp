// Splits a line into cells, with quotes as in RFC 4180.
#pragma once

#include "support/text.hpp"

namespace readers {

using namespace support;

using cell_list = std::vector<std::string>;

/// The characters that can separate cells. The space stands for any run of spaces and tabs.
inline constexpr std::string_view separators = "\t;, ";

/// Replaces the text inside quotes with quotes, without knowing the separator. A quote that follows
/// a letter or a digit, as in 5", does not open a quoted cell.
inline std::string masked(std::string_view text) {
    std::string shown;
    bool inside = false;
    for (char last = ' '; const char each : text) {
        inside = each == '"' ? !inside && has_any({&last, 1}, ",;\t \"") : inside;
        shown += inside ? '"' : each;
        last = each;
    }
    return shown;
}

inline bool ends_inside_quotes(const std::string& text) {
    return has(text, "\"") && masked(text + ' ').back() == '"';
}

/// The usual separator of a line. A comma has a lower priority than a tab or a semicolon, because
/// it may be a decimal comma. A tab directly after a comma or a semicolon is only padding.
inline char separator_of(std::string_view text) {
    const std::string bare = masked(text);
    const bool tabs = has(trimmed(bare), "\t") && !has(bare, ",\t") && !has(bare, ";\t");
    return tabs ? '\t' : has(bare, ";") ? ';' : has(bare, ",") ? ',' : ' ';
}

inline std::string unquoted(std::string_view cell) {
    if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"') {
        return std::string(cell);
    }
    std::string inner(trimmed(cell.substr(1, cell.size() - 2)));
    replace_all(inner, "\"\"", "\"");
    return inner;
}

inline cell_list cells_of(std::string_view text, char separator) {
    cell_list cells;
    for (bool more = true; more;) {
        text = separator == ' ' ? trimmed(text) : text;
        std::size_t end =
            std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size());
        while (end < text.size() && text[end] == '"') {
            end = std::min(text.find('"', end + 1), text.size() - 1) + 1;
        }
        end = separator == ' ' ? text.find_first_of(" \t", end) : text.find(separator, end);
        cells.push_back(unquoted(trimmed(text.substr(0, end))));
        more = end != std::string_view::npos;
        text.remove_prefix(more ? end + 1 : 0);
    }
    return cells;
}

/// The cell at `index`, or an empty text if the line is too short.
inline std::string cell_at(const cell_list& cells, std::size_t index) {
    return index < cells.size() ? cells[index] : "";
}

/// The number of cells, not counting empty cells at the end.
inline std::size_t used_width(const cell_list& cells) {
    const auto last = std::ranges::find_if_not(cells.rbegin(), cells.rend(), std::ranges::empty);
    return static_cast<std::size_t>(cells.rend() - last);
}

/// Whether two lines have the same number of columns. A separator at the end of a line may or may
/// not start another cell, so both counts are tried.
inline bool same_width(const cell_list& a, const cell_list& b) {
    return a.size() == b.size() || used_width(a) == used_width(b);
}

/// The cells of a line, without the empty cells at its end.
inline cell_list used_cells(std::string_view text, char separator) {
    cell_list cells = cells_of(text, separator);
    cells.resize(used_width(cells));
    return cells;
}

inline cell_list cells_of(std::string_view text) {
    return used_cells(text, separator_of(text));
}

} // namespace readers
