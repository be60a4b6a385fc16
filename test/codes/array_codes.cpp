// The codes of arrays, at run time and at compile time.
#include "support/properties.hpp"

#include <algorithm>
#include <array>
#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(array_codes)

namespace {

/// The elements as the digits of numbers, by every way of walking, which must agree.
template <std::size_t Size>
consteval bool reads(auto code, std::array<int, Size> expected) {
    const auto number = [](const auto& digits) {
        int value = 0;
        for (const int digit : digits) {
            value = 10 * value + digit;
        }
        return value;
    };
    std::size_t rank = 0;
    const bool driven = gray::for_each_while(code, [&](const auto& each) {
        return code.rank(each) == rank && number(each) == expected.at(rank++);
    });
    std::size_t same_steps = 0;
    for (const auto step : gray::steps(code)) {
        same_steps += step == gray::steps(code)[same_steps] ? 1U : 0U;
    }
    return driven && same_steps == Size - 1 && std::ranges::equal(code, expected, {}, number) &&
           std::ranges::equal(code | std::views::reverse, expected | std::views::reverse, {},
                              number) &&
           gray::is_single_distance(code, {}, code.metric());
}

static_assert(reads(gray::tuples<2>({3, 2}), std::array{0, 10, 20, 21, 11, 1}));
static_assert(reads(gray::modular_tuples<2>({3, 2}), std::array{0, 10, 20, 21, 1, 11}));
static_assert(reads(gray::combinations<2>(4), std::array{1, 12, 2, 23, 13, 3}));
static_assert(reads(gray::combinations<5>(6), std::array{1234, 1245, 2345, 12345, 1345, 1235}));
static_assert(reads(gray::permutations<3>(), std::array{12, 21, 201, 210, 120, 102}));
static_assert(reads(gray::hilbert<2>(2),
                    std::array{0, 10, 11, 1, 2, 3, 13, 12, 22, 23, 33, 32, 31, 21, 20, 30}));
static_assert(gray::cyclic_steps(gray::permutations<4>()).size() == 24);
static_assert(gray::combinations<3>(9).metric()(std::array{5, 1, 3}, std::array{3, 2, 5}) == 1);

template <std::size_t N>
concept permutable = requires { gray::permutations<N>(); };
static_assert(permutable<20> && !permutable<21>);

} // namespace

BOOST_AUTO_TEST_CASE(elements_can_be_kept) {
    const auto code = gray::permutations<5>();
    CHECK(*std::max_element(code.begin(), code.end()) == std::array{4, 3, 2, 1, 0});
    const auto& first = *code.begin();
    gray::for_each(code, [](std::array<int, 5>&& own) { std::ranges::fill(std::move(own), 9); });
    int total = 0;
    gray::for_each(code, [&](auto&& own) { total += std::exchange(own[0], 9); });
    CHECK(total == 240 && first == std::array{0, 1, 2, 3, 4});
    CHECK(std::set(code.begin(), code.end()).size() == 120);
}

BOOST_AUTO_TEST_CASE(any_list_of_integers_can_be_asked_for) {
    const auto code = gray::tuples<2>({3, 2});
    CHECK(code.rank({1, 1}) == 4 && code.rank(std::list{1L, 1L}) == 4 &&
          code.rank(std::array{1U, 1U}) == 4 && gray::tuples({3, 2}).rank(std::array{1U, 1U}) == 4);
    CHECK(!code.contains(ints{1}) && !code.contains(ints{1, 1, 0}) &&
          !code.contains(std::array{1, 1, 0}) && !code.contains(std::array{1LL << 32, 0LL}));
    CHECK_ERROR(out_of_range, "gray::rank: {3, 0} is not among the code's 6 elements",
                code.rank({3, 0}));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
    CHECK_ERROR(invalid_argument, "gray::tuples: length 3 is outside 0 to 2",
                gray::tuples<2>({2, 2, 2}));
    CHECK_ERROR(invalid_argument, "gray::modular_tuples: radix 0 is outside 1 to 2147483647",
                gray::modular_tuples<2>({2, 0}));
    CHECK_ERROR(invalid_argument,
                "gray::combinations: 100 choose 50 is more than 9223372036854775807 elements",
                gray::combinations<50>(100));
    CHECK_ERROR(invalid_argument, "gray::metric: length 3 is outside 0 to 2",
                gray::combinations<2>(5).metric()(ints{2, 1, 0}, ints{0, 1, 2}));
    BOOST_CHECK_THROW(gray::hilbert<3>(21), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
