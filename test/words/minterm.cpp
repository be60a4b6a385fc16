// Each function and view gives on minterms what it gives on their numbers.
#include "support/check.hpp"
#include "support/properties.hpp"
#include "views/matrix.hpp"

#include <gray/codes/minterms.hpp>
#include <gray/words/minterm.hpp>

#include <bitset>
#include <list>
#include <memory_resource>
#include <unordered_set>

using namespace test;

BOOST_AUTO_TEST_SUITE(minterms_as_words)

namespace {

using gray::minterm;
using terms = std::vector<minterm>;
namespace views = gray::views;

constexpr std::array widths{0, 1, 2, 3, 4, 5, 6, 7, 8, 63, 64};

/// The rank from which the n-bit code has at most 300 words left.
std::uint64_t near_the_end(int n) {
    return n <= 8 ? 0 : (~std::uint64_t{0} >> (64 - n)) - 299;
}

terms with_width(const words& numbers, int n) {
    terms all;
    all.reserve(numbers.size());
    for (const std::uint64_t number : numbers) {
        all.emplace_back(number, n);
    }
    return all;
}

/// Calls `f(n, numbers, minterms)` with the end of the code of each width.
void for_each_width(auto f) {
    for (const int n : widths) {
        const words numbers = collect(gray::generate(n, near_the_end(n)));
        f(n, numbers, with_width(numbers, n));
    }
}

constexpr std::array dial{minterm(0, 3), minterm(4, 3), minterm(5, 3), minterm(1, 3)};

static_assert(!gray::word<minterm>);
static_assert(gray::decode(gray::next(minterm(2, 3))) == minterm(4, 3) && minterm(6, 3)[1]);
static_assert(std::ranges::equal(gray::minterms(2) | views::reflect(2), gray::minterms(3)));
static_assert(gray::minterms(3).slice(1, 3).rank(minterm(3, 3)) == 1);
static_assert((dial | views::steps).back().bit == 2 && gray::cycle(6).rank(minterm(2, 3)) == 2);
static_assert(gray::from_table<dial>().rank(minterm(5, 3)) == 2 &&
              !gray::from_table<dial>().contains(minterm(5, 4)));
static_assert(std::invoke(gray::decode, 6U) == 4 && std::invoke(gray::next, 2, 3) == 6);

} // namespace

BOOST_AUTO_TEST_CASE(the_functions_keep_the_width) {
    for_each_width([](int n, const words& numbers, const terms& all) {
        for (std::size_t i = 0; i != all.size(); ++i) {
            const std::uint64_t number = numbers[i];
            const minterm term = all[i];
            REQUIRE(gray::encode(term) == minterm(gray::encode(number), n) &&
                    gray::decode(term) == minterm(gray::decode(number), n));
            REQUIRE(gray::next(term) == minterm(gray::next(number, n), n) &&
                    gray::prev(term) == minterm(gray::prev(number, n), n));
            REQUIRE(gray::next(term, n) == gray::next(term) &&
                    gray::prev(term, n) == gray::prev(term));
            REQUIRE(gray::hamming(term, 5) == gray::hamming(number, 5) &&
                    gray::hamming(std::bitset<99>(5), term) == gray::hamming(number, 5));
            for (int bit = 0; bit != n; ++bit) {
                const bool expected = std::bitset<64>(number).test(static_cast<std::size_t>(bit));
                REQUIRE(term[bit] == expected && term.test(bit) == expected);
            }
        }
    });
    CHECK_ERROR(invalid_argument, "gray::next: minterm 6 has width 3, not 4",
                gray::next(minterm(6, 3), 4));
    CHECK_ERROR(invalid_argument, "gray::prev: minterm 6 has width 3, not -3",
                gray::prev(minterm(6, 3), -3));
    CHECK_ERROR(out_of_range, "gray::minterm::test: bit 3 is outside 0 to 2",
                minterm(6, 3).test(3));
    CHECK_ERROR(out_of_range, "gray::minterm::test: bit -1 is outside 0 to 2",
                minterm(6, 3).test(-1));
    BOOST_CHECK_THROW(minterm().test(0), std::out_of_range);
}

