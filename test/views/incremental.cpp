#include "support/check.hpp"
#include "support/orders.hpp"
#include "support/plain.hpp"
#include "support/properties.hpp"
#include "views/matrix.hpp"

#include <range/v3/view/drop.hpp>
#include <range/v3/view/enumerate.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/iota.hpp>

#include <bitset>
#include <list>
#include <memory>
#include <numeric>
#include <span>

using namespace test;

BOOST_AUTO_TEST_SUITE(incremental)

namespace {

constexpr auto ones =
    gray::views::incremental([](auto word) { return gray::hamming(word, 0); },
                             [](int& count, const auto& step) { count += step.on ? 1 : -1; });

using counts = decltype(gray::sequence(3) | ones);
static_assert(std::ranges::view<counts> && ranges::view_<counts> &&
              std::ranges::input_range<counts> && !std::ranges::forward_range<counts> &&
              std::ranges::sized_range<counts> &&
              std::same_as<std::ranges::range_reference_t<counts>, const int&>);
static_assert(!std::ranges::sized_range<decltype(gray::generate(3) | ones)>);
static_assert(!std::invocable<decltype(ones), std::vector<double>>);
static_assert([] {
    int total = 0;
    for (const int count : gray::sequence(5) | ones) {
        total += count;
    }
    gray::for_each(std::array{0, 1, 3} | ones, [&](int count) { total += count; });
    return total;
}() == 5 * 16 + 3);

constexpr std::array weight{3, 5, 9};

constexpr auto sums = gray::views::incremental(
    [](std::uint64_t mask) {
        int sum = 0;
        for (std::size_t item = 0; item != weight.size(); ++item) {
            sum += (mask >> item & 1U) != 0 ? weight[item] : 0;
        }
        return sum;
    },
    [](int& sum, auto step) {
        sum += (step.on ? 1 : -1) * weight[static_cast<std::size_t>(step.bit)];
    });

template <std::size_t Size>
constexpr int read_post_increment() {
    auto states =
        gray::sequence(2) | gray::views::incremental([](auto) { return std::array<int, Size>{7}; },
                                                     [](auto& state, auto) { ++state[0]; });
    auto it = states.begin();
    const int first = (*it++)[0];
    return 10 * first + (*it)[0];
}
static_assert(read_post_increment<64>() == 78 && read_post_increment<65>() == 78 &&
              read_post_increment<1025>() == 78);

#define CHECK_STALE(...)                                                                           \
    CHECK_ERROR(logic_error,                                                                       \
                "gray::views::incremental: this iterator is stale, because another iterator or "   \
                "begin() has moved the view's state; make one pass at a time, use gray::argmin "   \
                "or gray::argmax to find the best element, or copy the states to a vector",        \
                __VA_ARGS__)

} // namespace

BOOST_AUTO_TEST_CASE(a_word_may_be_wide) {
    BOOST_TEST(text(gray::generate<std::bitset<99>>(99) | ones | std::views::take(4)) == "0 1 2 1");
}

BOOST_AUTO_TEST_CASE(start_runs_once_for_a_whole_pass_and_never_for_an_empty_part) {
    int starts = 0;
    int updates = 0;
    const auto counted =
        gray::views::incremental([&](auto) { return ++starts; }, [&](int&, auto) { ++updates; });
    for (const auto part : gray::split(gray::sequence(3), 5)) {
        BOOST_TEST((part | counted).size() == collect(part | counted).size());
    }
    CHECK(updates == 3);
    starts = 6;
    for (const auto part : gray::split(gray::sequence(0), 5)) {
        gray::for_each(part | counted, [](int) {});
    }
    CHECK(starts == 7 && updates == 3);
    auto twice = gray::sequence(1) | counted;
    BOOST_TEST(text(twice) == "8 8");
    BOOST_TEST(text(twice) == "9 9");
}

BOOST_AUTO_TEST_CASE(a_state_may_be_move_only_and_is_one_object) {
    auto boxes = gray::views::incremental(
        gray::sequence(2), [calls = 0](auto) mutable { return std::make_unique<int>(++calls); },
        [](std::unique_ptr<int>& box, auto step) { *box += 10 * (step.bit + 1); }, {.exact = true});
    const std::unique_ptr<int>* const place = &*boxes.begin();
    std::vector<int> seen;
    for (const auto& [index, box] :
         ranges::views::enumerate(boxes | ranges::views::take(9)) | std::views::take(9)) {
        seen.push_back(*box + static_cast<int>(index));
    }
    BOOST_TEST(text(seen) == "2 13 34 45");
    gray::for_each(boxes, [&](const auto& box) { CHECK(&box == place); });
    auto it = boxes.begin();
    it++;
    BOOST_TEST(**it == 13);
}

