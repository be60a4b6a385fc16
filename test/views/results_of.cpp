#include "support/check.hpp"
#include "support/loops.hpp"

#include <gray/gray.hpp>

#include <optional>
#include <tuple>

using namespace test;

BOOST_AUTO_TEST_SUITE(results_of)

namespace views = gray::views;

BOOST_AUTO_TEST_CASE(each_result_is_that_of_its_own_view) {
    const auto sums = views::subset_sums(std::views::iota(1, 11));
    const auto check = [&](auto make) {
        const auto first = collect(make() | sums);
        const auto second = collect(make() | views::decode);
        std::vector<std::tuple<int, std::uint64_t>> expected;
        for (std::size_t i = 0; i != first.size(); ++i) {
            expected.emplace_back(first[i], second[i]);
        }
        const auto both = views::results_of(sums, views::decode);
        CHECK(collect(make() | both) == expected && driven(make() | both) == expected);
    };
    check([] { return gray::sequence(10).slice(99, 900); });
    check([] { return gray::generate(9); });
}

BOOST_AUTO_TEST_CASE(a_knapsack_keeps_its_exact_decimals) {
    const auto loads = gray::sequence(3) | views::results_of(views::subset_sums({0.1, 0.2, 0.3}),
                                                             views::subset_sums({4, 5, 6}));
    const auto worth_if_it_fits = [](auto load) {
        const auto [weight, value] = load;
        return weight <= 0.3 ? std::optional(value) : std::nullopt;
    };
    CHECK(gray::argmax(loads, worth_if_it_fits) == gray::ranked{2, std::optional(9)});
    CHECK(gray::argmax(gray::split(loads, 2)[1], worth_if_it_fits) ==
          gray::ranked{3, std::optional(6)});
}

BOOST_AUTO_TEST_CASE(each_sum_has_its_own_limit) {
    const auto both = views::results_of(views::subset_sums({1, 2, 3}), views::subset_sums({1, 2}));
    CHECK_ERROR(out_of_range,
                "gray::views::subset_sums: member 2 has no weight; there are 2 weights",
                driven(gray::sequence(3) | both));
}

BOOST_AUTO_TEST_SUITE_END()
