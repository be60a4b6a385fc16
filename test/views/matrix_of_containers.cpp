#include "views/matrix.hpp"

#include <list>

using namespace test;

BOOST_AUTO_TEST_CASE(a_vector_by_name) {
    const std::vector numbers{0, 1, 2, 3};
    through_our_adaptors([&]() -> auto& { return numbers; }, of_0123);
}

BOOST_AUTO_TEST_CASE(a_temporary_vector) {
    through_our_adaptors([] { return std::vector{0, 1, 2, 3}; }, of_0123);
}

BOOST_AUTO_TEST_CASE(a_list) {
    std::list numbers{0, 1, 2, 3};
    through_our_adaptors([&]() -> auto& { return numbers; }, of_0123);
}
