#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/view/iota.hpp>
#include <range/v3/view/istream.hpp>
#include <range/v3/view/map.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/zip.hpp>

#include <algorithm>
#include <array>
#include <list>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(views_tests)

namespace views = gray::views;

namespace {

// Neither would still have its elements when they are read.
static_assert(!std::invocable<decltype(views::decode), std::initializer_list<int>>);
static_assert(!std::invocable<decltype(views::hamming), std::vector<ranges::istream_view<int>>&>);
static_assert((gray::sequence(2) | views::reflect(2) | views::decode | views::hamming)[3] == 3);

} // namespace

BOOST_AUTO_TEST_CASE(encode_and_decode_work_word_by_word) {
    BOOST_TEST(text(std::views::iota(0, 8) | views::encode) == "0 1 3 2 6 7 5 4");
    BOOST_TEST(text(views::decode(gray::sequence(3))) == "0 1 2 3 4 5 6 7");
    BOOST_TEST(text(std::views::iota(4) | views::encode | std::views::take(2)) == "6 7");
}

BOOST_AUTO_TEST_CASE(a_temporary_container_is_owned) {
    auto positions = std::vector{0, 1, 3, 2} | views::decode;
    const auto moved = std::move(positions);
    BOOST_TEST(text(moved) == "0 1 2 3");
}

BOOST_AUTO_TEST_CASE(a_named_container_is_not_copied) {
    std::vector readings{0, 1};
    const auto positions = readings | views::decode;
    readings.push_back(3);
    BOOST_TEST(text(positions) == "0 1 2");
}

BOOST_AUTO_TEST_CASE(adaptors_compose_without_a_range) {
    const auto code = gray::sequence(3);
    BOOST_TEST(text(code | (views::decode | std::views::take(3))) == "0 1 2");
    BOOST_TEST(text(code | (std::views::take(3) | views::decode)) == "0 1 2");
    BOOST_TEST(text(gray::generate(3) | (views::decode | ranges::views::take(3))) == "0 1 2");
    BOOST_TEST(text(gray::generate(3) | (ranges::views::take(3) | views::decode)) == "0 1 2");
    BOOST_TEST(text((views::decode | views::hamming | std::views::take(4))(code)) == "1 2 1 3");
}

BOOST_AUTO_TEST_CASE(hamming_has_one_value_for_each_step) {
    BOOST_TEST((words{} | views::hamming).size() == 0U);
    BOOST_TEST(text(words{} | views::hamming).empty());
    BOOST_TEST(text(words{5} | views::hamming).empty());
    const auto distances = words{0, 1, 1, 6, 0} | views::hamming;
    BOOST_TEST(text(distances) == "1 0 3 2");
    BOOST_TEST(text(distances | std::views::reverse) == "2 3 0 1");
    CHECK(distances.end() - distances.begin() == 4);
    BOOST_TEST(distances[2] == 3);
    BOOST_TEST(distances.end()[-3] == 0);
    BOOST_TEST(*--(distances.begin() + 4) == 2);
    BOOST_TEST(text(views::hamming_to(words{0, 1, 6}, 7)) == "3 2 1");
}

BOOST_AUTO_TEST_CASE(each_input_is_read_once) {
    int reads = 0;
    const auto counted = std::views::iota(0, 8) | std::views::transform([&](int word) {
                             ++reads;
                             return word;
                         });
    BOOST_TEST(text(counted | views::hamming) == "1 2 1 3 1 2 1");
    BOOST_TEST(reads == 8);
    BOOST_TEST(text(counted | views::violations({.cyclic = true})) ==
               "1:1>2=2 3:3>4=3 5:5>6=2 7:7>0=3");
    BOOST_TEST(reads == 16);
}

BOOST_AUTO_TEST_CASE(reflect_mirrors_any_bidirectional_input) {
    const auto check = [](auto&& mirrored) {
        BOOST_TEST(text(mirrored) == "0 1 3 2 6 7 5 4");
        BOOST_TEST(text(mirrored | std::views::reverse) == "4 5 7 6 2 3 1 0");
    };
    check(gray::sequence(2) | views::reflect(2));
    check(std::list{0} | views::reflect(0) | views::reflect(1) | views::reflect(2));
    check(views::reflect(
        gray::sequence(9) | std::views::take_while([](auto word) { return word < 4; }), 2));
    BOOST_TEST(text(std::list<int>{} | views::reflect(0)).empty());
    BOOST_TEST(text(words{} | views::reflect(0)).empty());
    BOOST_TEST(text(words{2, 1} | views::reflect(1)) == "2 1 3 2");
    BOOST_TEST(text(std::vector<std::int8_t>{1} | views::reflect(7)) == "1 -127");
}

