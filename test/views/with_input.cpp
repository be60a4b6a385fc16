#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/range/conversion.hpp>

#include <memory>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(with_input)

namespace {

namespace views = gray::views;

const auto sums = views::subset_sums(std::views::iota(1, 11));

static_assert((gray::sequence(3) | views::with_input(views::decode))[4].input == 6);

} // namespace

BOOST_AUTO_TEST_CASE(the_input_is_read_once) {
    int reads = 0;
    const auto counted = std::views::transform([&](std::uint64_t word) { return ++reads, word; });
    BOOST_TEST(text(gray::sequence(2) | counted | views::with_input(sums)) ==
               "0 -> 0 1 -> 1 3 -> 3 2 -> 2");
    BOOST_TEST(reads == 4);
}

BOOST_AUTO_TEST_CASE(a_list_or_a_state_is_not_copied_until_it_is_kept) {
    const auto lists = gray::combinations(3, 2) | views::with_input(sums);
    using element = std::ranges::range_value_t<decltype(lists)>;
    static_assert(std::same_as<std::ranges::range_reference_t<decltype(lists)>, const element&>);
    const auto& first = *lists.begin();
    BOOST_TEST(text(first.input) == "0 1");
    BOOST_TEST(text(lists | ranges::to_vector) == "{0, 1} -> 3 {1, 2} -> 5 {0, 2} -> 4");

    const auto boxed = views::incremental([](auto) { return std::make_unique<int>(7); },
                                          [](auto& box, auto) { ++*box; }, {.exact = true});
    for (const auto& [word, box] : gray::sequence(2) | views::with_input(boxed)) {
        BOOST_TEST(*box == 7 + static_cast<int>(gray::decode(word)));
    }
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

BOOST_AUTO_TEST_CASE(a_key_reads_both_members) {
    const auto best = gray::argmax(gray::minterms(10) | views::with_input(sums), [](auto pair) {
        return pair.input.count() <= 2 ? pair.result : 0;
    });
    CHECK(best == gray::ranked{gray::decode(0b11'0000'0000U), 19});
}

BOOST_AUTO_TEST_SUITE_END()
