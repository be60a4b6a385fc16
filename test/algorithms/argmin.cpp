#include "support/check.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <chrono>
#include <cmath>
#include <map>
#include <memory>
#include <ranges>
#include <string_view>
#include <tuple>

using namespace test;

BOOST_AUTO_TEST_SUITE(argmin_tests)

namespace {

/// Compares both searches with those of the standard library, on a stored copy of the keys.
void check_against_the_standard(auto make, auto key) {
    const auto keys = collect(collect(make()) | std::views::transform(key));
    const auto expected = [&](auto found) {
        return gray::ranked{static_cast<std::uint64_t>(found - keys.begin()), *found};
    };
    REQUIRE(gray::argmin(make(), key) == expected(std::ranges::min_element(keys)));
    REQUIRE(gray::argmax(make(), key) == expected(std::ranges::max_element(keys)));
}

static_assert(gray::argmin(gray::sequence(1), {}) == gray::argmin(gray::sequence(1)));
static_assert(gray::argmax(gray::sequence(3)) == gray::ranked<std::uint64_t>{5, 7});
static_assert(gray::argmax(gray::permutations<3>()) == gray::ranked{3, std::array{2, 1, 0}});

template <class R, class Key>
concept searchable = requires(R range, Key key) { gray::argmin(range, key); };
static_assert(searchable<words, std::identity> && !searchable<words, int> &&
              !searchable<std::vector<gray::rules>, std::identity>);

} // namespace

BOOST_AUTO_TEST_CASE(it_agrees_with_the_standard_and_the_first_of_equal_keys_wins) {
    auto random = seeded();
    for (int n = 0; n != 8; ++n) {
        const auto scrambled = [factor = random()](std::uint64_t word) {
            return (word + 1) * factor >> 60U;
        };
        check_against_the_standard([n] { return gray::sequence(n); }, scrambled);
        check_against_the_standard([n] { return gray::generate(n); }, scrambled);
        check_against_the_standard([n] { return gray::table(n); }, scrambled);
        check_against_the_standard([n] { return gray::subsets(n + 4, 3); }, scrambled);
        const auto middle = [](const auto& list) { return list[1] % 3; };
        check_against_the_standard([n] { return gray::combinations(n + 3, 3); }, middle);
        check_against_the_standard([n] { return gray::combinations<3>(n + 3); }, middle);
        check_against_the_standard([n] { return gray::tuples({n + 1, 2}); }, std::identity{});
    }
    CHECK(!gray::argmin(words{}) && !gray::argmax(gray::subsets(2, 3)));
}

BOOST_AUTO_TEST_CASE(the_rank_counts_from_the_start_of_a_slice) {
    const auto part = gray::sequence(3).slice(4, 8);
    const auto best = gray::argmin(part);
    CHECK(best == gray::ranked<std::uint64_t>{3, 4});
    BOOST_TEST(text(std::array{gray::ranked{3, std::int8_t{65}}}) == "65 at rank 3");
}

BOOST_AUTO_TEST_CASE(each_key_is_computed_once_and_no_element_is_copied) {
    const auto boxes = []() -> gray::generator<std::unique_ptr<int>> {
        for (const int each : {4, 9, 2}) {
            co_yield std::make_unique<int>(each);
        }
    };
    int calls = 0;
    CHECK(gray::argmax(boxes(), [&](const auto& box) { return ++calls, *box; }) ==
          gray::ranked{1, 9});
    BOOST_TEST(calls == 3);
    CHECK(gray::argmax(gray::steps(3), &gray::binary_step<std::uint64_t>::bit) ==
          gray::ranked{3, 2});
    const auto sorting = [](auto&& items) { return std::swap(items[0], items[2]), items[0]; };
    CHECK(gray::argmin(gray::permutations<3>(), sorting) == gray::ranked{3, 0});
}

BOOST_AUTO_TEST_CASE(a_key_of_references_is_stored_as_values) {
    std::vector<bool> flags{false, true, false};
    CHECK(gray::argmax(flags) == gray::ranked{1, true} && flags == std::vector{false, true, false});

    std::vector<std::pair<int, int>> pairs{{1, 5}, {2, 3}};
    const auto swapped = [](auto& pair) { return std::tie(pair.second, pair.first); };
    CHECK(gray::argmin(pairs, swapped) == gray::ranked{1, std::tuple{3, 2}} && pairs[0].first == 1);
    CHECK(gray::argmax(std::map<int, int>{{1, 5}, {2, 3}}) == gray::ranked{1, std::pair{2, 3}});
}

