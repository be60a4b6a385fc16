// The bulk kernels, built with Highway. They are compiled once for each vector instruction set, and
// the best one for the CPU is chosen at run time.
#include "highway_targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "highway.cpp"
#include <hwy/foreach_target.h> // Includes this file again for each target.

#include "highway_hilbert.hpp"
#include "highway_kernels.hpp"

#if HWY_ONCE
#include <gray/bulk/detail/kernels.hpp>

#include <cstddef>
#include <cstdint>

namespace gray::detail::helpers {

HWY_EXPORT(target_name);
HWY_EXPORT(fill_words);
HWY_EXPORT(encode_words);
HWY_EXPORT(decode_words);
HWY_EXPORT(find_bad_step_in_words);
HWY_EXPORT(differing_bits_of);
HWY_EXPORT(all_bits_of);
HWY_EXPORT(hilbert_keys_of);

template <int Bits>
void kernels<Bits>::fill(void* out, std::size_t count, std::uint64_t first_rank) noexcept {
    HWY_DYNAMIC_DISPATCH(fill_words)(Bits, out, count, first_rank);
}

template <int Bits>
void kernels<Bits>::encode(const void* in, void* out, std::size_t count) noexcept {
    HWY_DYNAMIC_DISPATCH(encode_words)(Bits, in, out, count);
}

template <int Bits>
void kernels<Bits>::decode(const void* in, void* out, std::size_t count) noexcept {
    HWY_DYNAMIC_DISPATCH(decode_words)(Bits, in, out, count);
}

template <int Bits>
std::size_t kernels<Bits>::find_bad_step(const void* in, std::size_t steps,
                                         bool at_most_one) noexcept {
    return HWY_DYNAMIC_DISPATCH(find_bad_step_in_words)(Bits, in, steps, at_most_one);
}

template struct kernels<8>;
template struct kernels<16>;
template struct kernels<32>;
template struct kernels<64>;

std::uint64_t bit_error_kernel(const void* a, const void* b, std::size_t bytes) noexcept {
    return HWY_DYNAMIC_DISPATCH(differing_bits_of)(static_cast<const std::uint8_t*>(a),
                                                   static_cast<const std::uint8_t*>(b), bytes);
}

std::uint32_t all_bits(const void* in, std::size_t count) noexcept {
    return HWY_DYNAMIC_DISPATCH(all_bits_of)(static_cast<const std::uint32_t*>(in), count);
}

void hilbert_kernel(const void* x, const void* y, void* keys, std::size_t count,
                    int bits) noexcept {
    HWY_DYNAMIC_DISPATCH(hilbert_keys_of)(static_cast<const std::uint32_t*>(x),
                                          static_cast<const std::uint32_t*>(y),
                                          static_cast<std::uint32_t*>(keys), count, bits);
}

const char* kernel_target() noexcept {
    return HWY_DYNAMIC_DISPATCH(target_name)();
}

} // namespace gray::detail::helpers
#endif
