// The functions that are compiled in src/. <gray/bulk.hpp> checks the arguments, and calls them.
// They take only built-in types, so one build works with any standard library.
#pragma once

#include <gray/detail/word_types.hpp>

#include <cstddef>
#include <cstdint>

namespace gray::detail::helpers {

/// Defined for words of 8, 16, 32 and 64 bits. The buffers are `void*`, because two integer types
/// can have the same width, as `unsigned long` and `unsigned long long` do.
template <int Bits>
struct GRAY_DETAIL_EXPORT kernels {
    static void fill(void* out, std::size_t count, std::uint64_t first_rank) noexcept;
    static void encode(const void* in, void* out, std::size_t count) noexcept;
    static void decode(const void* in, void* out, std::size_t count) noexcept;

    /// The index of the first bad step, or `steps` if all are good. `in` has `steps + 1` words.
    static std::size_t find_bad_step(const void* in, std::size_t steps, bool at_most_one) noexcept;
};

/// The number of bits in which two buffers of `bytes` bytes differ.
GRAY_DETAIL_EXPORT std::uint64_t bit_error_kernel(const void* a, const void* b,
                                                  std::size_t bytes) noexcept;

/// The OR of `count` 32-bit words.
GRAY_DETAIL_EXPORT std::uint32_t all_bits(const void* in, std::size_t count) noexcept;

/// Computes 64-bit keys from 32-bit coordinates, which must be less than 2^bits.
GRAY_DETAIL_EXPORT void hilbert_kernel(const void* x, const void* y, void* keys, std::size_t count,
                                       int bits) noexcept;

GRAY_DETAIL_EXPORT const char* kernel_target() noexcept;

} // namespace gray::detail::helpers
