// Reads a square matrix from a file: Matrix Market, a matrix in brackets, or a table.
#pragma once

#include "support/cli.hpp"

#include <valarray>

namespace permanent {

struct file_options {
    std::size_t largest; ///< The most rows that a matrix may have.
    const support::arguments& given;
    std::optional<std::uint64_t> first_row = given.number_option("--first-row", 1, 1'000'000'000);
    std::optional<std::uint64_t> first_column = given.number_option("--first-column", 1, 1000);
    bool decimal = given.flag("--decimal");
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
