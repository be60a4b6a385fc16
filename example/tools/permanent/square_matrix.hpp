// The matrix that a file contains, and the parsing of its entries and its size.
#pragma once

#include "readers/line_source.hpp"
#include "readers/numerals.hpp"
#include "support/text.hpp"

#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace permanent {

struct square_matrix {
    std::size_t n = 0;
    std::vector<long double> entries; ///< In row-major order.
    bool written_as_integers = true;  ///< No entry had a decimal point or an exponent.
};

inline constexpr const char* only_real = "complex; the entries must be real";

/// Parses one entry to the nearest `long double`. An integer is exact if it fits the significand.
inline void read_entry(std::string_view cell, const readers::text_line& line, square_matrix& matrix,
                       std::size_t index) {
    const auto number = readers::numeral_of(cell);
    if (!number) {
        line.refuse(readers::not_a_number(cell));
    }
    const std::string size =
        support::text_of(number->whole, number->fraction, 'e', number->scale());
    const long double value = std::strtold(size.c_str(), nullptr);
    using limits = std::numeric_limits<long double>;
    if (!number->is_zero() && !std::isnormal(value)) {
        line.refuse(support::in_quotes(cell), " is outside the range of floating point, ",
                    limits::min(), " to ", limits::max(), " in size");
    }

    matrix.entries[index] = number->negative ? 0 - value : value;
    matrix.written_as_integers = matrix.written_as_integers && number->is_plain_integer();
}

/// Parses and checks the size that a file states. Call this before allocating a matrix of that
/// size.
inline std::size_t stated_size(std::string_view rows, std::string_view columns,
                               const readers::text_line& line, std::size_t largest) {
    const auto size_of = [&](std::string_view cell) {
        // For a number that is too long, strtoull returns its maximum, which is then refused.
        const auto size = std::strtoull(std::string(cell).c_str(), nullptr, 10);
        if (!support::has_only(cell, support::decimal_digits) || size > largest) {
            line.refuse("the size is ", support::in_quotes(cell), ", where the limit is ", largest,
                        " rows and columns");
        }
        return static_cast<std::size_t>(size);
    };
    const std::size_t height = size_of(rows);
    const std::size_t width = size_of(columns);
    if (height != width) {
        line.refuse("the matrix is not square: its size is ", height, " by ", width);
    }
    return height;
}

} // namespace permanent
