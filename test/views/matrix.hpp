// Takes a source through each of our adaptors, into both libraries' adaptors and algorithms.
#pragma once

#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include <algorithm>
#include <ranges>

namespace test {

inline constexpr auto same = [](const auto& element) { return element; };
inline constexpr auto any = [](const auto& /*element*/) { return true; };

/// Outside the templates, where each use of Boost.Test's macros would be compiled many times.
inline void check_all(const std::vector<std::string>& texts, std::int64_t std_count,
                      std::int64_t v3_count, const std::string& expected) {
    BOOST_TEST(texts == std::vector(texts.size(), expected), boost::test_tools::per_element());
    BOOST_TEST(std_count == (expected.empty() ? 0 : std::ranges::count(expected, ' ') + 1));
    BOOST_TEST(v3_count == std_count);
}

/// `make()` gives a fresh range, which reads as `expected`, as a temporary or by name.
void into_both_libraries(auto make, const std::string& expected) {
    const auto named = [&](auto adaptor) {
        auto range = make();
        return text(range | adaptor);
    };
    check_all({text(make() | std::views::take(99)), text(make() | ranges::views::take(99)),
               named(std::views::transform(same)), named(ranges::views::transform(same)),
               text(ranges::to_vector(make()))},
              std::ranges::count_if(make(), any), ranges::count_if(make(), any), expected);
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