BOOST_AUTO_TEST_CASE(reflect_refuses_a_missing_bit_and_a_size_that_overflows) {
    CHECK_ERROR(invalid_argument, "gray::views::reflect: bit 8 is outside 0 to 7",
                gray::sequence<std::uint8_t>(2) | views::reflect(8));
    CHECK_ERROR(invalid_argument, "gray::views::reflect: bit -1 is outside 0 to 63",
                words{} | views::reflect(-1));
    CHECK_ERROR(
        invalid_argument,
        "gray::views::reflect: input size 4611686018427387904 is outside 0 to 4611686018427387903",
        gray::sequence(62) | views::reflect(62));
}

BOOST_AUTO_TEST_CASE(sizes_and_distances_beyond_63_bits_are_not_truncated) {
    const std::string limit =
        " is outside 0 to 9223372036854775807; an input without an end has no limit";
    CHECK_ERROR(invalid_argument, "gray::views: input size 9223372036854775808" + limit,
                ranges::views::iota(std::uint64_t{0}, +top_bit) | views::encode);
    CHECK_ERROR(invalid_argument, "gray::views: input size 9223372036854775808" + limit,
                std::views::iota(std::uint64_t{0}, top_bit) | views::hamming);
    BOOST_TEST((std::views::iota(std::uint64_t{1}, top_bit) | views::encode).size() == top_bit - 1);

    const auto endless = ranges::views::iota(std::uint64_t{0}) | views::encode;
    const auto far = endless.begin() + (1LL << 62) + (1LL << 62);
    BOOST_CHECK_THROW(static_cast<void>(far - endless.begin()), std::out_of_range);
}

BOOST_AUTO_TEST_CASE(a_view_has_one_iterator_type_whether_const_or_not) {
    auto owning = words{0, 1, 3} | views::hamming;
    CHECK(std::next(owning.begin(), 2) == std::cend(owning));
    auto terms = gray::minterms(3);
    CHECK(std::ranges::find(terms, gray::minterm(1, 4)) == std::ranges::cend(terms));
}

BOOST_AUTO_TEST_CASE(a_counted_stream_keeps_its_size_and_a_view_of_it_can_be_assigned) {
    std::istringstream input("0 1 3 2");
    auto positions = decltype(std::views::istream<int>(input) | views::decode)();
    positions = std::views::istream<int>(input) | views::decode;
    BOOST_TEST(text(positions) == "0 1 2 3");

    input = std::istringstream("0 1 3 2");
    auto stream = std::views::istream<int>(input);
    auto counted = std::views::counted(stream.begin(), 3) | views::decode;
    BOOST_TEST(counted.size() == 3U);
    const auto first = counted.begin();
    CHECK(counted.end() - first == 3 && first - counted.end() == -3);
}

BOOST_AUTO_TEST_CASE(volatile_registers_can_be_piped) {
    const std::array<volatile std::uint16_t, 2> ports{3, 6};
    BOOST_TEST(text(ports | views::decode) == "2 4");
}

BOOST_AUTO_TEST_CASE(standard_views_of_ours_go_on_into_range_v3) {
    const auto paired = [](std::uint64_t word) { return std::pair(word, 0); };
    BOOST_TEST(text(gray::sequence(2) | std::views::transform(paired) | std::views::keys |
                    ranges::views::take(3)) == "0 1 3");
}

BOOST_AUTO_TEST_CASE(share_lets_a_generator_into_zip) {
    const std::string letters = "abc";
    std::string pairs;
    for (const auto [word, letter] : ranges::views::zip(gray::share(gray::generate(3)), letters)) {
        pairs += std::to_string(word) + letter;
    }
    BOOST_TEST(pairs == "0a1b3c");
}

BOOST_AUTO_TEST_CASE(share_keeps_the_value_type_behind_a_proxy) {
    auto pairs = ranges::views::zip(gray::share(gray::generate(3)), gray::sequence(2));
    static_assert(std::same_as<ranges::range_value_t<decltype(gray::share(pairs))>,
                               std::pair<std::uint64_t, std::uint64_t>>);
    BOOST_TEST(text(gray::share(pairs) | ranges::views::keys) == "0 1 3 2");
}

BOOST_AUTO_TEST_SUITE_END()
