// Our views as the containers that Google Mock expects.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <gmock/gmock.h>

using testing::ElementsAre;
using testing::Value;

BOOST_AUTO_TEST_CASE(matchers_take_codes_and_views) {
    CHECK(Value(gray::sequence(2) | gray::views::decode, ElementsAre(0, 1, 2, 3)));
    CHECK(!Value(gray::sequence(2), ElementsAre(0, 1, 2, 3)));
    CHECK(Value(gray::steps(1), ElementsAre(gray::binary_step<std::uint64_t>{1, 0, true})));
    CHECK(Value(gray::permutations(2), ElementsAre(ElementsAre(0, 1), ElementsAre(1, 0))));
    CHECK(Value(gray::wide_sequence(3) | gray::views::hamming, testing::Each(1)));
    CHECK(Value(gray::steps(gray::tuples({3})), testing::SizeIs(2)));
}
