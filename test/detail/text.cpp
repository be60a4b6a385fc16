// Everything printable, through each library that is here.
#include "support/check.hpp"

#include <gray/gray.hpp>

#if __has_include(<fmt/format.h>)
#define FMT_HEADER_ONLY
#include <fmt/ranges.h>
#include <gray/fmt.hpp>
#endif

#include <bitset>
#include <iomanip>

using namespace test;

namespace {

template <class T>
void check_text(const T& value, const std::string& expected) {
    std::ostringstream out;
    out << value;
    BOOST_TEST(out.str() == expected);
#ifdef __cpp_lib_format
    BOOST_TEST(std::format("{:*>{}}", value, expected.size() + 1) == '*' + expected);
#endif
#ifdef FMT_VERSION
    BOOST_TEST(fmt::format("{:*>{}}", value, expected.size() + 1) == '*' + expected);
#endif
}

struct silent {};

struct german_numbers : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
};

#ifdef __cpp_lib_format
#define CHECK_STANDARD(expected, ...) BOOST_TEST(std::format(__VA_ARGS__) == (expected))
#else
#define CHECK_STANDARD(expected, ...)
#endif
#ifdef FMT_VERSION
#define CHECK_FMT(expected, ...) BOOST_TEST(fmt::format(__VA_ARGS__) == (expected))
#else
#define CHECK_FMT(expected, ...)
#endif
#define CHECK_FORMAT(...)                                                                          \
    CHECK_STANDARD(__VA_ARGS__);                                                                   \
    CHECK_FMT(__VA_ARGS__)

} // namespace

BOOST_AUTO_TEST_CASE(steps) {
    check_text(gray::binary_step<std::uint8_t>{65, 6, true}, "bit 6 on -> 65");
    check_text(gray::steps<std::bitset<2>>(2)[2], "bit 0 off -> 0b10");
    check_text(gray::tuple_step{2, 1, 0}, "position 2: 1 -> 0");
    check_text(gray::combination_step{0, 2}, "0 out, 2 in");
    check_text(gray::combination_step{-1, 2}, "2 in");
    check_text(gray::combination_step{0, -1}, "0 out");
    check_text(gray::permutation_step{1}, "swap 1 and 2");
    check_text(gray::swap_step{1, 4}, "swap 1 and 4");
    check_text(gray::transfer_step{3, 0}, "move 3 -> 0");
}

BOOST_AUTO_TEST_CASE(violations) {
    using gray::violation;
    check_text(violation<std::uint8_t>{3, 65, 66, 2}, "step 3: 65 -> 66, distance 2");
    check_text(violation<gray::minterm>{0, gray::minterm(1, 2), gray::minterm(2, 2), 2},
               "step 0: 01 -> 10, distance 2");
    check_text(violation<std::vector<std::uint8_t>>{1, {}, {0, 65}, 2},
               "step 1: {} -> {0, 65}, distance 2");
    check_text(violation<std::string>{1, "ab", "ba", 2}, "step 1: ab -> ba, distance 2");
    check_text(violation<silent>{}, "step 0: an element -> an element, distance 0");
}

BOOST_AUTO_TEST_CASE(logic) {
    check_text(gray::minterm(6, 4), "0110");
    const gray::truth_table f(2, {1, 2});
    check_text(f, "m(1, 2)");
    check_text(gray::prime_implicants(f).at(0), "01");
    check_text(gray::minimal_sum(f), "A'B + AB'");
    check_text(gray::minimal_product(f), "(A + B)(A' + B')");
    check_text(gray::karnaugh_map(1), "\\A   0   1\n    m0  m1\n");
#ifdef __cpp_lib_format_ranges
    BOOST_TEST(std::format("{}", gray::minterms(2)) == "[00, 01, 11, 10]");
    BOOST_TEST(std::format("{}", gray::steps(1)) == "[bit 0 on -> 1]");
    BOOST_TEST(std::format("{::02b}", gray::generate(2)) == "[00, 01, 11, 10]");
    BOOST_TEST(std::format("{}", gray::permutations(2)) == "[[0, 1], [1, 0]]");
#endif
#ifdef FMT_VERSION
    BOOST_TEST(fmt::format("{}", fmt::join(gray::minterms(2), " ")) == "00 01 11 10");
#endif
}

BOOST_AUTO_TEST_CASE(a_minterm_has_four_formats) {
    using gray::minterm;
    CHECK_FORMAT("001011 11 0b 0B", "{0:b} {0:d} {0:x} {0:X}", minterm(11, 6));
    CHECK_FORMAT("0b   |b0bb|  11", "{0:5x}|{0:b^4x}|{0:>{1}d}", minterm(11, 6), 4);
    CHECK_FORMAT("|0|1|7fffffffffffffff|FFFFFFFFFFFFFFFF", "{0:x}|{0:d}|{1:x}|{2:x}|{3:X}",
                 minterm(), minterm(1, 1), ~minterm(0, 63), ~minterm(0, 64));
    CHECK_FORMAT("00001011 011", "{0:08b} {0:03d}", minterm(11, 6));
    CHECK_FORMAT("0b001011 0x0b 0X0B 11 0b001011", "{0:#b} {0:#x} {0:#X} {0:#d} {0:#}",
                 minterm(11, 6));
    CHECK_FORMAT("0x000b ##0x0b 001", "{0:#06x} {0:#>#6x} {0:.3}", minterm(11, 6));
    CHECK_FMT("  11", "{:>{w}d}", minterm(11, 6), fmt::arg("w", 4));
    check_text((gray::minterms(3) | gray::views::with_input(gray::views::decode))[2], "011 -> 010");
}

BOOST_AUTO_TEST_CASE(the_key_of_a_ranked_prints_as_it_would_alone) {
    const gray::ranked best{5000, 12345.678901};
    std::ostringstream out;
    out << std::fixed << std::setprecision(2) << std::setw(23) << best;
    BOOST_TEST(out.str() == "  12345.68 at rank 5000");
    CHECK_FORMAT("1.23e+04 at rank 5000", "{:.3}", best);
    CHECK_FORMAT("<<+12345.7 at rank 5000", "{:<>+{}.{}f}", best, 23, 1);
    CHECK_FORMAT("-000001.50 at rank 5", "{:020.2f}", gray::ranked{5, -1.5});
    CHECK_FORMAT("-0x00ff at rank 5", "{:#017x}", gray::ranked{5, -255});
    CHECK_FORMAT("0x6 at rank 5", "{:#x}", gray::ranked{5, gray::minterm(6, 3)});
    check_text(gray::ranked{1, std::pair(2, 0.5)}, "(2, 0.5) at rank 1");
    CHECK_FORMAT("0.50 at rank 1", "{:.2f}", gray::ranked{1, std::optional(0.5)});
    CHECK_FORMAT("nothing at rank 1", "{:.2f}", gray::ranked{1, std::optional<double>()});
    check_text(gray::ranked{1, std::optional(2)}, "2 at rank 1");

    const std::locale usual =
        std::locale::global(std::locale(std::locale::classic(), new german_numbers));
    CHECK_FORMAT("12345.678901 at rank 5000", "{}", best);
    std::locale::global(usual);
}

BOOST_AUTO_TEST_CASE(a_field_holds_the_whole_text) {
    std::ostringstream out;
    out << std::setw(14) << gray::permutation_step{0};
    BOOST_TEST(out.str() == "  swap 0 and 1");
}
