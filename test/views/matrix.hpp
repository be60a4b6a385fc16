// Takes a source through each of our adaptors, into both libraries' adaptors and algorithms.
#pragma once

#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include <algorithm>
#include <ranges>

namespace test {

inline constexpr auto same = [](const auto& element) { return element; };
inline constexpr auto any = [](const auto& /*element*/) { return true; };

/// `make()` gives a fresh range, which reads as `expected`.
void into_both_libraries(auto make, const std::string& expected) {
    const auto size = expected.empty() ? 0 : std::ranges::count(expected, ' ') + 1;
    BOOST_TEST(text(make()) == expected);
    BOOST_TEST(text(make() | std::views::take(99) | ranges::views::transform(same)) == expected);
    BOOST_TEST(text(make() | ranges::views::take(99) | std::views::transform(same)) == expected);
    BOOST_TEST(std::ranges::count_if(make(), any) == size);
    BOOST_TEST(ranges::count_if(make(), any) == size);
    BOOST_TEST(text(ranges::to_vector(make())) == expected);
    auto for_std = make();
    BOOST_TEST(text(for_std | std::views::filter(any)) == expected);
    auto for_v3 = make();
    BOOST_TEST(text(for_v3 | ranges::views::filter(any)) == expected);
}

struct readings {
    const char* encode;
    const char* decode;
    const char* hamming;
    const char* hamming_to;
    const char* reflect;
    const char* minterms;
    const char* violations;
};

inline constexpr readings of_0132{"0 1 2 3",         "0 1 2 3",     "1 1 1", "2 1 0 1",
                                  "0 1 3 2 6 7 5 4", "00 01 11 10", ""};
inline constexpr readings of_0123{"0 1 3 2",         "0 1 3 2",     "1 2 1",  "2 1 1 0",
                                  "0 1 2 3 7 6 5 4", "00 01 10 11", "1:1>2=2"};

void through_our_adaptors(auto source, const readings& expected) {
    namespace views = gray::views;
    const auto through = [&](auto adaptor, const char* reading) {
        into_both_libraries([&] { return source() | adaptor; }, reading);
    };
    through(views::encode, expected.encode);
    through(views::decode, expected.decode);
    through(views::hamming, expected.hamming);
    through(views::hamming_to(3), expected.hamming_to);
    through(views::minterms(2), expected.minterms);
    through(views::violations, expected.violations);
    if constexpr (ranges::bidirectional_range<decltype(source())> ||
                  std::ranges::bidirectional_range<decltype(source())>) {
        through(views::reflect(2), expected.reflect);
    }
}

} // namespace test
