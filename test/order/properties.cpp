// The contract of sized codes, on the reflected ones and on those of a user.
#include "support/properties.hpp"

using namespace test;

BOOST_AUTO_TEST_CASE(sequences) {
    for (int n = 0; n <= 8; ++n) {
        check(gray::sequence(n), plain::reflected(n));
        check(gray::sequence<std::uint8_t>(n), plain::reflected(n));
    }
    check_parts(gray::sequence(62));
}

BOOST_AUTO_TEST_CASE(cycles) {
    for (int length = 2, n = 1; length <= 70; length += 2, n += length > 1 << n ? 1 : 0) {
        const words whole = plain::reflected(n);
        const int cut = ((1 << n) - length) / 2;
        check(gray::cycle(length), words(whole.begin() + cut, whole.end() - cut));
    }
    check_parts(gray::cycle(top_bit - 2));
    const words whole = plain::reflected(10);
    check(gray::cycle(360, 10), words(whole.begin() + 332, whole.end() - 332));
    check_parts(gray::cycle(top_bit / 4, 62));
}

BOOST_AUTO_TEST_CASE(tuples) {
    auto random = seeded();
    for (std::size_t round = 0; round != 42; ++round) {
        ints radices(round % 7);
        std::ranges::generate(radices, [&] { return 1 + static_cast<int>(random() % 4); });
        check(gray::tuples(radices), plain::tuples(radices));
        for (const gray::tuple_step step : gray::steps(gray::tuples(radices))) {
            REQUIRE(std::abs(step.to - step.from) == 1);
        }
    }
    check_parts(gray::tuples({49, 73, 127, 337, 92737, 649657}));
    check_parts(gray::tuples({2147483647, 1, 2147483647}));
    check_parts(gray::tuples(ints(62, 2)));
}

BOOST_AUTO_TEST_CASE(combinations) {
    for (int n = 0; n <= 11; ++n) {
        for (int k = 0; k <= n + 1; ++k) {
            check(gray::combinations(n, k), plain::combinations(n, k));
        }
    }
    check_parts(gray::combinations(66, 33));
    check_parts(gray::combinations(80, 76));
    check_parts(gray::combinations(2147483647, 1));
    check_parts(gray::combinations(2147483647, 2));
}

BOOST_AUTO_TEST_CASE(permutations) {
    for (int n = 0; n <= 7; ++n) {
        check(gray::permutations(n), plain::permutations(n));
    }
    check_parts(gray::permutations(20));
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
