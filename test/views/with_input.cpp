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

BOOST_AUTO_TEST_CASE(a_key_reads_both_members) {
    const auto best = gray::argmax(gray::minterms(10) | views::with_input(sums), [](auto pair) {
        return pair.input.count() <= 2 ? pair.result : 0;
    });
    CHECK(best == gray::ranked{gray::decode(0b11'0000'0000U), 19});
}

BOOST_AUTO_TEST_SUITE_END()
