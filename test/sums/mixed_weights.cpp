// A weight affects only the subsets that contain it.
#include "support/check.hpp"
#include "support/loops.hpp"

#include <gray/gray.hpp>

#include <cmath>

using namespace test;

BOOST_AUTO_TEST_SUITE(mixed_weights)

namespace views = gray::views;

BOOST_AUTO_TEST_CASE(an_unrelated_weight_leaves_the_decimals_exact) {
    for (const double other : {1e18, 7 * 0.1, 2.0 / 3}) {
        const auto sums = gray::sequence(5) | views::subset_sums({0.1, 0.2, 0.3, 0.4, other});
        BOOST_TEST(gray::count_if(sums, [](double sum) { return sum <= 0.3; }) == 5U);
    }
    BOOST_TEST((gray::sequence(2) | views::subset_sums({1.0 / 9, 4.0 / 9}))[2] ==
               1.0 / 9 + 4.0 / 9);
}

BOOST_AUTO_TEST_CASE(each_subset_of_decimals_has_the_sum_of_its_cents) {
    auto random = seeded();
    const auto any_real = [&] { return std::ldexp(static_cast<double>(random()), -60) / 7; };
    constexpr std::size_t n = 9;
    for (int round = 0; round != 30; ++round) {
        // The diagonal holds the weights. The entries of an item in `others` are no short decimals.
        const std::uint64_t others = random() % 512 & random() & random();
        std::vector cents(n, std::vector<int>(n));
        std::vector matrix(n, std::vector<double>(n));
        std::vector<double> weights;
        for (std::size_t i = 0; i != n; ++i) {
            for (std::size_t j = 0; j != n; ++j) {
                cents[i][j] = static_cast<int>(random() % 20001) - 10000;
                const std::array odd{1e18, -3e300, 1e-30, any_real()};
                matrix[i][j] = (others >> i & 1U) != 0 ? odd[random() % 4] : cents[i][j] / 100.0;
            }
            weights.push_back(matrix[i][i]);
        }
        const auto linear = driven(gray::sequence(n) | views::subset_sums(weights));
        const auto quadratic = driven(gray::sequence(n) | views::quadratic_sums(matrix));
        for (const gray::minterm subset : gray::minterms(n)) {
            int diagonal = 0;
            int all = 0;
            double rounded = 0;
            double size = 0;
            for (const int member : subset.members()) {
                const auto i = static_cast<std::size_t>(member);
                diagonal += cents[i][i];
                rounded += weights[i];
                size += std::abs(weights[i]);
                for (const int j : subset.members()) {
                    all += cents[i][static_cast<std::size_t>(j)];
                }
            }
            const auto rank = static_cast<std::size_t>(gray::decode(subset.number()));
            const bool is_right =
                (subset.number() & others) == 0
                    ? linear[rank] == diagonal / 100.0 && quadratic[rank] == all / 100.0
                    : std::abs(linear[rank] - rounded) <= 1e-14 * size;
            if (!is_right) {
                BOOST_FAIL("round " << round << ", subset " << subset);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(an_identity_that_rounds_is_accepted) {
    const auto either = [](double a, double b) { return 1 - (1 - a) * (1 - b); };
    BOOST_TEST(std::abs((gray::sequence(2) | views::subset_sums({0.1, 0.5}, either, 0.0))[2] -
                        0.55) < 1e-15);
    const auto in_parallel = [](double a, double b) { return 1 / (1 / a + 1 / b); };
    const auto ohms =
        gray::sequence(3) | views::subset_sums({100.0, 3300.0, 49.0}, in_parallel, HUGE_VAL);
    BOOST_TEST(std::abs(ohms[2] - 330000.0 / 3400) < 1e-12);
    BOOST_CHECK_THROW(static_cast<void>(views::subset_sums({0.1, 0.5}, either, 0.001)),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
