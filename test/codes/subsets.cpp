#include "support/properties.hpp"

#include <bitset>
#include <climits>

using namespace test;

BOOST_AUTO_TEST_SUITE(subsets)

BOOST_AUTO_TEST_CASE(it_follows_its_definition) {
    for (int n = 0; n <= 8; ++n) {
        for (int lo = 0; lo <= n + 1; ++lo) {
            for (int hi = 0; hi <= n + 1; ++hi) {
                const auto code = gray::subsets(n, lo, hi);
                REQUIRE(check_whole(code) == plain::subsets(n, lo, hi));
                REQUIRE(gray::is_single_distance(code, {.cyclic = true}, code.metric()));
            }
        }
    }
    check(gray::subsets(13, 6), plain::subsets(13, 6, 6));
    BOOST_TEST(text(gray::subsets(4, 1, 2) | gray::views::minterms(4)) ==
               "0001 0011 0010 0110 0101 0100 1100 1010 1001 1000");
    BOOST_TEST(gray::subsets(10, 3, 5).size() == 582U);
    BOOST_TEST(std::ranges::count_if(gray::steps(gray::subsets(10, 3, 5)), [](auto step) {
                   return step.removed != -1 && step.added != -1;
               }) == 161);
    BOOST_TEST(gray::subsets(52, 5).size() == 2'598'960U);
    for (const auto& code :
         {gray::subsets(64, 32), gray::subsets(64, 0, 20), gray::subsets(64, 60, INT_MAX),
          gray::subsets(64, 63), gray::subsets(62, 0, 62)}) {
        check_parts(code);
    }
    const auto pairs = gray::subsets(4, 2);
    CHECK(!pairs.contains(0b10001) && !pairs.contains(0b111) && !pairs.contains(1));
    CHECK(pairs.metric()(0b0011U, 0b1100U) == 2 && pairs.metric()(0b11U, 0b01U) > 1);
    static_assert(std::ranges::random_access_range<decltype(pairs)>);
    static_assert(*++gray::subsets(4, 2).begin() == 0b110 && gray::subsets(64, 3).rank(7) == 0);
}

// Above eight bits, the low byte is replayed from a table.
BOOST_AUTO_TEST_CASE(every_list_of_low_bytes_follows_the_definition) {
    for (int lo = 0; lo <= 11; ++lo) {
        for (int hi = lo; hi <= 11; ++hi) {
            const auto code = gray::subsets(11, lo, hi);
            const auto expected = plain::subsets(11, lo, hi);
            REQUIRE(walk(code) == expected);
            std::uint64_t mask = code.front();
            const auto* next = expected.data();
            for (const auto step : walk(gray::steps(code))) {
                apply(mask, step);
                REQUIRE(mask == *++next);
            }
        }
    }
    auto random = seeded();
    for (const auto& code : {gray::subsets(22, 10), gray::subsets(32, 5), gray::subsets(32, 27),
                             gray::subsets(64, 12, 15), gray::subsets(63, 3)}) {
        const std::uint64_t first = random() % (code.size() - 2000);
        const auto part = code.slice(first, first + 2000);
        REQUIRE(walk(part) == collect(gray::random_access(part)));
    }
    CHECK(std::ranges::equal(gray::subsets<std::int16_t>(16, 14), plain::subsets(16, 14, 14), {},
                             [](std::int16_t word) { return static_cast<std::uint16_t>(word); }));
    static_assert(
        std::ranges::equal(gray::subsets(10, 4), gray::random_access(gray::subsets(10, 4))));
}

BOOST_AUTO_TEST_CASE(the_loop_over_a_wide_word_takes_the_steps_of_a_narrow_one) {
    for (int most = 0; most <= 7; ++most) {
        for (int fewest = 0; fewest <= most; ++fewest) {
            REQUIRE(walk(gray::steps(gray::subsets<std::bitset<100>>(7, fewest, most))) ==
                    collect(gray::steps(gray::subsets(7, fewest, most))));
        }
    }
    const auto wide = gray::subsets<std::bitset<100>>(100, 2).slice(2000, 2400);
    CHECK(walk(wide) == collect(gray::random_access(wide)));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
    CHECK_ERROR(invalid_argument, "gray::subsets: width 65 is outside 0 to 64",
                gray::subsets(65, 1));
    CHECK_ERROR(invalid_argument, "gray::subsets: count -1 is outside 0 to 2147483647",
                gray::subsets(5, -1, 2));
    CHECK_ERROR(invalid_argument, "gray::subsets: 0 to 63 of 63" + too_many,
                gray::subsets(63, 0, 63));
}

BOOST_AUTO_TEST_SUITE_END()
