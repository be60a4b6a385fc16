#include "support/check.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

using namespace test;

BOOST_AUTO_TEST_SUITE(smallest_tests)

namespace {

/// The ranks that a stable sort of all keys puts first. NaNs go last.
template <class K>
words sorted_ranks(const std::vector<K>& keys, std::size_t count, auto before) {
    words ranks;
    words nans;
    for (std::size_t rank = 0; rank != keys.size(); ++rank) {
        (std::equal_to{}(keys[rank], keys[rank]) ? ranks : nans).push_back(rank);
    }
    std::ranges::sort(ranks, [&](auto a, auto b) {
        return keys[a] == keys[b] ? a < b : before(keys[a], keys[b]);
    });
    ranks.insert(ranks.end(), nans.begin(), nans.end());
    ranks.resize(std::min(count, ranks.size()));
    return ranks;
}

void check_against_a_sort(auto make, auto key) {
    const auto keys = collect(collect(make()) | std::views::transform(key));
    const auto check = [&](const auto& found, const words& expected) {
        REQUIRE(found.size() == expected.size());
        for (std::size_t i = 0; i != found.size(); ++i) {
            REQUIRE(found[i].rank == expected[i] &&
                    text(std::array{found[i].value}) == text(std::array{keys[expected[i]]}));
        }
    };
    for (const std::size_t count :
         {std::size_t{0}, std::size_t{1}, std::size_t{10}, keys.size(), SIZE_MAX}) {
        check(gray::smallest(make(), count, key), sorted_ranks(keys, count, std::less{}));
        check(gray::largest(make(), count, key), sorted_ranks(keys, count, std::greater{}));
    }
    check(std::vector{gray::argmin(make(), key).value_or(gray::ranked{0, keys[0]})},
          sorted_ranks(keys, 1, std::less{}));
}

} // namespace

BOOST_AUTO_TEST_CASE(it_agrees_with_a_stable_sort) {
    auto random = seeded();
    const auto sums =
        gray::views::subset_sums(collect(std::views::iota(0, 11) | std::views::transform([&](int) {
                                             return static_cast<int>(random() % 200);
                                         })));
    for (const auto& code :
         {gray::sequence(0), gray::sequence(5), gray::sequence(11).slice(100, 1500)}) {
        const auto blocks = [&] { return code | sums; };
        check_against_a_sort(blocks, [](int sum) { return std::abs(sum - 700); });
        check_against_a_sort(blocks,
                             [](int sum) { return sum % 3 == 0 ? NAN : std::floor(sum / 7.0); });
        check_against_a_sort(blocks, [](int sum) { return std::to_string(sum); });
    }
    check_against_a_sort([] { return gray::generate(7); },
                         [](std::uint64_t word) { return word * 37 % 11; });
}

BOOST_AUTO_TEST_CASE(the_key_is_called_once_for_each_element_in_order) {
    const auto sums =
        gray::sequence(10) | gray::views::subset_sums({1, 2, 4, 8, 16, 32, 64, 128, 256, 512});
    std::vector<int> seen;
    BOOST_TEST(text(gray::largest(sums, 2, [&](int sum) { return seen.push_back(sum), sum; })) ==
               "1023 at rank 682 1022 at rank 683");
    CHECK(seen == collect(sums));
}

BOOST_AUTO_TEST_CASE(a_key_that_is_a_proxy_never_changes_the_data) {
    std::array numbers{5, 1, 3, 0};
    const auto wrapped = [&](std::size_t i) { return std::array{std::tie(numbers[i])}; };
    const auto best = gray::smallest(std::views::iota(0U, 4U), 3, wrapped);
    CHECK(best[0].rank == 3 && best[2].rank == 2 && numbers == std::array{5, 1, 3, 0});
}

BOOST_AUTO_TEST_CASE(an_empty_range_gives_nothing_and_a_negative_count_throws) {
    CHECK(gray::smallest(words{}, 3).empty());
    CHECK_ERROR(invalid_argument, "gray::largest: count -1 is outside 0 to 18446744073709551615",
                gray::largest(words{}, -1));
}

BOOST_AUTO_TEST_SUITE_END()
