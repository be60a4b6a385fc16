#include "matrix_file.hpp"
#include "brackets.hpp"
#include "matrix_market.hpp"
#include "matrix_table.hpp"

namespace permanent {
namespace {

/// Whether the line ends in a factor, as "1.0e+03 *", "A = 0.5 * ..." and "\frac{1}{2}" do.
bool ends_in_factor(std::string_view text, const text_line& next) {
    const std::string_view end = trimmed(text.substr(text.find('=') + 1));
    return (starts_as_number(end) && has(end, "*") &&
            has_any(end.substr(end.size() - 1), "*.\\")) ||
           (has(end, "\\") && (has(end, "frac") || has(end, "sqrt") || end.ends_with("cdot"))) ||
           (has(text, "=") && has(next.text, "\\begin") && (end == "-" || is_number(end))) ||
           text.starts_with("Common scale factor");
}

/// Refuses the lines of Octave, MATLAB and LaTeX that look like a comment or a title but change the
/// meaning of the rows.
void refuse_other_meanings(const text_line& line, const text_line& next, bool after_rows) {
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
    if (!comment_in(text) && ends_in_factor(text, next)) {
        line.refuse(in_quotes(text), " is a common factor; write each entry in full");
    }
}

} // namespace

square_matrix read_matrix(const std::string& path, const file_options& options) try {
    table_lines source(path);
    line_list lines;
    std::size_t bytes = 0;
    for (text_line line; source.next(line);) {
        if (!banner_in(line).empty()) {
            if (!lines.empty()) {
                line.refuse("the Matrix Market banner must be the first line");
            }
            return read_matrix_market(line, source, options.largest);
        }
        refuse_other_meanings(line, source.line_at(0), !lines.empty());
        if (!comment_in(line.text)) {
            if ((bytes += line.text.size()) > (options.largest + 2) * max_line_bytes) {
                throw std::length_error(line.place() + "the file is too large");
            }
            line.text = with_plain_labels(line.text);
            add_line(lines, line);
        }
    }
    lines = without_brackets(lines);
    if (lines.empty()) {
        refuse(in_quotes(path), " has no matrix: it is empty");
    }
    return read_table(lines, options);
} catch (const std::length_error& error) {
    refuse(error.what(), "; for a matrix, the limit is ", options.largest, " rows of ",
           options.largest, " entries");
}

} // namespace permanent
