// What the benchmarks of sums share.
#pragma once

#include "ratios.hpp"

#include <gray/algorithms/ranked.hpp>

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace bench {

// Internal linkage, because the files that include this are built for different instruction sets.
namespace {

/// The target for this compiler. Under g++, a loop with a user's function gets AVX2 only from the
/// flags of the build, so such a build has the target of clang.
constexpr double by_compiler([[maybe_unused]] double plain_gcc, [[maybe_unused]] double with_avx2) {
#if defined(__clang__) || defined(__AVX2__)
    return with_avx2;
#else
    return plain_gcc;
#endif
}

[[maybe_unused]] bool has_vector_popcount() {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx512vpopcntdq");
#else
    return false;
#endif
}

/// Registers a baseline, and returns what compares a loop with it.
auto against(const std::string& job, double items, auto baseline) {
    return [=, name = measure(job + "/baseline", items, repeating(baseline)),
            expected = baseline()](const char* way, double at_most, auto loop) {
        require_same_result(loop() == expected, job);
        std::string own = measure(job + '/' + way, items, repeating(loop));
        compare(own, name, at_most);
        return own;
    };
}

/// The usual loop over the sums of `width` weights. It calls `f(rank, sum)` on each sum after the
/// first. A table of signs in place of a branch is the fastest plain form. Unsigned weights are
/// XORed.
template <class T>
void by_hand(int width, const std::array<T, 32>& weights, auto f) {
    std::array<T, 32> changes = weights;
    T sum = 0;
    for (std::uint64_t rank = 1, size = std::uint64_t{1} << opaque(width); rank != size; ++rank) {
        T& change = changes[static_cast<std::size_t>(std::countr_zero(rank))];
        if constexpr (T(-1) > 0) {
            sum ^= change;
        } else {
            sum += change;
            change = -change;
        }
        f(rank, sum);
    }
}

/// Keeps the least value. A branch is faster here than conditional moves.
template <class K>
[[gnu::always_inline]] inline void offer(gray::ranked<K>& best, std::uint64_t rank, K value) {
    if (value < best.value) [[unlikely]] {
        asm volatile("");
        best = {rank, value};
    }
}

template <class T>
auto argmin_by_hand(int width, const std::array<T, 32>& weights, auto key) {
    gray::ranked best{0, key(T{0})};
    by_hand(width, weights, [&](std::uint64_t rank, T sum) { offer(best, rank, key(sum)); });
    return best;
}

} // namespace
} // namespace bench
