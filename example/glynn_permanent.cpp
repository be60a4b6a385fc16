// Computes the permanent of a matrix by Glynn's formula, with one update for each term.
//
// Give each row a sign, + or -, and add up each column with those signs. One term is the product
// of the column sums, times the product of the signs. The permanent is the mean of these terms over
// all choices of signs in which the last row has +.
//
// In Gray order only one sign changes from term to term, so a term costs O(n) instead of O(n^2).
#include <gray/gray.hpp>

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <vector>

using matrix = std::vector<std::vector<double>>;

struct term {
    std::vector<double> column_sums;
    double sign = 1;

    void add(const std::vector<double>& row, double factor) {
        for (std::size_t column = 0; column != row.size(); ++column) {
            column_sums[column] += factor * row[column];
        }
    }
};

// The matrix must be square, with at least one row.
double permanent(const matrix& rows) {
    // Bit i of a word is set if row i has the sign -.
    const auto words = gray::sequence(rows.size() - 1);

    const auto terms = gray::views::incremental(
        [&](std::uint64_t word) {
            term first{std::vector<double>(rows.size())};
            for (std::size_t row = 0; row != rows.size(); ++row) {
                const double sign = (word >> row & 1U) != 0 ? -1 : 1;
                first.add(rows[row], sign);
                first.sign *= sign;
            }
            return first;
        },
        [&](term& current, auto step) {
            current.add(rows[static_cast<std::size_t>(step.bit)], step.on ? -2 : 2);
            current.sign = -current.sign;
        });

    double total = 0;
    for (const term& current : words | terms) {
        double product = current.sign;
        for (const double sum : current.column_sums) {
            product *= sum;
        }
        total += product;
    }
    return total / static_cast<double>(words.size());
}

int main() {
    std::cout << "1 to 9 in three rows: " << permanent({{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}) << '\n';

    // With zeros on the diagonal and ones elsewhere, the permanent counts the derangements: the
    // permutations that leave no item in its place.
    matrix allowed(8, std::vector<double>(8, 1));
    for (std::size_t item = 0; item != allowed.size(); ++item) {
        allowed[item][item] = 0;
    }
    std::cout << "Derangements of 8 items: " << permanent(allowed) << '\n';
}
