// The results of Ahmad and Bait Suwailam, with the misprints that docs/paper.md lists put right.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(paper_tests)

namespace {

/// Eqs. 1-3, or with `back` Eqs. 7-10, on a string of bits from the top.
std::string bit_by_bit(const std::string& in, bool back) {
    std::string out = in;
    for (std::size_t i = 1; i < in.size(); ++i) {
        out[i] = in[i] == (back ? out : in)[i - 1] ? '0' : '1';
    }
    return out;
}

} // namespace

BOOST_AUTO_TEST_CASE(table_1_and_fig_7) {
    BOOST_TEST(text(gray::minterms(1)) == "0 1");
    BOOST_TEST(text(gray::minterms(2)) == "00 01 11 10");
    BOOST_TEST(text(gray::minterms(3)) == "000 001 011 010 110 111 101 100");
    BOOST_TEST(text(gray::minterms(4)) == "0000 0001 0011 0010 0110 0111 0101 0100 "
                                          "1100 1101 1111 1110 1010 1011 1001 1000");
}

BOOST_AUTO_TEST_CASE(table_2) {
    BOOST_TEST(text(gray::minterms(5) | std::views::transform(&gray::minterm::name)) ==
               "m0 m1 m3 m2 m6 m7 m5 m4 m12 m13 m15 m14 m10 m11 m9 m8 "
               "m24 m25 m27 m26 m30 m31 m29 m28 m20 m21 m23 m22 m18 m19 m17 m16");
}

BOOST_AUTO_TEST_CASE(table_3) {
    BOOST_TEST(text(gray::sequence(6)) == "0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8 "
                                          "24 25 27 26 30 31 29 28 20 21 23 22 18 19 17 16 "
                                          "48 49 51 50 54 55 53 52 60 61 63 62 58 59 57 56 "
                                          "40 41 43 42 46 47 45 44 36 37 39 38 34 35 33 32");
}

BOOST_AUTO_TEST_CASE(table_4) {
    BOOST_TEST(text(gray::table(1)) == "0 1");
    BOOST_TEST(text(gray::table(2)) == "0 1 3 2");
    BOOST_TEST(text(gray::table(3)) == "0 1 3 2 6 7 5 4");
}

BOOST_AUTO_TEST_CASE(equations_4_to_6_and_11_to_13) {
    BOOST_TEST(text(gray::encoder_minterms(3, 2)) == "4 5 6 7");
    BOOST_TEST(text(gray::encoder_minterms(3, 1)) == "2 3 4 5");
    BOOST_TEST(text(gray::encoder_minterms(3, 0)) == "1 2 5 6");
    BOOST_TEST(text(gray::decoder_minterms(3, 2)) == "4 5 6 7");
    BOOST_TEST(text(gray::decoder_minterms(3, 1)) == "2 3 4 5");
    BOOST_TEST(text(gray::decoder_minterms(3, 0)) == "1 2 4 7");
}

BOOST_AUTO_TEST_CASE(the_worked_examples) {
    BOOST_TEST(gray::encode(0b100) == 0b110);
    BOOST_TEST(gray::decode(0b110) == 0b100);
}

BOOST_AUTO_TEST_CASE(fig_6) {
    BOOST_TEST(text(gray::karnaugh_map(4).reading()) == "0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8");
}

BOOST_AUTO_TEST_CASE(every_method_agrees_up_to_16_bits) {
    words mirrored{0};
    for (int n = 0; n <= 16; ++n) {
        words by_equations;
        for (std::uint64_t count = 0; count != std::uint64_t{1} << n; ++count) {
            const std::string binary = gray::minterm(count, n).binary();
            const std::string code = bit_by_bit(binary, false);
            by_equations.push_back(std::stoull("0" + code, nullptr, 2));
            REQUIRE(bit_by_bit(code, true) == binary && gray::decode(by_equations.back()) == count);
        }
        CHECK(gray::table(n) == by_equations);
        CHECK(collect(gray::sequence(n)) == by_equations);
        CHECK(collect(gray::generate(n)) == by_equations);
        CHECK(collect(gray::karnaugh_map(n).reading()) == by_equations);
        CHECK(mirrored == by_equations);
        mirrored = collect(mirrored | gray::views::reflect(n));
    }
}

BOOST_AUTO_TEST_SUITE_END()
