// Ranges that are no codes. order/properties.cpp splits the codes.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/view/iota.hpp>

#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(split_tests)

namespace {

template <class R>
concept can_split = requires(R range) { gray::split(range, 2); };

static_assert(can_split<words> && !can_split<std::list<int>>);

std::string parts_text(const auto& parts) {
    std::string all;
    for (const auto part : parts) {
        all += text(part) + '|';
    }
    return all;
}

} // namespace

BOOST_AUTO_TEST_CASE(any_sized_random_access_range_splits) {
    BOOST_TEST(parts_text(gray::split(gray::steps(2), 2)) == "1+0 3+1|2-0|");
    BOOST_TEST(parts_text(gray::split(gray::minterms(1), 3)) == "0|1||");
    BOOST_TEST(parts_text(gray::split(ranges::views::iota(0, 5), 2)) == "0 1 2|3 4|");
    BOOST_TEST(gray::split(gray::steps(62), 3)[2].size() == ((1ULL << 62U) - 1) / 3);
    CHECK_ERROR(invalid_argument, "gray::split: part count 0 is outside 1 to 9223372036854775807",
                gray::split(words{}, 0));
}

BOOST_AUTO_TEST_CASE(a_part_refers_to_a_named_container_and_keeps_a_temporary_alive) {
    words named{1, 2, 3};
    gray::split(named, 2)[1].front() = 9;
    BOOST_TEST(text(named) == "1 2 9");
    const auto part = gray::split(words{1, 2, 3}, 2)[0];
    BOOST_TEST(text(part) == "1 2");
}

BOOST_AUTO_TEST_SUITE_END()
