// Sums of short decimals, against sums of whole numbers.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <bitset>
#include <chrono>
#include <cmath>

using namespace test;

BOOST_AUTO_TEST_SUITE(decimal_weights)

namespace {

namespace views = gray::views;
using units = std::vector<std::int64_t>;

/// The nearest number to `count` * 10^-decimals, as the C library reads it.
template <class Real>
Real typed(std::int64_t count, int decimals) {
    const std::string digits = std::to_string(count) + "e-" + std::to_string(decimals);
    return static_cast<Real>(std::same_as<Real, float> ? std::strtof(digits.c_str(), nullptr)
                                                       : std::strtod(digits.c_str(), nullptr));
}

template <class Real>
std::vector<Real> all_typed(auto&& counts, int decimals) {
    std::vector<Real> all;
    gray::for_each(counts,
                   [&](std::int64_t count) { all.push_back(typed<Real>(count, decimals)); });
    return all;
}

template <class Real>
void check_every_input(const units& counts, int decimals) {
    const auto whole = views::subset_sums(counts);
    const auto sums = views::subset_sums(all_typed<Real>(counts, decimals));
    const auto check = [&](auto make) {
        const auto expected = all_typed<Real>(make() | whole, decimals);
        std::vector<Real> driven;
        gray::for_each(make() | sums, [&](Real sum) { driven.push_back(sum); });
        REQUIRE(driven == expected && collect(make() | sums) == expected);
    };
    const std::size_t n = counts.size();
    check([n] { return gray::sequence(n).slice(3, std::uint64_t{1} << n); });
    check([n] { return gray::generate<gray::minterm>(n); });
    check([n] { return gray::combinations(n, 3); });
    check([n] { return gray::subsets<std::bitset<99>>(n, 2); });
}

/// Random counts of both signs, whose positive sum is exactly `total`. The first ends in 1.
units counts_up_to(std::int64_t total, std::size_t n, std::mt19937_64& random) {
    units counts{1};
    std::int64_t rest = total - 1;
    while (counts.size() + 1 != n) {
        const auto size =
            static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(total / 8));
        const bool negative = counts.size() % 4 == 0;
        counts.push_back(negative ? -size : size);
        rest -= negative ? 0 : size;
    }
    counts.push_back(rest);
    return counts;
}

template <class Real>
void check_both_sides_of_the_limit() {
    constexpr std::int64_t limit = std::int64_t{1} << std::numeric_limits<Real>::digits;
    auto random = seeded();
    for (int decimals = 0; decimals <= 6; ++decimals) {
        check_every_input<Real>(counts_up_to(1000, 4, random), decimals);
        check_every_input<Real>(counts_up_to(100'000, 10, random), decimals);
        // Each weight has few enough digits to be a decimal, and their sum is just below the limit.
        constexpr std::int64_t share = limit / 10 - 1;
        units counts(11, share);
        counts[10] = limit - 1 - 10 * share;
        check_every_input<Real>(counts, decimals);
        ++counts[10];
        const auto beyond = all_typed<Real>(counts, decimals);
        REQUIRE(collect(gray::sequence(11) | views::subset_sums(beyond)) ==
                collect(gray::sequence(11) | views::subset_sums(beyond, std::plus{})));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(each_sum_is_the_nearest_number_to_the_decimal_sum) {
    check_both_sides_of_the_limit<double>();
    check_both_sides_of_the_limit<float>();
}

BOOST_AUTO_TEST_CASE(ties_and_quotas_are_right) {
    const auto sums = gray::subsets(6, 3) | views::subset_sums({0.1, 0.2, 0.3, 0.3, 0.2, 0.1});
    BOOST_TEST(gray::count_if(sums, [&](double sum) { return sum >= sums[0]; }) == 14U);

    const auto votes = gray::sequence(3) | views::subset_sums({0.7, 0.2, 0.1});
    std::array<int, 3> swings{};
    for (const gray::minterm group : gray::minterms(3)) {
        for (const int voter : group.members()) {
            const auto passes = [&](gray::minterm yes) {
                return votes[gray::decode(yes).number()] >= 0.8;
            };
            swings[static_cast<std::size_t>(voter)] +=
                passes(group) && !passes(group.flipped(voter)) ? 1 : 0;
        }
    }
    BOOST_TEST(text(swings) == "3 1 1");
}

BOOST_AUTO_TEST_CASE(only_an_explicit_operation_adds_in_binary) {
    const auto code = gray::sequence(2);
    BOOST_TEST((gray::sequence(3) | views::subset_sums({0.1, 0.2, HUGE_VAL}))[2] == 0.3);
    BOOST_TEST((code | views::subset_sums({0.1, 0.2}, std::plus{}))[2] > 0.3);
    using seconds = std::chrono::duration<double>;
    BOOST_TEST((code | views::subset_sums({seconds(0.1), seconds(0.2)}))[2].count() == 0.3);
}

BOOST_AUTO_TEST_SUITE_END()
