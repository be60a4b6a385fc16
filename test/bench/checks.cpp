// Distances and checks against the loops that people write by hand.
#include "word_loops.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <random>
#include <vector>

namespace bench {
namespace {

/// Through a pointer that the compiler cannot follow, so that no run can reuse a result.
const std::vector<uint64_t>& hidden(const std::vector<uint64_t>& words) {
    return *opaque(&words);
}

void add_distances() {
    const auto each_distance = [](const auto& words) {
        each_word consume;
        for (const int distance : words | gray::views::hamming) {
            consume(static_cast<uint64_t>(distance));
        }
        return consume.result;
    };
    compare(measure("words/each/range-for sequence|hamming", 1 << width,
                    repeating([=] { return each_distance(gray::sequence(opaque(width))); })),
            "words/each/hand-written", 3.5);

    static std::vector<uint64_t> noise(std::size_t{1} << width);
    std::ranges::generate(noise, std::mt19937_64(2008));
    const group loops("checks/random/popcount loop", [](int /*n*/) {
        each_word consume;
        const auto& words = hidden(noise);
        for (std::size_t i = 1, size = words.size(); i != size; ++i) {
            consume(static_cast<uint64_t>(std::popcount(words[i - 1] ^ words[i])));
        }
        return consume.result;
    });
    loops.against("checks/random/hamming", 1.1,
                  [=](int /*n*/) { return each_distance(hidden(noise)); });
}

void add_whole_checks() {
    static const std::vector<uint64_t> table = gray::table(width);
    const group single("checks/single/hand-written", [](int /*n*/) -> uint64_t {
        const auto& words = hidden(table);
        for (std::size_t i = 1; i < words.size(); ++i) {
            const uint64_t d = words[i - 1] ^ words[i];
            if (!(d && !(d & (d - 1)))) {
                return 0;
            }
        }
        return 1;
    });
    single.against("checks/single/vector", 1.1,
                   [](int /*n*/) -> uint64_t { return gray::is_single_distance(hidden(table)); });
    single.against("checks/single/generate", 2.0,
                   [](int n) -> uint64_t { return gray::is_single_distance(gray::generate(n)); });

    const group whole("checks/gray_code/hand-written", [](int n) -> uint64_t {
        const auto& words = hidden(table);
        const uint64_t size = uint64_t{1} << n;
        std::vector<uint64_t> seen(size / 64 + 1);
        for (std::size_t i = 0; i != words.size(); ++i) {
            const uint64_t word = words[i];
            const uint64_t d = i == 0 ? 1 : words[i - 1] ^ word;
            const uint64_t bit = uint64_t{1} << (word % 64);
            if (word >= size || !(d && !(d & (d - 1))) || (seen[word / 64] & bit) != 0) {
                return 0;
            }
            seen[word / 64] |= bit;
        }
        return words.size() == size;
    });
    whole.against("checks/gray_code/vector", 1.2,
                  [](int n) -> uint64_t { return gray::is_gray_code(hidden(table), n); });
}

} // namespace

void add_checks() {
    add_distances();
    add_whole_checks();
}

} // namespace bench
