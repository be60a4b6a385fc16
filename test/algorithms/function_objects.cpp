// gray's algorithms can be passed as values, and never take a call that is meant for a user.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/view/zip_with.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(function_objects_tests)

namespace own_functions {

template <class R>
constexpr long size_of(const R& /*range*/) {
    return -1;
}
constexpr int advance_by(auto& /*it*/, int /*n*/) {
    return -2;
}
constexpr int decode(const auto& /*term*/) {
    return -3;
}
constexpr int prev(std::optional<gray::minterm> /*term*/) {
    return -4;
}
template <class R, class F = std::identity>
constexpr long argmax(const R& /*range*/, F /*key*/ = {}) {
    return -5;
}

static_assert([] {
    auto numbers = gray::sequence(3) | gray::views::decode;
    auto it = numbers.begin();
    return size_of(numbers) == -1 && advance_by(it, 1) == -2 && decode(gray::minterm()) == -3 &&
           prev(gray::minterm()) == -4 && argmax(numbers) == -5;
}());

template <class T>
concept finds_one = requires(T x) { encode(x); } || requires(T x) { next(x); } ||
                    requires(T x) { hamming(x, x); } || requires(T x) { argmin(x); } ||
                    requires(T x) { smallest(x, 1); } || requires(T x) { split(x, 1); } ||
                    requires(T x) { for_each(x, std::identity{}); };
static_assert(!finds_one<gray::minterm> && !finds_one<gray::generator<int>> &&
              !finds_one<gray::wide_sequence_view<>> && !finds_one<gray::sequence_view<>>);

} // namespace own_functions

BOOST_AUTO_TEST_CASE(a_function_is_a_value) {
    BOOST_TEST(text(gray::sequence(3) | std::views::transform(gray::decode)) == "0 1 2 3 4 5 6 7");
    BOOST_TEST(text(gray::minterms(2) | std::views::transform(gray::next)) == "01 11 10 00");
    const words a{0, 1, 7};
    const words b{0, 2, 0};
    BOOST_TEST(text(ranges::views::zip_with(gray::hamming, a, b)) == "0 2 3");
    CHECK(gray::first_violation(a, {}, gray::hamming) ==
          gray::violation<std::uint64_t>{1, 1, 7, 2});
    BOOST_TEST(text(a | gray::views::violations({}, gray::hamming)) == "1:1>7=2");
    CHECK((gray::split(gray::sequence(3), 2) | std::views::transform(gray::argmax))[1] ==
          gray::ranked<std::uint64_t>{1, 7});
}

BOOST_AUTO_TEST_SUITE_END()
