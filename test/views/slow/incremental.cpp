// `incremental` over each kind of input, and with each kind of update.
#include "support/check.hpp"
#include "support/properties.hpp"

#include <functional>
#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(incremental)

namespace {

/// Rebuilds each element from the first and the steps.
constexpr auto replayed = gray::views::incremental(
    [](auto first) { return first; }, [](auto& element, auto step) { test::apply(element, step); });

/// Range-for, `for_each`, and a `for_each_while` that stops early, each on a range of its own.
void check_replay(auto make) {
    const auto expected = collect(make());
    REQUIRE(collect(make() | replayed) == expected);
    for (const std::size_t wanted : {std::size_t{1}, std::size_t{3}, expected.size() + 1}) {
        auto seen = decltype(collect(make()))();
        const bool finished = gray::for_each_while(make() | replayed, [&](const auto& each) {
            seen.push_back(each);
            return seen.size() != wanted;
        });
        REQUIRE(finished == (wanted > expected.size()) &&
                seen.size() == std::min(wanted, expected.size()) &&
                std::equal(seen.begin(), seen.end(), expected.begin()));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(each_state_is_that_of_its_element) {
    for (const int n : {0, 1, 7}) {
        check_replay([n] { return gray::sequence(n); });
        check_replay([n] { return gray::generate(n); });
        check_replay([n] { return gray::wide_sequence(n); });
        check_replay([n] { return gray::table(n); });
        check_replay([n] { return gray::subsets(n, 1, 3); });
        check_replay([n] { return gray::combinations(n, 1 + n / 3); });
    }
    check_replay([] { return gray::sequence(9).slice(77, 300); });
    check_replay([] { return gray::from_table({4, 5, 7, 6}); });
    check_replay([] { return std::list<int>{}; });
}

BOOST_AUTO_TEST_CASE(every_update_that_changes_the_state_in_place_is_accepted) {
    using step_type = gray::binary_step<std::uint64_t>;
    const auto check = [](auto update) {
        BOOST_TEST(text(gray::sequence(3) | gray::views::incremental([](auto) { return 0; },
                                                                     update)) == "0 0 1 1 3 3 4 4");
    };
    const auto forwarding = [](auto&& sum, auto step) { return sum += step.bit; };
    check(forwarding);
    check(std::cref(forwarding));
    check([](auto&& sum, const step_type& step) { sum += step.bit; });
    check([](auto&& sum, auto&& step) { sum += step.bit; });
    check(std::function<void(int&, step_type)>(forwarding));
    check(std::bind_front([](int factor, int& sum, auto step) { sum += factor * step.bit; }, 1));

    struct tally {
        int sum;
        void add(step_type step) { sum += step.bit; }
    };
    CHECK(gray::argmax(gray::sequence(3) |
                           gray::views::incremental([](auto) { return tally{}; }, &tally::add),
                       &tally::sum) == gray::ranked{6, 4});

    struct number_ref {
        number_ref(int& target) : at(&target) {} // NOLINT(*-explicit-*): it binds like a reference
        int* at;
    };
    check([](number_ref sum, step_type step) { *sum.at += step.bit; });
}

BOOST_AUTO_TEST_SUITE_END()
