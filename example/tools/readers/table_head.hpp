// Distinguishes the data rows of a table from the titles and headers above them.
#pragma once

#include "numerals.hpp"
#include "table_lines.hpp"

namespace readers {

inline constexpr std::size_t max_header_lines = 100;

/// Returns the line at an index, or null past the end.
using line_lookup = std::function<const text_line*(std::size_t)>;

/// The declared separator, unless the line lacks it. A declared space says nothing about a title.
inline char separator_in(const text_line& line) {
    const char declared = line.separator.value_or(' ');
    return declared != ' ' && has(line.text, {&declared, 1}) ? declared : separator_of(line.text);
}

/// Describes a line with one letter for each cell: 'n' for a value and 'w' for a word.
inline std::string shape_of(const text_line& line, bool hex = false) {
    const cell_list cells = used_cells(line.text, separator_in(line));
    // Cells such as "-" and "l06" count as damaged values if they are alone or next to numbers. In
    // a line of names, they count as a unit and as a name such as V10.
    const auto is_surely_value = [](const auto& cell) { return cell != "-" && is_value(cell); };
    const bool among_names = cells.size() > 1 && std::ranges::none_of(cells, is_surely_value);
    std::string shape;
    for (const std::string& cell : cells) {
        const bool mostly_digits = 2 * std::ranges::count_if(cell, is_digit) > std::ssize(cell);
        const bool value = !among_names && (is_value(cell) || mostly_digits);
        shape += value || (hex && has_only(cell, hex_digits)) ? 'n' : 'w';
    }
    return shape;
}

/// Given the shapes of two lines, counts the columns that have a word above a value.
inline std::size_t words_over_values(const std::string& above, const std::string& below) {
    std::size_t count = 0;
    for (std::size_t i = 0; i != std::min(above.size(), below.size()); ++i) {
        count += above[i] == 'w' && below[i] == 'n' ? 1U : 0U;
    }
    return count;
}

/// Whether the line at `index` is a data row. Both a title and a row can mix numbers and words, and
/// only in that case does this function read the next four lines. The line is a row if one of those
/// lines has the same shape. Otherwise it is a title if one of those lines is a header, or if the
/// line looks like a sentence.
inline bool is_row(const line_lookup& line_at, std::size_t index, bool hex = false) {
    const text_line& line = *line_at(index);
    const std::string own = shape_of(line, hex);
    if (!has(own, "n") || comment_in(line.text)) {
        return false;
    }
    const bool spaced = separator_in(line) == ' ';
    if (!has(own, "w") || (own[0] == 'n' && !spaced) || line_at(index + 1) == nullptr) {
        return true;
    }
    const text_line& next = *line_at(index + 1);
    const std::string below = shape_of(next, hex);
    const bool prose = spaced && (separator_in(next) != ' ' || below.size() == 1 ||
                                  has(line.text, "=") || line.text.ends_with(':'));
    bool title = prose || (!has(shape_of(line), "n") && words_over_values(own, below) != 0);
    for (std::size_t i = index + 1; i != index + 5 && line_at(i) != nullptr; ++i) {
        const std::string other = shape_of(*line_at(i), hex);
        if (other == own && (!line.separator || separator_in(*line_at(i)) == separator_in(line))) {
            return true;
        }
        title = title || !has(other, "n");
    }
    return !title;
}

[[noreturn]] inline void refuse_no_rows(const text_line& top, const char* advice) {
    top.refuse("this is a title or header, and no numbers follow within ", max_header_lines,
               " lines", advice);
}

[[noreturn]] inline void refuse_header_or_row(const text_line& line) {
    line.refuse(in_quotes(line.text), " may be a header or a row; give --first-row ",
                line.number + 1, " for a header, or --first-row ", line.number, " for a row");
}

} // namespace readers
