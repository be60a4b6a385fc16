// The binary code against the loops that people write by hand.
#include "ratios.hpp"

#include <gray/gray.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>

namespace bench {
namespace {

using std::uint64_t;

constexpr int width = 20;

/// Needs each word in a register, one at a time: nothing can be vectorised or folded away.
struct each_word {
    static constexpr const char* name = "each";
    uint64_t result = 0;

    void operator()(uint64_t word) { asm volatile("" : : "r"(word)); }
};

/// Leaves the compiler free to reorder and vectorise.
struct sum_of_words {
    static constexpr const char* name = "sum";
    uint64_t result = 0;

    void operator()(uint64_t word) { result += word; }
};

/// Registers `loop(n)`; all loops on one baseline must return what it does.
class group {
public:
    group(const std::string& name, auto loop)
        : baseline_(add(name, loop)), expected_(loop(opaque(width))) {}

    void against(const std::string& name, double at_most, auto loop) const {
        require_same_result(loop(opaque(width)) == expected_, name);
        compare(add(name, loop), baseline_, at_most);
    }

private:
    static std::string add(const std::string& name, auto loop) {
        return measure(name, 1 << width, repeating([loop] { return loop(opaque(width)); }));
    }

    std::string baseline_;
    uint64_t expected_;
};

template <class Consumer>
void add_sequences() {
    const std::string prefix = std::string("words/") + Consumer::name + '/';
    const group loops(prefix + "hand-written", [](int n) {
        Consumer consume;
        for (uint64_t i = 0, size = uint64_t{1} << n; i != size; ++i) {
            consume(i ^ (i >> 1U));
        }
        return consume.result;
    });
    const auto range_for = [](auto&& words) {
        Consumer consume;
        for (const uint64_t word : words) {
            consume(word);
        }
        return consume.result;
    };
    loops.against(prefix + "range-for sequence", 1.05,
                  [=](int n) { return range_for(gray::sequence(n)); });
    loops.against(prefix + "for_each sequence", 0.5, [](int n) {
        Consumer consume;
        gray::for_each(gray::sequence(n), consume);
        return consume.result;
    });
    loops.against(prefix + "range-for generate", 2.5,
                  [=](int n) { return range_for(gray::generate(n)); });
    loops.against(prefix + "range-for wide_sequence", no_target,
                  [=](int n) { return range_for(gray::wide_sequence(n)); });
}

std::array<uint64_t, 64> weights;

/// The running sum of a subset, and the total of all those sums.
struct subset_sums {
    uint64_t sum = 0;
    uint64_t total = 0;

    void operator()(int bit, bool on) {
        const uint64_t weight = weights[static_cast<std::size_t>(bit)];
        sum += on ? weight : 0 - weight;
        total += sum;
    }
};

void add_steps() {
    for (std::size_t bit = 0; bit != weights.size(); ++bit) {
        weights[bit] = opaque(bit * bit + 1);
    }
    const group loops("words/steps/hand-written", [](int n) {
        subset_sums consume;
        uint64_t word = 0;
        for (uint64_t i = 1, size = uint64_t{1} << n; i != size; ++i) {
            const int bit = std::countr_zero(i);
            word ^= uint64_t{1} << bit;
            consume(bit, (word >> bit & 1U) != 0);
        }
        return consume.total;
    });
    loops.against("words/steps/for_each", 1.0, [](int n) {
        subset_sums consume;
        gray::for_each(gray::steps(n), [&](auto step) { consume(step.bit, step.on); });
        return consume.total;
    });
    loops.against("words/steps/range-for", no_target, [](int n) {
        subset_sums consume;
        for (const auto step : gray::steps(n)) {
            consume(step.bit, step.on);
        }
        return consume.total;
    });
}

void add_pipeline() {
    const group loops("words/pipeline/hand-written", [](int n) {
        uint64_t total = 0;
        uint64_t previous = 0;
        for (uint64_t i = 1, size = uint64_t{1} << n; i != size; ++i) {
            uint64_t value = i ^ (i >> 1U);
            value ^= value >> 32U;
            value ^= value >> 16U;
            value ^= value >> 8U;
            value ^= value >> 4U;
            value ^= value >> 2U;
            value ^= value >> 1U;
            total += static_cast<uint64_t>(std::popcount(value ^ previous));
            previous = value;
        }
        return total;
    });
    loops.against("words/pipeline/sequence|decode|hamming", 1.1, [](int n) {
        uint64_t total = 0;
        for (const int distance : gray::sequence(n) | gray::views::decode | gray::views::hamming) {
            total += static_cast<uint64_t>(distance);
        }
        return total;
    });
}

} // namespace

void add_words() {
    add_sequences<each_word>();
    add_sequences<sum_of_words>();
    add_steps();
    add_pipeline();
}

} // namespace bench
