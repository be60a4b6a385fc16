// Stage 4 for a matrix: parses the entries and the stated size.
#pragma once

#include "matrix_file.hpp"
#include "readers/decode.hpp"
#include "readers/numerals.hpp"
#include "select_matrix.hpp"
#include "support/text.hpp"

#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>

namespace permanent {

/// Refuses an entry such as 1,200 or 1.200, unless another entry shows that its mark is a decimal
/// mark. A point is in doubt only beside decimal commas or semicolons, which go with those commas.
inline void refuse_thousands(const table& rows, char separator) {
    std::string decimal_marks;
    for (const table_row& row : rows) {
        for (const std::string& cell : row.cells) {
            if (const auto number = numeral_of(cell); number && !number->may_be_thousands()) {
                decimal_marks += number->mark;
            }
        }
    }
    const bool commas = has(decimal_marks, ',') || separator == ';';
    for (const table_row& row : rows) {
        for (const std::string& cell : row.cells) {
            const auto number = numeral_of(cell);
            if (number && number->may_be_thousands() && !has(decimal_marks, number->mark) &&
                (number->mark == ',' || commas)) {
                row.line.refuse(in_quotes(cell),
                                " may mean thousands or decimals; remove thousands "
                                "separators, or give --decimal");
            }
        }
    }
}

/// Parses one entry to the nearest `long double`. An integer is exact if it fits the significand.
inline void parse_entry(std::string_view cell, const text_line& line, square_matrix& matrix,
                        std::size_t index) {
    const auto number = numeral_of(cell);
    if (!number) {
        line.refuse(not_a_number(cell));
    }
    // libc++ has no `std::from_chars` for `long double`.
    const long double value =
        std::strtold(text_of(number->digits(), 'e', number->scale()).c_str(), nullptr);
    using limits = std::numeric_limits<long double>;
    if (!number->is_zero() && !std::isnormal(value)) {
        line.refuse(in_quotes(cell), " is outside the range of floating point, ", limits::min(),
                    " to ", limits::max(), " in size");
    }
    matrix.entries[index] = number->negative ? 0 - value : value;
    matrix.written_as_integers = matrix.written_as_integers && number->is_plain_integer();
}

/// Parses and checks the size that a file states. Call this before allocating a matrix of that
/// size.
inline std::size_t stated_size(std::string_view rows, std::string_view columns,
                               const text_line& line, std::size_t largest) {
    const auto size = value_of(rows);
    if (!size || *size > largest) {
        line.refuse("the size is ", in_quotes(rows), ", where the limit is ", largest,
                    " rows and columns");
    }
    if (value_of(columns) != size) {
        line.refuse("the matrix is not square: its size is ", rows, " by ", columns);
    }
    return static_cast<std::size_t>(*size);
}

} // namespace permanent
