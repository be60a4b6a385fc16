// Small inputs, whose set-up counts, and the small functions of application code.
#include "race.hpp"

#include <gray/parallel.hpp>

#include <algorithm>
#include <optional>
#include <random>
#include <sstream>
#include <thread>
#include <vector>

namespace bench {
namespace {

using std::uint64_t;

std::array<int, 32> ints;

void add_inverse_table() {
    static std::vector<uint64_t> frame(2'000'000);
    std::ranges::generate(frame,
                          [random = std::mt19937_64(2008)]() mutable { return random() % 2048; });
    against("small/long_run frame", static_cast<double>(frame.size()), [] {
        std::vector<std::uint16_t> inverse(2048);
        std::uint16_t rank = 0;
        for (const uint64_t word : gray::long_run(opaque(11))) {
            inverse[word] = rank++;
        }
        uint64_t total = 0;
        for (const uint64_t word : frame) {
            total += word < inverse.size() ? inverse[word] : 0U;
        }
        return total;
    })("rank_in", 2.5, [] {
        uint64_t total = 0;
        for (const auto rank :
             frame | gray::views::rank_in(gray::from_table(gray::long_run(opaque(11))))) {
            total += rank.value_or(0);
        }
        return total;
    });
}

void add_parallel_forms() {
    const auto sums = [] {
        return gray::sequence(opaque(10)) | gray::views::subset_sums(std::span(ints).first(10));
    };
    const auto key = [target = opaque(2'000'000)](int sum) { return std::abs(sum - target); };
    against("small/2^10 sums", 1 << 10, [=] { return gray::argmin(sums(), key); })(
        "1 thread", 1.3, [=] { return gray::parallel::argmin(sums(), key, opaque(1)); });
    against("small/2^10 sums and a thread", 1 << 10, [=] {
        std::thread([] {}).join();
        return gray::argmin(sums(), key);
    })("16 threads", 3, [=] { return gray::parallel::argmin(sums(), key, opaque(16)); });

    against("small/10^7 bins", 1 << 20, [] {
        return gray::histogram(gray::sequence(opaque(20)), 10'000'000)[5];
    })("2 threads", 3, [] {
        return gray::parallel::histogram(gray::sequence(opaque(20)), 10'000'000, {}, 2)[5];
    });
}

void add_many_smallest() {
    constexpr std::size_t count = 100'000;
    const auto key = [target = opaque(5'000'000)](int sum) { return std::abs(sum - target); };
    against("small/100000 of 2^22", 1 << 22, [key] {
        std::vector<std::pair<int, uint64_t>> heap{{key(0), 0}};
        heap.reserve(count);
        by_hand(22, ints, [&](uint64_t rank, int sum) {
            if (heap.size() == count) {
                if (key(sum) >= heap.front().first) {
                    return;
                }
                std::pop_heap(heap.begin(), heap.end());
                heap.pop_back();
            }
            heap.emplace_back(key(sum), rank);
            std::push_heap(heap.begin(), heap.end());
        });
        std::sort_heap(heap.begin(), heap.end());
        return heap.back().second;
    })("smallest", 1.0, [key] {
        return gray::smallest(gray::sequence(opaque(22)) | gray::views::subset_sums(ints), count,
                              key)
            .back()
            .rank;
    });
}

/// The total of `f(word, width)` over the 12-bit code.
auto over_words(auto f) {
    return [f] {
        const int width = opaque(12);
        std::size_t total = 0;
        for (uint64_t rank = 0; rank >> width == 0; ++rank) {
            total += f(rank ^ rank >> 1U, width);
        }
        return total;
    };
}

void add_text() {
    const auto weigh = [](std::string text) {
        benchmark::DoNotOptimize(text.data());
        return text.size();
    };
    against("small/product", 1 << 12, over_words([weigh](uint64_t word, int width) {
                std::string text;
                for (int i = 0; i != width; ++i) {
                    text += static_cast<char>('A' + i);
                    if ((word >> (width - 1 - i) & 1U) == 0) {
                        text += '\'';
                    }
                }
                return weigh(std::move(text));
            }))("product()", 1.3, over_words([weigh](uint64_t word, int width) {
                    return weigh(gray::minterm(word, width).product());
                }));

    const auto printing = [](auto print) {
        return [print] {
            std::ostringstream out;
            over_words([&](uint64_t word, int width) {
                return print(out, word, width), out << '\n', 0U;
            })();
            return std::move(out).str();
        };
    };
    against("small/printing", 1 << 12, printing([](std::ostream& out, uint64_t word, int width) {
                char digits[64];
                for (int i = 0; i != width; ++i) {
                    digits[i] = static_cast<char>('0' + (word >> (width - 1 - i) & 1U));
                }
                out.write(digits, width);
            }))("operator<<", 1.3, printing([](std::ostream& out, uint64_t word, int width) {
                    out << gray::minterm(word, width);
                }));
}

void add_truth_table() {
    const auto is_one = [mask = opaque(0x5a5U)](uint64_t number) { return (number & mask) > 700; };
    against("small/truth table", 1 << 12, [is_one] {
        std::vector<std::optional<bool>> values(std::size_t{1} << opaque(12));
        for (std::size_t number = 0; number != values.size(); ++number) {
            values[number] = is_one(number);
        }
        return values[opaque(4000U)] == true;
    })("where", 1.3, [is_one] {
        return gray::truth_table::where(opaque(12), [is_one](gray::minterm term) {
                   return is_one(term.number());
               }).at(opaque(4000U)) == true;
    });
}

} // namespace

void add_small_jobs() {
    std::ranges::generate(ints, [random = std::mt19937_64(2008)]() mutable {
        return static_cast<int>(random() % 1'000'000);
    });
    add_inverse_table();
    add_parallel_forms();
    add_many_smallest();
    add_text();
    add_truth_table();
}

} // namespace bench
