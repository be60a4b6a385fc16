#include "support/check.hpp"

#include <gray/algorithms/checks.hpp>
#include <gray/codes/from_table.hpp>
#include <gray/coroutines/generate.hpp>

#include <algorithm>
#include <bitset>

using namespace test;

BOOST_AUTO_TEST_SUITE(from_table_tests)

BOOST_AUTO_TEST_CASE(a_table_comes_from_any_range_or_list) {
    BOOST_TEST(text(gray::from_table({0, 1, 3})) == "0 1 3");
    BOOST_TEST(text(gray::from_table<std::uint8_t>({255, 127})) == "255 127");
    BOOST_TEST(text(gray::from_table(gray::generate(2))) == "0 1 3 2");
    BOOST_TEST(gray::from_table({}).empty());
    CHECK(gray::from_table({5, -1, 0}).rank(-1) == 1 && !gray::from_table({0}).contains(1LL << 32));
    using wide = std::bitset<70>;
    BOOST_TEST(gray::from_table({wide().set(69), wide(1), wide(0)}).rank(1) == 1U);
}

BOOST_AUTO_TEST_CASE(a_table_owns_its_words_and_ranks_each) {
    words given(1000);
    std::ranges::generate(given, seeded());
    const auto code = gray::from_table(words(given));
    for (std::size_t i = 0; i != given.size(); ++i) {
        REQUIRE(code[i] == given[i] && code.try_rank(given[i]) == i &&
                !code.contains(given[i] + 1));
    }
}

BOOST_AUTO_TEST_CASE(a_constant_table_is_ranked_at_compile_time) {
    constexpr std::array few{5, -1, 0};
    constexpr auto code = gray::from_table<few>();
    static_assert(code.rank(-1) == 1 && code[2] == 0 && !code.contains(1) && sizeof code == 16);
    static_assert(gray::from_table<std::array<int, 0>{}>().empty());
    static_assert(gray::is_gray_code(gray::from_table<std::array{0, 2, 3, 1}>(), 2));
    static_assert(!gray::is_gray_code(std::array{0, 1, 0, 2}, 2));

    constexpr auto many = [] {
        std::array<std::uint16_t, 4096> all{};
        for (unsigned i = 0; i != all.size(); ++i) {
            all[i] = static_cast<std::uint16_t>(i * 40503);
        }
        return all;
    }();
    const auto fixed = gray::from_table<many>();
    const auto copied = gray::from_table(many);
    CHECK(std::ranges::equal(fixed, many));
    CHECK(std::ranges::all_of(std::views::iota(0, 70000), [&](int word) {
        return fixed.try_rank(word) == copied.try_rank(word);
    }));
}

BOOST_AUTO_TEST_CASE(a_repeated_word_is_refused) {
    CHECK_ERROR(invalid_argument, "gray::from_table: word 1 comes at rank 1 and again at rank 3",
                gray::from_table({0, 1, 3, 1, 1}));
}

BOOST_AUTO_TEST_CASE(small_and_large_words_have_the_ranks_of_a_linear_search) {
    auto random = seeded();
    for (const std::uint64_t lowest : {0U, 50'000U, 65'400U}) { // The last table is not direct.
        words all(300);
        std::iota(all.begin(), all.end(), lowest);
        std::shuffle(all.begin(), all.end(), random);
        all.resize(200);
        const auto code = gray::from_table(all);
        for (std::uint64_t word = lowest - 5; word != lowest + 305; ++word) {
            const auto rank =
                static_cast<std::uint64_t>(std::ranges::find(all, word) - all.begin());
            REQUIRE(code.try_rank(word).value_or(200) == rank);
        }
        all.push_back(all[7]);
        CHECK_ERROR(invalid_argument,
                    "gray::from_table: word " + std::to_string(all[7]) +
                        " comes at rank 7 and again at rank 200",
                    gray::from_table(all));
    }
    static_assert(gray::from_table<std::array{0, 2, 6, 4}>().rank(6) == 2 &&
                  !gray::from_table<std::array{0, 2, 6, 4}>().contains(3) &&
                  gray::from_table<std::array{900, 2}>().rank(2) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
