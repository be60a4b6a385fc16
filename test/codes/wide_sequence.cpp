#include "support/check.hpp"
#include "support/plain.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(wide_sequence_tests)

namespace {

__extension__ using uint128 = unsigned __int128;

using code_type = gray::wide_sequence_view<>;
static_assert(std::ranges::bidirectional_range<code_type> && std::ranges::common_range<code_type> &&
              std::ranges::borrowed_range<code_type> && ranges::borrowed_range<code_type> &&
              !std::ranges::sized_range<code_type> && !std::ranges::random_access_range<code_type>);
static_assert(gray::wide_sequence(64).back() == top_bit);

} // namespace

BOOST_AUTO_TEST_CASE(the_64_bit_code_has_an_end) {
    const auto last_four = gray::wide_sequence(64) | std::views::reverse | std::views::take(4);
    CHECK(collect(last_four) == words{top_bit, top_bit + 1, top_bit + 3, top_bit + 2});
    CHECK(collect(gray::wide_sequence(64).from(~0ULL - 1)) == words{top_bit + 1, top_bit});
}

BOOST_AUTO_TEST_CASE(small_widths_match_the_definition_in_both_directions) {
    for (int n = 0; n <= 8; ++n) {
        const auto code = gray::wide_sequence(n);
        CHECK(collect(code) == plain::reflected(n));
        BOOST_TEST(text(code | std::views::reverse) ==
                   text(gray::sequence(n) | std::views::reverse));
        BOOST_TEST(text(gray::steps(code)) == text(gray::steps(n)));
        BOOST_TEST(text(gray::cyclic_steps(code)) == text(gray::cyclic_steps(n)));
        BOOST_TEST(text(gray::cyclic_steps(code) | std::views::reverse) ==
                   text(gray::cyclic_steps(n) | std::views::reverse));
    }
}

BOOST_AUTO_TEST_CASE(bad_widths_ranks_and_words_are_refused) {
    CHECK_ERROR(invalid_argument, "gray::wide_sequence: width 65 is outside 0 to 64",
                gray::wide_sequence(65));
    CHECK_ERROR(out_of_range, "gray::from: rank -1 is outside 0 to 2^64 - 1",
                gray::wide_sequence(64).from(-1));
    CHECK_ERROR(out_of_range,
                "gray::at: rank 1267650600228229401496703205376 is outside 0 to 2^100 - 1",
                gray::wide_sequence<uint128>(100).at(uint128{1} << 100U));
    const auto rest = gray::wide_sequence(3).from(5);
    CHECK_ERROR(out_of_range, "gray::at: rank 3 is outside 0 to 2", rest.at(3));
    CHECK_ERROR(out_of_range, "gray::rank: word 8 is outside 0 to 2^3 - 1", rest.rank(8));
    CHECK_ERROR(out_of_range, "gray::rank: word 6 comes before the code's first, 7", rest.rank(6));
    BOOST_CHECK_THROW(gray::cyclic_steps(rest), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
