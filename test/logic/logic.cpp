#include "support/check.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(logic_tests)

using gray::minterm;

namespace {

static_assert(minterm::parse("110") == minterm(6, 3) && minterm(1, 3) < minterm(2, 2));
static_assert(gray::minterms(3)[2].number() == 3 && gray::karnaugh_map(4).at(2, 3) == 14);

std::string printed(const gray::karnaugh_map& map) {
    std::ostringstream out;
    out << map;
    return out.str();
}

} // namespace

BOOST_AUTO_TEST_CASE(a_minterm_has_three_spellings) {
    const minterm term(6, 3);
    BOOST_TEST(term.binary() == "110");
    BOOST_TEST(term.name() == "m6");
    BOOST_TEST(term.product() == "ABC'");
    CHECK(term.product({"x2", "x1", "x0"}) == "x2x1x0'");
    CHECK(term.product(std::vector<std::string>{"p", "q", "r"}) == "pqr'");
    BOOST_TEST(term != minterm(6, 4));
    BOOST_TEST(minterm(std::int8_t{-128}, 9).binary() == "010000000");
    BOOST_TEST(minterm().product() == "1");
    BOOST_TEST(minterm(2, 28).product().ends_with("Z'A1B1'"));
#ifdef __cpp_lib_format
    BOOST_TEST(std::format("{} {:>5}", term, term) == "110   110");
#endif
}

BOOST_AUTO_TEST_CASE(parse_reads_back_every_width) {
    auto random = seeded();
    for (int width = 0; width <= 64; ++width) {
        const minterm term(width == 0 ? 0 : random() >> (64 - width), width);
        BOOST_TEST(minterm::parse(term.binary()) == term);
    }
}

BOOST_AUTO_TEST_CASE(a_bad_minterm_is_refused) {
    CHECK_ERROR(out_of_range, "gray::minterm: number 8 is outside 0 to 2^3 - 1", minterm(8, 3));
    CHECK_ERROR(out_of_range, "gray::minterm: number -1 is outside 0 to 2^3 - 1", minterm(-1, 3));
    CHECK_ERROR(invalid_argument, "gray::minterm: width 65 is outside 0 to 64", minterm(0, 65));
    CHECK_ERROR(
        invalid_argument,
        "gray::minterm::parse: the text has the control character 13; remove line ends and tabs",
        gray::minterm::parse("10\r"));
    CHECK_ERROR(invalid_argument, "gray::minterm::parse: \"12\" has a character other than 0 and 1",
                minterm::parse("12"));
    CHECK_ERROR(invalid_argument, "gray::minterm::parse: width 65 is outside 0 to 64",
                minterm::parse(std::string(65, '0')));
    CHECK_ERROR(invalid_argument, "gray::minterm::product: 1 names given for width 3",
                minterm(6, 3).product({"x"}));
    CHECK_ERROR(invalid_argument, "gray::hamming: the widths must be equal, but are 3 and 4",
                gray::hamming(minterm(1, 3), minterm(1, 4)));
    CHECK_ERROR(invalid_argument, "gray::views::minterms: width -1 is outside 0 to 64",
                gray::views::minterms(-1));
    CHECK_ERROR(out_of_range, "gray::minterm: number 6 is outside 0 to 2^2 - 1",
                text(gray::sequence(3) | gray::views::minterms(2)));
}

BOOST_AUTO_TEST_CASE(minterms_can_be_measured) {
    BOOST_TEST(text(gray::minterms(2) | gray::views::hamming_to(minterm(3, 2))) == "2 1 0 1");
    BOOST_TEST(gray::is_single_distance(gray::minterms(5), {.cyclic = true}));
}

BOOST_AUTO_TEST_CASE(equations_list_the_inputs_that_a_filter_finds) {
    for (int n = 1; n <= 8; ++n) {
        for (int bit = 0; bit != n; ++bit) {
            words encoder;
            words decoder;
            for (std::uint64_t input = 0; input != std::uint64_t{1} << n; ++input) {
                if ((gray::encode(input) >> bit & 1U) != 0) {
                    encoder.push_back(input);
                }
                if ((gray::decode(input) >> bit & 1U) != 0) {
                    decoder.push_back(input);
                }
            }
            CHECK(collect(gray::encoder_minterms(n, bit)) == encoder);
            CHECK(collect(gray::decoder_minterms(n, bit)) == decoder);
        }
    }
}

BOOST_AUTO_TEST_CASE(equations_of_62_bits_need_no_search) {
    BOOST_TEST(gray::encoder_minterms(62, 61).front() == top_bit / 4);
    BOOST_TEST(gray::decoder_minterms(62, 0).size() == top_bit / 4);
    BOOST_TEST(gray::decoder_minterms(62, 0).back() == top_bit / 2 - 2);
    CHECK_ERROR(invalid_argument, "gray::encoder_minterms: bit 3 is outside 0 to 2",
                gray::encoder_minterms(3, 3));
    CHECK_ERROR(invalid_argument, "gray::decoder_minterms: width 63 is outside 1 to 62",
                gray::decoder_minterms(63, 0));
}

BOOST_AUTO_TEST_CASE(a_karnaugh_map_prints_as_a_grid) {
    BOOST_TEST(printed(gray::karnaugh_map(3)) == "A\\BC  00  01  11  10\n"
                                                 "   0  m0  m1  m3  m2\n"
                                                 "   1  m4  m5  m7  m6\n");
    BOOST_TEST(printed(gray::karnaugh_map(1)) == "\\A   0   1\n"
                                                 "    m0  m1\n");
    BOOST_TEST(printed(gray::karnaugh_map(0)) == "    \n  m0\n");
}

BOOST_AUTO_TEST_CASE(a_cell_is_its_two_labels_joined) {
    for (int n = 0; n <= 7; ++n) {
        const gray::karnaugh_map map(n);
        BOOST_TEST(gray::is_gray_code(map.row_labels(), n / 2, {.cyclic = true}));
        BOOST_TEST(gray::is_gray_code(map.column_labels(), n - n / 2, {.cyclic = true}));
        for (std::uint64_t row = 0; row != map.row_labels().size(); ++row) {
            for (std::uint64_t column = 0; column != map.column_labels().size(); ++column) {
                BOOST_TEST(minterm(map.at(row, column), n).binary() ==
                           map.row_labels()[row].binary() + map.column_labels()[column].binary());
            }
        }
    }
    CHECK_ERROR(out_of_range, "gray::karnaugh_map::at: row 2 is outside 0 to 1",
                gray::karnaugh_map(3).at(2, 0));
    CHECK_ERROR(invalid_argument, "gray::karnaugh_map: width 63 is outside 0 to 62",
                gray::karnaugh_map(63));
}

BOOST_AUTO_TEST_CASE(a_table_that_no_vector_holds_is_refused) {
    CHECK_ERROR(invalid_argument, "gray::table: width 9 is outside 0 to 8",
                gray::table<std::uint8_t>(9));
    BOOST_CHECK_THROW(gray::table(64), std::invalid_argument);
    BOOST_CHECK_THROW(gray::table(-1), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
