// The codes for search: against plain recursive definitions, and published counts.
#include "support/properties.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include <bitset>
#include <climits>

using namespace test;

namespace {

/// Lists of up to `longest` entries from `low` to `high`.
std::vector<ints> shapes(std::size_t count, std::size_t longest, unsigned low, unsigned high) {
    auto random = seeded();
    std::vector<ints> all;
    for (std::size_t i = 0; i != count; ++i) {
        std::ranges::generate(all.emplace_back(i % (longest + 1)),
                              [&] { return static_cast<int>(low + random() % (high - low + 1)); });
    }
    return all;
}

} // namespace

BOOST_AUTO_TEST_CASE(subsets) {
    for (int n = 0; n <= 8; ++n) {
        for (int lo = 0; lo <= n + 1; ++lo) {
            for (int hi = 0; hi <= n + 1; ++hi) {
                const auto code = gray::subsets(n, lo, hi);
                REQUIRE(check_whole(code) == plain::subsets(n, lo, hi));
                REQUIRE(gray::is_single_distance(code, {.cyclic = true}, code.metric()));
            }
        }
    }
    check(gray::subsets(13, 6), plain::subsets(13, 6, 6));
    BOOST_TEST(text(gray::subsets(4, 1, 2) | gray::views::minterms(4)) ==
               "0001 0011 0010 0110 0101 0100 1100 1010 1001 1000");
    BOOST_TEST(gray::subsets(10, 3, 5).size() == 582U);
    BOOST_TEST(std::ranges::count_if(gray::steps(gray::subsets(10, 3, 5)), [](auto step) {
                   return step.removed != -1 && step.added != -1;
               }) == 161);
    BOOST_TEST(gray::subsets(52, 5).size() == 2'598'960U);
    for (const auto& code :
         {gray::subsets(64, 32), gray::subsets(64, 0, 20), gray::subsets(64, 60, INT_MAX),
          gray::subsets(64, 63), gray::subsets(62, 0, 62)}) {
        check_parts(code);
    }
    const auto pairs = gray::subsets(4, 2);
    CHECK(!pairs.contains(0b10001) && !pairs.contains(0b111) && !pairs.contains(1));
    CHECK(pairs.metric()(0b0011U, 0b1100U) == 2 && pairs.metric()(0b11U, 0b01U) > 1);
    static_assert(std::ranges::random_access_range<decltype(pairs)>);
    static_assert(*++gray::subsets(4, 2).begin() == 0b110 && gray::subsets(64, 3).rank(7) == 0);
}

BOOST_AUTO_TEST_CASE(subsets_in_other_word_types) {
    const auto agree = []<class W>(W /*type*/, int n, int k) {
        const auto masks = gray::subsets<W>(n, k);
        const auto lists = gray::combinations(n, k);
        W expected{};
        for (const int index : lists.back()) {
            expected |= static_cast<W>(W{1} << static_cast<unsigned>(index));
        }
        return masks.back() == expected && masks.rank(expected) == lists.size() - 1 &&
               std::ranges::equal(gray::cyclic_steps(masks), gray::cyclic_steps(lists));
    };
    CHECK(agree(std::int8_t{}, 8, 5) && agree(std::uint8_t{}, 8, 7));
    CHECK(agree(std::bitset<100>{}, 100, 2) && agree(std::bitset<70>{}, 70, 68));
    CHECK(agree(boost::multiprecision::cpp_int{}, 90, 88));
}

