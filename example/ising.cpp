// The ground states and the partition function of a 4 by 4 Ising model, on all cores.
//
// Each spin s is -1 or +1, and each pair of neighbours adds -J s s' to the energy. `quadratic_sums`
// takes zeros and ones, so write s = 1 - 2x. A pair then adds -J + 2J (x + x' - 2 x x').
#include <gray/parallel.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <iostream>

int main() {
    constexpr std::size_t side = 4;
    constexpr std::size_t spins = side * side;
    constexpr double coupling = 1;

    std::array<std::array<double, spins>, spins> matrix{};
    double constant = 0;
    for (std::size_t i = 0; i != spins; ++i) {
        const std::size_t right = i / side * side + (i + 1) % side; // The edges wrap round.
        const std::size_t below = (i + side) % spins;
        for (const std::size_t j : {right, below}) {
            constant -= coupling;
            matrix[i][i] += 2 * coupling; // x * x = x, so the diagonal holds the linear terms.
            matrix[j][j] += 2 * coupling;
            matrix[i][j] -= 4 * coupling;
        }
    }
    const auto states = gray::minterms(spins);
    const auto sums = states | gray::views::quadratic_sums(matrix);

    for (const auto [rank, sum] : gray::parallel::smallest(sums, 3)) {
        std::cout << states[rank] << " has the energy " << constant + sum << '\n';
    }

    // Z is the sum of exp(-beta * energy), which overflows in a cold model. So each term is divided
    // by the largest one, which is that of the lowest energy unless beta is negative.
    constexpr double beta = 0.4; // The inverse of the temperature.
    const auto exponent = [constant](double sum) { return -beta * (constant + sum); };
    const double top = gray::parallel::largest(sums, 1, exponent).front().value;
    const auto weight = [&](double sum) { return std::exp(exponent(sum) - top); };
    std::cout << "ln Z = " << top + std::log(gray::parallel::sum_of(sums, weight)) << '\n';
}
