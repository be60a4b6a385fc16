#include "support/check.hpp"

#include <gray/codes/from_table.hpp>
#include <gray/coroutines/generate.hpp>

#include <algorithm>
#include <bitset>

using namespace test;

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

BOOST_AUTO_TEST_CASE(a_repeated_word_is_refused) {
    CHECK_ERROR(invalid_argument, "gray::from_table: word 1 comes at rank 1 and again at rank 3",
                gray::from_table({0, 1, 3, 1, 1}));
}
