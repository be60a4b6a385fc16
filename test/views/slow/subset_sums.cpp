// `subset_sums` for many types of weights and of inputs.
#include "support/sums.hpp"
#include "support/word_types.hpp"
#include "views/matrix.hpp"

#include <bit>
#include <bitset>
#include <chrono>
#include <climits>
#include <complex>
#include <valarray>

using namespace test;

BOOST_AUTO_TEST_SUITE(subset_sums)

namespace {

namespace views = gray::views;
using over_a_code = decltype(views::subset_sums(gray::sequence(1), reals{}));

/// The bits of each sum. Range-for and `for_each` must agree on them.
words bits_of(auto make) {
    words stepped;
    for (const double sum : make()) {
        stepped.push_back(std::bit_cast<std::uint64_t>(sum));
    }
    words driven;
    gray::for_each(make(),
                   [&](double sum) { driven.push_back(std::bit_cast<std::uint64_t>(sum)); });
    REQUIRE(stepped == driven);
    return stepped;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_sum_has_the_same_bits_however_it_is_read) {
    for (const int n : {0, 1, 7, 8, 9, 10, 17, 30, 62}) {
        const auto sums = views::subset_sums(rough_weights(n));
        const auto whole = gray::sequence(n);
        // For a long code, the part starts inside a block, and crosses a change of the top bit.
        const std::uint64_t first = n <= 10 ? 0 : whole.size() / 2 - 333;
        const std::uint64_t last = n <= 10 ? whole.size() : first + 900;
        const auto code = whole.slice(first, last);
        const words expected = bits_of([&] { return collect(code) | sums; });
        REQUIRE(bits_of([&] { return code | sums; }) == expected);
        REQUIRE(bits_of([&] { return gray::minterms(n).slice(first, last) | sums; }) == expected);
        REQUIRE(bits_of([&] {
                    return gray::generate<gray::minterm>(n, first) |
                           std::views::take(static_cast<int>(last - first)) | sums;
                }) == expected);
        words of_parts;
        for (const auto& part : gray::split(code | sums, 7)) {
            std::ranges::copy(bits_of([&] { return part; }), std::back_inserter(of_parts));
        }
        REQUIRE(of_parts == expected);
        REQUIRE(std::ranges::equal(bits_of([&] { return code | sums | std::views::reverse; }),
                                   expected | std::views::reverse));
        for (std::size_t i = 0; i != expected.size(); ++i) {
            REQUIRE(std::bit_cast<std::uint64_t>((whole | sums)[first + i]) == expected[i]);
        }
    }
}

BOOST_AUTO_TEST_CASE(masks_of_any_type_and_lists_have_the_same_sums) {
    const auto sums = views::subset_sums(rough_weights(200));
    const auto of_lists = [&](int n, int k) {
        return bits_of([&] { return gray::combinations(n, k) | sums; });
    };
    CHECK(bits_of([&] { return gray::subsets(26, 3) | sums; }) == of_lists(26, 3));
    CHECK(bits_of([&] { return gray::subsets(26, 24) | sums; }) == of_lists(26, 24));
    CHECK(bits_of([&] { return gray::subsets<std::int8_t>(8, 4) | sums; }) == of_lists(8, 4));
    CHECK(bits_of([&] { return gray::subsets<int128>(128, 127) | sums; }) == of_lists(128, 127));
    CHECK(bits_of([&] { return gray::subsets<std::bitset<200>>(200, 199) | sums; }) ==
          of_lists(200, 199));
    CHECK(bits_of([&] { return gray::subsets<cpp_int>(200, 1) | sums; }) == of_lists(200, 1));
    CHECK(bits_of([&] { return gray::combinations<0>(5) | sums; }) == words{0});
    for (const std::uint64_t word : gray::subsets(26, 2)) {
        REQUIRE((gray::sequence(26) | sums)[gray::decode(word)] == (std::array{word} | sums)[0]);
    }
}

BOOST_AUTO_TEST_CASE(any_operation_and_any_type_of_weight) {
    const std::vector<unsigned> numbers{7, UINT_MAX, 12, 0, 99, 5, 64, 3, 1000, 31};
    check_operation(numbers, std::plus{}, 0U);
    check_operation(numbers, std::bit_or{}, 0U);
    check_operation(numbers, std::ranges::max, 0U);
    check_operation(std::vector{-2, 3, 0, 5, -1, 1, 7, 2, -3}, std::multiplies{}, 1);
    check_operation(std::vector{true, false, true}, std::logical_and{}, true);
    check_operation(std::vector<std::bitset<99>>(numbers.begin(), numbers.end()), std::bit_xor{},
                    std::bitset<99>());

    struct item { // It has no default constructor.
        item(int w, int v) : weight(w), value(v) {}
        int weight;
        int value;
        bool operator==(const item&) const = default;
    };
    const auto both = [](item a, item b) { return item(a.weight + b.weight, a.value + b.value); };
    check_operation(std::vector(10, item(2, 3)), both, item(0, 0));
    BOOST_TEST(text(gray::sequence(1) | views::subset_sums({item(2, 3)}, both, {0, 0}) |
                    std::views::transform([](item sum) { return sum.value; })) == "0 3");
    BOOST_TEST(text(gray::sequence(1) | views::subset_sums({std::complex(1.0, 2.0)})) ==
               "(0,0) (1,2)");
}

BOOST_AUTO_TEST_CASE(the_view_keeps_the_weights_and_mixes_with_both_libraries) {
    into_both_libraries([] { return gray::sequence(2) | views::subset_sums({3, 5}); }, "0 3 8 5");
    BOOST_TEST(text(gray::generate(2) |
                    (views::decode | views::subset_sums(std::views::iota(1, 3)))) == "0 1 2 3");
    CHECK(over_a_code().empty());
    CHECK(gray::for_each_while(decltype(gray::subsets(4, 2) | views::subset_sums({1}))(),
                               [](int) { return false; }));

    int calls = 0;
    CHECK(!gray::for_each_while(views::subset_sums(gray::sequence(10), rough_weights(10)),
                                [&](double) { return ++calls != 300; }));
    BOOST_TEST(calls == 300);
}

BOOST_AUTO_TEST_CASE(a_member_without_a_weight_throws_when_it_is_read) {
    for (const int n : {0, 3, 8, 9}) {
        const auto sums = views::subset_sums(rough_weights(n));
        const std::string message = "gray::views::subset_sums: member " + std::to_string(n) +
                                    " has no weight; there are " + std::to_string(n) + " weights";
        int seen = 0;
        const auto count = [&](double) { ++seen; };
        CHECK_ERROR(out_of_range, message, gray::for_each(gray::sequence(12) | sums, count));
        CHECK_ERROR(out_of_range, message, gray::for_each(gray::generate(12) | sums, count));
        BOOST_TEST(seen == 2 << n);
        CHECK_ERROR(out_of_range, message, collect(gray::sequence(12) | sums));
        CHECK_ERROR(out_of_range, message, collect(gray::subsets<std::bitset<200>>(99, 1) | sums));
        CHECK_ERROR(out_of_range, message, collect(gray::combinations(12, 1) | sums));
    }
    const auto of_list = [](const std::vector<int>& list) {
        return (std::array{list} | views::subset_sums({1, 2, 3}))[0];
    };
    CHECK_ERROR(out_of_range,
                "gray::views::subset_sums: member -1 has no weight; there are 3 weights",
                of_list({-1}));
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: member 1 follows 2; a list must ascend",
                of_list({2, 1}));
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: member 0 follows 0; a list must ascend",
                of_list({0, 0}));
}

