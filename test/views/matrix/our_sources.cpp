#include "views/matrix.hpp"

#include <range/v3/view/filter.hpp>

using namespace test;

BOOST_AUTO_TEST_SUITE(our_sources_tests)

BOOST_AUTO_TEST_CASE(a_code) {
    through_our_adaptors([] { return gray::sequence(3); }, reflected);
}

BOOST_AUTO_TEST_CASE(a_generator) {
    through_our_adaptors([] { return gray::generate(3); }, reflected);
}

BOOST_AUTO_TEST_CASE(each_kind_of_range_goes_straight_into_both_libraries) {
    into_both_libraries([] { return gray::sequence(2); }, "0 1 3 2");
    into_both_libraries([] { return gray::generate(2); }, "0 1 3 2");
    into_both_libraries([] { return gray::wide_sequence(2); }, "0 1 3 2");
    into_both_libraries([] { return gray::steps(2); }, "1+0 3+1 2-0");
    into_both_libraries([] { return gray::cyclic_steps(gray::wide_sequence(1)); }, "1+0 0-0");
    into_both_libraries([] { return gray::combinations(3, 2); }, "01 12 02");
    into_both_libraries([] { return gray::encoder_minterms(3, 0); }, "1 2 5 6");
}

BOOST_AUTO_TEST_CASE(the_libraries_alternate_in_one_pipeline) {
    const auto check = [](auto make) {
        BOOST_TEST(text(make() | std::views::take(9) | ranges::views::take(3) |
                        gray::views::decode) == "0 1 2");
        BOOST_TEST(text(make() | std::views::filter(any) | ranges::views::take(3) |
                        gray::views::decode) == "0 1 2");
        BOOST_TEST(text(make() | std::views::take(3) | ranges::views::filter(any) |
                        gray::views::decode) == "0 1 2");
        BOOST_TEST(text(make() | ranges::views::take(3) | std::views::filter(any) |
                        gray::views::decode) == "0 1 2");
    };
    check([] { return gray::sequence(2); });
    check([] { return gray::generate(2); });
    check([] { return std::vector{0, 1, 2} | gray::views::encode; });
}

BOOST_AUTO_TEST_SUITE_END()
