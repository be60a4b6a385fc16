#include "support/check.hpp"

#include <gray/codes/combinations.hpp>
#include <gray/codes/tuples.hpp>
#include <gray/order/steps.hpp>

#include <algorithm>

BOOST_AUTO_TEST_SUITE(long_elements)

// Steps that took O(n) each would need 10^12 operations here, and run into the time limit.
BOOST_AUTO_TEST_CASE(long_elements_do_not_slow_the_steps) {
    constexpr int n = 3'000'000;
    int missing = n - 1;
    for (const auto [removed, added] : gray::steps(gray::combinations(n, n - 1))) {
        REQUIRE(added == missing);
        missing = removed;
    }
    std::vector<int> radices(n, 1);
    radices.front() = 2;
    radices.back() = n;
    BOOST_TEST(std::ranges::count(gray::steps(gray::tuples(radices)), n - 1,
                                  &gray::tuple_step::position) == n - 1);
}

BOOST_AUTO_TEST_SUITE_END()
