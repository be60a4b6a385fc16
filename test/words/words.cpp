#include "support/check.hpp"
#include "support/plain.hpp"
#include "support/word_types.hpp"

#include <gray/words/encode.hpp>
#include <gray/words/hamming.hpp>
#include <gray/words/neighbours.hpp>

#include <array>
#include <forward_list>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(words_tests)

static_assert(gray::word<std::uint8_t> && gray::word<uint128> && gray::word<cpp_int>);
static_assert(!gray::word<bool> && !gray::word<char> && !gray::word<char8_t> &&
              !gray::word<wchar_t> && !gray::word<double> && !gray::word<std::byte> &&
              !gray::word<std::vector<bool>>);
static_assert(std::same_as<decltype(gray::encode(std::int8_t{})), std::int8_t>);
static_assert(std::same_as<decltype(gray::decode(std::uint16_t{})), std::uint16_t>);
static_assert(std::same_as<decltype(gray::hamming(1ULL, 2ULL)), int>);
static_assert(noexcept(gray::encode(1)) && noexcept(gray::decode(1)) &&
              noexcept(gray::hamming(1, 2)));
static_assert(gray::encode(4) == 6 && gray::decode(4) == 7 && gray::hamming(5, 6) == 2 &&
              gray::next(2, 3) == 6 && gray::prev(0, 3) == 4);

BOOST_AUTO_TEST_CASE(encode_and_decode_are_not_swapped) {
    BOOST_TEST(gray::encode(4) == 6);
    BOOST_TEST(gray::decode(4) == 7);
}

BOOST_AUTO_TEST_CASE(a_signed_word_is_its_bit_pattern) {
    BOOST_TEST(gray::decode(std::int8_t{-128}) == -1);
    BOOST_TEST(gray::decode(std::uint8_t{0x80}) == 0xFF);
    BOOST_TEST(gray::encode(std::int8_t{-1}) == -128);
    BOOST_TEST(gray::hamming(std::int8_t{-1}, std::int8_t{0}) == 8);
    BOOST_TEST(gray::next(std::int8_t{-128}, 8) == 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_word_type_agrees_with_bit_by_bit_arithmetic, W, word_types) {
    auto random = seeded();
    for (int round = 0; round != 60; ++round) {
        const int n = round % 2 == 0 ? width_of<W> : 1 + static_cast<int>(random() % 8);
        const bits rank =
            round < 2 ? bits(static_cast<std::size_t>(n), true) : random_bits(random, n);
        const W code = word_from<W>(encoded(rank));
        const W after = word_from<W>(encoded(incremented(rank)));
        CHECK(gray::encode(word_from<W>(rank)) == code);
        CHECK(gray::decode(code) == word_from<W>(rank));
        CHECK(gray::next(code, n) == after);
        CHECK(gray::prev(after, n) == code);

        const bits other = random_bits(random, n);
        int distance = 0;
        for (std::size_t i = 0; i != rank.size(); ++i) {
            distance += rank[i] != other[i] ? 1 : 0;
        }
        BOOST_TEST(gray::hamming(word_from<W>(rank), word_from<W>(other)) == distance);
    }
}

BOOST_AUTO_TEST_CASE(neighbours_go_round_the_cycle) {
    for (int n = 0; n <= 8; ++n) {
        const words code = plain::reflected(n);
        for (std::size_t i = 0; i != code.size(); ++i) {
            BOOST_TEST(gray::next(code[i], n) == code[(i + 1) % code.size()]);
            BOOST_TEST(gray::prev(code[(i + 1) % code.size()], n) == code[i]);
        }
    }
}

BOOST_AUTO_TEST_CASE(neighbours_refuse_a_bad_width_or_word) {
    CHECK_ERROR(invalid_argument, "gray::next: width 9 is outside 0 to 8",
                gray::next(std::uint8_t{0}, 9));
    CHECK_ERROR(invalid_argument, "gray::prev: width -1 is outside 0 to 32", gray::prev(0, -1));
    CHECK_ERROR(out_of_range, "gray::next: word 8 is outside 0 to 2^3 - 1", gray::next(8, 3));
    CHECK_ERROR(out_of_range, "gray::prev: word -1 is outside 0 to 2^3 - 1", gray::prev(-1, 3));
    CHECK_ERROR(out_of_range, "gray::next: word 0b1000 is outside 0 to 2^3 - 1",
                gray::next(std::bitset<4>(8), 3));
}

BOOST_AUTO_TEST_CASE(a_negative_multiprecision_number_is_no_word) {
    CHECK_ERROR(out_of_range, "gray::encode: word -5 is below 0", gray::encode(cpp_int(-5)));
    CHECK_ERROR(out_of_range, "gray::decode: word -5 is below 0", gray::decode(cpp_int(-5)));
    CHECK_ERROR(out_of_range, "gray::hamming: word -5 is below 0", gray::hamming(cpp_int(-5), 1));
}

BOOST_AUTO_TEST_CASE(hamming_pads_the_narrower_word_with_zeros) {
    BOOST_TEST(gray::hamming(std::int8_t{-1}, 0ULL) == 8);
    BOOST_TEST(gray::hamming(top_bit, 1) == 2);
    using narrow = boost::multiprecision::number<
        boost::multiprecision::cpp_int_backend<16, 16, boost::multiprecision::unsigned_magnitude>>;
    BOOST_TEST(gray::hamming(narrow(0xFF00), narrow(1)) == 9);
    BOOST_TEST(gray::hamming(std::bitset<4>(0b1100), 0b110110) == 4);
    BOOST_TEST(
        gray::hamming(uint128{3} << 100U, std::bitset<200>(1) << 100U | std::bitset<200>(1)) == 2);
    BOOST_TEST(gray::hamming(cpp_int(cpp_int(1) << 500U), 3) == 3);
}

BOOST_AUTO_TEST_CASE(hamming_counts_the_positions_where_ranges_differ) {
    BOOST_TEST(gray::hamming(std::string("karolin"), std::string_view("kathrin")) == 3);
    BOOST_TEST(gray::hamming(std::vector<int>{}, std::vector<int>{}) == 0);
    CHECK(gray::hamming({0, 3}, {7, 3}) == 1);
    CHECK(gray::hamming(std::array{1, 2, 3}, std::forward_list{1, 0, 0}) == 2);
    CHECK_ERROR(invalid_argument, "gray::hamming: the lengths must be equal, but are 2 and 3",
                gray::hamming(std::array{1, 2}, std::array{1, 2, 3}));
    CHECK_ERROR(invalid_argument,
                "gray::hamming: the lengths must be equal, but are more than 2 and 2",
                gray::hamming(std::views::iota(0), std::array{1, 2}));
}

BOOST_AUTO_TEST_CASE(a_hardware_register_is_a_word) {
    const volatile std::uint16_t port = 6;
    BOOST_TEST(gray::decode(port) == 4);
    BOOST_TEST(gray::hamming(port, 7) == 1);
    BOOST_TEST(gray::next(port, 3) == 7);
}

BOOST_AUTO_TEST_CASE(two_negative_words_of_different_widths_extend_their_sign) {
    CHECK(gray::hamming(std::int64_t{-1}, -1) == 0 && gray::hamming(std::int8_t{-2}, -1) == 1);
    CHECK(gray::hamming(std::int8_t{-1}, 0) == 8 && gray::hamming(-1, std::int8_t{1}) == 31);
}

BOOST_AUTO_TEST_SUITE_END()
