// Elements that only show a buffer, which changes or is freed when the iterator moves on.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <array>
#include <ranges>
#include <span>
#include <string_view>

using namespace test;

BOOST_AUTO_TEST_SUITE(saved_element_tests)

using ints = std::vector<int>;
using row = std::span<const int>;
namespace views = gray::views;

namespace {

constexpr std::array<std::string_view, 2> literals{"00", "11"};
static_assert(gray::first_violation(literals) ==
              gray::violation<std::string_view>{0, "00", "11", 2});

/// 000, 111, 000 in one buffer, or in a new one each time if `fresh`.
template <class View>
gray::generator<View> blinking(bool fresh) {
    ints buffer(3);
    for (const int digit : {0, 1, 0}) {
        if (fresh) {
            buffer = ints(3);
        }
        std::ranges::fill(buffer, digit);
        co_yield View(buffer);
    }
}

template <class View>
void check_blinking() {
    for (const bool fresh : {false, true}) {
        BOOST_TEST(text(blinking<View>(fresh) | views::hamming) == "3 3");
        const auto found = collect(blinking<View>(fresh) | views::violations({.cyclic = true}));
        REQUIRE(found.size() == 3);
        CHECK(text(found[1].from) == "1 1 1" && text(found[1].to) == "0 0 0" &&
              found[2].distance == 0);
        const auto first = gray::first_violation(blinking<View>(fresh));
        CHECK(first && text(first->from) == "0 0 0" && text(first->to) == "1 1 1");
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(spans_over_the_buffer_of_a_code_pass_the_checks) {
    const auto rows = gray::tuples({2, 2, 2}) |
                      std::views::transform([](const ints& digits) { return row(digits); });
    CHECK(gray::is_single_distance(rows, {.cyclic = true}) && gray::is_gray_code(rows, 3));
    CHECK(gray::is_single_distance(rows, {}, gray::tuples({2, 2, 2}).metric()));
}

BOOST_AUTO_TEST_CASE(a_reused_or_freed_buffer_hides_no_bad_step) {
    check_blinking<row>();
    check_blinking<std::span<int>>();
    check_blinking<std::ranges::subrange<ints::iterator>>();
}

BOOST_AUTO_TEST_CASE(a_violation_keeps_its_type_and_its_four_members) {
    const std::optional<gray::violation<row>> bad = gray::first_violation(blinking<row>(true));
    const auto [index, from, to, distance] = bad.value_or(gray::violation<row>{});
    CHECK(index == 0 && text(from) == "0 0 0" && text(to) == "1 1 1" && distance == 3);
}

BOOST_AUTO_TEST_CASE(views_that_cannot_be_repointed_are_recorded_as_vectors) {
    const auto backwards = [](const ints& digits) { return row(digits) | std::views::reverse; };
    CHECK(gray::first_violation(gray::permutations(3) | std::views::transform(backwards)) ==
          gray::violation<ints>{0, {2, 1, 0}, {1, 2, 0}, 2});
}

BOOST_AUTO_TEST_CASE(views_inside_an_element_are_copied_too) {
    std::string buffer;
    const auto fields = [&buffer](int digit) {
        buffer.assign(1, static_cast<char>('0' + digit));
        return std::vector<std::string_view>{buffer, "same"};
    };
    BOOST_TEST(text(std::views::iota(0, 3) | std::views::transform(fields) | views::hamming) ==
               "1 1");
}

BOOST_AUTO_TEST_CASE(a_multi_pass_input_is_shown_in_place) {
    const std::vector<ints> stored{{0, 0}, {1, 1}};
    const auto bad = gray::first_violation(
        stored | std::views::transform([](const ints& digits) { return row(digits); }));
    CHECK(bad && bad->to.data() == stored[1].data());
}

BOOST_AUTO_TEST_SUITE_END()
