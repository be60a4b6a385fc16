// Each bulk function against the word-by-word one, on every vector unit that this CPU has.
#include "support/check.hpp"
#include "support/curve.hpp"

#include <gray/algorithms/checks.hpp>
#include <gray/bulk.hpp>

#ifdef WITH_HIGHWAY
#include "../../src/highway_targets.hpp"

#include <hwy/targets.h>
#endif

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <span>
#include <tuple>

using namespace test;
namespace bulk = gray::bulk;

namespace {

using word_types = std::tuple<std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t>;

template <class R>
concept fillable = requires(R&& range) { bulk::fill(range); };
static_assert(fillable<std::span<unsigned long long>> && !fillable<std::vector<int>> &&
              !fillable<const words> && !fillable<std::vector<bool>>);

void on_each_target(auto check) {
#ifdef WITH_HIGHWAY
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        BOOST_TEST_CONTEXT(hwy::TargetName(target)) {
            BOOST_TEST_REQUIRE(bulk::target() == hwy::TargetName(target));
            check();
        }
    }
    hwy::SetSupportedTargetsForTest(0);
#else
    BOOST_TEST_REQUIRE(bulk::target() == "portable");
    check();
#endif
}

/// The kernels take four vectors at a time: ten of 64 bytes give two such rounds and ragged ends.
template <class T>
constexpr std::size_t longest = 640 / sizeof(T);

/// Calls `check(length, offset)` for every length, with offsets that go through all alignments.
template <class T>
void at_each_length(auto check) {
    on_each_target([&] {
        for (std::size_t length = 0; length <= longest<T>; ++length) {
            for (const std::size_t offset : {std::size_t{0}, 1 + length * 7 % (64 / sizeof(T))}) {
                check(length, offset);
            }
        }
    });
}

template <class T>
std::vector<T> noise(std::size_t count) {
    static auto random = seeded();
    std::vector<T> buffer(count);
    std::ranges::generate(buffer, [] { return static_cast<T>(random()); });
    return buffer;
}

/// `write(part)` must make word i of that part `expected(i, old word)`, and touch nothing around
/// it.
template <class T>
void check_writes(std::size_t length, std::size_t offset, auto write, auto expected) {
    std::vector<T> buffer = noise<T>(offset + length + 64);
    std::vector<T> wanted = buffer;
    for (std::size_t i = 0; i != length; ++i) {
        wanted[offset + i] = expected(i, buffer[offset + i]);
    }
    write(std::span(buffer).subspan(offset, length));
    BOOST_REQUIRE_MESSAGE(buffer == wanted, "length " << length << ", offset " << offset);
}

template <class T>
void check_fill(std::size_t length, std::size_t offset, T rank) {
    check_writes<T>(
        length, offset, [&](auto out) { bulk::fill(out, rank); },
        [&](std::size_t i, T) { return gray::encode(static_cast<T>(rank + i)); });
}

template <class T>
void check_conversions(std::size_t length, std::size_t offset) {
    const std::vector<T> in = noise<T>(length);
    check_writes<T>(
        length, offset, [&](auto out) { bulk::encode(in, out); },
        [&](std::size_t i, T) { return gray::encode(in[i]); });
    check_writes<T>(
        length, offset, [&](auto out) { bulk::decode(in, out); },
        [&](std::size_t i, T) { return gray::decode(in[i]); });
    check_writes<T>(
        length, offset, [](auto both) { bulk::encode(both, both); },
        [](std::size_t, T old) { return gray::encode(old); });
    check_writes<T>(
        length, offset, [](auto both) { bulk::decode(both, both); },
        [](std::size_t, T old) { return gray::decode(old); });
}

