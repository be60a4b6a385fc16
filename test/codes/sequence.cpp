#include "support/check.hpp"

#include <gray/algorithms/for_each.hpp>
#include <gray/algorithms/split.hpp>
#include <gray/codes/cycle.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/order/steps.hpp>

#include <range/v3/algorithm/find.hpp>

#include <algorithm>
#include <bit>
#include <bitset>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(sequence_tests)

namespace {

using code_type = decltype(gray::sequence(3));
static_assert(std::same_as<code_type, gray::sequence_view<>>);
static_assert(std::same_as<code_type, decltype(gray::cycle(6).slice(1, 2))>);
static_assert(std::same_as<decltype(code_type().size()), std::uint64_t>);
static_assert(std::same_as<std::ranges::range_difference_t<code_type>, std::int64_t>);
static_assert(std::ranges::random_access_range<code_type> &&
              ranges::random_access_range<code_type> && std::ranges::common_range<code_type> &&
              !std::ranges::contiguous_range<code_type>);

/// Runs at compile time and at run time.
constexpr bool behaves(int n) {
    const auto code = gray::sequence(n);
    std::uint64_t sum = 0;
    gray::for_each(code, [&](std::uint64_t word) { sum += word; });
    return sum == 32 * 31 / 2 && code[4] == 6 && code.at(31) == 16 && code.rank(6) == 4 &&
           !code.contains(32) && code.slice(2, 5).back() == 6 && gray::steps(code)[3].bit == 2 &&
           gray::split(code, 3)[1].size() == 11 && gray::cyclic_steps(code).back().bit == 4 &&
           gray::cycle(10).front() == 2;
}
static_assert(behaves(5));

} // namespace

BOOST_AUTO_TEST_CASE(what_works_at_compile_time_works_at_run_time) {
    BOOST_TEST(behaves(5));
}

BOOST_AUTO_TEST_CASE(width_0_has_one_word_and_no_step) {
    BOOST_TEST(text(gray::sequence(0)) == "0");
    BOOST_TEST(gray::steps(0).empty());
    BOOST_TEST(gray::cyclic_steps(0).empty());
}

BOOST_AUTO_TEST_CASE(the_counter_does_not_wrap_at_the_full_width_of_a_word) {
    const auto bytes = collect(gray::sequence<std::uint8_t>(8));
    BOOST_TEST(bytes.size() == 256U);
    BOOST_TEST(bytes.back() == 128);
    BOOST_TEST(gray::sequence<std::int8_t>(8).back() == -128);
    BOOST_TEST(gray::sequence<std::int8_t>(8).rank(-128) == 255U);
    BOOST_TEST(gray::sequence<std::uint32_t>(32).back() == 0x8000'0000U);
}

BOOST_AUTO_TEST_CASE(a_width_is_checked_before_it_is_narrowed) {
    const std::string limit = " is outside 0 to 62; wide_sequence and generate go further";
    CHECK_ERROR(invalid_argument, "gray::sequence: width -1" + limit, gray::sequence(-1));
    CHECK_ERROR(invalid_argument, "gray::sequence: width 64" + limit, gray::sequence(64));
    CHECK_ERROR(invalid_argument, "gray::sequence: width 4294967299" + limit,
                gray::sequence((1LL << 32) + 3));
    CHECK_ERROR(invalid_argument, "gray::steps: width 63" + limit, gray::steps(63U));
    CHECK_ERROR(invalid_argument, "gray::cyclic_steps: width 63" + limit, gray::cyclic_steps(63));
    CHECK_ERROR(invalid_argument,
                "gray::sequence: width 9 is outside 0 to 8; more needs a wider word type",
                gray::sequence<std::uint8_t>(9));
}

BOOST_AUTO_TEST_CASE(ranks_and_words_outside_the_code_are_refused) {
    const auto code = gray::sequence(3);
    CHECK_ERROR(out_of_range, "gray::at: rank 8 is outside 0 to 7", code.at(8));
    CHECK_ERROR(out_of_range, "gray::at: rank -1 is outside 0 to 7", code.at(-1));
    CHECK_ERROR(out_of_range, "gray::at: rank 0 is outside a range of size 0",
                code.slice(2, 2).at(0));
    CHECK_ERROR(out_of_range, "gray::rank: 8 is not among the code's 8 elements", code.rank(8));
    CHECK_ERROR(out_of_range, "gray::slice: last rank 9 is outside 0 to 8", code.slice(0, 9));
    CHECK_ERROR(out_of_range, "gray::slice: first rank 5 is outside 0 to 4", code.slice(5, 4));
    CHECK_ERROR(invalid_argument, "gray::split: part count 0 is outside 1 to 9223372036854775807",
                gray::split(code, 0));
    BOOST_TEST(!code.contains(-1));
    BOOST_TEST(!gray::sequence<std::uint8_t>(8).contains(256 + 3));
    BOOST_TEST(!gray::sequence<std::bitset<100>>(3).contains(std::bitset<100>(1) << 64U));
}

BOOST_AUTO_TEST_CASE(iterators_jump_and_go_backwards) {
    const auto code = gray::sequence(3);
    BOOST_TEST(text(code | std::views::reverse) == "4 5 7 6 2 3 1 0");
    auto it = 2 + code.begin();
    BOOST_TEST(it[2] == 6U);
    BOOST_TEST(*it++ == 3U);
    BOOST_TEST(*it-- == 2U);
    BOOST_TEST(*(code.end() - 1) == 4U);
    CHECK(it < code.end() && it >= code.begin() + 2 && it > code.begin());
    CHECK(code.begin() - it == -2);
    BOOST_TEST(std::ranges::distance(gray::sequence(62)) == 1LL << 62);
}

BOOST_AUTO_TEST_CASE(an_iterator_outlives_its_code_in_both_libraries) {
    const auto standard = std::ranges::find(gray::sequence(3), 6U);
    const auto v3 = ranges::find(gray::sequence(3), 6U);
    BOOST_TEST(*standard == 6U);
    CHECK(standard - gray::sequence(3).begin() == 4);
    CHECK(v3 == standard);
}

BOOST_AUTO_TEST_CASE(a_step_has_the_new_word_the_bit_and_its_value) {
    BOOST_TEST(text(gray::steps(3)) == "1+0 3+1 2-0 6+2 7+0 5-1 4-0");
    BOOST_TEST(text(gray::cyclic_steps(3)) == "1+0 3+1 2-0 6+2 7+0 5-1 4-0 0-2");
    BOOST_TEST(text(gray::cyclic_steps<std::uint8_t>(1)) == "1+0 0-0");
    BOOST_TEST(text(gray::cyclic_steps(gray::cycle(6))) == "3+1 2-0 6+2 7+0 5-1 1-2");
}

BOOST_AUTO_TEST_CASE(for_each_takes_the_closing_step_once) {
    const auto steps = gray::cyclic_steps(gray::cycle(70));
    for (const int first : {0, 1, 69, 70}) {
        for (int last = first; last <= 70; ++last) {
            const std::ranges::subrange part(steps.begin() + first, steps.begin() + last);
            std::vector<gray::binary_step<std::uint64_t>> seen;
            gray::for_each(part, [&](auto step) { seen.push_back(step); });
            CHECK(seen == collect(part));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_code_whose_ends_are_apart_has_no_closing_step) {
    CHECK_ERROR(invalid_argument,
                "gray::cyclic_steps: the code's ends, 13 and 0, are 3 bits apart, not 1",
                gray::cyclic_steps(gray::sequence(4).slice(0, 10)));
}

BOOST_AUTO_TEST_SUITE_END()
