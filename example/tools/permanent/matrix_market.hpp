// Reads the Matrix Market exchange format: a banner, comments, a size line, and one entry per line.
#pragma once

#include "matrix_file.hpp"
#include "parse_entry.hpp"
#include "readers/decode.hpp"
#include "readers/split.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <valarray>
#include <vector>

namespace permanent {

/// The words of a banner in lower case, starting with "matrixmarket", or an empty list for any
/// other line. A banner that was quoted or retyped is also recognised. If it were skipped as a
/// title, the coordinates would be read as entries.
inline cell_list banner_in(std::string_view record) {
    std::string text = lower_case(trimmed(record));
    if (!has(text, "market")) {
        return {};
    }
    replace_all(text, "\u00a0", " ");
    replace_all(text, "matrix market", "matrixmarket");
    const auto words = parts_of(text, "%#\",; \t");
    const bool found =
        !words.empty() && words[0] == "matrixmarket" &&
        (has(text, "%%matrixmarket") || has(text, "coordinate") || has(text, "array"));
    return found ? words : cell_list{};
}

/// How a banner says that the entries are stored.
struct storage {
    bool array;   ///< Every entry is listed, column by column and without its coordinates.
    bool pattern; ///< Only the coordinates are listed, and each of those entries is 1.
    bool integers;
    int mirror; ///< The factor between entries (i, j) and (j, i), or 0 without symmetry.
};

inline storage storage_of(const text_line& banner) {
    const auto words = banner_in(banner.text);
    if (words.size() != 5) {
        banner.refuse("the banner must be %%MatrixMarket matrix FORMAT FIELD SYMMETRY, not ",
                      in_quotes(banner.text));
    }
    const auto choice = [&](std::size_t at, const cell_list& known) {
        if (std::ranges::count(known, words[at]) == 0) {
            banner.refuse("the banner has ", in_quotes(words[at]), " in place of ",
                          joined(known, " or "));
        }
        return words[at];
    };
    choice(1, {"matrix"});
    const bool array = choice(2, {"coordinate", "array"}) == "array";
    const auto field = choice(3, {"real", "double", "integer", "unsigned-integer", "pattern"});
    const auto symmetry = choice(4, {"general", "symmetric", "skew-symmetric", "hermitian"});
    const int mirror = symmetry == "general" ? 0 : symmetry == "skew-symmetric" ? -1 : 1;
    if (field == "pattern" && (array || mirror < 0)) {
        banner.refuse("a pattern has no values, so it cannot be ", array ? "an array" : symmetry);
    }
    return {.array = array,
            .pattern = field == "pattern",
            .integers = field.ends_with("integer"),
            .mirror = mirror};
}

/// Moves `line` to the next line that is not a comment, and returns its `count` fields. Returns an
/// empty list at the end of the file.
inline cell_list next_fields(record_source& records, text_line& line, std::size_t count,
                             const char* what) {
    while (records.next(line)) {
        if (!trimmed(line.text).starts_with('%')) {
            auto cells = cells_of(line.text, ' ');
            if (cells.size() != count) {
                line.refuse(what, " must have ", count, count == 1 ? " field" : " fields",
                            " under this banner, not ", cells.size());
            }
            return cells;
        }
    }
    return {};
}

/// The next record must be the banner.
inline square_matrix read_matrix_market(record_source& records, std::size_t largest) {
    text_line line;
    records.next(line);
    records.ignore_quotes();
    const auto [array, pattern, integers, mirror] = storage_of(line);
    const auto size = next_fields(records, line, array ? 2 : 3, "the size line");
    if (size.empty()) {
        line.refuse("the file ends before its size line");
    }
    const std::size_t n = stated_size(size[0], size[1], line, largest);
    const auto number = [&line](const std::string& cell, const char* what, auto low, auto high) {
        return static_cast<std::size_t>(parse_number(line.place() + what, cell, low, high));
    };
    // An array goes column by column, without the entries that follow from the symmetry.
    std::vector<std::size_t> stored;
    for (std::size_t i = 0; i != n * n; ++i) {
        if (mirror == 0 || i % n >= i / n + (mirror < 0 ? 1U : 0U)) {
            stored.push_back(i);
        }
    }
    const auto count = array ? stored.size() : number(size[2], "the count of entries", 0U, n * n);
    const std::size_t fields = array ? 1 : pattern ? 2 : 3;
    square_matrix matrix{n, std::valarray<long double>(n * n)};
    std::vector<bool> given(n * n);
    for (std::size_t i = 0; i != count; ++i) {
        const auto cells = next_fields(records, line, fields, "an entry");
        if (cells.empty()) {
            line.refuse("the file ends after ", i, " of its ", count, " entries");
        }
        const std::size_t row = array ? stored[i] % n : number(cells[0], "a row", 1U, n) - 1;
        const std::size_t column = array ? stored[i] / n : number(cells[1], "a column", 1U, n) - 1;
        const std::string cell = pattern ? "1" : cells.back();
        // A repeated entry is ambiguous: some programs add the values, and others keep the last.
        if (given[row * n + column] || (mirror != 0 && given[column * n + row])) {
            line.refuse("row ", row + 1, ", column ", column + 1, " is given twice",
                        mirror == 0 ? "" : "; with a symmetry, only one triangle is stored");
        }
        given[row * n + column] = true;
        if (has(cell, ",")) {
            line.refuse(in_quotes(cell), " has a comma, which Matrix Market does not allow");
        }
        parse_entry(cell, line, matrix, row * n + column);
        const long double value = matrix.entries[row * n + column];
        if (integers && value != std::trunc(value)) {
            line.refuse(in_quotes(cell), " is no integer, though the banner says so");
        }
        if (mirror < 0 && row == column && value != 0) {
            line.refuse("a skew-symmetric matrix has 0 on its diagonal, not ", in_quotes(cell));
        }
        if (mirror != 0) {
            matrix.entries[column * n + row] = mirror < 0 ? 0 - value : value;
        }
    }
    if (!next_fields(records, line, fields, "an entry").empty()) {
        line.refuse("there are more than the ", count,
                    " entries that the banner and the size line call for");
    }
    return matrix;
}

} // namespace permanent
