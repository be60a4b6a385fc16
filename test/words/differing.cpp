#include "support/check.hpp"

#include <gray/algorithms/argmin.hpp>
#include <gray/algorithms/checks.hpp>
#include <gray/views/hamming.hpp>

#include <array>
#include <bit>
#include <bitset>
#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(differing)

using bytes = std::vector<std::uint8_t>;

static_assert(gray::differing_bits({0, 255}, {7, 0}) == 11);
static_assert(gray::differing_entries({0, 255}, {7, 0}) == 2);
static_assert(gray::differing_bits(std::array{std::byte{3}}, std::array{std::byte{6}}) == 2);
static_assert(gray::hamming(std::array{0U, 1U, 1U}, std::array{1U, 1U, 0U}) == 2);

BOOST_AUTO_TEST_CASE(both_agree_with_a_plain_loop_at_each_length) {
    auto random = seeded();
    for (std::size_t length = 0; length != 40; ++length) {
        bytes a(length);
        bytes b(length);
        int bits = 0;
        int entries = 0;
        for (std::size_t i = 0; i != length; ++i) {
            a[i] = static_cast<std::uint8_t>(random());
            b[i] = random() % 3 == 0 ? a[i] : static_cast<std::uint8_t>(random());
            bits += std::popcount(static_cast<unsigned>(a[i] ^ b[i]));
            entries += a[i] == b[i] ? 0 : 1;
        }
        REQUIRE(gray::differing_bits(a, b) == bits && gray::differing_entries(a, b) == entries);
        REQUIRE(gray::differing_bits(a, std::list(b.begin(), b.end())) == bits);
    }
    BOOST_TEST(gray::differing_bits(std::array<short, 1>{-1}, {0}) == 16);
    BOOST_TEST(gray::differing_bits(std::array{~std::bitset<99>()}, {std::bitset<99>(1)}) == 98);
}

BOOST_AUTO_TEST_CASE(lengths_must_be_equal) {
    CHECK_ERROR(invalid_argument,
                "gray::differing_bits: the lengths must be equal, but are 1 and 2",
                gray::differing_bits(bytes{1}, bytes{1, 2}));
    CHECK_ERROR(invalid_argument,
                "gray::differing_entries: the lengths must be equal, but are 2 and 0",
                gray::differing_entries(bytes{1, 2}, bytes{}));
}

BOOST_AUTO_TEST_CASE(hamming_does_not_guess_whether_bits_are_packed) {
    const std::string refusal = "gray::hamming: these ranges differ in 2 entries and in 11 bits; "
                                "choose differing_entries or differing_bits";
    CHECK_ERROR(invalid_argument, refusal, gray::hamming(bytes{0, 255}, bytes{7, 0}));
    CHECK_ERROR(invalid_argument, refusal,
                gray::hamming(std::array{std::byte{0}, std::byte{255}},
                              std::array{std::byte{7}, std::byte{0}}));
    BOOST_TEST(gray::hamming({0, 255}, {7, 0}) == 2);

    const std::vector<bytes> hashes{{7, 0}, {1, 254}, {0, 0}};
    const bytes query{0, 255};
    CHECK_ERROR(invalid_argument, refusal, gray::argmin(hashes | gray::views::hamming_to(query)));
    CHECK(gray::argmin(hashes | gray::views::hamming_to(query, gray::differing_bits)) ==
          gray::ranked{1, 2});
    BOOST_TEST(text(gray::views::hamming_to(hashes, query, gray::differing_entries)) == "2 2 1");
    CHECK(
        gray::is_single_distance(std::vector<bytes>{{0, 9}, {7, 9}}, {}, gray::differing_entries));
}

BOOST_AUTO_TEST_SUITE_END()