BOOST_AUTO_TEST_CASE(a_stream_is_read_no_further_than_the_state) {
    std::istringstream stream("6 7 5 0");
    auto states = std::views::istream<int>(stream) | ones;
    auto it = states.begin();
    CHECK(*it == 2 && stream.tellg() == 1);
    CHECK(*it++ == 2 && *it == 3 && stream.tellg() == 3);
    ++it;
    CHECK_ERROR(invalid_argument,
                "gray::steps: the words of step 2, 5 and 0, are 2 bits apart, not 1", ++it);
}

BOOST_AUTO_TEST_CASE(it_mixes_with_both_libraries) {
    into_both_libraries([] { return gray::sequence(2) | ones; }, "0 1 2 1");
    into_both_libraries([] { return gray::generate(2) | ones; }, "0 1 2 1");
    const auto composed = std::views::take(4) | gray::views::encode | ones | gray::views::hamming;
    BOOST_TEST(text(ranges::views::iota(0) | composed) == "1 2 2");
    auto all = gray::sequence(4) | ones;
    BOOST_TEST(std::accumulate(all.begin(), all.end(), 0) == 32);
}

BOOST_AUTO_TEST_CASE(a_slice_starts_from_its_own_first_element) {
    BOOST_TEST(text(gray::sequence(3).slice(4, 8) | sums) == "14 17 12 9");
}

BOOST_AUTO_TEST_CASE(algorithms_that_go_back_throw) {
    auto v = gray::sequence(3) | sums;
#ifndef _LIBCPP_VERSION // libc++ refuses an input iterator here at compile time.
    CHECK_STALE(*std::max_element(v.begin(), v.end()));
#endif
    CHECK_STALE(std::is_sorted(v.begin(), v.end()));
    CHECK(std::ranges::max(v) == 17 && gray::argmax(v) == gray::ranked{5, 17});
}

BOOST_AUTO_TEST_CASE(a_pass_inside_a_pass_throws) {
    const auto check = [](auto v) {
        std::vector<int> seen;
        CHECK_STALE([&] {
            for (const int sum : v) {
                seen.push_back(sum + std::ranges::max(v));
            }
        }());
        CHECK_STALE(gray::for_each(v, [&](int sum) { seen.push_back(sum + std::ranges::max(v)); }));
        BOOST_TEST(text(seen) == "17 17");
    };
    check(gray::sequence(3) | sums);
    check(gray::table(3) | sums);
}

BOOST_AUTO_TEST_CASE(a_cached_begin_throws_in_the_second_pass) {
    auto large = gray::sequence(3) | sums | ranges::views::filter([](int sum) { return sum > 8; });
    BOOST_TEST(text(large) == "14 17 12 9");
    CHECK_STALE(text(large));
}

BOOST_AUTO_TEST_CASE(iterators_at_the_position_of_the_state_are_valid) {
    auto v = gray::sequence(3) | sums;
    auto first = v.begin();
    auto second = v.begin();
    CHECK(*first == 0 && *second == 0 && *++first == 3);
    CHECK_STALE(*second);
    CHECK_STALE(++second);
    CHECK_STALE(second++);
    CHECK(*++v.begin() == 3 && *first == 3 && *++first == 8);

    const auto last = std::ranges::next(v.begin(), 7);
    CHECK(std::ranges::next(last) == v.end() && *last == 9);
    first = v.begin();
    v = gray::sequence(2) | sums;
    CHECK_STALE(*first);
}

BOOST_AUTO_TEST_CASE(a_stream_that_starts_again_makes_older_iterators_stale) {
    std::istringstream stream("6 7 5");
    auto v = std::views::istream<std::uint64_t>(stream) | sums;
    const auto first = v.begin();
    CHECK(*first == 14 && *v.begin() == 17);
    CHECK_STALE(*first);

    std::istringstream repeating("0 1 0 2"); // Both passes start with the same word.
    auto w = std::views::istream<std::uint64_t>(repeating) | sums;
    const auto old = ++w.begin();
    CHECK(*old == 3 && *++w.begin() == 5);
    CHECK_STALE(*old);
}

