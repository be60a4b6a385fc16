// Converts a matrix in brackets, as written by NumPy, MATLAB, Mathematica or LaTeX, to one row per
// line.
#pragma once

#include "readers/decode.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace permanent {

using namespace readers;

using line_list = std::vector<text_line>;

/// Keeps a file that is far too large for a matrix from using much memory. The bound leaves room
/// for titles, and for a line for each entry and each bracket.
inline void add_line(line_list& lines, const text_line& line) {
    constexpr std::size_t max_lines = 1400;
    if (lines.size() == max_lines) {
        throw std::length_error(line.place() + "there are too many rows");
    }
    lines.push_back(line);
}

/// Replaces LaTeX environments and Unicode bracket pieces with plain brackets, and removes NumPy's
/// dtype.
inline std::string with_plain_brackets(std::string text) {
    for (const char* const kind : {"matrix", "pmatrix", "bmatrix", "vmatrix"}) {
        replace_all(text, text_of("\\begin{", kind, '}'), "[");
        replace_all(text, text_of("\\end{", kind, '}'), "]");
    }
    replace_each(text, {"\\\\"}, ";");
    replace_each(text, {"&", "$", "⎢", "⎥"}, " ");
    replace_each(text, {"⎡", "⎣"}, "[");
    replace_each(text, {"⎤", "⎦"}, "]");
    if (const std::size_t at = text.find("dtype="); at != std::string::npos) {
        text.erase(at, text.find(')', at) - at);
    }
    return text;
}

/// The rest of the line from the bracket that opens a matrix, or an empty view if there is none.
/// Only `A =` and a constructor such as `np.array` may precede the bracket, because a factor or a
/// function would change the matrix.
inline std::string_view from_opening(std::string_view text) {
    text.remove_prefix(text.find_last_of("=:") + 1);
    const std::size_t at = text.find_first_of("[{(");
    if (at == std::string_view::npos) {
        return {};
    }
    const std::string before = lower_case(trimmed(text.substr(0, at)));
    const bool constructor =
        has_only(before, text_of(name_characters, ". >")) && !is_digit(before[0]) &&
        (before.ends_with("array") || before.ends_with("matrix") || before.ends_with("tensor"));
    const std::string_view inside = text.substr(at + 1, text.find_first_of("]})", at) - at - 1);
    const bool one_entry = text[at] == '(' && !inside.empty() && !has_any(inside, " \t,;[");
    const bool title = std::ranges::any_of(inside, is_letter) && !has_any(inside, decimal_digits);
    return (before.empty() || constructor) && !one_entry && !title ? text.substr(at)
                                                                   : std::string_view{};
}

/// Removes MATLAB's "..." or Python's backslash, which continue a line, and returns whether there
/// was one. NumPy also prints "...", for entries and rows that it leaves out. Those dots are inside
/// a row's own brackets, at a `depth` above 1, or alone on their line.
inline bool drop_continuation(std::string& row, std::string_view line, int depth) {
    const std::string_view text = trimmed(row);
    const bool dots = text.ends_with("...") && depth <= 1 && !trimmed(line).starts_with("...");
    if (!dots && !text.ends_with('\\')) {
        return false;
    }
    row = std::string(text.substr(0, text.size() - (dots ? 3 : 1)));
    return true;
}

/// Returns one line for each row of the matrix. A row ends at a closing bracket or a semicolon. A
/// row also ends at the end of a line, unless the line is continued, or the row has its own
/// brackets inside the outer brackets. If the lines contain no matrix in brackets, they are
/// returned unchanged.
inline line_list without_brackets(const line_list& lines) {
    line_list plain = lines;
    for (text_line& line : plain) {
        line.text = with_plain_brackets(line.text);
    }
    const auto first = std::ranges::find_if(
        plain, [](const auto& line) { return !from_opening(line.text).empty(); });
    // Brackets that close above rows without brackets are part of a title.
    if (first == plain.end() ||
        (has_any(first->text, "]})") && !has_any(plain.back().text, "[]{}()"))) {
        return lines;
    }
    first->text = std::string(from_opening(first->text));
    line_list rows(plain.begin(), first);
    text_line row;
    const auto end_row = [&] {
        if (!trimmed(row.text).empty()) {
            add_line(rows, row);
        }
        row.text.clear();
    };
    int depth = 0;
    for (auto line = first; line != plain.end(); ++line) {
        row.number = line->number;
        for (const char each : line->text) {
            const bool opens = has("[{(", each);
            const bool closes = has("]})", each);
            depth += opens ? 1 : closes ? -1 : 0;
            if (depth < 0) {
                line->refuse("a bracket is closed that was never opened, or more than a name and "
                             "'=' comes before the matrix");
            }
            if (closes || each == ';') {
                end_row();
            } else if (opens && !trimmed(row.text).empty()) {
                line->refuse("a bracket opens after ", in_quotes(trimmed(row.text)),
                             "; give one matrix, with numbers as its entries");
            } else {
                row.text += opens || each == ',' || each == '\t' ? ' ' : each;
            }
        }
        const bool continued = drop_continuation(row.text, line->text, depth);
        row.text += ' ';
        if (depth < 2 && !continued) {
            end_row();
        }
    }
    if (depth != 0) {
        row.refuse("a bracket is never closed");
    }
    return rows;
}

} // namespace permanent
