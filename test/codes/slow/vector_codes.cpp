// What the codes whose elements are vectors have in common.
#include "support/check.hpp"
#include "support/plain.hpp"

#include <gray/gray.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(vector_codes_tests)

using plain::ints;

static_assert(std::same_as<std::ranges::range_value_t<gray::tuples_view>, ints>);
static_assert(std::same_as<std::ranges::range_reference_t<gray::combinations_view>, const ints&>);
static_assert(!std::ranges::forward_range<gray::permutations_view>);

BOOST_AUTO_TEST_CASE(degenerate_shapes_have_one_empty_element_or_none) {
    const std::vector<ints> one(1);
    CHECK(collect(gray::tuples({})) == one);
    CHECK(collect(gray::combinations(5, 0)) == one);
    CHECK(collect(gray::permutations(0)) == one);
    CHECK(collect(gray::combinations(3, 5)).empty());
    BOOST_TEST(!gray::combinations(3, 5).contains({0, 1, 2, 3, 4}));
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

BOOST_AUTO_TEST_SUITE_END()
