// `with_input` of each adaptor, over each kind of input.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(with_input)

namespace {

namespace views = gray::views;

const auto sums = views::subset_sums(std::views::iota(1, 11));

/// The state is the element of the last restart, and the number of steps since then.
constexpr auto ages =
    views::incremental([](const auto& first) { return std::pair(first, 0); },
                       [](auto& age, auto) { ++age.second; }, {.restart_every = 5});

/// In a range-for, in `for_each` and in parts, the pairs are those of the two plain ranges.
void check_pairs(auto make, auto adaptor) {
    const auto inputs = collect(make());
    const auto results = collect(make() | adaptor);
    std::size_t index = 0;
    const auto expect = [&](const auto& pair) {
        REQUIRE(pair.input == inputs.at(index % inputs.size()) &&
                pair.result == results.at(index % inputs.size()));
        ++index;
    };
    for (const auto& pair : make() | views::with_input(adaptor)) {
        expect(pair);
    }
    gray::for_each(views::with_input(make(), adaptor), expect);
    REQUIRE(index == 2 * inputs.size());

    using plain = decltype(make() | adaptor);
    using paired = decltype(make() | views::with_input(adaptor));
    static_assert(std::ranges::sized_range<paired> == std::ranges::sized_range<plain> &&
                  std::ranges::random_access_range<paired> ==
                      std::ranges::random_access_range<plain> &&
                  std::ranges::input_range<paired> && ranges::input_range<paired>);
    if constexpr (std::invocable<decltype(gray::split), plain, int>) {
        for (auto part : gray::split(make() | views::with_input(adaptor), 7)) {
            const std::size_t end = index + part.size();
            gray::for_each(part, expect);
            REQUIRE(index == end);
        }
        REQUIRE(index == 3 * inputs.size());
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(each_adaptor_gives_its_results_beside_its_input) {
    const auto code = [] { return gray::minterms(10).slice(99, 900); };
    const auto coroutine = [] { return gray::generate(7); };
    const auto lists = [] { return gray::combinations(7, 3); };
    check_pairs(code, views::hamming_to(5));
    check_pairs(code, sums);
    check_pairs(code, ages);
    check_pairs(coroutine, views::encode);
    check_pairs(coroutine, views::minterms(7));
    check_pairs(coroutine, sums);
    check_pairs(coroutine, ages);
    check_pairs(lists, views::rank_in(gray::combinations(5, 3)));
    check_pairs(lists, sums);
    check_pairs(lists, ages);
    check_pairs([] { return gray::sequence(6) | views::decode | views::encode; }, ages);
    BOOST_TEST(text(gray::generate<gray::minterm>(3, 2) | views::with_input(views::decode) |
                    std::views::take(1)) == "011 -> 010");
}

BOOST_AUTO_TEST_CASE(a_copy_of_an_element_owns_its_data) {
    const auto weights = views::with_input(views::subset_sums({1, 9, 8, 2}));
    const auto check = [&](auto make) {
        auto lists = make() | weights;
        auto it = lists.begin();
        const auto kept = *it;
        ++it;
        BOOST_TEST(text(std::array{kept, *it}) == "{0, 1} -> 10 {1, 2} -> 17");

        const auto has_17 = [](const auto& pair) { return pair.result == 17; };
        const auto returned = [&] {
            for (auto pair : make() | weights) {
                if (has_17(pair)) {
                    return pair;
                }
            }
            return *it;
        }();
        const auto filtered = *(make() | weights | std::views::filter(has_17)).begin();
        std::vector<std::remove_const_t<decltype(kept)>> driven;
        gray::for_each(make() | weights, [&](auto pair) { driven.push_back(std::move(pair)); });
        BOOST_TEST(text(std::array{returned, filtered, collect(make() | weights)[1], driven[1]}) ==
                   "{1, 2} -> 17 {1, 2} -> 17 {1, 2} -> 17 {1, 2} -> 17");
    };
    check([] { return gray::combinations(4, 2); });
    check([] { return collect(gray::combinations(4, 2)); });
    check([]() -> gray::generator<std::vector<int>> {
        co_yield gray::elements_of(gray::combinations(4, 2));
    });

#ifndef _LIBCPP_VERSION // libc++ refuses an input iterator here at compile time.
    const auto lists = gray::combinations(4, 2) | weights;
    BOOST_TEST(text(std::array{*std::max_element(lists.begin(), lists.end(), [](auto& a, auto& b) {
                   return a.result < b.result;
               })}) == "{1, 2} -> 17");
#endif

    auto states = gray::sequence(2) | views::with_input(views::incremental(
                                          [](std::uint64_t first) { return words{first}; },
                                          [](words& all, auto step) { all.push_back(step.word); }));
    BOOST_TEST(text(collect(states)) == "0 -> {0} 1 -> {0, 1} 3 -> {0, 1, 3} 2 -> {0, 1, 3, 2}");
}

BOOST_AUTO_TEST_SUITE_END()
