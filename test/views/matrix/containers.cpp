#include "views/matrix.hpp"

#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(containers_tests)

BOOST_AUTO_TEST_CASE(containers_by_name_and_as_temporaries) {
    for (const auto& all : {counting, reflected}) {
        const std::vector<int> numbers(all.begin(), all.end());
        std::list<int> linked(all.begin(), all.end());
        through_our_adaptors([&]() -> auto& { return numbers; }, all);
        through_our_adaptors([&] { return std::vector(numbers); }, all);
        through_our_adaptors([&]() -> auto& { return linked; }, all);
    }
}

BOOST_AUTO_TEST_SUITE_END()
