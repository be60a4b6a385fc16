#include "support/sums.hpp"

#include <climits>
#include <cmath>
#include <complex>
#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(subset_sums)

namespace {

namespace views = gray::views;
template <class... Arguments>
using sum_of =
    std::ranges::range_value_t<decltype(gray::sequence(1) |
                                        views::subset_sums(std::declval<Arguments>()...))>;

static_assert(std::same_as<sum_of<std::vector<std::uint8_t>>, int> &&
              std::same_as<sum_of<reals, std::plus<>, int>, double>);
static_assert(!std::invocable<decltype(views::subset_sums), words, std::multiplies<>>);
static_assert(!std::invocable<decltype(views::subset_sums), words, std::plus<>, double>);

using over_a_code = decltype(views::subset_sums(gray::sequence(1), reals{}));
static_assert(std::ranges::random_access_range<over_a_code> &&
              std::ranges::sized_range<over_a_code> && ranges::view_<over_a_code> &&
              !std::ranges::borrowed_range<over_a_code>);
static_assert(
    std::ranges::bidirectional_range<decltype(views::subset_sums(std::list<int>{}, reals{}))>);

} // namespace

BOOST_AUTO_TEST_CASE(each_sum_is_the_plain_sum_of_its_subset) {
    auto random = seeded();
    for (std::vector<int> weights; weights.size() != 12;
         weights.push_back(static_cast<int>(random() % 2001) - 1000)) {
        check_operation(weights, std::plus{}, 0);
    }
    const reals weights = rough_weights(64);
    const auto sums = views::subset_sums(weights);
    for (int round = 0; round != 200; ++round) {
        const std::uint64_t word = random();
        REQUIRE(std::abs((std::array{word} | sums)[0] -
                         plain_sum(word, weights, 0.0, std::plus{})) < 1);
    }
}

BOOST_AUTO_TEST_CASE(one_weight_cannot_spoil_the_subsets_without_it) {
    const auto least = [](const reals& weights) {
        return gray::argmin(gray::sequence(3) | views::subset_sums(weights));
    };
    CHECK(least({-1, 4.5e18, -2}) == gray::ranked{gray::decode(5U), -3.0});
    CHECK(least({HUGE_VAL, -1, -2}) == gray::ranked{gray::decode(6U), -3.0});
    CHECK(least({0.1, 0.7, 0}) == gray::ranked{0, 0.0});
    CHECK(least({NAN, -1, -2}) == gray::ranked{gray::decode(6U), -3.0});
}

BOOST_AUTO_TEST_CASE(signed_weights_that_could_overflow_are_refused) {
    const auto extremes = gray::sequence(4) | views::subset_sums({INT_MAX - 1, INT_MIN + 1, 1, -1});
    CHECK(std::ranges::max(extremes) == INT_MAX && std::ranges::min(extremes) == INT_MIN);
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: with the weight 1, a sum could pass 2147483647; give "
                "the weights a wider type",
                views::subset_sums({INT_MAX, -5, 1}));
    CHECK_ERROR(
        invalid_argument,
        "gray::views::subset_sums: with the weight -29, a sum could pass -128; give the weights a "
        "wider type",
        views::subset_sums(std::vector<std::int8_t>{-100, -29}, std::plus<std::int8_t>{}, 0));
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: with the weight -32768, a product could pass "
                "2147483647; give the weights a wider type",
                views::subset_sums({-65536, 0, -32768}, std::multiplies{}, 1));
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: weight 4294967296 does not fit the 32 bits of the "
                "operation's result; give the operation a wider type",
                views::subset_sums({1LL << 32}, std::plus<int>{}, 0));
    BOOST_TEST(text(gray::sequence(2) | views::subset_sums({65536, 32767}, std::multiplies{}, 1)) ==
               "1 65536 2147418112 32767");
}

BOOST_AUTO_TEST_CASE(an_identity_that_changes_a_weight_is_refused) {
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: the identity 100 changes the weight 3; "
                "operation(weight, identity) must give the weight",
                views::subset_sums({3, 5}, std::plus{}, 100));
    BOOST_CHECK_THROW(views::subset_sums({-3, -9, -5}, std::ranges::max, 0), std::invalid_argument);
    BOOST_CHECK_THROW(views::subset_sums({INT_MAX}, std::multiplies{}, 2), std::invalid_argument);
    CHECK(message_of<std::invalid_argument>([] {
              views::subset_sums({4, 2}, std::ranges::min, INT64_MAX);
          }).find("identity 9223372036854775807 changes the weight 4") != std::string::npos);
    BOOST_TEST(text(gray::sequence(2) | views::subset_sums({4U, 2U}, std::ranges::min,
                                                           UINT64_MAX)) == "4294967295 4 2 2");
    BOOST_TEST(text(gray::sequence(1) | views::subset_sums({double{NAN}}, std::plus{}, 0))
                   .starts_with("0 "));
}

BOOST_AUTO_TEST_CASE(an_identity_is_checked_only_where_that_is_possible) {
    struct plain {
        int number;
    };
    using row = std::array<plain, 1>;
    const auto add = [](row a, row b) { return row{{{a[0].number + b[0].number}}}; };
    BOOST_TEST((gray::sequence(1) | views::subset_sums({row{{{7}}}}, add, row{}))[1][0].number ==
               7);
    BOOST_CHECK_NO_THROW(views::subset_sums({std::complex(HUGE_VAL, 0.0)}, std::multiplies{}, 1.0));
    BOOST_CHECK_THROW(views::subset_sums({1.0}, std::plus{}, NAN), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(each_form_of_the_call_takes_a_braced_list) {
    const auto code = gray::sequence(2);
    BOOST_TEST(text(views::subset_sums(code, {1, 3})) == "0 1 4 3");
    BOOST_TEST(text(views::subset_sums(code, {1, 3}, std::bit_xor{})) == "0 1 2 3");
    BOOST_TEST(text(views::subset_sums(code, words{1, 3}, std::bit_or{})) == "0 1 3 3");
    BOOST_TEST(text(views::subset_sums(code, {2, 3}, std::multiplies{}, 1)) == "1 2 6 3");
}

BOOST_AUTO_TEST_SUITE_END()
