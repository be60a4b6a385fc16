// Finds the five sets of three weights whose sums are nearest to a target, on all cores.
#include <gray/parallel.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <iostream>

int main() {
    constexpr std::array weights{12, 71, 33, 48, 5, 27, 64, 19};
    constexpr double target = 100;

    const auto subsets = gray::combinations<3>(weights.size());
    const auto sums = subsets | gray::views::subset_sums(weights);
    const auto distance = [](double sum) { return std::abs(sum - target); };

    std::cout.precision(12);
    // Equal distances come in the order of their ranks, however many threads there are.
    for (const auto [rank, off_by] : gray::parallel::smallest(sums, 5, distance)) {
        for (const int item : subsets[rank]) {
            std::cout << weights[static_cast<std::size_t>(item)] << ' ';
        }
        std::cout << "is off by " << off_by << '\n';
    }
}
