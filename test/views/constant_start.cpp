// A `start` that ignores its argument gets the right result or an exception.
#include "support/check.hpp"

#include <gray/parallel.hpp>

#include <stack>
#include <variant>

using namespace test;

BOOST_AUTO_TEST_SUITE(constant_start)

namespace {

namespace views = gray::views;

constexpr std::array weights{3, 5, 9, 4, 7, 1, 8, 2, 6, 10};
constexpr auto zero = [](auto) { return 0; };
constexpr auto add = [](int& sum, auto step) {
    sum += weights.at(static_cast<std::size_t>(step.bit)) * (step.on ? 1 : -1);
};

bool is_refused(auto attempt) {
    return message_of<std::invalid_argument>(attempt).find("compute the state from the argument") !=
           std::string::npos;
}

bool reading_is_refused(auto&& range) {
    return is_refused([&] { gray::for_each(range, [](const auto&) {}); });
}

} // namespace

BOOST_AUTO_TEST_CASE(only_a_whole_pass_is_accepted) {
    const auto sums = views::incremental(zero, add);
    CHECK(gray::argmax(gray::sequence(10) | sums) == gray::ranked{682, 55});
    CHECK(gray::argmax(gray::sequence(10).slice(0, 700) | sums) == gray::ranked{682, 55});
    CHECK(is_refused([&] { return gray::parallel::argmax(gray::sequence(10) | sums, {}, 2); }));
    CHECK(reading_is_refused(gray::sequence(10).slice(1022, 1024) | sums));
    CHECK(is_refused([&] { return collect(gray::split(gray::sequence(10) | sums, 1024)[1023]); }));
    CHECK(reading_is_refused(gray::sequence(10).slice(5, 9) | views::minterms(10) | sums));
    CHECK(reading_is_refused(gray::sequence(10).slice(5, 9) | views::with_input(sums)));
}

BOOST_AUTO_TEST_CASE(a_restart_is_refused_for_each_kind_of_input) {
    const auto sums = views::incremental(
        [](auto) { return 0.0; }, [](double& sum, auto step) { sum += step.on ? 1.5 : -1.5; },
        {.restart_every = 4096});
    CHECK(gray::argmax(gray::sequence(12) | sums) == gray::ranked{2730, 18.0});
    CHECK(gray::argmax(gray::generate(12) | sums) == gray::ranked{2730, 18.0});
    CHECK(reading_is_refused(gray::sequence(14) | sums));
    CHECK(reading_is_refused(gray::generate(14) | sums));
}

BOOST_AUTO_TEST_CASE(a_state_is_compared_by_its_bytes_if_it_has_no_equality) {
    struct pick {
        int sum;
    };
    const auto picks = views::incremental([](auto) { return pick{}; },
                                          [](pick& own, auto step) { add(own.sum, step); });
    CHECK(reading_is_refused(gray::sequence(4).slice(1, 9) | picks));
    static_assert(!gray::detail::is_comparable<std::stack<pick>> &&
                  !gray::detail::is_comparable<std::optional<std::vector<pick>>> &&
                  !gray::detail::is_comparable<std::variant<int, pick>> &&
                  gray::detail::is_comparable<std::stack<int>>);
}

BOOST_AUTO_TEST_CASE(start_never_sees_an_element_that_was_sliced_away) {
    bool saw_empty_set = false;
    const auto noting = views::incremental(
        [&](std::uint64_t first) { return saw_empty_set |= first == 0, 0; }, [](int&, auto) {});
    for (auto part : gray::split(gray::sequence(4).slice(1, 16) | noting, 15)) {
        BOOST_TEST(text(part) == "0");
    }
    BOOST_TEST(!saw_empty_set);
}

BOOST_AUTO_TEST_CASE(a_right_start_is_never_refused) {
    const auto check = [](auto start, auto update) {
        const auto states = views::incremental(start, update, {.restart_every = 7});
        CHECK(!reading_is_refused(gray::sequence(9).slice(3, 99) | states));
        CHECK(!reading_is_refused(gray::generate(9) | states));
    };
    using change = gray::binary_step<std::uint64_t>;
    struct row {
        double (*start)(std::uint64_t);
        void (*update)(double&, change);
    };
    for (const auto [start, update] :
         {// It rounds more than the update, it leaves a rest, and it differs for one word only.
          row{[](std::uint64_t word) -> double { return 1e9F + (word % 2 == 1 ? 1.0F : 0.0F); },
              [](double& sum, change step) { sum += step.bit != 0 ? 0 : (step.on ? 1 : -1); }},
          row{[](std::uint64_t) { return 0.0; },
              [](double& sum, change) { sum = sum + 0.1 + 0.2 - 0.3; }},
          row{[](std::uint64_t word) { return word == 77 ? 1.0 : 0.0; },
              [](double& sum, change step) { sum = step.word == 77 ? 1 : 0; }}}) {
        check(start, update);
    }
}

BOOST_AUTO_TEST_SUITE_END()
