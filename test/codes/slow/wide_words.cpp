// Each type of wide word, through codes, generators, views and checks.
#include "support/check.hpp"
#include "support/word_types.hpp"

#include <gray/gray.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(wide_words)

namespace {

using some_word_types =
    std::tuple<std::int8_t, std::uint64_t, uint128, std::bitset<1000>, uint256_t, cpp_int>;

} // namespace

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

BOOST_AUTO_TEST_CASE(subsets_of_each_word_type_agree_with_combinations) {
    const auto agree = []<class W>(W /*type*/, int n, int k) {
        const auto masks = gray::subsets<W>(n, k);
        const auto lists = gray::combinations(n, k);
        W expected{};
        for (const int index : lists.back()) {
            expected |= static_cast<W>(W{1} << static_cast<unsigned>(index));
        }
        return masks.back() == expected && masks.rank(expected) == lists.size() - 1 &&
               std::ranges::equal(gray::cyclic_steps(masks), gray::cyclic_steps(lists));
    };
    CHECK(agree(std::int8_t{}, 8, 5) && agree(std::uint8_t{}, 8, 7));
    CHECK(agree(std::bitset<100>{}, 100, 2) && agree(std::bitset<70>{}, 70, 68));
    CHECK(agree(boost::multiprecision::cpp_int{}, 90, 88));
}

BOOST_AUTO_TEST_SUITE_END()
