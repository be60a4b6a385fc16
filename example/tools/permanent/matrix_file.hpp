// Reads a square matrix from a file: Matrix Market, a matrix in brackets, or a table.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <valarray>

namespace permanent {

/// Each member but `largest` is the option of the same name.
struct file_options {
    std::size_t largest; ///< The most rows that a matrix may have.
    std::optional<std::uint64_t> first_row;
    std::optional<std::uint64_t> first_column;
    bool decimal = false;
};

struct square_matrix {
    std::size_t n = 0;
    std::valarray<long double> entries; ///< In row-major order.
    bool written_as_integers = true;    ///< No entry had a decimal point or an exponent.
};

/// Reads the file `path`, or standard input for "-". Throws `std::invalid_argument`, with the line
/// and the cause, unless the file holds one real square matrix and can be read in only one way.
square_matrix read_matrix(const std::string& path, const file_options& options);

} // namespace permanent
