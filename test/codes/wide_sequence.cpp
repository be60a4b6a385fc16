#include "support/check.hpp"
#include "support/plain.hpp"
#include "support/word_types.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <ranges>

using namespace test;

namespace {

using code_type = gray::wide_sequence_view<>;
static_assert(std::ranges::bidirectional_range<code_type> && std::ranges::common_range<code_type> &&
              std::ranges::borrowed_range<code_type> && ranges::borrowed_range<code_type> &&
              !std::ranges::sized_range<code_type> && !std::ranges::random_access_range<code_type>);
static_assert(gray::wide_sequence(64).back() == top_bit);

using some_word_types =
    std::tuple<std::int8_t, std::uint64_t, uint128, std::bitset<1000>, uint256_t, cpp_int>;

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

BOOST_AUTO_TEST_CASE_TEMPLATE(wide_words_go_through_codes_generators_views_and_checks, W,
                              some_word_types) {
    constexpr int n = width_of<W>;
    const auto code = gray::wide_sequence<W>(n);
    auto random = seeded();
    for (int round = 0; round != 8; ++round) {
        // The first round crosses the outermost mirror; none runs off the end.
        bits rank = round == 0 ? bits(n, true) : random_bits(random, n);
        rank[round == 0 ? n - 1 : 5] = false;
        std::vector<W> ranks;
        std::vector<W> expected;
        for (int i = 0; i != 20; ++i, rank = incremented(rank)) {
            ranks.push_back(word_from<W>(rank));
            expected.push_back(word_from<W>(encoded(rank)));
        }

        const auto rest = code.from(ranks[0]);
        CHECK(collect(rest | std::views::take(20)) == expected);
        CHECK(collect(gray::generate<W>(n, ranks[0]) | std::views::take(20)) == expected);
        CHECK(code[ranks[7]] == expected[7] && code.at(ranks[7]) == expected[7]);
        CHECK(code.rank(expected[7]) == ranks[7]);
        CHECK(rest[7] == expected[7] && rest.rank(expected[7]) == W(7));
        CHECK(rest.contains(expected[0]) && !rest.from(1).contains(expected[0]));

        W replayed = expected[0];
        for (const auto& step : gray::steps(rest) | std::views::take(19)) {
            const auto mask = static_cast<W>(W(1) << static_cast<unsigned>(step.bit));
            replayed = static_cast<W>(replayed ^ mask);
            CHECK(step.word == replayed && step.on == (static_cast<W>(replayed & mask) == mask));
        }
        CHECK(replayed == expected.back());

        CHECK(collect(ranks | gray::views::encode) == expected);
        CHECK(collect(expected | gray::views::decode) == ranks);
        CHECK(collect(expected | gray::views::hamming) == std::vector<int>(19, 1));
        BOOST_TEST((expected | gray::views::hamming_to(expected[0]))[2] == 2);
        BOOST_TEST(gray::is_single_distance(expected));
        BOOST_TEST(!gray::is_single_distance(ranks));
        BOOST_TEST(!gray::is_gray_code(expected, n));
    }
    const auto small = collect(gray::generate<W>(4));
    BOOST_TEST(gray::is_gray_code(small, 4, {.cyclic = true}));
    CHECK(collect(small | gray::views::reflect(4)) == gray::table<W>(5));
    CHECK(collect(gray::sequence<W>(4)) == small);
    CHECK((small | gray::views::minterms(4)).back() == gray::minterm(8, 4));
    CHECK(gray::cyclic_steps(code).back() == gray::binary_step<W>{W(0), n - 1, false});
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
