// The one place that chooses the instructions of a loop. A *target* is an empty tag for a set of
// instructions. A loop is a function that takes such a tag, and is compiled once for each target.
//
// Which targets a loop may have depends on whose code is in it:
// - g++ inlines a user's function into AVX code even if that function passes a 32-byte vector to
//   another one, and the two then disagree about the registers. clang refuses to inline there.
// - AVX-512 brings fused multiply-add, which would change the rounding of a user's function.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/detail/word_types.hpp>

#include <type_traits>

namespace gray::detail {

/// The instructions that the flags of the build allow.
struct build_target {
#if (defined(__x86_64__) || defined(__i386__)) && !(defined(__SSE4_2__) && defined(__POPCNT__))
    static constexpr bool counts_bits = false;      ///< Whether one instruction counts set bits.
    static constexpr bool compares_64_bits = false; ///< Whether vectors of 64-bit integers compare.
#else
    static constexpr bool counts_bits = true;
    static constexpr bool compares_64_bits = true;
#endif
};

enum class instruction_set : unsigned char { of_build, sse4, avx2, avx512 };

/// Tests lower this limit, to run each copy of a loop on one CPU.
inline instruction_set newest_allowed_set = instruction_set::avx512;

#ifdef GRAY_DETAIL_TARGET

/// The newest set that the flags of the build contain. A loop needs no copy for it.
inline constexpr instruction_set newest_set_in_build =
#if defined(__AVX512VPOPCNTDQ__) && defined(__AVX512VL__) && defined(__AVX512BW__)
    instruction_set::avx512;
#elif defined(__AVX2__) && defined(__POPCNT__)
    instruction_set::avx2;
#elif defined(__SSE4_2__) && defined(__POPCNT__)
    instruction_set::sse4;
#else
    instruction_set::of_build;
#endif

#if defined(__clang__) || defined(__AVX__)
inline constexpr bool avx_is_safe_for_user_code = true;
#else
inline constexpr bool avx_is_safe_for_user_code = false;
#endif

/// What all newer targets can do. They pass this tag, so that they share one instantiation.
struct newer_target {
    static constexpr bool counts_bits = true;
    static constexpr bool compares_64_bits = true;
};

// A small function of the user's is inlined into `run`, and so uses the new instructions too.
// `flatten` would force that, but a large function then takes long to compile.

struct sse4_target {
    static constexpr instruction_set set = instruction_set::sse4;

    GRAY_DETAIL_INLINE static bool is_in_cpu() {
        return GRAY_DETAIL_CPU_HAS("sse4.2") && GRAY_DETAIL_CPU_HAS("popcnt") &&
               GRAY_DETAIL_CPU_HAS("bmi") && GRAY_DETAIL_CPU_HAS("bmi2");
    }

    GRAY_DETAIL_TARGET("sse4.2,popcnt,bmi,bmi2")
    static auto run(const auto& loop) { return loop(newer_target{}); }
};

struct avx2_target {
    static constexpr instruction_set set = instruction_set::avx2;

    GRAY_DETAIL_INLINE static bool is_in_cpu() {
        return GRAY_DETAIL_CPU_HAS("avx2") && sse4_target::is_in_cpu();
    }

    GRAY_DETAIL_TARGET("avx2,popcnt,bmi,bmi2")
    static auto run(const auto& loop) { return loop(newer_target{}); }
};

struct avx512_target {
    static constexpr instruction_set set = instruction_set::avx512;

    GRAY_DETAIL_INLINE static bool is_in_cpu() {
        return GRAY_DETAIL_CPU_HAS("avx512vpopcntdq") && GRAY_DETAIL_CPU_HAS("avx512vl") &&
               GRAY_DETAIL_CPU_HAS("avx512bw") && GRAY_DETAIL_CPU_HAS("avx512dq") &&
               avx2_target::is_in_cpu();
    }

    GRAY_DETAIL_TARGET("avx512vpopcntdq,avx512vl,avx512bw,avx512dq,popcnt,bmi,bmi2")
    static auto run(const auto& loop) { return loop(newer_target{}); }
};

namespace helpers {
/// Runs `loop` on the first of these targets that the CPU has, and otherwise on `build_target`.
template <class Target, class... Older>
GRAY_DETAIL_INLINE inline auto on_first_target(const auto& loop) {
    if constexpr (Target::set > newest_set_in_build) {
        if (Target::is_in_cpu() && Target::set <= newest_allowed_set) {
            return Target::run(loop);
        }
    }
    if constexpr (sizeof...(Older) != 0) {
        return helpers::on_first_target<Older...>(loop);
    } else {
        return loop(build_target{});
    }
}
} // namespace helpers

#endif

/// Whose code a loop contains: only gray's, on built-in types, or also a user's function or type.
enum class loop_code : unsigned char { users, own };

namespace helpers {
/// Returns `loop(target)` for the best target that both the CPU and `Code` allow. The call operator
/// of `loop` must be `GRAY_DETAIL_INLINE`.
template <loop_code Code>
GRAY_DETAIL_INLINE inline auto on_best_target(const auto& loop) {
#ifdef GRAY_DETAIL_TARGET
    if constexpr (Code == loop_code::own) {
        return detail::on_first_target<avx512_target, avx2_target>(loop);
    } else if constexpr (avx_is_safe_for_user_code) {
        return detail::on_first_target<avx2_target>(loop);
    } else {
        return detail::on_first_target<sse4_target>(loop);
    }
#else
    return loop(build_target{});
#endif
}
} // namespace helpers

} // namespace gray::detail
