// An exact permutation test: are cross-fertilised plants taller than self-fertilised ones?
//
// The data are from C. Darwin, "The Effects of Cross and Self Fertilisation in the Vegetable
// Kingdom" (1876). R. A. Fisher made this test by hand in "The Design of Experiments" (1935),
// section 21. He counted 1,726 of the 32,768 cases, which gives p = 5.267%.
#include <gray/gray.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>
#include <ranges>

int main() {
    // For 15 pairs of maize plants: by how many inches the cross-fertilised plant was taller.
    constexpr std::array differences{6.125, -8.375, 1.0, 2.0, 0.75,  2.875, 3.5, 5.125,
                                     1.75,  3.625,  7.0, 3.0, 9.375, 7.5,   -6.0};

    // If fertilisation had no effect, each difference could as well have the other sign. A subset
    // says which signs change. The total then stays or grows if the subset's sum is at most 0.
    const auto changes = gray::sequence(differences.size());
    const auto count_at_least_observed = [&](double direction) {
        // A difference such as 72.4 - 72.1 has been rounded, so a tie is a sum that is nearly 0.
        const auto lowered = differences | std::views::transform([direction](double each) {
                                 return direction * each - 1e-10 * std::abs(each);
                             });
        return gray::count_if(changes | gray::views::subset_sums(lowered),
                              [](double sum) { return sum <= 0; });
    };

    // The totals are symmetric about 0, so the other tail is as large as the observed one.
    const auto tail = std::min(count_at_least_observed(1), count_at_least_observed(-1));
    const auto as_extreme = std::min(2 * tail, changes.size());

    std::cout << as_extreme << " of " << changes.size() << " cases are at least as extreme: p = "
              << static_cast<double>(as_extreme) / static_cast<double>(changes.size()) << '\n';
}
