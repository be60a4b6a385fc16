#include "support/check.hpp"
#include "support/plain.hpp"

#include <gray/gray.hpp>

#include <range/v3/view/istream.hpp>

#include <algorithm>
#include <bit>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(checks_tests)

using gray::views::violations;

namespace {

static_assert(gray::is_single_distance(gray::cycle(10), {.cyclic = true}));

/// Hides the size, so that a check has to read the words.
auto unsized(const words& code) {
    return code | std::views::filter([](std::uint64_t /*word*/) { return true; });
}

} // namespace

BOOST_AUTO_TEST_CASE(a_cut_off_code_is_not_cyclic) {
    const auto ten = gray::sequence(4).slice(0, 10);
    BOOST_TEST(gray::is_single_distance(ten));
    CHECK(gray::first_violation(ten, {.cyclic = true}) ==
          gray::violation<std::uint64_t>{9, 13, 0, 3});
}

BOOST_AUTO_TEST_CASE(repeats_are_single_distance_but_no_gray_code) {
    const words blinking{0, 1, 0, 1};
    BOOST_TEST(gray::is_single_distance(blinking));
    BOOST_TEST(!gray::is_gray_code(blinking, 2));
}

BOOST_AUTO_TEST_CASE(a_sensor_at_rest_passes_only_with_at_most_one) {
    const words samples{0, 1, 1, 3};
    BOOST_TEST(text(samples | violations) == "1:1>1=0");
    BOOST_TEST(text(samples | violations()) == "1:1>1=0");
    BOOST_TEST(text(violations(samples, {.at_most_one = true})).empty());
}

BOOST_AUTO_TEST_CASE(violations_agree_with_a_plain_loop) {
    auto random = seeded();
    for (std::size_t round = 0; round != 400; ++round) {
        words input(round % 7);
        std::ranges::generate(input, [&] { return random() % 4; });
        const gray::rules chosen{.cyclic = random() % 2 == 0, .at_most_one = random() % 2 == 0};
        std::vector<gray::violation<std::uint64_t>> expected;
        for (std::size_t i = 0; input.size() > 1 && i != input.size() - (chosen.cyclic ? 0 : 1);
             ++i) {
            const std::uint64_t to = input[(i + 1) % input.size()];
            const int distance = std::popcount(input[i] ^ to);
            if (distance > 1 || (distance == 0 && !chosen.at_most_one)) {
                expected.push_back({i, input[i], to, distance});
            }
        }
        CHECK(collect(input | violations(chosen)) == expected);
        BOOST_TEST(gray::is_single_distance(input, chosen) == expected.empty());
    }
}

BOOST_AUTO_TEST_CASE(first_violation_reads_no_further) {
    std::istringstream input("0 1 2 77");
    CHECK(gray::first_violation(std::views::istream<int>(input)) ==
          gray::violation<int>{1, 1, 2, 2});
    int rest = 0;
    input >> rest;
    BOOST_TEST(rest == 77);

    input = std::istringstream("0 1 2 6 7");
    auto named = ranges::istream<int>(input);
    BOOST_TEST(!gray::is_single_distance(named));
    BOOST_TEST(text(named) == "2 6 7");
}

BOOST_AUTO_TEST_CASE(the_3_cube_has_144_gray_codes_of_which_96_are_cyclic) {
    words order{0, 1, 2, 3, 4, 5, 6, 7};
    int paths = 0;
    int cycles = 0;
    do {
        paths += gray::is_gray_code(order, 3) ? 1 : 0;
        cycles += gray::is_gray_code(order, 3, {.cyclic = true}) ? 1 : 0;
    } while (std::ranges::next_permutation(order).found);
    BOOST_TEST(paths == 144); // OEIS A091299
    BOOST_TEST(cycles == 96); // OEIS A003042, from each of the 8 starts
}

BOOST_AUTO_TEST_CASE(a_gray_code_has_every_word_of_its_width_once) {
    BOOST_TEST(gray::is_gray_code(gray::generate(0), 0, {.cyclic = true}));
    BOOST_TEST(gray::is_gray_code(gray::generate(14), 14));
    BOOST_TEST(gray::is_gray_code(gray::sequence<std::int8_t>(8), 8));
    BOOST_TEST(gray::is_gray_code(gray::minterms(3), 3));
    CHECK(gray::is_gray_code(std::vector<std::vector<bool>>{{true}, {false}}, 1));
    BOOST_TEST(!gray::is_gray_code(words{}, 0));
    BOOST_TEST(!gray::is_gray_code(gray::sequence(3) | gray::views::minterms(4), 3));
    BOOST_TEST(!gray::is_gray_code(gray::generate(3, 1), 3));
    BOOST_TEST(!gray::is_gray_code(gray::generate(64), 3));
    BOOST_TEST(!gray::is_gray_code(gray::generate(3), 64));
    CHECK(!gray::is_gray_code({0, 1, 5, 4}, 2) && gray::is_single_distance({0, 1, 5, 4}));
    CHECK(!gray::is_gray_code(words{0, 1, 1, 3, 2}, 2, {.at_most_one = true}));

    // The repeat's first sighting is made before the record turns from a hash set into a bitmap.
    words code = plain::reflected(14);
    code.pop_back();
    code.push_back(1);
    BOOST_TEST(gray::is_single_distance(code));
    BOOST_TEST(!gray::is_gray_code(unsized(code), 14));
    CHECK_ERROR(invalid_argument, "gray::is_gray_code: width 65 is outside 0 to 64",
                gray::is_gray_code(code, 65));
}

BOOST_AUTO_TEST_CASE(for_each_takes_any_range_and_does_not_copy_its_function) {
    auto sum = [total = std::uint64_t{0}](std::uint64_t word) mutable { return total += word; };
    gray::for_each(gray::generate(3), sum);
    gray::for_each(gray::sequence(3), sum);
    BOOST_TEST(sum(0) == 56U);
    BOOST_TEST(gray::for_each_while(gray::minterms(2), &gray::minterm::width));
    BOOST_TEST(!gray::for_each_while(gray::generate(64), [](auto word) { return word != 6; }));
}

BOOST_AUTO_TEST_CASE(the_checks_take_any_metric) {
    for (const auto rules : {gray::rules{}, gray::rules{.cyclic = true}}) {
        CHECK(
            gray::is_single_distance(gray::permutations(4), rules, gray::permutations(4).metric()));
        CHECK(gray::is_single_distance(gray::combinations(5, 2), rules,
                                       gray::combinations(5, 2).metric()));
    }
    // It captures, so it can be neither assigned nor default-constructed.
    const auto apart = [scale = 1LL](long long a, long long b) { return std::abs(a - b) * scale; };
    const std::vector<long long> counts{1, 2, 5, 1LL << 40};
    BOOST_TEST(text(counts | violations({}, apart)) == "1:2>5=3 2:5>1099511627776=2147483647");
    BOOST_TEST(text(violations(counts, {.cyclic = true}, apart) | std::views::drop(2)) ==
               "3:1099511627776>1=2147483647");
    CHECK(gray::first_violation({1, 2, 2}, {}, apart) == gray::violation<int>{1, 2, 2, 0});
}

BOOST_AUTO_TEST_SUITE_END()
