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
#include <string_view>

using namespace test;

BOOST_AUTO_TEST_SUITE(post_increment_tests)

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
    const value first = *it;
    if constexpr (std::is_void_v<decltype(it++)>) {
        static_assert(!std::is_trivially_copyable_v<value>);
        it++;
    } else {
        good = good && *it++ == first;
    }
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
    const auto lent_names = []() -> gray::generator<const std::string&> {
        co_yield gray::elements_of(std::vector(9, std::string(40, 'a')));
    };
    BOOST_TEST(allocations(lent_names()) == 0U);
    BOOST_TEST(allocations(gray::generate(4) | views::steps) == 0U);
}

BOOST_AUTO_TEST_CASE(the_old_element_can_be_read_at_any_time) {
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

BOOST_AUTO_TEST_CASE(the_result_depends_only_on_the_kind_of_iterator) {
    const auto result = []<class R>(R&& /*range*/) {
        using I = std::ranges::iterator_t<R>;
        using after = decltype(std::declval<I&>()++);
        return std::string(std::same_as<after, I>  ? "copy"
                           : std::is_void_v<after> ? "void"
                                                   : "proxy");
    };
    BOOST_TEST(result(gray::sequence(2)) == "copy");
    BOOST_TEST(result(gray::permutations(2)) == "copy");
    BOOST_TEST(result(gray::share(gray::permutations(2))) == "copy");
    BOOST_TEST(result(gray::generate<gray::minterm>(2)) == "proxy");
    BOOST_TEST(result(gray::steps(gray::permutations(2))) == "proxy");
    BOOST_TEST(result(gray::generator<std::string>()) == "void");
    BOOST_TEST(result(gray::generator<std::string_view>()) == "void");
    BOOST_TEST(result(gray::generator<std::array<char, 20 << 20>>()) ==
               "void"); // Too large for a stack.
    static_assert(!std::is_assignable_v<
                  decltype(*std::declval<gray::generator<gray::minterm&>::iterator&>()++),
                  gray::minterm>);
    static_assert(
        !std::is_assignable_v<decltype(*std::declval<gray::generator<int&>::iterator&>()++), int>);
}

BOOST_AUTO_TEST_CASE(an_element_that_cannot_be_read_throws_at_once) {
    auto moves = gray::generate(2) | views::decode | views::steps;
    BOOST_CHECK_THROW((++moves.begin())++, std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_plain_post_increment_copies_no_element_that_owns_memory) {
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
}

BOOST_AUTO_TEST_CASE(a_failed_step_throws_at_once) {
    const auto failing = []() -> gray::generator<std::list<int>> {
        co_yield std::list<int>(1);
        throw std::runtime_error("step");
    };
    CHECK_ERROR(runtime_error, "step", failing().begin()++);
}

BOOST_AUTO_TEST_CASE(two_steps_in_one_expression_keep_their_order) {
    std::istringstream input("k1 v1 k2 v2");
    const auto read = [&]() -> gray::generator<std::string> {
        for (std::string word; input >> word;) {
            co_yield word;
        }
    };
    auto keys = read();
    auto values = read();
    std::string seen;
    auto k = keys.begin();
    for (auto v = values.begin(); k != keys.end() && v != values.end(); k++, v++) {
        seen += *k + ' ' + *v + ' ';
    }
    BOOST_TEST(seen == "k1 v1 k2 v2 ");
}

BOOST_AUTO_TEST_CASE(a_step_throws_during_unwinding_too) {
    struct draining {
        std::string& caught;

        static gray::generator<std::string> failing() {
            co_yield "one";
            throw std::runtime_error("inner");
        }
        ~draining() {
            caught = message_of<std::runtime_error>([] {
                auto names = failing();
                for (auto it = names.begin(); it != names.end(); it++) {
                }
            });
        }
    };
    std::string caught;
    CHECK_ERROR(runtime_error, "outer", [&] {
        const draining guard{caught};
        throw std::runtime_error("outer");
    }());
    BOOST_TEST(caught == "inner");
}

namespace {

/// A single-pass range that works at compile time.
struct countdown {
    using value_type = int;
    using difference_type = int;

    int left = 0;

    constexpr int operator*() const { return left; }
    constexpr countdown& operator++() { return --left, *this; }
    constexpr void operator++(int) { --left; }
    constexpr bool operator==(std::default_sentinel_t /*end*/) const { return left == 0; }
};

constexpr int first_two() {
    auto it = (std::ranges::subrange(countdown{3}, std::default_sentinel) | views::encode).begin();
    const int first = *it++;
    return 10 * first + *it;
}
static_assert(first_two() == 23);

} // namespace

namespace {

struct incomplete;

template <class T>
struct wrap {
    T member;
};

} // namespace

BOOST_AUTO_TEST_CASE(an_element_may_point_to_a_class_that_cannot_be_instantiated) {
    const auto pointers = []() -> gray::generator<wrap<incomplete>*> {
        co_yield nullptr;
        co_yield nullptr;
    };
    auto all = pointers();
    auto it = all.begin();
    it++;
    CHECK(*it++ == nullptr && it == all.end());
}

BOOST_AUTO_TEST_CASE(views_have_cbegin_and_cend) {
    const auto code = gray::sequence(3);
    CHECK(words(code.cbegin(), code.cend()) == collect(code));
    auto single_pass = gray::generate(2) | views::decode;
    CHECK(words(single_pass.cbegin(), single_pass.cend()) == words{0, 1, 2, 3});
    const auto shared = gray::share(std::vector{4, 5});
    CHECK(shared.cend() - shared.cbegin() == 2 && *gray::wide_sequence(2).cbegin() == 0);
}

BOOST_AUTO_TEST_SUITE_END()
