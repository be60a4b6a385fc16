#include "views/matrix.hpp"

#include <range/v3/view/iota.hpp>
#include <range/v3/view/istream.hpp>

using namespace test;

BOOST_AUTO_TEST_SUITE(foreign_views_tests)

BOOST_AUTO_TEST_CASE(each_librarys_stream) {
    for (const auto& all : {counting, reflected}) {
        std::istringstream input;
        const auto rewound = [&]() -> auto& { return input = std::istringstream(text(all)); };
        through_our_adaptors([&] { return std::views::istream<int>(rewound()); }, all);
        through_our_adaptors([&] { return ranges::istream<int>(rewound()); }, all);
    }
}

BOOST_AUTO_TEST_CASE(each_librarys_iota_of_64_bits) {
    for (const auto& all : {counting, {6, 7}}) {
        const std::uint64_t first = all[0];
        through_our_adaptors([&] { return std::views::iota(first, std::uint64_t{8}); }, all);
        through_our_adaptors([&] { return ranges::views::iota(first, std::uint64_t{8}); }, all);
    }
}

BOOST_AUTO_TEST_SUITE_END()
