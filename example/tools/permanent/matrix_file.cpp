// Reads a matrix through the stages of readers/layout.hpp.
#include "matrix_file.hpp"
#include "brackets.hpp"
#include "find_layout.hpp"
#include "first_row.hpp"
#include "matrix_market.hpp"
#include "parse_entry.hpp"
#include "plain_rows.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/numerals.hpp"
#include "readers/split.hpp"
#include "row_labels.hpp"
#include "select_matrix.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <valarray>

namespace permanent {
namespace {

// A file that is far too large for a matrix is refused early, in little time and memory. The bounds
// leave room for titles, for the columns before --first-column, and for a spreadsheet's padding.
constexpr std::size_t max_words = 50'000;
constexpr std::size_t max_cells = 200'000;

/// Whether the line ends in a factor, as "1.0e+03 *", "A = 0.5 * ..." and "\frac{1}{2}" do.
bool ends_in_factor(std::string_view text, std::string_view next) {
    const std::string_view end = trimmed(text.substr(text.find('=') + 1));
    const bool product = has(end, '*') && starts_as_number(end) && has("*.\\", end.back());
    const bool latex =
        has(end, '\\') && (has(end, "frac") || has(end, "sqrt") || end.ends_with("cdot"));
    const bool before_latex =
        has(text, '=') && has(next, "\\begin") && (end == "-" || is_number(end));
    return product || latex || before_latex || text.starts_with("Common scale factor");
}

/// Refuses the comments of Octave that change the meaning of the rows.
void refuse_octave_comment(const text_line& line, bool after_rows) {
    const std::string_view text = trimmed(line.text);
    if (after_rows && text.starts_with("# name: ")) {
        line.refuse("a second variable starts here; save the matrix alone");
    }
    for (const char* const kind : {"complex", "sparse", "diagonal", "permutation", "int"}) {
        if (text.starts_with("# type: ") && has(text, kind)) {
            line.refuse("Octave's ", in_quotes(text),
                        " is not stored as rows of real entries; save full(A) with -ascii");
        }
    }
}

/// All records but the comments.
line_list load_lines(record_source& records, std::size_t largest) {
    line_list lines;
    std::size_t bytes = 0;
    std::size_t words = 0;
    for (text_line line; records.next(line);) {
        if (!banner_in(line.text).empty()) {
            line.refuse("the Matrix Market banner must be the first line");
        }
        if (comment_in(line.text)) {
            refuse_octave_comment(line, !lines.empty());
            continue;
        }
        if (ends_in_factor(trimmed(line.text), records.text_at(0))) {
            line.refuse(in_quotes(trimmed(line.text)),
                        " is a common factor; write each entry in full");
        }
        bytes += line.text.size();
        words += parts_of(line.text, entry_delimiters).size();
        if (bytes > (largest + 2) * max_line_bytes || words > max_words) {
            throw std::length_error(line.place() + "the file is too large");
        }
        add_line(lines, line);
    }
    return lines;
}

/// The lines with one row of numbers in each, whatever notation they had.
line_list in_plain_rows(line_list lines) {
    const bool booleans = has_boolean_entries(lines);
    for (text_line& line : lines) {
        if (booleans) {
            replace_booleans(line.text);
        }
        replace_r_labels(line.text);
    }
    lines = without_brackets(lines);
    separate_bits(lines);
    return lines;
}

table split_lines(const line_list& lines, char separator, std::size_t largest) {
    table records;
    std::size_t total = 0;
    for (const text_line& line : lines) {
        cell_list cells = cells_of(line.text, separator);
        cells.resize(std::min(cells.size(), used_width(cells) + largest));
        cells.shrink_to_fit();
        total += cells.size();
        if (total > max_cells) {
            throw std::length_error(line.place() + "the table has too many cells");
        }
        records.push_back({line, std::move(cells)});
    }
    return records;
}

square_matrix read_table(const line_list& lines, char separator, const file_options& options) {
    const table records = split_lines(lines, separator, options.largest);
    const layout found = find_layout(records, separator, options);
    const table rows = select_matrix(records, found, options.largest);
    if (!options.decimal) {
        refuse_thousands(rows, found.separator);
    }
    const std::size_t n = rows.size();
    square_matrix matrix{n, std::valarray<long double>(n * n)};
    for (std::size_t i = 0; i != n * n; ++i) {
        parse_entry(rows[i / n].cells[i % n], rows[i / n].line, matrix, i);
    }
    if (found.label_column) {
        refuse_totals(std::span(records).subspan(found.first_row), *found.label_column, matrix);
    }
    return matrix;
}

} // namespace

square_matrix read_matrix(const std::string& path, const file_options& options) try {
    record_source records(path);
    for (text_line line; records.peek(0) != nullptr; records.next(line)) {
        if (!banner_in(records.text_at(0)).empty()) {
            return read_matrix_market(records, options.largest);
        }
        if (!comment_in(records.text_at(0))) {
            break;
        }
        refuse_octave_comment(*records.peek(0), false);
    }
    const line_list lines = in_plain_rows(load_lines(records, options.largest));
    if (lines.empty()) {
        refuse(in_quotes(path), " has no matrix: it is empty");
    }
    return read_table(lines, records.declared_separator().value_or(separator_of_rows(lines)),
                      options);
} catch (const std::length_error& error) {
    refuse(error.what(), "; for a matrix, the limit is ", options.largest, " rows of ",
           options.largest, " entries");
}

} // namespace permanent
