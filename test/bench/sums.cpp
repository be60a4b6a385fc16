// `subset_sums` against the usual loop, which adds or subtracts one weight at each step. The file
// is built once for each instruction set, and BENCH_FUNCTION names its entry point.
#include "race.hpp"

#include <gray/gray.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <random>
#include <string>

namespace bench {
namespace {

using std::uint64_t;
__extension__ using uint128 = unsigned __int128;

constexpr int width = 20;
const std::string prefix = "sums/" BENCH_FLAGS "/";

std::array<int, 32> ints;
std::array<long long, 32> longs;
std::array<double, 32> reals;
std::array<uint128, 32> rows;

void choose_weights() {
    std::mt19937_64 random(2008);
    for (std::size_t i = 0; i != ints.size(); ++i) {
        longs[i] = ints[i] = static_cast<int>(random() % 1'000'000);
        // Multiples of 1/8 add up exactly, so that the baseline has the same sums.
        reals[i] = static_cast<double>(random() % 800) / 8;
        rows[i] = random();
        rows[i] = rows[i] << 64U | random();
    }
}

auto code() {
    return gray::sequence(opaque(width));
}

template <class T>
auto distance_from(T target) {
    return [target = static_cast<T>(opaque(static_cast<int>(target)))](T sum) {
        return std::abs(sum - target);
    };
}

[[maybe_unused]] void add_nearest(double at_most, double for_longs, double for_reals) {
    const auto sums = gray::views::subset_sums(ints);
    const auto with_hand = against(prefix + "nearest int", 1 << width, [] {
        return argmin_by_hand(width, ints, distance_from(4'000'000));
    });
    const std::string argmin = with_hand("argmin", at_most, [sums] {
        return gray::argmin(code() | sums, distance_from(4'000'000));
    });
    with_hand("argmin of 7 parts", at_most, [sums] {
        gray::ranked best{0, 4'000'000};
        uint64_t first = 0;
        for (const auto part : gray::split(code() | sums, opaque(7))) {
            if (const auto found = gray::argmin(part, distance_from(4'000'000));
                found && found->value < best.value) {
                best = {first + found->rank, found->value};
            }
            first += part.size();
        }
        return best;
    });
    compare(with_hand("smallest 10", no_target,
                      [sums] {
                          return gray::smallest(code() | sums, opaque(10),
                                                distance_from(4'000'000))[0];
                      }),
            argmin, 1.25);

    against(prefix + "nearest long long", 1 << width, [] {
        return argmin_by_hand(width, longs, distance_from(4'000'000LL));
    })("argmin", for_longs, [wide = gray::views::subset_sums(longs)] {
        return gray::argmin(code() | wide, distance_from(4'000'000LL));
    });
    against(prefix + "nearest double", 1 << width, [] {
        return argmin_by_hand(width, reals, distance_from(400.0));
    })("argmin", for_reals, [sums = gray::views::subset_sums(reals)] {
        return gray::argmin(code() | sums, distance_from(400.0));
    });
}

[[maybe_unused]] void add_count(double at_most) {
    const auto sums = gray::views::subset_sums(reals);
    const auto with_hand = against(prefix + "count double", 1 << width, [] {
        uint64_t count = 0;
        by_hand(width, reals, [&, limit = double(opaque(500))](uint64_t /*rank*/, double sum) {
            count += sum > limit ? 1U : 0U;
        });
        return count;
    });
    const auto count_in = [](const auto& range) {
        uint64_t count = 0;
        gray::for_each(range, [&, limit = double(opaque(500))](double sum) {
            count += sum > limit ? 1U : 0U;
        });
        return count;
    };
    with_hand("for_each", at_most, [=] { return count_in(code() | sums); });
    with_hand("for_each of 7 slices", at_most, [=] {
        uint64_t count = 0;
        for (const auto slice : gray::split(code(), opaque(7))) {
            count += count_in(slice | sums);
        }
        return count;
    });
    with_hand("range-for", 1.0, [sums] {
        uint64_t count = 0;
        const double limit = opaque(500);
        for (const double sum : code() | sums) {
            count += sum > limit ? 1U : 0U;
        }
        return count;
    });
}

#ifdef __POPCNT__
void add_codewords() {
    // The distance from a received word, since the least weight is always that of the word 0.
    static constexpr auto distance = [](uint128 word) {
        word ^= rows.back();
        return std::popcount(static_cast<uint64_t>(word)) +
               std::popcount(static_cast<uint64_t>(word >> 64U));
    };
    against(prefix + "nearest codeword", 1 << width, [] {
        return argmin_by_hand(width, rows, distance);
    })("argmin", 1.0, [words = gray::views::subset_sums(rows, std::bit_xor{}, 0)] {
        return gray::argmin(code() | words, distance);
    });

    static constexpr auto words = gray::views::incremental(
        [](uint64_t /*first*/) { return uint128{0}; },
        [](uint128& word, auto step) { word ^= rows[static_cast<std::size_t>(step.bit)]; });
    against(prefix + "incremental codeword", 1 << width, [] {
        gray::ranked best{0, 129};
        uint64_t rank = 0;
        gray::for_each(code() | words, [&](uint128 word) {
            if (const int value = distance(word); value < best.value) [[unlikely]] {
                asm volatile("");
                best = {rank, value};
            }
            ++rank;
        });
        return best;
    })("argmin", 1.2, [] { return gray::argmin(code() | words, distance); });
}
#endif

int sum_of(uint64_t word) {
    int sum = 0;
    for (; word != 0; word &= word - 1) {
        sum += ints[static_cast<std::size_t>(std::countr_zero(word))];
    }
    return sum;
}

uint64_t total_of(auto&& sums) {
    uint64_t total = 0;
    gray::for_each(sums, [&](int sum) { total += static_cast<unsigned>(opaque(sum)); });
    return total;
}

[[maybe_unused]] void add_subsets(int n, int k, double at_most) {
    const auto masks = [=] { return gray::subsets(opaque(n), opaque(k)); };
    against(prefix + "subsets(" + std::to_string(n) + ", " + std::to_string(k) + ')',
            static_cast<double>(masks().size()), [masks] {
                return total_of(masks() | gray::views::incremental(sum_of, [](int& sum, auto step) {
                                    sum += ints[static_cast<std::size_t>(step.added)] -
                                           ints[static_cast<std::size_t>(step.removed)];
                                }));
            })("for_each", at_most, [masks, sums = gray::views::subset_sums(ints)] {
        return total_of(masks() | sums);
    });
}

[[maybe_unused]] void add_restarts() {
    static constexpr auto start = [](uint64_t word) { return sum_of(word); };
    static constexpr auto update = [](int& sum, auto step) {
        sum += (step.on ? 1 : -1) * ints[static_cast<std::size_t>(step.bit)];
    };
    against(prefix + "incremental", 1 << width, [] {
        return total_of(code() | gray::views::incremental(start, update));
    })("restart_every", 1.1, [] {
        return total_of(code() |
                        gray::views::incremental(start, update, {.restart_every = opaque(4096)}));
    });
}

} // namespace

void BENCH_FUNCTION() {
    choose_weights();
#if defined(__AVX2__)
    add_nearest(0.10, 0.25, 0.16);
    add_count(0.2);
    add_codewords();
#elif defined(__POPCNT__)
    add_codewords();
#else
    add_nearest(by_compiler(0.14, 0.10), by_compiler(0.5, 0.25), by_compiler(0.32, 0.16));
    add_count(0.45);
    add_subsets(24, 12, 0.9);
    add_subsets(28, 5, 1.25);
    add_restarts();
#endif
}

} // namespace bench
