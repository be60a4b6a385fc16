#include "support/check.hpp"

#include <gray/gray.hpp>

#include <iterator>
#include <ranges>

using namespace test;

namespace {

/// Counts in twos, so its `-` is no distance.
struct evens {
    using value_type = int;
    using difference_type = int;

    int value = 0;

    int operator*() const { return value; }
    evens& operator++() { return value += 2, *this; }
    evens operator++(int) { return {std::exchange(value, value + 2)}; }
    int operator-(const evens& other) const { return value - other.value; }
    bool operator==(const evens&) const = default;
};

} // namespace

template <>
inline constexpr bool std::disable_sized_sentinel_for<evens, evens> = true;

BOOST_AUTO_TEST_CASE(an_iterator_that_opts_out_of_subtraction_is_counted) {
    const std::ranges::subrange input(evens{0}, evens{6});
    CHECK(evens{6} - evens{0} == 6);
    BOOST_TEST(std::ranges::distance(input | gray::views::encode) == 3);
    BOOST_TEST(std::ranges::distance(input | gray::views::hamming) == 2);
}