/// Ends with the buffer, so that a sanitizer sees any read beyond it.
template <class T>
std::vector<T> good_steps(std::size_t count) {
    std::vector<T> buffer = noise<T>(count);
    for (std::size_t i = 1; i < count; ++i) {
        buffer[i] =
            static_cast<T>(buffer[i - 1] ^ T{1} << buffer[i] % std::numeric_limits<T>::digits);
    }
    return buffer;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(fill_matches_encode, T, word_types) {
    constexpr T last = std::numeric_limits<T>::max();
    at_each_length<T>([](std::size_t length, std::size_t offset) {
        if (length == 0 || length - 1 <= last) {
            const auto latest = static_cast<T>(last - (length == 0 ? 0 : length - 1));
            for (const T rank : {T{0}, latest, std::min(latest, noise<T>(1)[0])}) {
                check_fill<T>(length, offset, rank);
            }
        }
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(conversions_match_the_plain_ones, T, word_types) {
    at_each_length<T>(check_conversions<T>);
}

BOOST_AUTO_TEST_CASE(buffers_large_enough_for_streaming_stores_match_too) {
    constexpr std::size_t length = (std::size_t{32} << 20U) / 8 + 13;
    const words in = noise<std::uint64_t>(length);
    words out(length + 1);
    const auto part = std::span(out).subspan(1);
    on_each_target([&] {
        bulk::fill(part, 12345);
        CHECK(std::ranges::equal(part, std::views::iota(std::size_t{12345}, 12345 + length), {}, {},
                                 gray::encode));
        bulk::encode(in, part);
        CHECK(std::ranges::equal(part, in, {}, {}, gray::encode));
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(good_buffers_have_no_violation_but_the_closing_one, T, word_types) {
    at_each_length<T>([](std::size_t length, std::size_t offset) {
        const auto buffer = good_steps<T>(offset + length);
        const auto in = std::span(buffer).subspan(offset);
        REQUIRE(!bulk::first_violation(in));
        for (const bool at_most_one : {false, true}) {
            const gray::rules chosen{.cyclic = true, .at_most_one = at_most_one};
            REQUIRE(bulk::first_violation(in, chosen) == gray::first_violation(in, chosen));
        }
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_violation_is_found_at_each_position, T, word_types) {
    constexpr auto top_and_bottom = static_cast<T>(std::numeric_limits<T>::max() / 2 + 2);
    at_each_length<T>([](std::size_t length, std::size_t offset) {
        auto buffer = good_steps<T>(offset + length);
        const auto in = std::span(buffer).subspan(offset);
        // From the back, so that each planted step is the first bad one, and the later ones remain.
        for (std::size_t to = length; to-- > 1;) {
            const int distance = (to + offset) % 2 == 0 ? 0 : 2;
            in[to] = static_cast<T>(in[to - 1] ^ (distance == 0 ? 0 : top_and_bottom));
            if (bulk::first_violation(in) !=
                gray::violation<T>{to - 1, in[to - 1], in[to], distance}) {
                BOOST_FAIL("length " << length << ", offset " << offset << ", step " << to - 1);
            }
        }
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(at_most_one_passes_repeats_and_finds_jumps, T, word_types) {
    on_each_target([] {
        for (std::size_t jump = 1; jump != longest<T>; ++jump) {
            std::vector<T> in(longest<T>, 0);
            REQUIRE(!bulk::first_violation(in, {.at_most_one = true}));
            in[jump] = 6;
            REQUIRE(bulk::first_violation(in, {.at_most_one = true}) ==
                    gray::violation<T>{jump - 1, 0, 6, 2});
        }
    });
}

BOOST_AUTO_TEST_CASE(hilbert_keys_follow_the_definition) {
    on_each_target([] {
        for (std::size_t length = 0; length <= 100; ++length) {
            const int bits = static_cast<int>((length * 10) % 33);
            for (const int width : {bits, 32 - bits}) {
                auto x = noise<std::uint32_t>(length);
                auto y = noise<std::uint32_t>(length);
                for (std::size_t i = 0; i != length; ++i) {
                    x[i] = static_cast<std::uint32_t>(std::uint64_t{i == 1 ? ~0U : x[i]} >>
                                                      (32 - width));
                    y[i] = static_cast<std::uint32_t>(std::uint64_t{i == 1 ? 0U : y[i]} >>
                                                      (32 - width));
                }
                check_writes<std::uint64_t>(
                    length, length % 8, [&](auto keys) { bulk::hilbert_keys(x, y, keys, width); },
                    [&](std::size_t i, auto) {
                        return plain::hilbert_key(std::array{x[i], y[i]}, width);
                    });
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(a_bad_coordinate_is_found_anywhere_before_a_key_is_written) {
    on_each_target([] {
        const std::vector<std::uint32_t> good(75, 7);
        words keys(good.size(), 9);
        for (std::size_t i = 0; i != good.size(); ++i) {
            std::vector<std::int32_t> bad(good.size(), 0);
            const std::string place = '[' + std::to_string(i) + "] = ";
            bad[i] = 8;
            CHECK_ERROR(out_of_range,
                        "gray::bulk::hilbert_keys: x" + place + "8 is outside 0 to 2^3 - 1",
                        bulk::hilbert_keys(bad, good, keys, 3));
            bad[i] = -1;
            CHECK_ERROR(out_of_range,
                        "gray::bulk::hilbert_keys: y" + place + "-1 is outside 0 to 2^32 - 1",
                        bulk::hilbert_keys(good, bad, keys, 32));
        }
        CHECK(keys == words(good.size(), 9));
    });
}

BOOST_AUTO_TEST_CASE(hilbert_keys_need_buffers_of_one_size_that_are_apart) {
    words keys(4, 1);
    const std::array<std::uint32_t, 2> two{3, 4};
    const auto half = std::span(keys).first(2);
    const auto* const inside = reinterpret_cast<const std::uint32_t*>(keys.data());
    const std::string where = "gray::bulk::hilbert_keys: ";
    CHECK_ERROR(invalid_argument,
                where +
                    "the sizes must be equal, but there are 2 coordinates on an axis and 4 keys",
                bulk::hilbert_keys(two, two, keys, 3));
    CHECK_ERROR(invalid_argument,
                where + "the keys overlap the coordinates: they start 12 bytes apart, which must "
                        "be at least 16",
                bulk::hilbert_keys(two, std::span(inside + 3, 2), half, 3));
    CHECK_ERROR(
        invalid_argument,
        where +
            "the keys overlap the coordinates: they start 4 bytes apart, which must be at least 8",
        bulk::hilbert_keys(std::span(inside + 3, 2), two, std::span(keys).last(2), 3));
    BOOST_CHECK_THROW(bulk::hilbert_keys(two, two, half, 33), std::invalid_argument);
    CHECK(keys == words(4, 1));
}

BOOST_AUTO_TEST_CASE(bad_buffers_throw_before_anything_is_written) {
    std::array<std::uint8_t, 6> buffer{9, 9, 9, 9, 9, 9};
    const std::span all(buffer);
    CHECK_ERROR(
        invalid_argument,
        "gray::bulk::encode: the sizes must be equal, but the input has 2 words and the output 3",
        bulk::encode(all.first(2), all.last(3)));
    const std::string overlap =
        ": the buffers overlap: they start 2 words apart, which must be 0 or at least 4";
    CHECK_ERROR(invalid_argument, "gray::bulk::encode" + overlap,
                bulk::encode(all.first(4), all.last(4)));
    CHECK_ERROR(invalid_argument, "gray::bulk::decode" + overlap,
                bulk::decode(all.last(4), all.first(4)));
    CHECK_ERROR(out_of_range, "gray::bulk::fill: 6 words from rank 251 run past the last rank, 255",
                bulk::fill(buffer, 251));
    CHECK_ERROR(out_of_range, "gray::bulk::fill: rank 256 is outside 0 to 255",
                bulk::fill(buffer, 256));
    CHECK_ERROR(out_of_range, "gray::bulk::fill: rank -1 is outside 0 to 255",
                bulk::fill(buffer, -1));
    BOOST_TEST(text(buffer) == "9 9 9 9 9 9");
    bulk::encode(all.first(3), all.last(3));
    BOOST_TEST(text(buffer) == "9 9 9 13 13 13");
}

BOOST_AUTO_TEST_CASE_TEMPLATE(bit_errors_counts_the_bits_that_differ, T, word_types) {
    std::vector<T> all(longest<T> + 64);
    std::ranges::generate(all, [random = seeded()]() mutable { return static_cast<T>(random()); });
    at_each_length<T>([&](std::size_t length, std::size_t offset) {
        const auto a = std::span(all).first(length);
        const auto b = std::span(all).subspan(offset, length);
        std::uint64_t expected = 0;
        for (std::size_t i = 0; i != length; ++i) {
            expected += static_cast<unsigned>(std::popcount(static_cast<T>(a[i] ^ b[i])));
        }
        REQUIRE(bulk::bit_errors(a, b) == expected);
    });
    const std::vector<T> ones(5000, std::numeric_limits<T>::max());
    on_each_target(
        [&] { BOOST_TEST(bulk::bit_errors(ones, std::vector<T>(5000)) == 40000 * sizeof(T)); });
    CHECK_ERROR(invalid_argument,
                "gray::bulk::bit_errors: the sizes must be equal, but are 5000 and 0",
                bulk::bit_errors(ones, std::vector<T>()));
}
