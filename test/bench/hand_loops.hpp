// The parts of the hand-written loops in the matrix of speeds, and the recursions that visit the
// subsets of one size. A `loop(f)` calls `f` on each of its numbers.
#pragma once

#include "ratios.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <random>
#include <utility>
#include <vector>

namespace bench {
namespace {

using std::uint64_t;

constexpr std::size_t hand_items = 24;

template <std::size_t Rows>
std::array<std::array<int, hand_items>, Rows> random_rows() {
    std::mt19937_64 random(2008);
    std::array<std::array<int, hand_items>, Rows> rows{};
    for (auto& row : rows) {
        std::ranges::generate(row, [&] { return static_cast<int>(random() % 100'000); });
    }
    return rows;
}

const auto weights_by_hand = random_rows<2>();
const auto form_by_hand = random_rows<hand_items>();

// Which number a loop over sums makes from a subset and its two sums.

struct one_sum {
    static constexpr bool needs_both = false;
    int operator()(int /*input*/, int sum, int /*other*/) const { return sum; }
};

struct sum_and_input {
    static constexpr bool needs_both = false;
    int operator()(int input, int sum, int /*other*/) const { return input + sum; }
};

struct two_sums {
    static constexpr bool needs_both = true;
    int operator()(int /*input*/, int sum, int other) const { return sum - other; }
};

uint64_t total_by_hand(auto loop, auto term) {
    uint64_t total = 0;
    loop([&total, term](const auto& each) { total += static_cast<uint64_t>(term(each)); });
    return total;
}

/// It also keeps the rank, as `argmin` does.
uint64_t least_by_hand(auto loop, auto key) {
    uint64_t least = ~uint64_t{0};
    uint64_t rank = 0;
    uint64_t best_rank = 0;
    loop([&](auto each) {
        if (const auto value = static_cast<uint64_t>(key(each)); value < least) [[unlikely]] {
            asm volatile("");
            least = value;
            best_rank = rank;
        }
        ++rank;
    });
    benchmark::DoNotOptimize(uint64_t{best_rank});
    return least;
}

struct ranked_key {
    uint64_t key;
    uint64_t rank;

    friend bool operator<(const ranked_key& a, const ranked_key& b) {
        return a.key != b.key ? a.key < b.key : a.rank < b.rank;
    }
};

/// The last of the `count` smallest keys, which it keeps in a heap and then sorts.
uint64_t last_of_smallest_by_hand(auto loop, auto key, std::size_t count) {
    std::vector<ranked_key> heap(count, {~uint64_t{0}, 0});
    uint64_t worst = ~uint64_t{0};
    uint64_t rank = 0;
    loop([&](auto each) {
        if (const auto value = static_cast<uint64_t>(key(each)); value < worst) [[unlikely]] {
            std::pop_heap(heap.begin(), heap.end());
            heap.back() = {value, rank};
            std::push_heap(heap.begin(), heap.end());
            worst = heap.front().key;
        }
        ++rank;
    });
    std::sort_heap(heap.begin(), heap.end());
    return heap.back().key;
}

/// Each loop of the matrix starts with the word 0, so a change of 0 marks the first word.
void distances_by_hand(auto loop, auto f) {
    uint64_t previous = 0;
    loop([&](auto word) {
        if (const uint64_t change = std::exchange(previous, word) ^ word; change != 0) {
            f(std::popcount(change));
        }
    });
}

bool is_single_distance_by_hand(auto loop) {
    uint64_t previous = opaque(uint64_t{1});
    bool good = true;
    loop([&](auto word) {
        const uint64_t change = std::exchange(previous, word) ^ word;
        if (change == 0 || (change & (change - 1)) != 0) [[unlikely]] {
            asm volatile("");
            good = false;
        }
    });
    return good;
}

bool is_gray_code_by_hand(auto loop, int n) {
    const uint64_t size = uint64_t{1} << n;
    std::vector<uint64_t> seen(size / 64 + 1);
    uint64_t count = 0;
    return is_single_distance_by_hand([&](auto step) {
               loop([&, cells = seen.data()](uint64_t word) {
                   const uint64_t bit = uint64_t{1} << word % 64;
                   if (word < size && (cells[word / 64] & bit) == 0) [[likely]] {
                       cells[word / 64] |= bit;
                       ++count;
                   }
                   step(word);
               });
           }) &&
           count == size;
}

/// One update for each step of a Gray code that starts with 0.
template <class Pick>
void step_sums_by_hand(auto loop, Pick pick, auto f) {
    auto changes = weights_by_hand;
    uint64_t previous = 0;
    int sums[2]{};
    loop([&](auto word) {
        if (const uint64_t change = std::exchange(previous, word) ^ word; change != 0) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(change));
            for (std::size_t each = 0; each != (Pick::needs_both ? 2 : 1); ++each) {
                sums[each] += changes[each][bit];
                changes[each][bit] = -changes[each][bit];
            }
        }
        f(pick(static_cast<int>(word), sums[0], sums[1]));
    });
}

/// The same for a quadratic form. It keeps a field for each item.
void step_energies_by_hand(auto loop, auto f) {
    alignas(64) int changes[hand_items][2][hand_items];
    alignas(64) int fields[hand_items];
    for (std::size_t i = 0; i != hand_items; ++i) {
        fields[i] = form_by_hand[i][i];
        for (std::size_t j = 0; j != hand_items; ++j) {
            changes[i][1][j] = i == j ? 0 : form_by_hand[i][j] + form_by_hand[j][i];
            changes[i][0][j] = -changes[i][1][j];
        }
    }
    uint64_t previous = 0;
    int energy = 0;
    loop([&](auto word) {
        if (const uint64_t change = std::exchange(previous, word) ^ word; change != 0) {
            const int bit = std::countr_zero(change);
            const auto on = static_cast<int>(word >> bit & 1U);
            energy += (2 * on - 1) * fields[bit];
            for (std::size_t j = 0; j != hand_items; ++j) {
                fields[j] += changes[bit][on][j];
            }
        }
        f(energy);
    });
}

/// The recursion over the k-subsets of n items, whose last level is a loop. `add(state, item)`
/// gives the state with one more member. It returns `visit`, which keeps the result in registers.
template <class Visit>
Visit recur(int n, int k, auto state, auto add, Visit visit) {
    if (k == 1) {
        for (int item = 0; item < n; ++item) {
            visit(add(state, item));
        }
        return visit;
    }
    for (int item = k - 1; item < n; ++item) {
        const Visit after = recur(item, k - 1, add(state, item), add, visit);
        std::construct_at(&visit, after);
    }
    return visit;
}

/// The same for a quadratic form of up to 64 items. Row i of `links` has the sums of the two
/// entries between i and each other item, and `fields` starts as the diagonal.
template <class Visit>
Visit recur_with_fields(int n, int k, int sum, const int* fields, const std::array<int, 64>* links,
                        Visit visit) {
    if (k == 1) {
        for (int item = 0; item < n; ++item) {
            visit(sum + fields[item]);
        }
        return visit;
    }
    for (int item = k - 1; item < n; ++item) {
        int next[64];
        for (int other = 0; other < item; ++other) {
            next[other] = fields[other] + links[item].data()[other];
        }
        const Visit after = recur_with_fields(item, k - 1, sum + fields[item], next, links, visit);
        std::construct_at(&visit, after);
    }
    return visit;
}

template <class Visit>
Visit energies_of_subsets(const auto& form, int n, int k, Visit visit) {
    std::array<int, 64> links[64];
    int diagonal[64];
    for (std::size_t i = 0; i != static_cast<std::size_t>(n); ++i) {
        diagonal[i] = form[i][i];
        for (std::size_t j = 0; j != i; ++j) {
            links[i][j] = form[i][j] + form[j][i];
        }
    }
    return recur_with_fields(n, k, 0, diagonal, links, visit);
}

} // namespace
} // namespace bench
