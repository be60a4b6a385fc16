// Reading a disc: signed movement, and ranks in a pipeline.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <cstdlib>
#include <optional>

using namespace test;

BOOST_AUTO_TEST_SUITE(displacement_tests)

constexpr auto disc = gray::cycle(360);

static_assert(gray::cycle(360, 10).front() == 490 && gray::cycle(360, 10).back() == 1002);
static_assert(gray::displacement(disc, 362, 106) == 1 && gray::displacement(disc, 106, 362) == -1);

BOOST_AUTO_TEST_CASE(a_displacement_is_the_short_way_round) {
    for (const int size : {1, 2, 7, 8}) {
        const auto ring = gray::sequence(3).slice(0, size);
        for (int from = 0; from != size; ++from) {
            for (int move = -(size - 1) / 2; move <= size / 2; ++move) {
                BOOST_TEST(gray::displacement(ring, ring[from],
                                              ring[(from + size + move) % size]) == move);
            }
        }
    }
    const auto longest = gray::cycle(top_bit - 2);
    BOOST_TEST(gray::displacement(longest, longest.front(), longest.back()) == -1);
    BOOST_TEST(gray::displacement(gray::permutations(3), {0, 1, 2}, {1, 0, 2}) == -1);
    CHECK_ERROR(out_of_range, "gray::displacement: 0 is not among the code's 360 elements",
                gray::displacement(disc, 106, 0));
}

BOOST_AUTO_TEST_CASE(a_one_bit_glitch_that_jumps_is_caught_by_its_displacement) {
    const std::vector readings{107, 363};
    const auto moved = [](int from, int to) {
        return std::abs(gray::displacement(disc, from, to));
    };
    BOOST_TEST(gray::is_single_distance(readings));
    BOOST_TEST(text(readings | gray::views::violations({}, moved)) == "0:107>363=3");
}

BOOST_AUTO_TEST_CASE(rank_in_decodes_any_code) {
    using ranks = std::vector<std::optional<std::uint64_t>>;
    const std::vector readings{362, 0, -1, 106};
    const auto angles = readings | gray::views::rank_in(disc);
    static_assert(std::ranges::random_access_range<decltype(angles)> &&
                  std::ranges::borrowed_range<decltype(angles)>);
    CHECK(collect(angles) == ranks{359, {}, {}, 0});
    CHECK(collect(gray::views::rank_in(gray::generate(2), gray::from_table({3, 0}))) ==
          ranks{1, {}, 0, {}});
    CHECK(collect(gray::tuples({2, 2}) | gray::views::rank_in(gray::permutations(2))) ==
          ranks{{}, 1, {}, 0});
    CHECK(collect(gray::sequence(2) | gray::views::rank_in(gray::wide_sequence(1))) ==
          ranks{0, 1, {}, {}});
}

BOOST_AUTO_TEST_SUITE_END()
