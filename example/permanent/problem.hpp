// The matrix that the user asks for, and how its permanent is printed.
#pragma once

#include "ryser.hpp"
#include "support/cli.hpp"
#include "support/table_file.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <limits>
#include <numeric>
#include <string>

namespace ryser {

/// Plain bytes, so that it can be sent to other ranks.
struct problem {
    std::size_t n = 0;
    bool exact = true;
    bool any_negative = false;
    std::array<column<std::int64_t>, largest> integers{};
    std::array<column<long double>, largest> reals{};

    /// Calls `work` on the matrix, in its own type.
    void visit(auto work) const {
        exact ? work(matrix<std::int64_t>(integers.data(), integers.data() + n))
              : work(matrix<long double>(reals.data(), reals.data() + n));
    }

    void print(number total) const {
        const bool negative = any_negative && total >> 127U != 0;
        std::cout << (negative ? "-" : "") << decimal(negative ? 0 - total : total) << '\n';
    }

    /// Only the digits that rounding leaves. The terms' sizes sum to no more than the product of
    /// the rows' sums of sizes, and each term is rounded about n times.
    void print(long double total) const {
        long double error =
            std::numeric_limits<long double>::epsilon() * static_cast<long double>(n);
        for (std::size_t row = 0; row != n; ++row) {
            error *= std::accumulate(
                reals.begin(), reals.end(), 0.0L,
                [row](long double sum, const auto& each) { return sum + std::abs(each[row]); });
        }
        if (!std::isfinite(total + error)) {
            throw std::range_error("the permanent's terms are beyond the range of floating point");
        }
        const long double digits =
            error == 0 ? 15 : std::min(15.0L, std::log10(std::abs(total) / error));
        if (digits < 1) {
            std::cerr << "Rounding leaves no digit: the permanent is within "
                      << std::setprecision(1) << 20 * error << " of 0.\n";
        }
        std::cout << std::setprecision(static_cast<int>(std::max(digits, 1.0L)))
                  << (digits < 1 ? 0 : total) << '\n';
    }
};

inline void read_entry(const support::table_file& file, std::size_t row, std::size_t at,
                       problem& into) {
    const std::string_view cell = file.cells()[at];
    std::string text(cell);
    if (const std::size_t comma = text.find(','); comma != std::string::npos) {
        if (text.size() - comma == 4) {
            file.line().refuse(support::in_quotes(cell) +
                               " may mean thousands or decimals; write it without a comma");
        }
        text[comma] = '.';
    }
    char* stop = nullptr;
    const long double value = std::strtold(text.c_str(), &stop);
    if (text.empty() || *stop != '\0' ||
        text.find_first_not_of("0123456789+-.eE") != std::string::npos || !std::isfinite(value)) {
        file.line().refuse(support::in_quotes(cell) + " is not a number");
    }
    into.reals[at][row] = value;
    into.any_negative = into.any_negative || value < 0;
    into.exact = into.exact && text.find_first_of(".eE") == std::string::npos;
    std::from_chars(text.data() + (text[0] == '+' ? 1 : 0), text.data() + text.size(),
                    into.integers[at][row]); // `require_room` refuses one that is too long.
}

/// The permanent is at most the product of the rows' sums of sizes, and of the columns'. It is also
/// at most n! times the product of the rows' largest entries.
inline void require_room(const problem& given) {
    std::array<long double, 3> bounds{1, 1, 1};
    for (std::size_t i = 0; i != given.n; ++i) {
        std::array<long double, 3> factors{};
        for (std::size_t j = 0; j != given.n; ++j) {
            factors[0] += std::abs(given.reals[j][i]);
            factors[1] += std::abs(given.reals[i][j]);
            factors[2] =
                std::max(factors[2], std::abs(given.reals[j][i]) * static_cast<long double>(i + 1));
        }
        if (factors[0] >= 0x1p63L) {
            throw std::invalid_argument("the entries of row " + std::to_string(i + 1) +
                                        " reach 2^63 together, and could overflow; write one as a "
                                        "decimal, such as 1.0, for a rounded result");
        }
        std::ranges::transform(bounds, factors, bounds.begin(), std::multiplies{});
    }
    const long double bits = std::log2(std::ranges::min(bounds));
    const int limit = given.any_negative ? 127 : 128;
    if (bits + 1e-6L >= limit) {
        throw std::invalid_argument(
            "the permanent could need " + std::to_string(std::lround(bits + 0.501L)) +
            " bits and overflow the limit of " + std::to_string(limit) +
            "; write an entry as a decimal, such as 1.0, for a rounded result");
    }
}

inline problem read_matrix(const std::string& path) {
    support::table_file file(path);
    problem found;
    std::size_t rows = 0;
    support::text_line last;
    for (; file.next(); ++rows) {
        last.number = file.line().number;
        const std::size_t count = file.cells().size();
        found.n = rows == 0 ? count : found.n;
        if (count != found.n || count > largest) {
            last.refuse(std::to_string(count) + " entries, where " +
                        (rows == 0 ? "the limit is " + std::to_string(largest)
                                   : "the first row has " + std::to_string(found.n)));
        }
        if (rows == found.n) {
            last.refuse("the matrix is not square: it has more than " + std::to_string(rows) +
                        " rows of that length");
        }
        for (std::size_t at = 0; at != count; ++at) {
            read_entry(file, rows, at, found);
        }
    }
    if (rows == 0) {
        throw std::invalid_argument(support::in_quotes(path) + " has no matrix");
    }
    if (rows != found.n) {
        last.refuse("the matrix is not square: it ends after " + std::to_string(rows) + " of " +
                    std::to_string(found.n) + " rows");
    }
    if (found.exact) {
        require_room(found);
    }
    return found;
}

/// From `--file PATH` or N, which must be all that is left of the arguments.
inline problem problem_from(support::arguments& given) {
    const auto path = given.option("--file");
    problem chosen;
    chosen.n = path ? 0 : static_cast<std::size_t>(given.number("N", 0, largest));
    given.finish();
    std::ranges::copy(derangement_matrix(chosen.n), chosen.integers.begin());
    return path ? read_matrix(*path) : chosen;
}

} // namespace ryser
