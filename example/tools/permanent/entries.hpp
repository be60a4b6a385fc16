// Parses the entries of a matrix and its stated size.
#pragma once

#include "matrix_file.hpp"
#include "readers/line_source.hpp"
#include "readers/numerals.hpp"

#include <cmath>
#include <cstdlib>
#include <limits>

namespace permanent {

using namespace readers;

inline bool is_number(std::string_view cell) {
    return numeral_of(cell).has_value();
}

/// Parses one entry to the nearest `long double`. An integer is exact if it fits the significand.
inline void read_entry(std::string_view cell, const text_line& line, square_matrix& matrix,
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
