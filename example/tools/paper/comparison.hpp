// Repeats the measurements of the paper's Figs. 8-10: the memory and the time of each method.
#pragma once

#include "support/heap_meter.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <limits>
#include <map>
#include <numeric>
#include <ratio>
#include <stdexcept>
#include <string>
#include <vector>

namespace comparison {

using words = std::vector<std::uint64_t>;

/// Every method passes each word to this function. The empty assembly statement forces the word
/// into a register, so the compiler cannot skip computing it.
std::uint64_t consume(auto&& code) {
    std::uint64_t sum = 0;
    for (std::uint64_t word : code) {
        asm volatile("" : "+r"(word));
        sum += word;
    }
    return sum;
}

inline words counter_values(int n) {
    words counter(std::size_t{1} << n);
    std::iota(counter.begin(), counter.end(), std::uint64_t{0});
    return counter;
}

inline constexpr auto encoder = [](std::uint64_t count) { return count ^ (count >> 1U); };

struct method {
    const char* name;
    std::uint64_t (*run)(int n);
};

inline constexpr std::array<method, 5> methods{{
    {"two-stage",
     [](int n) {
         const words counter = counter_values(n);
         words code(counter.size());
         std::ranges::transform(counter, code.begin(), encoder);
         return consume(code);
     }},
    {"in-place",
     [](int n) {
         words code = counter_values(n);
         std::ranges::transform(code, code.begin(), encoder);
         return consume(code);
     }},
    {"table", [](int n) { return consume(gray::table(n)); }},
    {"sequence", [](int n) { return consume(gray::sequence(n)); }},
    {"generate", [](int n) { return consume(gray::generate(n)); }},
}};

inline std::size_t peak_bytes(const method& way, int n) {
    const std::uint64_t size = std::uint64_t{1} << n;
    std::uint64_t sum = 0;
    const auto used = support::heap_use_of([&] { sum = way.run(n); });
    if (sum != size * (size - 1) / 2) {
        throw std::runtime_error(std::string(way.name) + " made the wrong words");
    }
    return used.peak_bytes;
}

/// The best time of five batches. Each batch is long enough for the resolution of the clock.
inline double nanoseconds_per_word(const method& way, int n) {
    const int batch = n < 18 ? 1 << (18 - n) : 1;
    double best = std::numeric_limits<double>::max();
    for (int attempt = 0; attempt != 5; ++attempt) {
        const auto start = std::chrono::steady_clock::now();
        for (int i = 0; i != batch; ++i) {
            int width = n;
            asm volatile("" : "+r"(width)); // Stops the compiler from hoisting the call.
            way.run(width);
        }
        const std::chrono::duration<double, std::nano> time =
            std::chrono::steady_clock::now() - start;
        best = std::min(best, time.count());
    }
    return best / batch / static_cast<double>(std::uint64_t{1} << n);
}

void print_grid(const char* title, int widest, auto measure) {
    std::cout << '\n' << title << "\n n";
    for (const method& way : methods) {
        std::cout << std::setw(12) << way.name;
    }
    std::cout << '\n';
    for (int n = 2; n <= widest; ++n) {
        std::cout << std::setw(2) << n;
        for (const method& way : methods) {
            std::cout << std::setw(12) << measure(way, n);
        }
        std::cout << '\n' << std::flush;
    }
}

/// Prints the three figures for n = 2 to `widest` bits.
inline void print(int widest) {
    std::cout << std::fixed << std::setprecision(2);
    std::map<int, std::map<const method*, std::size_t>> bytes;
    print_grid("Fig. 8: peak bytes on the heap", widest,
               [&](const method& way, int n) { return bytes[n][&way] = peak_bytes(way, n); });
    const auto percent_saved = [&](const method& way, int n) {
        const auto two_stage = static_cast<double>(bytes[n][&methods.front()]);
        return 100.0 - 100.0 * static_cast<double>(bytes[n][&way]) / two_stage;
    };
    print_grid("Fig. 9: bytes saved against two-stage, in percent", widest, percent_saved);
    print_grid("Fig. 10: nanoseconds for each word", widest, nanoseconds_per_word);
}

} // namespace comparison
