// The contract of sized codes, on the reflected one and on those of a user.
#include "support/properties.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(properties_tests)

BOOST_AUTO_TEST_CASE(sequences) {
    for (int n = 0; n <= 8; ++n) {
        check(gray::sequence(n), plain::reflected(n));
        check(gray::sequence<std::uint8_t>(n), plain::reflected(n));
    }
    check_parts(gray::sequence(62));
}

BOOST_AUTO_TEST_CASE(tables_and_orders_of_a_user) {
    const std::vector ring{0U, 1U, 3U, 7U, 15U, 14U, 12U, 8U};
    check(gray::from_table(ring), ring);
    check(gray::code(johnson{4}), ring);
    check(gray::code(walked_johnson(4)), ring);
    const std::vector<std::string> letters{"g", "r", "a", "y"};
    check(gray::code(dial{"gray"}), letters);
    check(gray::code(walked_dial<false>{{"gray"}}), letters);
    check(gray::code(walked_dial<true>{{"gray"}}), letters);
}

BOOST_AUTO_TEST_CASE(default_constructed_codes_are_empty) {
    CHECK(check_whole(gray::sequence_view<>()).empty());
    CHECK(check_whole(gray::tuples_view()).empty() && !gray::tuples_view().contains({}));
    CHECK(check_whole(gray::combinations_view()).empty());
    CHECK(check_whole(gray::permutations_view()).empty());
}

BOOST_AUTO_TEST_SUITE_END()
