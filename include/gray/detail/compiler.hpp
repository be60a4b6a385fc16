// Hints to the optimiser. They are empty on compilers other than g++ and clang.
#pragma once

#if defined(__GNUC__) || defined(__clang__)
// These use `__attribute__`, because C++20 allows no `[[...]]` for a lambda's call operator.
#define GRAY_DETAIL_ALWAYS_INLINE __attribute__((always_inline))
#define GRAY_DETAIL_NOINLINE __attribute__((noinline))
#define GRAY_DETAIL_COLD __attribute__((cold, noinline))
#define GRAY_DETAIL_PRAGMA(text) _Pragma(#text)
#define GRAY_DETAIL_ASSUME(fact) ((fact) ? static_cast<void>(0) : __builtin_unreachable())
#define GRAY_DETAIL_TRAP() __builtin_trap()
// Keeps a rarely taken branch from becoming conditional moves, which every iteration would wait
// for.
#define GRAY_DETAIL_KEEP_BRANCH() __asm__ volatile("")
#else
#define GRAY_DETAIL_ALWAYS_INLINE
#define GRAY_DETAIL_NOINLINE
#define GRAY_DETAIL_COLD
#define GRAY_DETAIL_PRAGMA(text)
#define GRAY_DETAIL_ASSUME(fact) static_cast<void>(0)
#define GRAY_DETAIL_TRAP() std::abort()
#define GRAY_DETAIL_KEEP_BRANCH() static_cast<void>(0)
#endif

// Inlining that is only for speed. Firmware is smaller if the compiler decides, and most tests
// compile in half the time.
#if (defined(__OPTIMIZE_SIZE__) && __SIZEOF_POINTER__ < 8) ||                                      \
    defined(GRAY_DETAIL_NO_FORCED_INLINING)
#define GRAY_DETAIL_INLINE
#else
#define GRAY_DETAIL_INLINE GRAY_DETAIL_ALWAYS_INLINE
#endif

// `= delete`, with a message where the compiler can show one.
#ifdef __clang__
#define GRAY_DETAIL_DELETED(message) __attribute__((unavailable(message)))
#else
#define GRAY_DETAIL_DELETED(message) = delete
#endif

// Marks a function that gray's shared library provides.
#if defined(_MSC_VER)
#define GRAY_DETAIL_EXPORT __declspec(dllexport)
#elif defined(__GNUC__) || defined(__clang__)
#define GRAY_DETAIL_EXPORT __attribute__((visibility("default")))
#else
#define GRAY_DETAIL_EXPORT
#endif

// Microsoft's ABI ignores the standard attribute, and clang-cl warns about it.
#ifdef _MSC_VER
#define GRAY_DETAIL_NO_UNIQUE_ADDRESS
#else
#define GRAY_DETAIL_NO_UNIQUE_ADDRESS [[no_unique_address]]
#endif

// `TARGET` compiles a function for a newer CPU than the flags of the build name; see target.hpp. On
// Windows, g++ does not align the stack for AVX.
#if defined(__x86_64__) && defined(__OPTIMIZE__) && !defined(_WIN32) && !defined(__CUDACC__) &&    \
    defined(__SSE2_MATH__) && !defined(GRAY_NO_DISPATCH)
#define GRAY_DETAIL_TARGET(sets) __attribute__((target(sets), noinline))
#define GRAY_DETAIL_CPU_HAS(set) (__builtin_cpu_supports(set) != 0)
#endif

// nvcc warns about this pragma.
#ifdef __CUDACC__
#define GRAY_DETAIL_UNROLL(count)
#else
#define GRAY_DETAIL_UNROLL(count) GRAY_DETAIL_PRAGMA(GCC unroll count)
#endif

// Goes before a loop that should be vectorised and then unrolled. clang does that by itself, and
// would unroll first if it were asked to. `INDEPENDENT_LOOP` also says that no round of the loop
// reads what another writes.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__CUDACC__)
#define GRAY_DETAIL_UNROLL_VECTOR_LOOP GRAY_DETAIL_UNROLL(4)
#define GRAY_DETAIL_INDEPENDENT_LOOP                                                               \
    GRAY_DETAIL_PRAGMA(GCC ivdep)                                                                  \
    GRAY_DETAIL_UNROLL(4)
#else
#define GRAY_DETAIL_UNROLL_VECTOR_LOOP
#define GRAY_DETAIL_INDEPENDENT_LOOP
#endif

// Goes before a loop whose body already works on whole vectors. clang would vectorise it again,
// with slow gathers.
#ifdef __clang__
#define GRAY_DETAIL_OUTER_LOOP GRAY_DETAIL_PRAGMA(clang loop vectorize(disable) interleave(disable))
#else
#define GRAY_DETAIL_OUTER_LOOP
#endif
