// Users' types that look like the standard's, and must be left alone.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <bitset>

using namespace test;

namespace owned_types {

struct spin {
    int value = 1;

    void flip() { value = -value; }
    operator int() const { return value; }
};

/// It has the members of a duration that gray reads.
struct pulses {
    using rep = int;
    using period = int;

    int count() const;
};

/// A view of a square matrix, whose constructor takes the side and not the size.
struct square : std::ranges::view_base {
    square(const int* entries, std::size_t side);
    const int* begin() const;
    const int* end() const;
};

/// An iterator without member types, which leads to one of gray's.
template <class I>
struct wrapper {
    I it;

    const I& base() const { return it; }
    decltype(auto) operator*() const { return *it; }
    wrapper& operator++() { return ++it, *this; }
    void operator++(int) { ++it; }
};

template <class T>
struct unrelated {
    auto operator++(int) { return T::nothing; }
};

} // namespace owned_types

template <>
inline constexpr bool std::ranges::enable_borrowed_range<owned_types::square> = true;

template <class I>
struct std::incrementable_traits<owned_types::wrapper<I>> : std::incrementable_traits<I> {};

template <class I>
struct std::indirectly_readable_traits<owned_types::wrapper<I>>
    : std::indirectly_readable_traits<I> {};

BOOST_AUTO_TEST_SUITE(owned)

using namespace owned_types;

static_assert(!gray::detail::duration<pulses> && !gray::detail::is_rebindable<square>);
static_assert(std::same_as<gray::detail::owned_t<std::bitset<99>::reference>, bool> &&
              std::same_as<gray::detail::owned_t<std::vector<bool>::reference>, bool>);
static_assert(std::input_iterator<wrapper<std::ranges::iterator_t<gray::generator<int>>>>);
static_assert(sizeof(std::iterator_traits<unrelated<int>>) == 1);

BOOST_AUTO_TEST_CASE(a_spin_is_not_a_bit) {
    const std::vector<spin> spins{{1}, {-1}, {-1}, {-1}};
    BOOST_TEST(gray::sum_of(spins) == -2);
    const auto least = gray::argmin(spins);
    CHECK(least && least->rank == 1);
}

BOOST_AUTO_TEST_SUITE_END()
