// Users' bits into a minterm, and out again.
#include "support/check.hpp"

#include <gray/algorithms/argmin.hpp>
#include <gray/words/minterm.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(minterm_bits)

using gray::minterm;

static_assert(minterm::from_bits({1, 1, 0}) == minterm(6, 3) &&
              minterm::from_bits({}) == minterm());
static_assert(minterm(6, 3).bits()[0] && minterm(6, 3).field(1, 2) == minterm(3, 2));
static_assert(std::ranges::random_access_range<decltype(minterm().bits())> &&
              std::ranges::sized_range<decltype(minterm().bits())>);

BOOST_AUTO_TEST_CASE(bits_and_fields_agree_with_the_text_at_each_width) {
    auto random = seeded();
    std::string digits;
    for (std::vector<bool> bits; bits.size() <= 64; digits += bits.back() ? '1' : '0') {
        const minterm term = minterm::from_bits(bits);
        REQUIRE(term == minterm::parse(digits) && term.binary() == digits &&
                collect(term.bits()) == bits);
        const std::size_t first = random() % (bits.size() + 1);
        const std::size_t width = random() % (bits.size() - first + 1);
        REQUIRE(term.field(first, width).binary() ==
                digits.substr(bits.size() - first - width, width));
        REQUIRE(term.field(0, bits.size()) == term && term.field(bits.size(), 0) == minterm());
        bits.push_back(random() % 2 == 0);
    }
}

BOOST_AUTO_TEST_CASE(a_bad_list_or_field_is_named) {
    CHECK_ERROR(invalid_argument,
                "gray::minterm::from_bits: the entry at position 1 is 2, not 0 or 1",
                minterm::from_bits({1, 2}));
    CHECK_ERROR(invalid_argument,
                "gray::minterm::from_bits: the entry at position 0 is -4294967295, not 0 or 1",
                minterm::from_bits(std::array{-4294967295LL}));
    CHECK_ERROR(
        invalid_argument, "gray::minterm::from_bits: the list has more than 64 entries",
        minterm::from_bits(std::views::iota(0) | std::views::transform([](int) { return 1; })));
    CHECK_ERROR(out_of_range, "gray::minterm::field: first bit -1 is outside 0 to 3",
                minterm(6, 3).field(-1, 1));
    CHECK_ERROR(out_of_range, "gray::minterm::field: width 3 is outside 0 to 2",
                minterm(6, 3).field(1, 3));
}

BOOST_AUTO_TEST_CASE(a_stream_gives_one_token_at_a_time) {
    std::istringstream in("\xef\xbb\xbf 0110\r\n1\t012 " + std::string(64, '1') + ' ' +
                          std::string(65, '1'));
    minterm term;
    CHECK(in >> term && term == minterm(6, 4));
    CHECK(in >> term && term == minterm(1, 1));
    CHECK(!(in >> term) && !in.eof() && term == minterm(1, 1));
    in.clear();
    CHECK(in >> term && term == ~minterm(0, 64));
    CHECK(!(in >> term) && !in.eof() && term == ~minterm(0, 64));
    in.clear();
    CHECK(!(in >> term) && in.eof());
}

BOOST_AUTO_TEST_SUITE_END()