BOOST_AUTO_TEST_CASE(the_operators_and_members_are_those_of_a_bitset) {
    auto random = seeded();
    for (const int n : widths) {
        const std::bitset<64> all = n == 0 ? 0 : ~std::uint64_t{0} >> (64 - n);
        const auto term = [n](std::bitset<64> bits) { return minterm(bits.to_ullong(), n); };
        for (int round = 0; round != 20; ++round) {
            const auto a = round == 0 ? all : all & std::bitset<64>(random());
            const auto b = all & std::bitset<64>(random());
            REQUIRE((term(a) ^ term(b)) == term(a ^ b) && (term(a) & term(b)) == term(a & b) &&
                    (term(a) | term(b)) == term(a | b) && ~term(a) == term(~a & all));
            std::vector<int> members;
            for (int bit = 0; bit != n; ++bit) {
                const auto at = static_cast<std::size_t>(bit);
                REQUIRE(term(a).with(bit) == term(std::bitset(a).set(at)) &&
                        term(a).with(bit, false) == term(std::bitset(a).reset(at)) &&
                        term(a).flipped(bit) == term(std::bitset(a).flip(at)));
                members.insert(members.end(), a[at] ? 1 : 0, bit);
            }
            REQUIRE(collect(term(a).members()) == members &&
                    term(a).members().size() == a.count() &&
                    term(a).count() == std::ssize(members));
        }
        CHECK_ERROR(invalid_argument,
                    "gray::operator^: the widths must be equal, but are " + std::to_string(n) +
                        " and 9",
                    term(all) ^ minterm(0, 9));
        BOOST_CHECK_THROW(static_cast<void>(term(all).flipped(n)), std::out_of_range);
    }
    static_assert([] {
        minterm term(0b0011, 4);
        ((term |= minterm(0b0100, 4)) &= minterm(0b1110, 4)) ^= minterm(0b1010, 4);
        return term.members().front() == 2 && term.count() == 2;
    }());
    into_both_libraries([] { return minterm(0b1010, 4).members(); }, "1 3");
    CHECK_ERROR(out_of_range, "gray::minterm::with: bit 64 is outside 0 to 63",
                minterm(0, 64).with(64));
    CHECK_ERROR(out_of_range, "gray::minterm::flipped: bit 0 is outside a minterm of width 0",
                minterm().flipped(0));
    BOOST_CHECK_THROW(minterm(0, 1) & minterm(), std::invalid_argument);
    BOOST_CHECK_THROW(minterm(0, 1) | minterm(), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_coroutine_yields_minterms) {
    for_each_width([](int n, const words& numbers, const terms& all) {
        REQUIRE(collect(gray::generate<minterm>(n, near_the_end(n))) == all);
        REQUIRE(collect(gray::generate<minterm>(n, gray::decode(all[0]))) == all);
        REQUIRE(collect(gray::generate(n, gray::decode(all[0]))) == numbers);
    });
    std::array<std::byte, 4096> room{};
    std::pmr::monotonic_buffer_resource memory(room.data(), room.size(),
                                               std::pmr::null_memory_resource());
    BOOST_TEST(text(gray::generate<minterm>(std::allocator_arg,
                                            std::pmr::polymorphic_allocator<>(&memory), 3, 5)) ==
               "111 101 100");
    CHECK_ERROR(invalid_argument,
                "gray::generate: width 65 is outside 0 to 64; for wider words, use "
                "generate<std::bitset<N>>",
                gray::generate<minterm>(65));
    CHECK_ERROR(out_of_range, "gray::generate: rank 8 is outside 0 to 2^3 - 1",
                gray::generate<minterm>(3, 8));
}

BOOST_AUTO_TEST_CASE(the_views_keep_the_width) {
    const auto replayed =
        views::incremental([](minterm first) { return first; },
                           [](minterm& term, gray::binary_step<std::uint64_t> step) {
                               term = minterm(step.word, term.width());
                           });
    for_each_width([&](int n, const words& numbers, const terms& all) {
        const auto source = [n] { return gray::generate<minterm>(n, near_the_end(n)); };
        REQUIRE(collect(source() | views::encode) ==
                with_width(collect(numbers | views::encode), n));
        REQUIRE(collect(all | views::decode) == with_width(collect(numbers | views::decode), n));
        REQUIRE(collect(source() | views::steps) == collect(numbers | views::steps));
        REQUIRE(collect(all | views::hamming_to(6)) == collect(numbers | views::hamming_to(6)));
        REQUIRE(collect(all | views::minterms(64)) == with_width(numbers, 64));
        REQUIRE(collect(source() | replayed) == all);
        for (const int bit : {0, 5, 63}) {
            const terms mirrored =
                with_width(collect(numbers | views::reflect(bit)), std::max(n, bit + 1));
            REQUIRE(collect(all | views::reflect(bit)) == mirrored);
            REQUIRE(collect(std::list(all.begin(), all.end()) | views::reflect(bit)) == mirrored);
        }
    });
    BOOST_TEST(text(gray::minterms(3).slice(5, 8) | replayed) == "111 101 100");

    const terms mixed{minterm(0, 3), minterm(1, 4)};
    CHECK_ERROR(invalid_argument, "gray::steps: minterm 1 has width 4, not 3",
                collect(mixed | views::steps));
    CHECK_ERROR(invalid_argument, "gray::steps: minterm 1 has width 4, not 3",
                collect(mixed | replayed));
    CHECK_ERROR(invalid_argument,
                "gray::steps: the words of step 1, 01 and 10, are 2 bits apart, not 1",
                collect(gray::minterms(2) | views::decode | views::steps));
    CHECK_ERROR(invalid_argument, "gray::views::reflect: bit 64 is outside 0 to 63",
                mixed | views::reflect(64));
    BOOST_CHECK_THROW(collect(gray::minterms(3) | views::minterms(2)), std::out_of_range);
}

BOOST_AUTO_TEST_CASE(the_views_mix_with_both_libraries) {
    into_both_libraries([] { return gray::generate<minterm>(2) | views::decode; }, "00 01 10 11");
    into_both_libraries([] { return gray::minterms(1) | views::reflect(1); }, "00 01 11 10");
    BOOST_TEST(text(gray::minterms(3) | std::views::drop(5) | views::decode |
                    ranges::views::take(2) | views::encode | views::steps) == "5-1");
}

BOOST_AUTO_TEST_CASE(the_minterms_of_one_width_are_a_code) {
    for (int n = 0; n <= 8; ++n) {
        const auto code = gray::minterms(n);
        const terms all = with_width(gray::table(n), n);
        REQUIRE(walk(code) == all && walk(gray::steps(code)) == collect(gray::steps(n)));
        REQUIRE(collect(gray::cyclic_steps(code)) == collect(gray::cyclic_steps(n)));
        for (std::size_t i = 0; i != all.size(); ++i) {
            REQUIRE(code.at(i) == all[i] && code.rank(all[i]) == i &&
                    !code.contains(minterm(all[i], 9)));
        }
        REQUIRE(gray::is_single_distance(code, {.cyclic = true}, code.metric()));
    }
    BOOST_TEST(text(gray::minterms(3).slice(1, 3)) == "001 011");
    BOOST_TEST(gray::minterms(62).rank(gray::minterms(62).back()) == top_bit / 2 - 1);
    CHECK_ERROR(out_of_range, "gray::rank: 0110 is not among the code's 8 elements",
                gray::minterms(3).rank(minterm(6, 4)));
}

BOOST_AUTO_TEST_CASE(a_code_of_words_looks_up_the_number) {
    const auto disc = gray::cycle<std::uint8_t>(200);
    for_each_width([&](int n, const words& numbers, const terms& all) {
        REQUIRE(collect(all | views::rank_in(disc)) == collect(numbers | views::rank_in(disc)));
        const auto wide = gray::wide_sequence(n);
        const minterm rank = gray::decode(all.back());
        REQUIRE(wide.rank(all.back()) == rank.number() && wide.try_rank(all[0]) == near_the_end(n));
        REQUIRE(wide[rank] == numbers.back() && wide.at(rank) == numbers.back() &&
                wide.from(rank).contains(all[0]) == (n == 0));
    });
    BOOST_TEST(gray::displacement(gray::sequence(3), minterm(1, 3), minterm(4, 64)) == -2);
    BOOST_TEST(gray::sequence<std::bitset<9>>(3).rank(minterm(6, 3)) == 4U);
}

BOOST_AUTO_TEST_CASE(a_table_may_hold_minterms) {
    for_each_width([](int /*n*/, const words& numbers, const terms& all) {
        const auto code = gray::from_table(all);
        REQUIRE(collect(code) == all && code.rank(all.back()) == all.size() - 1);
        REQUIRE(collect(gray::steps(code)) == collect(gray::steps(numbers)));
    });
    BOOST_TEST(text(gray::cyclic_steps(gray::from_table(dial))) == "4+2 5+0 1-2 0-0");
    CHECK_ERROR(invalid_argument, "gray::from_table: minterm 1 has width 2, not 3",
                gray::from_table({minterm(0, 3), minterm(1, 2)}));
    CHECK_ERROR(invalid_argument, "gray::from_table: word 01 comes at rank 0 and again at rank 1",
                gray::from_table({minterm(1, 2), minterm(1, 2)}));
}

BOOST_AUTO_TEST_CASE(the_hash_tells_numbers_and_widths_apart) {
    std::unordered_set<minterm> distinct;
    std::unordered_set<std::size_t> hashes;
    std::size_t count = 0;
    for_each_width([&](int /*n*/, const words& /*numbers*/, const terms& all) {
        for (const minterm term : all) {
            distinct.insert(term);
            hashes.insert(std::hash<minterm>{}(term));
            ++count;
        }
    });
    CHECK(distinct.size() == count && hashes.size() == count && distinct.contains(minterm(6, 3)));
}

BOOST_AUTO_TEST_CASE(logic_takes_minterms_and_separators) {
    const gray::truth_table f(3, {1, 4, 5, 6}, {0});
    const auto sum = gray::minimal_sum(f);
    for (const minterm term : gray::minterms(3)) {
        REQUIRE(f.at(term) == f.at(term.number()) &&
                sum.terms[0].covers(term) == sum.terms[0].covers(term.number()));
    }
    CHECK_ERROR(invalid_argument, "gray::truth_table::at: minterm 1 has width 2, not 3",
                f.at(minterm(1, 2)));
    CHECK_ERROR(invalid_argument, "gray::implicant::covers: minterm 1 has width 4, not 3",
                sum.terms[0].covers(minterm(1, 4)));

    const std::array names{"req", "ack", "busy"};
    BOOST_TEST(minterm(6, 3).product({"req", "ack", "busy"}, " & ") == "req & ack & busy'");
    BOOST_TEST(sum.terms[0].product(names, " & ") == "req & busy'");
    BOOST_TEST(sum.expression(names, " & ") == "req & busy' + ack'");
    BOOST_TEST(gray::minimal_product(f).expression(names, " & ") ==
               "(req + ack') & (ack' + busy')");
}

BOOST_AUTO_TEST_SUITE_END()
