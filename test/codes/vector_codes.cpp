// What is particular to tuples, combinations and permutations. properties.cpp has the rest.
#include "support/check.hpp"
#include "support/plain.hpp"

#include <gray/gray.hpp>

#include <array>
#include <bit>
#include <list>
#include <ranges>

using namespace test;
using plain::ints;

static_assert(std::same_as<std::ranges::range_value_t<gray::tuples_view>, ints>);
static_assert(std::same_as<std::ranges::range_reference_t<gray::combinations_view>, const ints&>);
static_assert(!std::ranges::forward_range<gray::permutations_view>);

BOOST_AUTO_TEST_CASE(the_orders_are_the_published_ones) {
    BOOST_TEST(text(gray::tuples({3, 2, 2})) == "000 100 200 210 110 010 011 111 211 201 101 001");
    BOOST_TEST(text(gray::combinations(5, 3)) == "012 023 123 013 034 134 234 024 124 014");
    BOOST_TEST(text(gray::permutations(4).slice(0, 8)) ==
               "0123 0132 0312 3012 3021 0321 0231 0213");
}

BOOST_AUTO_TEST_CASE(degenerate_shapes_have_one_empty_element_or_none) {
    const std::vector<ints> one(1);
    CHECK(collect(gray::tuples({})) == one);
    CHECK(collect(gray::combinations(5, 0)) == one);
    CHECK(collect(gray::permutations(0)) == one);
    CHECK(collect(gray::combinations(3, 5)).empty());
    BOOST_TEST(!gray::combinations(3, 5).contains({0, 1, 2, 3, 4}));
}

BOOST_AUTO_TEST_CASE(combinations_are_the_sequence_filtered_to_k_bits) {
    for (int k = 0; k <= 9; ++k) {
        words expected = plain::reflected(9);
        std::erase_if(expected, [k](std::uint64_t word) { return std::popcount(word) != k; });
        words masks;
        for (const ints& indices : gray::combinations(9, k)) {
            masks.push_back(0);
            for (const int index : indices) {
                masks.back() |= std::uint64_t{1} << index;
            }
        }
        CHECK(masks == expected);
    }
}

BOOST_AUTO_TEST_CASE(radices_come_from_any_range_of_integers) {
    const std::string expected = "00 10 11 01 02 12";
    CHECK(text(gray::tuples({std::size_t{2}, 3})) == expected);
    CHECK(text(gray::tuples(std::list<std::uint8_t>{2, 3})) == expected);
    CHECK(text(gray::tuples(std::views::iota(2, 4))) == expected);
    std::istringstream input("2 3");
    CHECK(text(gray::tuples(std::views::istream<long>(input))) == expected);
}

BOOST_AUTO_TEST_CASE(sizes_are_exact_up_to_the_limit) {
    BOOST_TEST(gray::permutations(20).size() == 2432902008176640000U);
    BOOST_TEST(gray::combinations(66, 33).size() == 7219428434016265740U);
    CHECK(gray::tuples({49, 73, 127, 337, 92737, 649657}).size() == top_bit - 1);
    BOOST_TEST(gray::combinations(2147483647, 2).size() == 2305843005992468481U);
}

BOOST_AUTO_TEST_CASE(shapes_beyond_the_limit_are_refused) {
    CHECK_ERROR(invalid_argument, "gray::permutations: count 21 is outside 0 to 20",
                gray::permutations(21));
    CHECK_ERROR(invalid_argument, "gray::permutations: count -1 is outside 0 to 20",
                gray::permutations(-1));
    CHECK_ERROR(invalid_argument,
                "gray::combinations: 67 choose 33 is more than 9223372036854775807 elements",
                gray::combinations(67, 33));
    CHECK_ERROR(invalid_argument, "gray::combinations: k -1 is outside 0 to 2147483647",
                gray::combinations(3, -1));
    CHECK_ERROR(invalid_argument, "gray::combinations: n 4294967299 is outside 0 to 2147483647",
                gray::combinations((1LL << 32) + 3, 1));
    CHECK_ERROR(invalid_argument, "gray::tuples: radix 0 is outside 1 to 2147483647",
                gray::tuples({2, 0}));
    CHECK_ERROR(invalid_argument,
                "gray::tuples: radix 2 at position 62 makes more than 9223372036854775807 elements",
                gray::tuples(ints(63, 2)));
}

