// Computes the permanent of a matrix by Glynn's formula, with one vector addition for each term.
//
// Give each row a sign, + or -, and add up each column with those signs. One term is the product
// of the column sums, times the product of the signs. The permanent is the mean of these terms over
// all choices of signs in which the last row has +.
//
// The rows with the sign - are a subset, so `subset_sums` gives what they change. A term then costs
// O(n) instead of O(n^2), and it does not inherit the rounding errors of earlier terms. The terms
// cancel each other, so a permanent that is far smaller than its terms has few correct digits. The
// tool `permanent` bounds that error.
#include <gray/gray.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iostream>

template <std::size_t N>
using matrix = std::array<std::array<double, N>, N>;

// What some rows change if they get the sign -.
template <std::size_t N>
struct change {
    std::array<double, N> columns{};
    double sign = 1;

    friend change operator+(change a, const change& b) {
        for (std::size_t column = 0; column != N; ++column) {
            a.columns[column] += b.columns[column];
        }
        a.sign *= b.sign;
        return a;
    }
};

template <std::size_t N>
double permanent(matrix<N> rows) {
    // A small row would vanish in a sum with a large one, so each is scaled by a power of two.
    int scale = 0;
    for (auto& row : rows) {
        int exponent = 0;
        std::frexp(std::ranges::max(row, {}, [](double x) { return std::abs(x); }), &exponent);
        for (double& entry : row) {
            entry = std::ldexp(entry, -exponent);
        }
        scale += exponent;
    }

    std::array<double, N> all_plus{};
    std::array<change<N>, N> changes{};
    for (std::size_t row = 0; row != N; ++row) {
        changes[row].sign = -1;
        for (std::size_t column = 0; column != N; ++column) {
            all_plus[column] += rows[row][column];
            changes[row].columns[column] = -2 * rows[row][column];
        }
    }

    // Bit i of a word is set if row i has the sign -.
    const auto words = gray::sequence(N == 0 ? 0 : N - 1);
    const double total =
        gray::sum_of(words | gray::views::subset_sums(changes), [&](const change<N>& term) {
            double product = term.sign;
            for (std::size_t column = 0; column != N; ++column) {
                product *= all_plus[column] + term.columns[column];
            }
            return product;
        });
    return std::ldexp(total / static_cast<double>(words.size()), scale);
}

int main() {
    std::cout.precision(12);
    std::cout << "1 to 9 in three rows: " << permanent<3>({{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}})
              << '\n';

    // With zeros on the diagonal and ones elsewhere, the permanent counts the derangements: the
    // permutations that leave no item in its place.
    matrix<8> allowed{};
    for (std::size_t item = 0; item != allowed.size(); ++item) {
        allowed[item].fill(1);
        allowed[item][item] = 0;
    }
    std::cout << "Derangements of 8 items: " << permanent(allowed) << '\n';
}
