// Reads the matrix that the user asks for, and chooses exact or floating-point arithmetic for it.
#pragma once

#include "exact.hpp"
#include "glynn.hpp"
#include "grid.hpp"
#include "matrix_file.hpp"
#include "rounded.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace glynn {

/// A matrix that is ready to be summed. It is trivially copyable, so that MPI can send it as bytes.
using problem = std::variant<exact_problem, rounded_problem<double>, rounded_problem<long double>>;

/// Up to this number of rows, `long double` is used. It is slower than `double`, but the run is too
/// short for that to matter.
inline constexpr std::size_t max_long_double_rows = 20;

inline problem problem_of(const permanent::square_matrix& given) {
    const grid rows(given.n,
                    [&](std::size_t i, std::size_t j) { return given.entries[i * given.n + j]; });
    if (std::ranges::all_of(given.entries, [](auto each) { return each == std::trunc(each); })) {
        const std::string overflow_risk = exact_problem::overflow_risk(rows);
        if (overflow_risk.empty()) {
            return exact_problem(rows);
        }
        if (given.written_as_integers) {
            support::refuse(overflow_risk,
                            "; write an entry as a decimal, such as 1.0, for a rounded result");
        }
    }
    return given.n <= max_long_double_rows ? problem(rounded_problem<long double>(rows))
                                           : problem(rounded_problem<double>(rows));
}

inline const std::vector<support::option> matrix_options{
    {"--file PATH",
     "Read a square matrix instead; - means standard input. It may have one row per\n"
     "line (with or without labels), use brackets, or be in Matrix Market format"},
    {"--first-row LINE", "The line of the file that has the first row; the first line is 1",
     "--file"},
    {"--first-column N", "The column that has the first entries; the first column is 1", "--file"},
    {"--decimal", "Entries such as 1,200 or 1.200 are decimals, and not thousands", "--file"}};

/// Builds the problem from `--file PATH`, or from N for the matrix of ones with a zero diagonal. No
/// other argument may remain.
inline problem problem_from(support::arguments& given) {
    const auto path = given.option("--file");
    const std::size_t n = path ? 0 : static_cast<std::size_t>(given.number("N", 0, largest));
    given.finish();
    if (!path) {
        return exact_problem(grid(n, std::not_equal_to{}));
    }
    return problem_of(permanent::read_matrix(
        *path, {.largest = largest,
                .first_row = given.number_option("--first-row", 1, 1'000'000'000),
                .first_column = given.number_option("--first-column", 1, 1000),
                .decimal = given.flag("--decimal")}));
}

} // namespace glynn
