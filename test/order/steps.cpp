#include "support/check.hpp"
#include "support/orders.hpp"

#include <gray/gray.hpp>

#include <bitset>
#include <list>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(steps_tests)

namespace views = gray::views;

namespace {

/// Counts in binary, so its second step changes two bits.
struct counter {
    static constexpr int size() { return 4; }
    static constexpr std::uint64_t unrank(std::uint64_t rank) { return rank; }
};

struct skipping_dial : dial {
    std::string unrank(std::uint64_t index) const { return dial::unrank(2 * index % size()); }
};

} // namespace

BOOST_AUTO_TEST_CASE(any_range_of_words_has_steps) {
    BOOST_TEST(text(gray::steps(std::vector{0, 1, 3})) == "1+0 3+1");
    BOOST_TEST(text(gray::steps(gray::generate(3))) == text(gray::steps(3)));
    BOOST_TEST(text(gray::steps(gray::sequence(2) | std::views::reverse)) == "3+0 1-1 0-0");
    BOOST_TEST(text(std::list<std::int8_t>{0, -128} | views::steps) == "-128+7");
    BOOST_TEST(text(words{} | views::steps).empty());
    BOOST_TEST(text(words{7} | views::steps).empty());
    const std::vector<std::bitset<100>> wide{0, std::bitset<100>().set(99)};
    BOOST_TEST(views::steps(wide).front().bit == 99);
    CHECK(collect(gray::permutations(3) | views::steps) ==
          collect(gray::steps(gray::permutations(3))));
}

BOOST_AUTO_TEST_CASE(a_pair_that_is_no_step_names_its_index_from_either_end) {
    const std::string message =
        "gray::steps: the words of step 1, 1 and 2, are 2 bits apart, not 1";
    const words readings{0, 1, 2, 3, 7};
    auto unsized = readings | std::views::filter([](std::uint64_t word) { return word < 9; });
    CHECK_ERROR(invalid_argument, message, text(gray::steps(readings)));
    CHECK_ERROR(invalid_argument, message, gray::steps(readings).end()[-3]);
    CHECK_ERROR(invalid_argument, message, text(gray::steps(unsized) | std::views::reverse));
    CHECK_ERROR(invalid_argument, message, text(gray::generate(2) | views::decode | views::steps));
    CHECK_ERROR(invalid_argument, message,
                gray::for_each(gray::steps(gray::code(counter{})), [](auto /*step*/) {}));
    BOOST_TEST(gray::steps(readings)[2].word == 3U);
    CHECK_ERROR(invalid_argument,
                "gray::steps: the words of step 0, 5 and 5, are 0 bits apart, not 1",
                gray::steps(words{5, 5}).front());
    CHECK_ERROR(invalid_argument,
                "gray::steps: the elements of step 3, b and d, are 2 changes apart, not 1",
                gray::steps(gray::code(skipping_dial{{"abcde"}})).back());
}

BOOST_AUTO_TEST_CASE(any_code_whose_ends_are_neighbours_has_cyclic_steps) {
    CHECK(collect(gray::cyclic_steps(gray::permutations(4))).back() == gray::permutation_step{0});
    CHECK(collect(gray::cyclic_steps(gray::combinations(5, 3))).back() ==
          gray::combination_step{4, 2});
    CHECK_ERROR(
        invalid_argument,
        "gray::cyclic_steps: the code's ends, {2, 2} and {0, 0}, are 4 changes apart, not 1",
        gray::cyclic_steps(gray::tuples({3, 3})));
}

BOOST_AUTO_TEST_SUITE_END()
