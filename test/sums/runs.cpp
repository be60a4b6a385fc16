// Sums over the subsets of one size, which come from tables of the mirror rule.
#include "support/runs.hpp"

#include <gray/parallel.hpp>

#include <bit>
#include <bitset>
#include <cmath>

using namespace test;

BOOST_AUTO_TEST_SUITE(runs)

namespace views = gray::views;

BOOST_AUTO_TEST_CASE(sums_that_round_depend_only_on_their_subsets) {
    auto random = seeded();
    check_both_kinds(12, [&] { return static_cast<double>(random() % 100'000) / 7; }, random);
}

BOOST_AUTO_TEST_CASE(long_lists_need_no_deep_stack) {
    const auto check = [](int n, int k, std::uint64_t first, std::uint64_t last) {
        const auto lists = gray::combinations(n, k).slice(first, last);
        const auto sums = views::subset_sums(std::views::iota(0LL, static_cast<long long>(n)));
        REQUIRE(driven(lists | sums) == collect(lists | sums));
    };
    check(100'000, 2, 4'000'000'000, 4'000'100'000);
    check(3000, 1, 0, 3000);
    check(200, 3, 1'300'000, 1'313'400);
    check(1000, 998, 250'000, 251'500);
    check(3000, 2999, 900, 1300);
}

// The extended Golay code has 759 words of weight 8: Conway and Sloane, "Sphere Packings, Lattices
// and Groups", chapter 3. They are the sets of 8 columns of a check matrix whose XOR is 0.
BOOST_AUTO_TEST_CASE(the_extended_golay_code_has_759_octads) {
    std::array<unsigned, 24> columns{};
    for (unsigned row = 0; row != 12; ++row) { // The code is its own dual.
        for (const int bit : gray::minterm(0xc75U << row | 1U << 23U, 24).members()) {
            columns[static_cast<std::size_t>(bit)] |= 1U << row;
        }
    }
    const auto syndromes = views::subset_sums(columns, std::bit_xor{});
    const auto is_zero = [](unsigned syndrome) { return syndrome == 0; };
    BOOST_TEST(gray::count_if(gray::subsets(24, 8) | syndromes, is_zero) == 759U);
    BOOST_TEST(gray::parallel::count_if(gray::combinations<8>(24) | syndromes, is_zero, 3) == 759U);
    BOOST_TEST(gray::count_if(gray::subsets<std::bitset<99>>(24, 7) | syndromes, is_zero) == 0U);
}

BOOST_AUTO_TEST_CASE(runs_pass_through_other_views) {
    const auto sums = views::subset_sums(std::views::iota(1, 15));
    const auto masks = gray::subsets(14, 6).slice(5, 2900);
    const auto check = [](const auto& range) { REQUIRE(driven(range) == collect(range)); };
    check(masks | views::with_input(views::results_of(sums, sums)));
    check(masks | views::minterms(14) | sums);
    check(gray::subsets(14, 5, 6) | sums);
    CHECK_ERROR(out_of_range, "gray::minterm: number 12303 is outside 0 to 2^13 - 1",
                driven(masks | views::minterms(13) | sums));
}

BOOST_AUTO_TEST_CASE(a_member_without_a_weight_is_refused_at_its_subset) {
    const auto sums = views::subset_sums(std::views::iota(0, 13));
    const std::string message =
        "gray::views::subset_sums: member 13 has no weight; there are 13 weights";
    int seen = 0;
    CHECK_ERROR(out_of_range, message,
                gray::for_each(gray::subsets(14, 6) | sums, [&](int) { ++seen; }));
    BOOST_TEST(seen == 1716);
    CHECK_ERROR(out_of_range, message,
                gray::count_if(gray::combinations(60, 6) | sums, [&](int) { return ++seen; }));
    BOOST_TEST(seen == 1716);
}

BOOST_AUTO_TEST_SUITE_END()
