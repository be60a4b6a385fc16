#include "support/check.hpp"
#include "support/plain.hpp"

#include <gray/coroutines/generate.hpp>

#include <range/v3/view/take.hpp>

#include <bitset>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(generate_tests)

static_assert(std::same_as<decltype(gray::generate(3)), gray::generator<std::uint64_t>>);

BOOST_AUTO_TEST_CASE(every_first_rank_gives_the_rest_of_the_code) {
    for (int n = 0; n <= 9; ++n) {
        const words code = plain::reflected(n);
        for (int rank = 0; rank != 1 << n; ++rank) {
            REQUIRE(collect(gray::generate(n, rank)) == words(code.begin() + rank, code.end()));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_full_width_of_a_word_ends) {
    BOOST_TEST(text(gray::generate<std::uint8_t>(8)) == text(plain::reflected(8)));
    BOOST_TEST(collect(gray::generate<std::int8_t>(8)).back() == -128);
    BOOST_TEST(text(gray::generate<std::bitset<2>>(2)) == "00 01 11 10");
    const words tail = collect(gray::generate(64, ~0ULL - 199));
    BOOST_TEST(tail.size() == 200U);
    BOOST_TEST(tail.back() == top_bit);
}

BOOST_AUTO_TEST_CASE(a_temporary_pipes_into_both_libraries) {
    BOOST_TEST(text(gray::generate(3) | std::views::take(5)) == "0 1 3 2 6");
    BOOST_TEST(text(gray::generate(3) | ranges::views::take(5)) == "0 1 3 2 6");
}

BOOST_AUTO_TEST_CASE(a_bad_argument_throws_at_the_call) {
    CHECK_ERROR(invalid_argument, "gray::generate: width 65 is outside 0 to 64",
                gray::generate(65));
    CHECK_ERROR(invalid_argument, "gray::generate: width -1 is outside 0 to 8",
                gray::generate<std::uint8_t>(-1));
    CHECK_ERROR(out_of_range, "gray::generate: rank 8 is outside 0 to 2^3 - 1",
                gray::generate(3, 8));
    CHECK_ERROR(out_of_range, "gray::generate: rank -1 is outside 0 to 2^64 - 1",
                gray::generate(64, -1));
    CHECK_ERROR(out_of_range, "gray::generate: rank 256 is outside 0 to 2^8 - 1",
                gray::generate<std::uint8_t>(8, 256));
}

BOOST_AUTO_TEST_SUITE_END()
