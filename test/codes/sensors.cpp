// The codes for sensors: each defining property by plain measurement, and each order pinned.
#include "support/properties.hpp"

#include <bit>
#include <bitset>
#include <map>

using namespace test;

namespace {

/// The ranks at which each bit flips, round the cycle.
std::vector<words> flips_of(const words& cycle, int n) {
    std::vector<words> flips(static_cast<std::size_t>(n));
    for (std::size_t i = 0; i != cycle.size(); ++i) {
        const std::uint64_t change = cycle[i] ^ cycle[(i + 1) % cycle.size()];
        flips.at(static_cast<std::size_t>(std::countr_zero(change))).push_back(i);
    }
    return flips;
}

/// For a stretch of a code that does not wrap, `period` is more than any distance.
std::uint64_t shortest_run(const words& stretch, std::uint64_t period) {
    std::map<std::uint64_t, std::uint64_t> latest;
    std::uint64_t shortest = period;
    for (std::uint64_t i = 0; i != (period == stretch.size() ? 2 * period : stretch.size() - 1);
         ++i) {
        const std::uint64_t change =
            stretch[i % stretch.size()] ^ stretch[(i + 1) % stretch.size()];
        const auto [entry, is_new] = latest.try_emplace(change, i);
        shortest = is_new ? shortest : std::min(shortest, i - std::exchange(entry->second, i));
    }
    return shortest;
}

/// FNV-1a, a word at a time.
void mix(std::uint64_t& sum, std::uint64_t word) {
    sum = (sum ^ word) * 0x100000001b3U;
    sum ^= sum >> 32U;
}

/// Of all words up to 12 bits, and of 50 at each greater width.
std::uint64_t checksum_of_family(auto make) {
    std::uint64_t sum = 0;
    auto random = seeded();
    for (int n = 0; n <= 62; ++n) {
        const auto code = make(n);
        for (std::uint64_t i = 0; i != (n <= 12 ? code.size() : 50); ++i) {
            mix(sum, code[n <= 12 ? i : random() % code.size()]);
        }
    }
    return sum;
}

void check_family(auto make, bool cyclic) {
    for (int n = 0; n <= 16; ++n) {
        REQUIRE(gray::is_gray_code(collect(make(n)), n, {.cyclic = cyclic}) && make(n)[0] == 0);
    }
    for (int n = 0; n <= 8; ++n) {
        check_whole(make(n));
    }
    for (const int n : {11, 33, 62}) {
        check_parts(make(n));
    }
    REQUIRE(!make(5).contains(32) && !make(0).contains(1) && !make(5).contains(-1));
}

} // namespace

