// Each part that needs no heap, with arguments that are known only at run time.
#include "firmware/board.hpp"

#include <gray/gray.hpp>

#include <array>
#include <cstdint>
#include <ranges>

namespace {

template <class T>
T unknown(T value) {
    const volatile T hidden = value;
    return hidden;
}

/// Walks the end of a code in each way, and returns whether all agree.
bool walks(const auto& whole) {
    const auto code = whole.slice(whole.size() - 20, whole.size());
    std::uint64_t rank = 0;
    for (const auto found : code | gray::views::rank_in(code)) {
        rank += found == rank ? 1U : 0U;
    }
    gray::for_each(code, [&](const auto& each) { rank += code.contains(each) ? 1U : 0U; });
    const auto count = gray::views::incremental(
        [&](const auto& first) { return static_cast<unsigned>(code.rank(first)) + 1; },
        [](unsigned& seen, auto) { ++seen; });
    for (const auto part : gray::split(code, unknown(2))) {
        gray::for_each(part | count, [&](unsigned seen) { rank += seen; });
    }
    return rank == 2 * 20 + 210 && gray::is_single_distance(code, {}, code.metric()) &&
           gray::displacement(code, code.at(unknown(19)), code.front()) == 1;
}

constexpr auto table = [] {
    std::array<std::uint8_t, 32> words{};
    for (unsigned i = 0; i != words.size(); ++i) {
        words[i] = static_cast<std::uint8_t>(gray::encode(i) ^ 21U);
    }
    return words;
}();

} // namespace

int run() {
    int failures = 0;
#define EXPECT(...)                                                                                \
    if (!(__VA_ARGS__)) {                                                                          \
        board::print(#__VA_ARGS__ "\n");                                                           \
        ++failures;                                                                                \
    }
    const int n = unknown(12);
    EXPECT(gray::decode(gray::encode(n)) == n && gray::prev(gray::next(n, n), n) == n)
    EXPECT(gray::hamming(std::array{n, 1}, std::array{n, 2}) == 1 && gray::hamming(n, 0) == 2)
    EXPECT(walks(gray::sequence(n)) && walks(gray::cycle(30 * n)) && walks(gray::gillham()))
    EXPECT(walks(gray::long_run(n)) && walks(gray::subsets(5 * n, 9)))
    EXPECT(gray::monotone(n).rank(gray::monotone(n)[99]) == 99) // Its iterators take 4 KiB each.
    EXPECT(walks(gray::tuples<4>({n, 3, n})) && walks(gray::modular_tuples<2>({n, 3})))
    EXPECT(walks(gray::combinations<5>(n)) && gray::combinations<5>(n).size() == 792)
    EXPECT(walks(gray::permutations<7>()) && walks(gray::from_table<table>()))
    EXPECT(walks(gray::hilbert<2>(n)) && walks(gray::hilbert<5>(n)))
    EXPECT(gray::cyclic_steps(n).back().bit == 11)
    EXPECT(gray::cyclic_steps(gray::modular_tuples<2>({n, n})).back().position == 1)
    EXPECT(gray::wide_sequence(n + 52).back() >> 63U == 1)
    EXPECT(gray::is_gray_code(gray::long_run(n), n) && gray::is_gray_code(table, unknown(5)))
    EXPECT(!gray::is_gray_code(gray::sequence(n - 1) | gray::views::reflect(0), n))
    EXPECT(gray::first_violation(table | gray::views::decode).has_value())
    EXPECT(std::ranges::distance(table | gray::views::encode | gray::views::violations) == 15)
    EXPECT((table | gray::views::steps).back().bit == 0)
    EXPECT((table | gray::views::hamming).back() + (table | gray::views::hamming_to(0))[0] == 4)
    EXPECT(gray::minterms(n).back().number() == 2048 && walks(gray::minterms(n)))
    EXPECT(
        gray::next((gray::minterms(n) | gray::views::reflect(n) | gray::views::decode)[2]).test(2))
    EXPECT((table | gray::views::minterms(n) | gray::views::steps).back().bit == 0)
    EXPECT(gray::hilbert_key(std::array{5, 10, 20}, unknown(5)) == 7865)
    EXPECT(gray::hilbert_point<2>(53, unknown(32))[1] == 4)
    EXPECT(std::ranges::distance(
               gray::hilbert_runs(std::array{3, 3}, std::array{8, 10}, unknown(5))) == 10)
    EXPECT(gray::hilbert_grid<2>({-180, -90}, {180, 90}, n - 2).key({-77, -12}) == 188789)
    EXPECT(gray::argmax(gray::sequence(n - 9)) == gray::ranked<std::uint64_t>{5, 7})
    auto counts = gray::sequence(n) | gray::views::incremental([](auto) { return 5; },
                                                               [](int& count, auto) { ++count; });
    auto it = counts.begin();
    EXPECT(*it++ == 5 && *it == 6)
    return failures;
}
