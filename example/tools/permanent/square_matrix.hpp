// A matrix as a file gives it, and the reading of its entries.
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
    std::vector<long double> entries; ///< Row after row.
    bool written_as_integers = true;  ///< No entry had a decimal point or an exponent.
};

inline constexpr const char* only_real = "complex; the entries must be real";

/// Sets one entry. It is the nearest `long double`, so an integer is exact while it fits the
/// digits.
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

/// A size that a file states. It is checked before anything of that size is allocated.
inline std::size_t stated_size(std::string_view rows, std::string_view columns,
                               const readers::text_line& line, std::size_t largest) {
    const auto size_of = [&](std::string_view cell) {
        // This gives its largest value for a number that is too long.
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
