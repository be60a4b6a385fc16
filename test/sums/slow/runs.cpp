// Random slices of the subsets of one size, for each kind of weight.
#include "support/runs.hpp"

#include <cmath>

using namespace test;

BOOST_AUTO_TEST_SUITE(runs)

BOOST_AUTO_TEST_CASE(each_slice_has_the_sums_of_its_subsets) {
    auto random = seeded();
    const auto whole = [&] { return static_cast<int>(random() % 2001) - 1000; };
    const auto real = [&](int kind) { // Decimals, numbers that round, or both.
        return [&, kind] {
            const bool rounds = kind == 1 || (kind == 2 && random() % 4 == 0);
            return rounds ? std::ldexp(whole() / 7.0, static_cast<int>(random() % 40))
                          : whole() / 10.0;
        };
    };
    for (const int n : {0, 1, 11, 17, 50}) {
        check_both_kinds(n, whole, random);
        for (int kind = 0; kind != (n == 50 ? 2 : 3); ++kind) {
            check_both_kinds(n, real(kind), random);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
