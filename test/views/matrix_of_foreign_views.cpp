#include "views/matrix.hpp"

#include <range/v3/view/iota.hpp>
#include <range/v3/view/istream.hpp>

using namespace test;

BOOST_AUTO_TEST_CASE(each_librarys_stream) {
    std::istringstream input;
    const auto rewound = [&]() -> auto& { return input = std::istringstream("0 1 2 3"); };
    through_our_adaptors([&] { return std::views::istream<int>(rewound()); }, of_0123);
    through_our_adaptors([&] { return ranges::istream<int>(rewound()); }, of_0123);
}

BOOST_AUTO_TEST_CASE(each_librarys_iota_of_64_bits) {
    constexpr std::uint64_t zero = 0;
    through_our_adaptors([] { return std::views::iota(+zero, zero + 4); }, of_0123);
    through_our_adaptors([] { return ranges::views::iota(+zero, zero + 4); }, of_0123);
}
