// `next` and `prev` of a code.
#include "support/check.hpp"

#include <gray/gray.hpp>

using namespace test;

BOOST_AUTO_TEST_SUITE(neighbours)

static_assert(gray::cycle(12).next(gray::cycle(12).back()) == gray::cycle(12).front());
static_assert(gray::sequence(3).prev(gray::minterm(0, 3)) == gray::minterm(4, 3));

BOOST_AUTO_TEST_CASE(each_element_leads_to_the_ones_beside_it) {
    const auto check = [](const auto& code) {
        const auto all = collect(code);
        for (std::size_t i = 0; i != all.size(); ++i) {
            const auto& after = all[(i + 1) % all.size()];
            REQUIRE(code.next(all[i]) == after && code.prev(after) == all[i]);
        }
    };
    check(gray::cycle(12));
    check(gray::minterms(0));
    check(gray::minterms(4).slice(3, 9));
    check(gray::permutations(3));
    check(gray::wide_sequence(64).from(~std::uint64_t{0} - 5));
}

BOOST_AUTO_TEST_CASE(an_element_outside_the_code_is_refused) {
    CHECK_ERROR(out_of_range, "gray::next: 0 is not among the code's 12 elements",
                gray::cycle(12).next(0));
    CHECK_ERROR(out_of_range, "gray::prev: {0, 0} is not among the code's 2 elements",
                gray::permutations(2).prev({0, 0}));
    CHECK_ERROR(out_of_range, "gray::prev: word 1 is not in the code",
                gray::wide_sequence(3).from(2).prev(1));
}

BOOST_AUTO_TEST_SUITE_END()