BOOST_AUTO_TEST_CASE(compositions) {
    for (const ints& caps : shapes(48, 5, 0, 3)) {
        for (int total = 0; total <= 10; ++total) {
            REQUIRE(check_whole(gray::compositions(total, caps)) ==
                    plain::compositions(total, caps));
        }
    }
    check(gray::compositions(6, 5), plain::compositions(6, ints(5, 6)));
    BOOST_TEST(text(gray::compositions(3, {2, 2U, 2L})) == "210 120 021 111 201 102 012");
    BOOST_TEST(gray::compositions(20, 10).size() == 10'015'005U);
    BOOST_TEST(gray::compositions(27, ints(6, 9)).size() == 55'252U); // Lucky six-digit tickets.
    CHECK(gray::compositions(0, 0).size() == 1 && gray::compositions(1, 0).empty());
    check_parts(gray::compositions(33, 34));
    check_parts(gray::compositions(900, {INT_MAX, 0, 700, INT_MAX, 3, 800}));
    check_parts(gray::compositions(197, ints(200, 1))); // Its table has counts far beyond 2^64.
    const auto code = gray::compositions(3, {2, 2, 2});
    CHECK(!code.contains({3, 0, 0}) && !code.contains({1, 1, 0}) && !code.contains({2, 2, -1}) &&
          !code.contains({2, 1}));
    CHECK(code.metric()({2, 1, 0}, {0, 1, 2}) == 2 && code.metric()({2, 1, 0}, {2, 1, 1}) > 1);
}

BOOST_AUTO_TEST_CASE(multiset_permutations) {
    for (const ints& counts : shapes(40, 3, 0, 3)) {
        REQUIRE(check_whole(gray::multiset_permutations(counts)) ==
                plain::multiset_permutations(counts));
    }
    check(gray::multiset_permutations({2, 0, 1, 3, 2}),
          plain::multiset_permutations({2, 0, 1, 3, 2}));
    check(gray::multiset_permutations({6, 5}), plain::multiset_permutations({6, 5}));
    check(gray::multiset_permutations({1, 3, 11}), plain::multiset_permutations({1, 3, 11}));
    CHECK(std::ranges::equal(gray::multiset_permutations(ints(6, 1)), gray::permutations(6)));
    BOOST_TEST(text(gray::multiset_permutations({2, 2})) == "0011 0101 1001 1010 0110 1100");
    BOOST_TEST(text(gray::multiset_permutations({2, 1, 1}).slice(0, 5)) ==
               "0012 0021 0201 2001 2010");
    BOOST_TEST(gray::multiset_permutations({1, 4, 4, 2}).size() == 34'650U); // MISSISSIPPI.
    check_parts(gray::multiset_permutations({33, 33}));
    check_parts(gray::multiset_permutations({200, 2, 3, 1}));
    const auto code = gray::multiset_permutations({2, 0, 1});
    CHECK(!code.contains({0, 1, 2}) && !code.contains({0, 2, 2}) && !code.contains({0, 2}) &&
          !gray::multiset_permutations({}).contains({0}));
    const auto apart = code.metric();
    CHECK(apart({0, 0, 2}, {2, 0, 0}) == 1 && apart({0, 0, 2}, {2, 0, 1}) == 2 &&
          apart({0, 0, 2}, {0, 0, 1}) == 2 && apart({0, 1, 2}, {1, 2, 0}) == 2);
}

BOOST_AUTO_TEST_CASE(set_partitions) {
    for (int n = 0; n <= 8; ++n) {
        check(gray::set_partitions(n), plain::set_partitions(n));
    }
    BOOST_TEST(text(gray::set_partitions(4)) ==
               "0000 0001 0011 0012 0010 0110 0112 0111 0121 0122 0123 0120 0100 0102 0101");
    BOOST_TEST(gray::set_partitions(13).size() == 27'644'437U);
    BOOST_TEST(gray::set_partitions(25).size() == 4'638'590'332'229'999'353U);
    check_parts(gray::set_partitions(25));
    const auto code = gray::set_partitions(3);
    CHECK(!code.contains({1, 0, 0}) && !code.contains({0, 2, 1}) && !code.contains({0, -1, 0}) &&
          !code.contains({0, 0}));
}

BOOST_AUTO_TEST_CASE(modular_tuples) {
    for (const ints& radices : shapes(42, 5, 1, 4)) {
        const auto code = gray::modular_tuples(radices);
        REQUIRE(check_whole(code) == plain::modular_tuples(radices));
        for (const gray::tuple_step step : gray::steps(code)) {
            REQUIRE(step.to == (step.from + 1) % radices[static_cast<std::size_t>(step.position)]);
        }
    }
    const auto code = gray::modular_tuples({3, 3});
    BOOST_TEST(text(code) == "00 10 20 21 01 11 12 22 02");
    CHECK(gray::cyclic_steps(code).size() == 9 && !code.contains({3, 0}) &&
          code.metric()({0, 0}, {3, 0}) > 1);
    BOOST_CHECK_THROW(gray::cyclic_steps(gray::modular_tuples({2, 3})), std::invalid_argument);
    check_parts(gray::modular_tuples({INT_MAX, 1, INT_MAX}));
    check_parts(gray::modular_tuples(ints(39, 3)));
}

BOOST_AUTO_TEST_CASE(hilbert) {
    for (int dimensions = 0; dimensions <= 5; ++dimensions) {
        for (int bits = 0; bits <= 5 && dimensions * bits <= 10; ++bits) {
            REQUIRE(check_whole(gray::hilbert(dimensions, bits)) ==
                    plain::hilbert(dimensions, bits));
        }
    }
    BOOST_TEST(text(gray::hilbert(2, 2)) == "00 10 11 01 02 03 13 12 22 23 33 32 31 21 20 30");
    BOOST_TEST(gray::hilbert(3, 5).rank({5, 10, 20}) == 7865U);
    for (const int bits : {1, 2, 7, 20, 31}) {
        check_parts(gray::hilbert(62 / bits, bits));
    }
    const auto code = gray::hilbert(2, 2);
    CHECK(!code.contains({4, 0}) && !code.contains({-1, 0}) && !code.contains({0}));
    BOOST_TEST(collect(gray::hilbert(100, 0)).size() == 1U);
}

BOOST_AUTO_TEST_CASE(bad_arguments) {
    const std::string too_many = " makes more than 9223372036854775807 elements";
    CHECK_ERROR(invalid_argument, "gray::subsets: width 65 is outside 0 to 64",
                gray::subsets(65, 1));
    CHECK_ERROR(invalid_argument, "gray::subsets: count -1 is outside 0 to 2147483647",
                gray::subsets(5, -1, 2));
    CHECK_ERROR(invalid_argument, "gray::subsets: 0 to 63 of 63" + too_many,
                gray::subsets(63, 0, 63));
    CHECK_ERROR(invalid_argument, "gray::compositions: cap -2 is outside 0 to 2147483647",
                gray::compositions(3, {1, -2}));
    CHECK_ERROR(invalid_argument, "gray::compositions: total -1 is outside 0 to 2147483647",
                gray::compositions(-1, 2));
    CHECK_ERROR(invalid_argument, "gray::compositions: total 34 in 34 positions" + too_many,
                gray::compositions(34, 34));
    CHECK_ERROR(invalid_argument,
                "gray::compositions: total 1 in 2147483647 positions needs a table of positions * "
                "(total + 1) counts, which is more than 4194304",
                gray::compositions(1, INT_MAX));
    BOOST_CHECK_THROW(gray::compositions(INT_MAX, {INT_MAX, 1}), std::invalid_argument);
    CHECK_ERROR(invalid_argument,
                "gray::multiset_permutations: count -1 is outside 0 to 2147483647",
                gray::multiset_permutations({-1}));
    CHECK_ERROR(invalid_argument, "gray::multiset_permutations: count 1 at position 20" + too_many,
                gray::multiset_permutations(ints(21, 1)));
    CHECK_ERROR(invalid_argument,
                "gray::multiset_permutations: item count 2147483648 is outside 0 to 2147483647",
                gray::multiset_permutations({INT_MAX, 1}));
    CHECK_ERROR(invalid_argument, "gray::set_partitions: count 26 is outside 0 to 25",
                gray::set_partitions(26));
    CHECK_ERROR(invalid_argument, "gray::modular_tuples: radix 0 is outside 1 to 2147483647",
                gray::modular_tuples({2, 0}));
    CHECK_ERROR(invalid_argument, "gray::hilbert: bit count 32 is outside 0 to 31",
                gray::hilbert(1, 32));
    CHECK_ERROR(invalid_argument,
                "gray::hilbert: dimension count 3 is outside 0 to 2; all coordinates together have "
                "62 bits at most",
                gray::hilbert(3, 21));
}
