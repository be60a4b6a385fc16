// Whole pipelines through blocks, against the loops that people write by hand.
#include "race.hpp"
#include "word_loops.hpp"

#include <gray/gray.hpp>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include <bitset>
#include <optional>
#include <random>
#include <vector>

namespace bench {
namespace {

namespace views = gray::views;
using gray::minterm;
using std::uint32_t;

constexpr double size = 1 << width;

/// The word of a rank, through a mask that keeps the compiler from knowing what a step changes.
auto word_maker() {
    return [mask = opaque(~uint64_t{0})](uint64_t rank) { return (rank ^ rank >> 1U) & mask; };
}

uint64_t end_rank() {
    return uint64_t{1} << opaque(width);
}

template <class W>
W decoded(W word) {
    for (unsigned shift = 4 * sizeof word; shift != 0; shift /= 2) {
        word ^= word >> shift;
    }
    return word;
}

bool is_one_step(auto from, auto to) {
    const auto change = from ^ to;
    return change != 0 && (change & (change - 1)) == 0;
}

void add_vectors() {
    static const std::vector<uint32_t> table = gray::table<uint32_t>(width);
    against("pipelines/vector/check", size, [] {
        const auto& words = *opaque(&table);
        for (std::size_t i = 1; i < words.size(); ++i) {
            if (!is_one_step(words[i - 1], words[i])) {
                return false;
            }
        }
        return true;
    })("is_single_distance", 0.3, [] { return gray::is_single_distance(*opaque(&table)); });

    const auto is_early = [limit = opaque(300'000U)](uint32_t rank) { return rank < limit; };
    against("pipelines/vector/decode", size, [is_early] {
        uint64_t count = 0;
        for (const uint32_t word : *opaque(&table)) {
            count += is_early(decoded(word)) ? 1U : 0U;
        }
        return count;
    })("count_if", 0.4, [is_early] {
        return gray::count_if(*opaque(&table) | views::decode, is_early);
    });
}

void add_checks_of_generators() {
    const auto single = against("pipelines/check", size, [] {
        const auto word = word_maker();
        uint64_t previous = 0;
        for (uint64_t rank = 1, end = end_rank(); rank != end; ++rank) {
            if (!is_one_step(std::exchange(previous, word(rank)), word(rank))) {
                return false;
            }
        }
        return true;
    });
    single("generate", 0.6, [] { return gray::is_single_distance(gray::generate(opaque(width))); });
    single("generate<minterm>", 0.9,
           [] { return gray::is_single_distance(gray::generate<minterm>(opaque(width))); });

    against("pipelines/round trip", size, [] {
        const auto word = word_maker();
        uint64_t previous = 0;
        for (uint64_t rank = 1, end = end_rank(); rank != end; ++rank) {
            const uint64_t again = word(decoded(word(rank)));
            if (!is_one_step(std::exchange(previous, again), again)) {
                return false;
            }
        }
        return true;
    })("generate", 1.0, [] {
        return gray::is_single_distance(gray::generate(opaque(width)) | views::decode |
                                        views::encode);
    });

    against("pipelines/is_gray_code", size, [] {
        const auto word_at = word_maker();
        const uint64_t end = end_rank();
        std::vector<uint64_t> seen(end / 64 + 1);
        uint64_t previous = 1;
        for (uint64_t rank = 0; rank != end; ++rank) {
            const uint64_t word = word_at(rank);
            const uint64_t bit = uint64_t{1} << word % 64;
            if (word >= end || !is_one_step(std::exchange(previous, word), word) ||
                (seen[word / 64] & bit) != 0) {
                return false;
            }
            seen[word / 64] |= bit;
        }
        return true;
    })("generate", 1.0, [] { return gray::is_gray_code(gray::generate(opaque(width)), width); });
}

uint64_t distances_by_hand(auto convert) {
    const auto word = word_maker();
    uint64_t total = 0;
    uint64_t previous = 0;
    for (uint64_t rank = 1, end = end_rank(); rank != end; ++rank) {
        const uint64_t now = convert(word(rank));
        total += static_cast<unsigned>(std::popcount(std::exchange(previous, now) ^ now));
    }
    return total;
}

[[gnu::always_inline]] inline uint64_t range_for_total(auto&& distances) {
    uint64_t total = 0;
    for (const int distance : distances) {
        total += static_cast<unsigned>(distance);
    }
    return total;
}

void add_distances() {
    const auto plain =
        against("pipelines/hamming", size, [] { return distances_by_hand(std::identity{}); });
    plain("sum_of generate", 0.3,
          [] { return uint64_t(gray::sum_of(gray::generate(opaque(width)) | views::hamming)); });
    plain("sum_of generate<minterm>", 0.6, [] {
        return uint64_t(gray::sum_of(gray::generate<minterm>(opaque(width)) | views::hamming));
    });
    plain("range-for generate<minterm>", 1.2,
          [] { return range_for_total(gray::generate<minterm>(opaque(width)) | views::hamming); });
    against("pipelines/decode|hamming", size, [] {
        return distances_by_hand([](uint64_t word) { return decoded(word); });
    })("range-for generate", 1.2, [] {
        return range_for_total(gray::generate(opaque(width)) | views::decode | views::hamming);
    });
}

gray::generator<uint64_t> word_by_word(uint64_t end) {
    for (uint64_t rank = 0; rank != end; ++rank) {
        co_yield rank ^ rank >> 1U;
    }
}

void add_own_generator() {
    const auto kept = [](uint64_t word) { return opaque(word); };
    against("pipelines/co_yield", size, [=] {
        uint64_t total = 0;
        for (uint64_t rank = 0, end = end_rank(); rank != end; ++rank) {
            total += kept(rank ^ rank >> 1U);
        }
        return total;
    })("own generator", no_target, [=] { return gray::sum_of(word_by_word(end_rank()), kept); });
}

void add_range_v3() {
    const auto triple = [](uint64_t word) { return 3 * word; };
    const auto is_chosen = [mask = opaque(uint64_t{0x11})](uint64_t word) {
        return (word & mask) == 0;
    };
    against("pipelines/range-v3 count_if", size, [=] {
        const auto word = word_maker();
        std::int64_t count = 0;
        for (uint64_t rank = 0, end = end_rank(); rank != end; ++rank) {
            count += is_chosen(triple(word(rank))) ? 1 : 0;
        }
        return count;
    })("generate", 2.0, [=] {
        return ranges::count_if(gray::generate(opaque(64)) | ranges::views::take(end_rank()) |
                                    ranges::views::transform(triple),
                                is_chosen);
    });
    // A short vector keeps the cost of new pages and of long copies out of the ratio.
    against("pipelines/to_vector", 1 << 10, [] {
        std::vector<uint64_t> words;
        for (uint64_t rank = 0, end = opaque(1U << 10U); rank != end; ++rank) {
            words.push_back(rank ^ rank >> 1U); // NOLINT(performance-inefficient-vector-operation)
        }
        return words;
    })("generate", 1.2, [] { return gray::generate(opaque(10)) | ranges::to_vector; });
}

std::array<int, 32> kg;
std::array<int, 32> worth;
std::array<uint64_t, 32> rows;

auto code() {
    return gray::sequence(opaque(width));
}

void add_searches() {
    const auto sums = views::subset_sums(kg);
    const auto distance = [target = opaque(4'000'000)](int sum) { return std::abs(sum - target); };
    against("pipelines/minterms", size, [=] {
        return gray::argmin(gray::minterms(opaque(width)) | sums, distance);
    })("views::minterms", 1.2, [=] {
        return gray::argmin(code() | views::minterms(opaque(width)) | sums, distance);
    });

    // The target is for a CPU whose vectors count bits.
    against("pipelines/heaviest codeword", size,
            [] {
                const auto best =
                    argmin_by_hand(width, rows, [](uint64_t word) { return -std::popcount(word); });
                return gray::ranked{best.rank, -best.value};
            })("argmax", has_vector_popcount() ? 0.06 : no_target,
               [words = views::subset_sums(rows, std::bit_xor{})] {
                   return gray::argmax(code() | words | views::hamming_to(uint64_t{0}));
               });

    const int limit = opaque(4'000'000);
    against("pipelines/knapsack", size,
            [limit] {
                auto kg_changes = kg;
                auto worth_changes = worth;
                gray::ranked best{0, 0};
                int weight = 0;
                int value = 0;
                for (uint64_t rank = 1, end = end_rank(); rank != end; ++rank) {
                    const auto bit = static_cast<std::size_t>(std::countr_zero(rank));
                    weight += std::exchange(kg_changes[bit], -kg_changes[bit]);
                    value += std::exchange(worth_changes[bit], -worth_changes[bit]);
                    offer(best, rank, weight <= limit ? -value : 0);
                }
                return gray::ranked{best.rank, std::optional(-best.value)};
            })("results_of", by_compiler(0.6, 0.15),
               [limit, loads = views::results_of(sums, views::subset_sums(worth))] {
                   return gray::argmax(gray::minterms(opaque(width)) | loads, [limit](auto load) {
                       const auto [weight, value] = load;
                       return weight <= limit ? std::optional(value) : std::nullopt;
                   });
               });
}

template <class Row>
void xor_by_hand(const std::vector<Row>& all, auto add, auto f) {
    Row sum{};
    f(sum);
    for (uint64_t rank = 1, end = end_rank(); rank != end; ++rank) {
        sum = add(sum, all[static_cast<std::size_t>(std::countr_zero(rank))]);
        f(sum);
    }
}

void add_wide_sums(std::mt19937_64& random) {
    using bits = std::bitset<256>;
    using lanes = std::array<uint32_t, 8>;
    std::vector<bits> long_rows(width);
    std::vector<lanes> lane_rows(width);
    for (std::size_t i = 0; i != width; ++i) {
        for (uint32_t& lane : lane_rows[i]) {
            lane = static_cast<uint32_t>(random());
            long_rows[i] = long_rows[i] << 32U | bits(lane);
        }
    }
    against("pipelines/bitset", size, [long_rows] {
        std::vector<uint64_t> counts(257);
        xor_by_hand(long_rows, std::bit_xor{}, [&](const bits& word) { ++counts[word.count()]; });
        return counts;
    })("histogram", 0.6, [sums = views::subset_sums(long_rows, std::bit_xor{})] {
        return gray::histogram(code() | sums, 257, [](const bits& word) { return word.count(); });
    });

    static constexpr auto add = [](lanes a, const lanes& b) {
        for (std::size_t lane = 0; lane != a.size(); ++lane) {
            a[lane] ^= b[lane];
        }
        return a;
    };
    static constexpr auto term = [](const lanes& word) {
        uint32_t total = 0;
        for (const uint32_t lane : word) {
            total += lane;
        }
        return total;
    };
    against("pipelines/array", size, [lane_rows] {
        uint64_t total = 0;
        xor_by_hand(lane_rows, add, [&](const lanes& word) { total += term(word); });
        return total;
    })("sum_of", 1.2, [sums = views::subset_sums(lane_rows, add, lanes{})] {
        return gray::sum_of(code() | sums, term);
    });
}

} // namespace

void add_pipelines() {
    std::mt19937_64 random(2008);
    for (std::size_t i = 0; i != kg.size(); ++i) {
        kg[i] = static_cast<int>(random() % 1'000'000);
        worth[i] = static_cast<int>(random() % 1'000'000);
        rows[i] = random();
    }
    add_vectors();
    add_checks_of_generators();
    add_distances();
    add_own_generator();
    add_range_v3();
    add_searches();
    add_wide_sums(random);
}

} // namespace bench
