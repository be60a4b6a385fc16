// Counts, totals and histograms of subset sums, against the usual loop. The file is built with
// plain -O2 and with -mavx2, and BENCH_FUNCTION names its entry point.
#include "race.hpp"

#include <gray/gray.hpp>

#include <cmath>
#include <cstdlib>
#include <random>
#include <vector>

namespace bench {
namespace {

using std::uint64_t;

constexpr int width = 20;
const std::string prefix = "totals/" BENCH_FLAGS "/";

std::array<int, 32> ints;
std::array<double, 32> reals;
std::array<double, 32> tenths;
std::array<uint64_t, 32> rows;

auto code() {
    return gray::sequence(opaque(width));
}

void add_count(const std::string& job, const std::array<double, 32>& weights, double at_most) {
    // No sum is near the limit, so the drift of the baseline does not change its count.
    const auto is_over = [limit = opaque(500) + 0.05](double sum) { return sum > limit; };
    against(job, 1 << width, [&weights, is_over] {
        uint64_t count = 0;
        by_hand(width, weights,
                [&](uint64_t /*rank*/, double sum) { count += is_over(sum) ? 1U : 0U; });
        return count;
    })("count_if", at_most, [is_over, sums = gray::views::subset_sums(weights)] {
        return gray::count_if(code() | sums, is_over);
    });
}

void add_squares() {
    // These sums of squares are exact, in any order.
    against(prefix + "squares", 1 << width, [] {
        double total = 0;
        by_hand(width, reals, [&](uint64_t /*rank*/, double sum) { total += sum * sum; });
        return total;
    })("sum_of", by_compiler(0.32, 0.20), [sums = gray::views::subset_sums(reals)] {
        return gray::sum_of(code() | sums, [](double sum) { return sum * sum; });
    });
}

void add_codewords() {
    const auto words = gray::views::subset_sums(rows, std::bit_xor{});
    const auto distance = [received = rows.back()](uint64_t word) {
        return std::popcount(word ^ received);
    };
    const auto nearest = against(prefix + "nearest codeword", 1 << width,
                                 [=] { return argmin_by_hand(width, rows, distance); });
    nearest("argmin", by_compiler(0.7, 0.35),
            [=] { return gray::argmin(code() | words, distance); });
    nearest("hamming_to", 0.35,
            [=] { return gray::argmin(code() | words | gray::views::hamming_to(rows.back())); });

    against(prefix + "weights", 1 << width, [] {
        std::vector<uint64_t> counts(65);
        ++counts[0];
        by_hand(width, rows, [&](uint64_t /*rank*/, uint64_t word) {
            ++counts[static_cast<std::size_t>(std::popcount(word))];
        });
        return counts;
    })("histogram", by_compiler(0.8, 0.40), [=] {
        return gray::histogram(code() | words, 65,
                               [](uint64_t word) { return std::popcount(word); });
    });
}

void add_constraint() {
    const auto key = [most = opaque(8), target = opaque(4'000'000)](int members, int sum) {
        return members <= most ? std::abs(sum - target) : target;
    };
    against(prefix + "constraint", 1 << width,
            [key] {
                gray::ranked best{0, key(0, 0)};
                by_hand(width, ints, [&](uint64_t rank, int sum) {
                    offer(best, rank, key(std::popcount(rank ^ rank >> 1U), sum));
                });
                return best;
            })("with_input", by_compiler(0.6, 0.50),
               [key, pairs = gray::views::with_input(gray::views::subset_sums(ints))] {
                   return gray::argmin(gray::minterms(opaque(width)) | pairs, [key](auto pair) {
                       return key(pair.input.count(), pair.result);
                   });
               });
}

[[maybe_unused]] void add_minterms() {
    against("minterms/members", 1 << 16, [] {
        int total = 0;
        for (const uint64_t word : gray::sequence(opaque(16))) {
            for (uint64_t rest = word; rest != 0; rest &= rest - 1) {
                total ^= ints[static_cast<std::size_t>(std::countr_zero(rest))] + 1;
            }
        }
        return total;
    })("members()", 1.1, [] {
        int total = 0;
        for (const gray::minterm term : gray::minterms(opaque(16))) {
            for (const int member : term.members()) {
                total ^= ints[static_cast<std::size_t>(member)] + 1;
            }
        }
        return total;
    });
    against("minterms/decode", 1 << width, [] {
        uint64_t total = 0;
        gray::for_each(code(),
                       [&](uint64_t word) { total += opaque(word) * opaque(gray::decode(word)); });
        return total;
    })("with_input", 1.1, [] {
        uint64_t total = 0;
        gray::for_each(code() | gray::views::with_input(gray::views::decode),
                       [&](auto pair) { total += opaque(pair.input) * opaque(pair.result); });
        return total;
    });
}

[[maybe_unused]] void add_steps() {
    against("words/steps/XOR", 1 << width, [] {
        uint64_t total = 0;
        by_hand(width, rows, [&](uint64_t /*rank*/, uint64_t word) { total += word; });
        return total;
    })("range-for", 1.1, [] {
        uint64_t word = 0;
        uint64_t total = 0;
        for (const auto step : gray::steps(opaque(width))) {
            total += word ^= rows[static_cast<std::size_t>(step.bit)];
        }
        return total;
    });
}

[[maybe_unused]] void add_bit_errors() {
    static std::array<uint64_t, 1024> a;
    static std::array<uint64_t, 1024> b;
    std::mt19937_64 random(2008);
    for (std::size_t i = 0; i != a.size(); ++i) {
        a[i] = random();
        b[i] = random();
    }
    against("bulk/8KiB/bit_errors", a.size(), [] {
        benchmark::ClobberMemory();
        uint64_t count = 0;
        for (std::size_t i = 0; i != a.size(); ++i) {
            count += static_cast<unsigned>(std::popcount(a[i] ^ b[i]));
        }
        return count;
    })("kernel", 0.5, [] { return gray::bulk::bit_errors(a, b); });
}

} // namespace

void BENCH_FUNCTION() {
    std::mt19937_64 random(2008);
    for (std::size_t i = 0; i != ints.size(); ++i) {
        ints[i] = static_cast<int>(random() % 1'000'000);
        reals[i] = static_cast<double>(random() % 800) / 8;
        tenths[i] = static_cast<double>(random() % 1000) / 10;
        rows[i] = random();
    }
    add_count(prefix + "double", reals, by_compiler(0.22, 0.16));
    add_count(prefix + "decimals", tenths, by_compiler(0.6, 0.45));
    add_squares();
    add_codewords();
    add_constraint();
#ifndef __AVX2__
    add_minterms();
    add_steps();
    add_bit_errors();
#endif
}

} // namespace bench