BOOST_AUTO_TEST_CASE(without_an_operation_no_integer_overflows) {
    CHECK_ERROR(invalid_argument,
                "gray::views::subset_sums: with the weight 2000000000, a sum could pass "
                "4294967295; give the weights a wider type",
                views::subset_sums({3000000000U, 2000000000U}));
    BOOST_TEST(text(gray::sequence(2) | views::subset_sums({UINT_MAX - 1, 1U})) ==
               "0 4294967294 4294967295 1");
    BOOST_TEST((gray::sequence(2) |
                views::subset_sums({3000000000U, 2000000000U}, std::plus{}))[2] == 705032704U);
    const std::chrono::duration<int> ages(2'000'000'000);
    BOOST_CHECK_THROW(views::subset_sums({ages, ages}), std::invalid_argument);
    CHECK((gray::sequence(2) | views::subset_sums({ages, -ages}))[2].count() == 0);
    const boost::multiprecision::uint256_t half = boost::multiprecision::uint256_t(1) << 255U;
    BOOST_CHECK_THROW(views::subset_sums({half, half}), std::invalid_argument);
    BOOST_CHECK_THROW(static_cast<void>(gray::sum_of(std::array{half, half})), std::overflow_error);
    CHECK_ERROR(overflow_error,
                "gray::sum_of: the sum 4000000000 is outside -2147483648 to 2147483647",
                gray::sum_of(std::array{ages, ages}));
    CHECK(gray::sum_of(gray::sequence(9), [&](auto word) {
              return word % 2 == 0 ? ages : -ages;
          }).count() == 0);
}

BOOST_AUTO_TEST_CASE(weights_with_expression_templates_keep_their_type) {
    const cpp_int large = cpp_int(1) << 200U;
    const auto sums = gray::sequence(2) | views::subset_sums({large, cpp_int(5)});
    static_assert(std::same_as<decltype(sums[0]), cpp_int>);
    CHECK(sums[2] == large + 5 && gray::sum_of(sums) == 2 * large + 10);
    CHECK(gray::argmax(sums, [](const cpp_int& sum) -> cpp_int { return -sum; }) ==
          gray::ranked{0, cpp_int(0)});

    using vector = std::valarray<double>;
    const vector both = (gray::sequence(2) | views::subset_sums({vector{1, 2}, vector{10, 20}},
                                                                std::plus{}, vector(2)))[2];
    BOOST_TEST(text(both) == "11 22");
    static_assert(!std::invocable<decltype(views::subset_sums), std::vector<vector>>);
}

BOOST_AUTO_TEST_SUITE_END()
