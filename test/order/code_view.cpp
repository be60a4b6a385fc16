// What `code` makes of a user's order. properties.cpp has the contract of all codes.
#include "support/check.hpp"
#include "support/orders.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

using namespace test;

BOOST_AUTO_TEST_SUITE(code_view_tests)

using ints = std::vector<int>;

namespace {

template <class Size>
struct bare {
    Size count;

    constexpr Size size() const { return count; }
    static constexpr std::uint64_t unrank(std::uint64_t rank) { return rank; }
};

template <class Code>
concept can_rank = requires(const Code& code) { code.rank(0); };

static_assert(gray::order<johnson> && gray::order<bare<int>> && !gray::order<ints>);
static_assert(!can_rank<decltype(gray::code(bare<int>{}))>);

constexpr auto twisted = gray::code(johnson{4});
static_assert(twisted[5] == 14 && twisted.rank(12) == 6 && !twisted.try_rank(5) &&
              twisted.metric()(0, 7) == 3);
static_assert(gray::cyclic_steps(twisted).back() == gray::binary_step<unsigned>{0, 3, false});
static_assert(gray::is_single_distance(gray::code(walked_johnson(5)), {.cyclic = true}));
static_assert(std::ranges::random_access_range<decltype(gray::code(walked_johnson(4)))>);
static_assert(!std::ranges::forward_range<decltype(gray::code(walked_dial<true>{}))>);

/// The fewest `moves` from `start` to each element, by breadth-first search.
std::map<ints, int> distances_from(const ints& start, auto moves) {
    std::map<ints, int> found{{start, 0}};
    std::vector<ints> queue{start};
    for (std::size_t i = 0; i != queue.size(); ++i) {
        for (const ints& next : moves(ints(queue[i]))) {
            if (found.emplace(next, found[queue[i]] + 1).second) {
                queue.push_back(next);
            }
        }
    }
    return found;
}

void check_metric(const auto& code, auto moves) {
    for (const ints& start : code) {
        const auto expected = distances_from(start, moves);
        for (const ints& other : code) {
            REQUIRE(code.metric()(start, other) == expected.at(other));
        }
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(a_size_that_no_range_can_have_is_refused) {
    CHECK_ERROR(invalid_argument,
                "gray::code: size 9223372036854775808 is outside 0 to 9223372036854775807",
                gray::code(bare<std::uint64_t>{top_bit}));
    CHECK_ERROR(invalid_argument, "gray::code: size -1 is outside 0 to 9223372036854775807",
                gray::code(bare<int>{-1}));
    BOOST_TEST(gray::code(bare<std::uint64_t>{top_bit - 1}).back() == top_bit - 2);
}

BOOST_AUTO_TEST_CASE(a_query_is_never_narrowed) {
    CHECK(!twisted.contains((1LL << 32) + 1) && !twisted.contains(-1));
    CHECK_ERROR(out_of_range, "gray::rank: 5 is not among the code's 8 elements", twisted.rank(5));
    CHECK(gray::code(dial{"abc"}).try_rank("c") == 2U);
    CHECK(gray::tuples({3, 2}).try_rank({2, 1}) == 3U && !gray::tuples({3, 2}).try_rank({3, 1}));
    CHECK(gray::wide_sequence(64).try_rank(top_bit) == ~0ULL &&
          !gray::wide_sequence(2).try_rank(4));
}

BOOST_AUTO_TEST_CASE(a_walker_of_values_keeps_random_access) {
    auto code = decltype(gray::code(walked_johnson(1)))();
    BOOST_TEST(code.empty());
    code = gray::code(walked_johnson(3));
    BOOST_TEST(text(code | std::views::reverse) == "4 6 7 3 1 0");
    BOOST_TEST(*++(code.end() - 3) == 6U);
}

BOOST_AUTO_TEST_CASE(iterators_steps_and_metrics_outlive_their_code) {
    const auto it = gray::code(dial{"a dial too long for a small string"}).begin();
    const auto metric = gray::code(dial{"abcde"}).metric();
    CHECK(it[2] == "d" && metric("a", "d") == 2);
    CHECK_ERROR(logic_error, "gray::metric: a default-constructed code has no order to ask",
                decltype(gray::code(dial{}))().metric()("a", "b"));
}

BOOST_AUTO_TEST_CASE(each_metric_counts_the_fewest_changes) {
    check_metric(gray::permutations(5), [](ints items) {
        std::vector<ints> next(4, items);
        for (std::size_t i = 0; i != 4; ++i) {
            std::swap(next[i][i], next[i][i + 1]);
        }
        return next;
    });
    check_metric(gray::tuples({4, 4}), [](ints at) {
        return std::vector<ints>{{std::min(at[0] + 1, 3), at[1]},
                                 {std::max(at[0] - 1, 0), at[1]},
                                 {at[0], std::min(at[1] + 1, 3)},
                                 {at[0], std::max(at[1] - 1, 0)}};
    });
    check_metric(gray::combinations(6, 3), [](const ints& indices) {
        std::vector<ints> next;
        for (int move = 0; move != 18; ++move) {
            std::set chosen(indices.begin(), indices.end());
            chosen.erase(indices[static_cast<std::size_t>(move % 3)]);
            if (chosen.insert(move / 3).second) {
                next.emplace_back(chosen.begin(), chosen.end());
            }
        }
        return next;
    });
}

BOOST_AUTO_TEST_CASE(metrics_take_elements_that_their_code_lacks) {
    constexpr int most = 2147483647;
    const auto grid = gray::tuples({10, 2}).metric();
    CHECK(gray::first_violation(std::vector<ints>{{0, 0}, {9, 0}}, {}, grid) ==
          gray::violation<ints>{0, {0, 0}, {9, 0}, 9});
    BOOST_TEST(grid({-most, most}, {most, -most}) == most);
    BOOST_TEST(gray::combinations(5, 3).metric()({4, 0, 2}, {2, 1, 0}) == 1);
    BOOST_TEST(gray::permutations(3).metric()({0, 1, 2}, {0, 1, 1}) == most);
    CHECK_ERROR(invalid_argument, "gray::metric: the lengths must be equal, but are 2 and 1",
                grid({0, 0}, {0}));
}

BOOST_AUTO_TEST_CASE(random_access_serves_multi_pass_algorithms) {
    const auto teams = gray::random_access(gray::combinations(20, 6));
    CHECK(*std::ranges::max_element(teams) == ints{14, 15, 16, 17, 18, 19});
    BOOST_TEST(text(gray::random_access(gray::permutations(3).slice(1, 4)) | std::views::reverse) ==
               "210 201 021");
}

BOOST_AUTO_TEST_SUITE_END()