BOOST_AUTO_TEST_CASE(long_run) {
    const auto make = [](int n) { return gray::long_run(n); };
    check_family(make, true);
    const words least{2, 2, 2, 4, 4, 5, 5, 6, 8, 8, 8, 9, 9, 11, 11, 12, 12};
    for (std::size_t n = 2; n != least.size() + 2; ++n) {
        const words cycle = collect(gray::long_run(n));
        BOOST_TEST(shortest_run(cycle, cycle.size()) >= least[n - 2]);
    }
    for (const auto& [n, run] :
         std::map<int, std::uint64_t>{{19, 13}, {20, 15}, {24, 16}, {32, 22}, {62, 43}}) {
        const std::uint64_t first = make(n).size() / 3;
        BOOST_TEST(shortest_run(collect(make(n).slice(first, first + 100'000)), top_bit) >= run);
    }
    BOOST_TEST(checksum_of_family(make) == 4203436967336075280U);
    static_assert(gray::long_run(62).rank(gray::long_run(62)[top_bit / 3]) == top_bit / 3);
}

BOOST_AUTO_TEST_CASE(balanced) {
    const auto make = [](int n) { return gray::balanced(n); };
    check_family(make, true);
    const auto counts = [](int n) {
        words sizes;
        for (const words& ranks : flips_of(collect(gray::balanced(n)), n)) {
            sizes.push_back(ranks.size());
        }
        std::ranges::sort(sizes);
        return sizes;
    };
    for (int n = 1; n <= 19; ++n) {
        const words sizes = counts(n);
        BOOST_TEST(sizes.back() - sizes.front() <= 2U);
    }
    BOOST_TEST(text(counts(8)) == "32 32 32 32 32 32 32 32");
    BOOST_TEST(text(counts(10)) == "102 102 102 102 102 102 102 102 104 104");
    // Where the way back begins, every level below turns round.
    const std::uint64_t turn = 3 * (top_bit >> 3U);
    check_whole(make(62).slice(turn - 300, turn + 300));
    BOOST_TEST(checksum_of_family(make) == 13412708160318550985U);
}

BOOST_AUTO_TEST_CASE(monotone) {
    const auto make = [](int n) { return gray::monotone(n); };
    check_family(make, false);
    for (int n = 0; n <= 16; ++n) {
        int highest = 0;
        BOOST_TEST(std::ranges::all_of(make(n), [&](std::uint64_t word) {
            highest = std::max(highest, std::popcount(word));
            return std::popcount(word) > highest - 2;
        }));
    }
    BOOST_TEST(text(make(3) | gray::views::minterms(3)) == "000 001 011 010 110 100 101 111");
    BOOST_TEST(checksum_of_family(make) == 3853921656195456237U);
    static_assert(gray::monotone(3)[6] == 0b101);
}

BOOST_AUTO_TEST_CASE(single_track) {
    std::uint64_t sum = 0;
    const std::map<std::size_t, std::size_t> sizes{
        {3, 6},    {4, 8},     {5, 30},    {6, 48},    {7, 126},    {8, 224},  {9, 504},
        {10, 960}, {11, 2046}, {12, 3960}, {13, 8138}, {16, 64352}, {64, 1280}};
    for (const auto& [sensors, positions] : sizes) {
        const words cycle = collect(gray::single_track(sensors, positions));
        REQUIRE(cycle.size() == positions && gray::is_single_distance(cycle, {.cyclic = true}));
        REQUIRE(std::set(cycle.begin(), cycle.end()).size() == positions);
        std::size_t wrong = 0;
        for (std::size_t rank = 0; rank != positions; ++rank) {
            mix(sum, cycle[rank]);
            for (std::size_t j = 0; j != sensors; ++j) {
                wrong +=
                    (cycle[rank] >> j ^ cycle[(rank + j * positions / sensors) % positions]) & 1U;
            }
        }
        BOOST_TEST(wrong == 0U);
    }
    BOOST_TEST(sum == 10535113502382922767U);
    for (int positions = 18; positions <= 360; positions += 18) {
        BOOST_TEST(gray::is_single_distance(gray::single_track(9, positions), {.cyclic = true}));
    }
    check_whole(gray::single_track(5, 30));
}

BOOST_AUTO_TEST_CASE(gillham) {
    constexpr auto code = gray::gillham();
    const auto at_feet = [&](int feet) {
        return gray::minterm(code[(feet + 1200) / 100], 11).binary();
    };
    BOOST_TEST(at_feet(0) == "00000011010");
    BOOST_TEST(at_feet(10'300) == "00011100100");
    BOOST_TEST(at_feet(126'700) == "10000000001");
    BOOST_TEST(check_whole(code).size() == 1280U);
    check_parts(code);
    for (unsigned word = 0; word != 4096; ++word) {
        REQUIRE(code.contains(word) ==
                (word < 2048 && word % 8 != 0 && word % 8 != 5 && word % 8 != 7));
    }
}

BOOST_AUTO_TEST_CASE(other_word_types_give_the_same_words) {
    const auto same = []<class W>(W /*type*/) {
        const auto agree = [](const auto& typed, const auto& plain) {
            return std::ranges::equal(typed, plain, [&](const W& word, std::uint64_t bits) {
                return word == static_cast<W>(bits) && typed.rank(word) == plain.rank(bits);
            });
        };
        return agree(gray::long_run<W>(8), gray::long_run(8)) &&
               agree(gray::balanced<W>(8), gray::balanced(8)) &&
               agree(gray::monotone<W>(8), gray::monotone(8)) &&
               agree(gray::cycle<W>(6, 8), gray::cycle(6, 8)) &&
               agree(gray::single_track<W>(8, 32), gray::single_track(8, 32));
    };
    CHECK(same(std::int8_t{}) && same(std::bitset<70>{}));
    CHECK(gray::gillham<std::bitset<11>>().rank(0b11010) == 12);
}

BOOST_AUTO_TEST_CASE(bad_arguments) {
    CHECK_ERROR(invalid_argument, "gray::long_run: width 63 is outside 0 to 62",
                gray::long_run(63));
    CHECK_ERROR(invalid_argument, "gray::balanced: width -1 is outside 0 to 62",
                gray::balanced(-1));
    CHECK_ERROR(invalid_argument,
                "gray::monotone: width 9 is outside 0 to 8; more needs a wider word type",
                gray::monotone<std::uint8_t>(9));
    CHECK_ERROR(invalid_argument, "gray::cycle: length 360 is outside 2 to 256",
                gray::cycle(360, 8));
    CHECK_ERROR(invalid_argument, "gray::cycle: width 63 is outside 1 to 62", gray::cycle(2, 63));
    CHECK_ERROR(invalid_argument, "gray::single_track: sensor count 2 is outside 3 to 64",
                gray::single_track(2, 4));
    CHECK_ERROR(invalid_argument,
                "gray::single_track: position count 100 is no multiple of 18, twice the sensors",
                gray::single_track(9, 100));
    CHECK_ERROR(invalid_argument,
                "gray::single_track: position count 2097152 is outside 64 to 1048576",
                gray::single_track(32, 1 << 21));
    CHECK_ERROR(invalid_argument,
                "gray::single_track: no track of 256 positions was found; 8 sensors give the "
                "multiples of 16 up to 224",
                gray::single_track(8, 256));
}
