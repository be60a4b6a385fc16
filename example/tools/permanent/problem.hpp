// The matrix that the user asks for, in the kind of number that suits it.
#pragma once

#include "exact.hpp"
#include "matrix_file.hpp"
#include "rounded.hpp"
#include "support/cli.hpp"

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <variant>

namespace glynn {

/// Plain bytes, so that it can be sent to other ranks.
using problem = std::variant<exact_problem, rounded_problem<double>, rounded_problem<long double>>;

/// Up to this many rows, the slower `long double` takes no time that anyone would notice.
inline constexpr std::size_t most_long_rows = 20;

inline problem problem_of(const permanent::square_matrix& given) {
    const grid rows = grid_of(
        given.n, [&](std::size_t i, std::size_t j) { return given.entries[i * given.n + j]; });
    if (!any_entry(rows, [](long double each) { return each != std::trunc(each); })) {
        const std::string obstacle = exact_problem::obstacle(rows);
        if (obstacle.empty()) {
            return exact_problem(rows);
        }
        if (given.written_as_integers) {
            throw std::invalid_argument(
                obstacle + "; write an entry as a decimal, such as 1.0, for a rounded result");
        }
    }
    if (given.n <= most_long_rows) {
        return rounded_problem<long double>(rows);
    }
    return rounded_problem<double>(rows);
}

/// From `--file PATH` or N, which must be all that is left of the arguments.
inline problem problem_from(support::arguments& given) {
    const auto path = given.option("--file");
    const std::size_t n = path ? 0 : static_cast<std::size_t>(given.number("N", 0, largest));
    given.finish();
    return path ? problem_of(permanent::read_matrix(*path, largest))
                : exact_problem(derangement_matrix(n));
}

} // namespace glynn