BOOST_AUTO_TEST_CASE(iterators_at_different_elements_differ) {
    auto v = gray::sequence(3) | sums; // 0 3 8 5 14 17 12 9
    const auto first = v.begin();
    CHECK_STALE(std::accumulate(first, std::next(first, 5), 0));
    const auto found = std::find(v.begin(), v.end(), 14);
    CHECK(found != v.end() && found != v.begin());
    BOOST_TEST(std::distance(v.begin(), found) == 4);
    int total = 0;
    gray::for_each(std::ranges::subrange(v.begin(), found), [&](int sum) { total += sum; });
    CHECK(total == 16 && std::accumulate(v.begin(), found, 0) == 16);
}

BOOST_AUTO_TEST_CASE(restarts_come_at_the_same_ranks_in_every_slice) {
    // The state is the element of the last restart, and the number of updates since then.
    const auto check = [](const auto& code, std::size_t period) {
        const auto traced = gray::views::incremental(
            [](auto first) { return std::pair(first, std::size_t{0}); },
            [](auto& state, auto) { ++state.second; }, {.restart_every = period});
        const auto all = collect(code | traced);
        REQUIRE(all.size() == code.size());
        for (std::size_t rank = 0; rank != all.size(); ++rank) {
            REQUIRE(all[rank] == std::pair(code[rank - rank % period], rank % period));
        }
        if constexpr (requires { code.slice(0, 0); }) {
            for (const int count : {3, 99}) {
                auto seen = decltype(collect(code | traced))();
                for (auto part : gray::split(code | traced, count)) {
                    gray::for_each(part, [&](const auto& state) { seen.push_back(state); });
                }
                REQUIRE(seen == all);
            }
            REQUIRE(std::ranges::equal(code.slice(3, 30).slice(4, 9) | traced,
                                       std::span(all).subspan(7, 5)));
        }
        for (const std::size_t wanted : {period, period + 1}) {
            std::size_t calls = 0;
            gray::for_each_while(code | traced, [&](const auto& state) {
                return state == all[calls] && ++calls != wanted;
            });
            REQUIRE(calls == std::min(wanted, all.size()));
        }
    };
    for (const std::size_t period : {1U, 5U, 16U, 1000U}) {
        check(gray::cycle(50), period); // Its rank 0 is not that of the reflected code.
        check(gray::combinations(7, 3), period);
        check(gray::table(5), period);
    }
    const auto start = [](auto first) { return 10 * static_cast<int>(first); };
    const auto update = [](int& count, auto) { ++count; };
    BOOST_TEST(text(gray::views::incremental(gray::generate(3), start, update,
                                             {.restart_every = 3})) == "0 1 2 20 21 22 50 51");
    CHECK_ERROR(invalid_argument,
                "gray::views::incremental: restart_every 0 is outside 1 to 9223372036854775807",
                gray::views::incremental(start, update, {.restart_every = 0}));
}

BOOST_AUTO_TEST_CASE(each_part_of_a_split_has_its_own_state) {
    const auto parts = gray::split(gray::sequence(3) | sums, 3);
    static_assert(std::ranges::random_access_range<decltype(parts)>);
    BOOST_TEST(text(parts[2]) + '|' + text(parts[0]) == "12 9|0 3 8");
}

BOOST_AUTO_TEST_CASE(a_state_that_could_drift_needs_an_option) {
    const auto start = [](std::uint64_t word) { return 0.5 * std::popcount(word); };
    const auto update = [](double& size, auto step) { size += step.on ? 0.5 : -0.5; };
    const auto exact = gray::views::incremental(start, update, {.exact = true});
    BOOST_TEST(text(gray::sequence(2) | exact) == "0 0.5 1 0.5");
    BOOST_TEST(text(gray::generate(2) | exact) == "0 0.5 1 0.5");
    BOOST_TEST(text(gray::sequence(62).slice(top_bit / 4, top_bit / 4 + 2) | exact) == "1 1.5");
    CHECK_ERROR(invalid_argument,
                "gray::views::incremental: this state could drift, so the options need "
                "restart_every, or exact = true",
                gray::sequence(2) | gray::views::incremental(start, update, {}));

    const auto accepts = [](auto state) {
        const auto same =
            gray::views::incremental([=](auto) { return state; }, [](auto&, auto) {}, {});
        return message_of<std::invalid_argument>([&] { gray::sequence(0) | same; }) == "no error";
    };
    CHECK(accepts(std::tuple(true, std::byte{}, std::optional(1LL),
                             std::vector<std::pair<char, gray::minterm>>(), std::bitset<99>())));
    CHECK(!accepts(std::pair(1, std::optional(std::array{1.0F}))) && !accepts(std::span<double>()));
}

BOOST_AUTO_TEST_SUITE_END()