BOOST_AUTO_TEST_CASE(a_key_that_is_a_proxy_never_changes_the_data) {
    const auto indices = std::views::iota(std::size_t{0}, std::size_t{3});
    std::vector<bool> flags{false, true, false};
    CHECK(gray::argmax(indices, [&](auto i) { return flags[i]; }) == gray::ranked{1, true});
    std::bitset<3> bits(0b011);
    CHECK(gray::argmin(indices, [&](auto i) { return bits[i]; }) == gray::ranked{2, false});
    CHECK(flags == std::vector{false, true, false} && bits == 0b011);

    std::array numbers{5, 1, 3};
    const auto nested = [&](auto i) { return std::pair(std::tie(numbers[i]), i); };
    CHECK(gray::argmin(indices, nested) ==
          gray::ranked{1, std::pair(std::tuple(1), std::size_t{1})});
    const auto wrapped = [&](auto i) { return std::array{std::tie(numbers[i])}; };
    CHECK(gray::argmin(indices, wrapped) == gray::ranked{1, std::array{std::tuple(1)}} &&
          numbers == std::array{5, 1, 3});
}

BOOST_AUTO_TEST_CASE(a_nan_is_worse_than_every_number) {
    const auto density = [](std::uint64_t word) {
        return static_cast<double>(word) / std::popcount(word);
    };
    CHECK(gray::argmax(gray::sequence(4), density) == gray::ranked{15, 8.0});
    CHECK(gray::argmin(gray::sequence(4), density) == gray::ranked{1, 1.0});
    CHECK(gray::argmin(std::array{NAN, NAN, INFINITY, NAN}) == gray::ranked{2, INFINITY});
    const auto none = gray::argmax(std::array{NAN, NAN});
    CHECK(none && none->rank == 0 && std::isnan(none->value));
}

BOOST_AUTO_TEST_CASE(a_key_that_is_a_view_is_stored_as_a_copy) {
    const auto fruit = []<class T = std::string>() -> gray::generator<T> {
        std::string buffer;
        for (const char* name : {"pear", "kiwi", "plum", "lime"}) {
            co_yield buffer = name;
        }
    };
    const gray::ranked kiwi{1, std::string("kiwi")};
    const auto as_view = [](const std::string& name) { return std::string_view(name); };
    CHECK(gray::argmin(fruit(), as_view) == kiwi && gray::smallest(fruit(), 2, as_view)[0] == kiwi);
    CHECK(gray::argmin(fruit(), [](const std::string& name) { return std::cref(name); }) == kiwi);
    CHECK(gray::argmin(fruit.operator()<std::string_view>()) == kiwi);
    CHECK(gray::argmin(fruit(), [&](const std::string& name) {
              return std::pair(name.size(), std::optional(as_view(name)));
          }) == gray::ranked{1, std::pair(std::size_t{4}, std::optional(kiwi.value))});
}

BOOST_AUTO_TEST_CASE(a_key_with_a_nan_or_an_empty_optional_inside_is_the_worst) {
    const auto check = [](auto key) {
        const std::array numbers{double{NAN}, 1.0, double{NAN}, 2.0};
        const auto most = gray::largest(numbers, 4, key);
        CHECK(most[0].rank == 3 && most[1].rank == 1 && most[2].rank == 0 && most[3].rank == 2);
        CHECK(gray::argmin(numbers, key).value_or(most[0]).rank == 1);
    };
    struct measured {
        double value;
        auto operator<=>(const measured&) const = default;
    };
    check([](double x) { return std::pair(x, 0); });
    check([](double x) { return std::tuple(std::isnan(x) ? 9 : 0, std::array{x}); });
    check([](double x) { return std::optional(std::chrono::duration<double>(x)); });
    check([](double x) {
        return std::vector{std::isnan(x) ? std::nullopt : std::optional(static_cast<int>(x))};
    });
    check([](double x) { return measured{x}; });
}

BOOST_AUTO_TEST_CASE(an_empty_optional_is_a_subset_that_does_not_fit) {
    const auto sums =
        gray::sequence(10) | gray::views::subset_sums({3, 5, 9, 20, 20, 20, 20, 20, 20, 20});
    const auto fitting = [](int sum) {
        return sum >= 6 && sum <= 13 ? std::optional(sum) : std::nullopt;
    };
    CHECK(gray::argmin(sums, fitting) == gray::ranked{2, std::optional(8)});
    CHECK(gray::argmax(sums, fitting) == gray::ranked{6, std::optional(12)});
}

BOOST_AUTO_TEST_SUITE_END()
