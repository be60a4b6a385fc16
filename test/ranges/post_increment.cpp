// Each of our iterators against what its C++17 category requires.
#include "support/check.hpp"
#include "support/heap_meter.hpp"
#include "support/orders.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <iterator>
#include <list>
#include <memory>
#include <ranges>

using namespace test;
namespace views = gray::views;

namespace {

gray::generator<std::string> long_names(int count) {
    std::string name(40, 'a');
    for (int i = 0; i != count; ++i, ++name[0]) {
        co_yield name;
    }
}

/// Whether every required expression gives the right value. `make()` has three elements or more.
bool keeps_its_category(auto make) {
    const auto all = collect(make());
    auto range = make();
    using R = decltype(range);
    using I = decltype(range.begin());
    using traits = std::iterator_traits<I>;
    using value = typename traits::value_type;
    using category = typename traits::iterator_category;
    static_assert(std::copyable<I> && std::is_nothrow_destructible_v<I> && std::swappable<I>);
    static_assert(std::signed_integral<typename traits::difference_type>);
    static_assert(std::same_as<typename traits::reference, decltype(*std::declval<const I&>())>);
    static_assert(std::same_as<typename R::value_type, value> &&
                  std::same_as<typename R::iterator, I>);

    I it = range.begin();
    static_assert(std::same_as<decltype(++it), I&>);
    bool good = it == I(it) && it != range.end();
    if constexpr (std::is_class_v<value>) {
        static_assert(std::same_as<typename traits::pointer, decltype(it.operator->())>);
        good = good && *std::to_address(it.operator->()) == all[0];
    }
    const value first = *it++;
    it++;
    good = good && first == all[0] && *it == all[2];

    if constexpr (std::derived_from<category, std::forward_iterator_tag>) {
        I again = range.begin();
        const I& before = again++;
        good = good && I{} == I{} && *before == all[0] && ++again == it;
    }
    if constexpr (std::derived_from<category, std::bidirectional_iterator_tag>) {
        good = good && *it-- == all[2] && *it == all[1] && --it == range.begin();
        good = good && *std::reverse_iterator(range.end()) == all.back();
    }
    if constexpr (std::derived_from<category, std::random_access_iterator_tag>) {
        const I third = 2 + it;
        good = good && it[2] == all[2] && third - it == 2 && third - 2 == it && it + 2 == third &&
               it < third && third > it && it <= third && !(it >= third) && (it += 2) == third &&
               *(it -= 1) == all[1];
    }
    auto fresh = make();
    return good && std::vector<value>(fresh.begin(), fresh.end()) == all;
}

} // namespace

#define CHECK_CATEGORY(...) CHECK(keeps_its_category([&] { return __VA_ARGS__; }))

BOOST_AUTO_TEST_CASE(each_iterator_keeps_the_rules_of_its_category) {
    const std::list linked{0, 1, 3, 2};
    CHECK_CATEGORY(gray::sequence(3));
    CHECK_CATEGORY(gray::steps(3));
    CHECK_CATEGORY(gray::cyclic_steps(2));
    CHECK_CATEGORY(gray::code(walked_johnson(3)));
    CHECK_CATEGORY(gray::wide_sequence(3));
    CHECK_CATEGORY(gray::permutations(3));
    CHECK_CATEGORY(gray::steps(gray::permutations(3)));
    CHECK_CATEGORY(gray::cyclic_steps(gray::permutations(3)));
    CHECK_CATEGORY(gray::random_access(gray::combinations(4, 2)));
    CHECK_CATEGORY(gray::generate(3));
    CHECK_CATEGORY(long_names(4));
    CHECK_CATEGORY(gray::share(long_names(4)));
    CHECK_CATEGORY(gray::minterms(2));
    CHECK_CATEGORY(gray::generate(2) | views::minterms(2));
    CHECK_CATEGORY(gray::generate(3) | views::steps);
    CHECK_CATEGORY(gray::tuples({2, 3}) | views::hamming);
    CHECK_CATEGORY(gray::permutations(3) | views::violations);
    CHECK_CATEGORY(gray::sequence(3) | views::decode | views::violations);
    CHECK_CATEGORY(linked | views::reflect(2));
    CHECK_CATEGORY(linked | views::steps);
    CHECK(*gray::permutations(2).begin()++ == std::vector{0, 1});
    BOOST_TEST(gray::steps(3).begin()->bit == 0);
}

BOOST_AUTO_TEST_CASE(a_plain_post_increment_allocates_nothing) {
    const auto allocations = [](auto range) {
        auto it = range.begin();
        return support::heap_use_of([&] {
                   for (; it != range.end(); it++) {
                   }
               })
            .allocations;
    };
    BOOST_TEST(allocations(gray::permutations(4)) == 0U);
    BOOST_TEST(allocations(long_names(9)) == 0U);
    BOOST_TEST(allocations(gray::generate(4) | views::steps) == 0U);
}

BOOST_AUTO_TEST_CASE(a_step_that_waits_is_taken_before_anyone_can_tell) {
    const auto code = gray::tuples({9});
    auto it = code.begin();
    CHECK((it++, it->front()) == 1);
    const auto old = it++;
    CHECK(it->front() == 2 && (*old).front() == 1);
    const auto older = it++;
    auto moved = std::move(it);
    CHECK((*older).front() == 2 && moved->front() == 3);
    auto oldest = moved++;
    moved = code.begin();
    CHECK((*oldest).front() == 3 && moved->front() == 0);
    auto of_a_temporary = code.begin()++;
    CHECK((*of_a_temporary).front() == 0);
}

BOOST_AUTO_TEST_CASE(an_element_that_is_skipped_cannot_throw) {
    auto moves = gray::generate(2) | views::decode | views::steps;
    auto it = ++moves.begin();
    const auto bad = it++;
    BOOST_TEST(it->word == 3U);
    BOOST_CHECK_THROW(*bad, std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_plain_post_increment_neither_reads_nor_copies) {
    int reads = 0;
    auto counted = gray::generate(2) |
                   std::views::transform([&](std::uint64_t word) { return ++reads, word; }) |
                   views::encode;
    for (auto it = counted.begin(); it != counted.end(); it++) {
    }
    BOOST_TEST(reads == 0);

    struct node {
        std::vector<std::unique_ptr<int>> children; // Its copy is declared, but does not compile.
    };
    const auto nodes = []() -> gray::generator<node> {
        const node root;
        co_yield root;
    };
    auto tree = nodes();
    auto it = tree.begin();
    CHECK((it++, it == tree.end()));
    static_assert(
        !std::is_assignable_v<decltype(*std::declval<gray::generator<std::string&>::iterator&>()++),
                              const char*>);
}

BOOST_AUTO_TEST_CASE(a_step_that_waits_throws_what_it_would_have) {
    const auto failing = []() -> gray::generator<std::list<int>> {
        co_yield std::list<int>(1);
        throw std::runtime_error("step");
    };
    CHECK_ERROR(runtime_error, "step", failing().begin()++);
    CHECK_ERROR(runtime_error, "other", [&] {
        auto lists = failing();
        auto it = lists.begin();
        const auto old = it++;
        throw std::runtime_error("other");
    }());
    const auto one = []() -> gray::generator<std::list<int>> { co_yield std::list<int>(1); };
    auto lists = one();
    auto it = lists.begin();
    auto old = it++;
    CHECK(it == lists.end());
    CHECK_ERROR(logic_error,
                "gray::iterator: the result of it++ must be read before the iterator is used again",
                *std::move(old));
}