BOOST_AUTO_TEST_CASE(strangers_have_no_rank) {
    const auto grid = gray::tuples({3, 2});
    CHECK(grid.contains({2, 1}) && grid.contains(std::array<long, 2>{2, 1}));
    CHECK(!grid.contains({3, 0}) && !grid.contains({-1, 0}) && !grid.contains({0}));
    CHECK(!grid.contains(std::array<long long, 2>{1LL << 32, 0}));
    const auto subsets = gray::combinations(5, 2);
    CHECK(!subsets.contains({2, 1}) && !subsets.contains({1, 1}) && !subsets.contains({1, 5}) &&
          !subsets.contains({1}));
    const auto orders = gray::permutations(3);
    CHECK(!orders.contains({0, 1, 1}) && !orders.contains({0, 1, 40}) && !orders.contains({0, 1}));
    CHECK_ERROR(out_of_range, "gray::rank: {3, 0} is not among the code's 6 elements",
                grid.rank({3, 0}));
}

BOOST_AUTO_TEST_CASE(a_copy_of_an_iterator_keeps_its_place) {
    const auto code = gray::permutations(4);
    auto ahead = code.begin();
    auto behind = ahead;
    std::ranges::advance(ahead, 9);
    CHECK(*behind == code[0] && *ahead == code[9]);
    CHECK(*++behind == code[1] && ahead->size() == 4);
}

BOOST_AUTO_TEST_CASE(a_code_that_was_moved_from_is_still_whole) {
    auto grid = gray::tuples({2, 2});
    const auto taken = std::move(grid);
    BOOST_TEST(text(grid) == text(taken)); // NOLINT(bugprone-use-after-move)
}

// Steps that took O(n) each would need 10^12 operations here, and run into the time limit.
BOOST_AUTO_TEST_CASE(long_elements_do_not_slow_the_steps) {
    constexpr int n = 3'000'000;
    int missing = n - 1;
    for (const auto [removed, added] : gray::steps(gray::combinations(n, n - 1))) {
        REQUIRE(added == missing);
        missing = removed;
    }
    ints radices(n, 1);
    radices.front() = 2;
    radices.back() = n;
    BOOST_TEST(std::ranges::count(gray::steps(gray::tuples(radices)), n - 1,
                                  &gray::tuple_step::position) == n - 1);
}

BOOST_AUTO_TEST_CASE(views_and_checks_measure_these_elements) {
    BOOST_TEST(text(gray::tuples({3, 2}) | gray::views::hamming) == "1 1 1 1 1");
    BOOST_TEST(text(gray::permutations(3) | gray::views::hamming) == "2 2 2 2 2");
    BOOST_TEST(text(gray::combinations(4, 2) | gray::views::hamming) == "2 1 2 1 1");
    BOOST_TEST(text(gray::permutations(3) | gray::views::hamming_to(ints{0, 1, 2})) ==
               "0 2 3 2 3 2");
    BOOST_TEST(text(gray::tuples({3, 3}) | gray::views::violations({.cyclic = true})) ==
               "8:22>00=2");
    CHECK(gray::is_single_distance(gray::tuples({3, 2, 2}), {.cyclic = true}));
    CHECK(gray::first_violation(gray::permutations(3)) ==
          gray::violation<ints>{0, {0, 1, 2}, {0, 2, 1}, 2});
    CHECK(gray::is_gray_code(gray::tuples({2, 2, 2}), 3) &&
          !gray::is_gray_code(gray::tuples({2, 4}), 3));
}
