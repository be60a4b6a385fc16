// The bulk kernels for builds without Highway. They use the loops over blocks of the headers.

// The compiled library makes no view, and must build where range-v3 is missing.
#ifndef GRAY_NO_RANGE_V3
#define GRAY_NO_RANGE_V3
#endif

#include <gray/algorithms/detail/good_steps.hpp>
#include <gray/bulk/detail/kernels.hpp>
#include <gray/detail/target.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/spatial/hilbert_key.hpp>
#include <gray/words/differing.hpp>
#include <gray/words/encode.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

namespace gray::detail::helpers {
namespace {

template <int Bits>
using word_of = std::conditional_t<
    Bits == 8, std::uint8_t,
    std::conditional_t<Bits == 16, std::uint16_t,
                       std::conditional_t<Bits == 32, std::uint32_t, std::uint64_t>>>;

// Words are read and written with memcpy, because the caller's integer type may be a different type
// of the same width.

template <int Bits>
word_of<Bits> load(const void* buffer, std::size_t index) {
    word_of<Bits> value = 0;
    std::memcpy(&value, static_cast<const std::byte*>(buffer) + index * sizeof value, sizeof value);
    return value;
}

template <class T>
void store(void* buffer, std::size_t index, T value) {
    std::memcpy(static_cast<T*>(buffer) + index, &value, sizeof value);
}

/// Stores `at(index)` for each index below `count`. `at` may read the word that it replaces, so the
/// words pass through a buffer.
template <int Bits>
void store_each(void* out, std::size_t count, auto at) {
    detail::on_best_target<loop_code::own>([=](auto /*target*/) GRAY_DETAIL_INLINE {
        constexpr std::size_t length = uses_vector_loops ? 256 : 1;
        alignas(uses_vector_loops ? block_alignment : 8) word_of<Bits> buffer[length];
        std::size_t first = 0;
        for (; count - first >= length; first += length) {
            detail::vector_loop(length, [&](std::size_t i)
                                            GRAY_DETAIL_INLINE { buffer[i] = at(first + i); });
            std::memcpy(static_cast<word_of<Bits>*>(out) + first, buffer, sizeof buffer);
        }
        for (; first != count; ++first) {
            store(out, first, at(first));
        }
    });
}

/// A block of the caller's words.
template <int Bits>
struct word_block {
    using is_gray_block = void;
    static constexpr bool is_pure = true;

    std::size_t size;
    const word_of<Bits>* first;

    GRAY_DETAIL_INLINE word_of<Bits> operator[](std::size_t index) const {
        return load<Bits>(first, index);
    }
};

} // namespace

template <int Bits>
void kernels<Bits>::fill(void* out, std::size_t count, std::uint64_t first_rank) noexcept {
    store_each<Bits>(out, count, [first_rank](std::size_t i) {
        return gray::encode(static_cast<word_of<Bits>>(first_rank + i));
    });
}

template <int Bits>
void kernels<Bits>::encode(const void* in, void* out, std::size_t count) noexcept {
    store_each<Bits>(out, count, [in](std::size_t i) { return gray::encode(load<Bits>(in, i)); });
}

template <int Bits>
void kernels<Bits>::decode(const void* in, void* out, std::size_t count) noexcept {
    store_each<Bits>(out, count, [in](std::size_t i) { return gray::decode(load<Bits>(in, i)); });
}

template <int Bits>
std::size_t kernels<Bits>::find_bad_step(const void* in, std::size_t steps,
                                         bool at_most_one) noexcept {
    const rules chosen{.at_most_one = at_most_one};
    std::size_t good = 0;
    if constexpr (block_of_bits<word_block<Bits>>) {
        detail::on_best_target<loop_code::own>([&](auto /*target*/) GRAY_DETAIL_INLINE {
            for (std::size_t length = 0; (length = std::min(steps - good, max_block_size)) != 0;
                 good += length) {
                if (!detail::allows_all(
                        chosen, word_block<Bits>{length + 1,
                                                 static_cast<const word_of<Bits>*>(in) + good})) {
                    break;
                }
            }
        });
    }
    for (; good != steps; ++good) {
        const int distance = gray::hamming(load<Bits>(in, good), load<Bits>(in, good + 1));
        if (distance > 1 || (distance == 0 && !at_most_one)) {
            break;
        }
    }
    return good;
}

template struct kernels<8>;
template struct kernels<16>;
template struct kernels<32>;
template struct kernels<64>;

std::uint64_t bit_error_kernel(const void* a, const void* b, std::size_t bytes) noexcept {
    return detail::on_best_target<loop_code::own>(
        [=](auto /*target*/) GRAY_DETAIL_INLINE { return bits_between(a, b, bytes); });
}

std::uint32_t all_bits(const void* in, std::size_t count) noexcept {
    std::uint32_t all = 0;
    for (std::size_t i = 0; i != count; ++i) {
        all |= load<32>(in, i);
    }
    return all;
}

void hilbert_kernel(const void* x, const void* y, void* keys, std::size_t count,
                    int bits) noexcept {
    for (std::size_t i = 0; i != count; ++i) {
        const std::array point{load<32>(x, i), load<32>(y, i)};
        store(keys, i, key_of(std::span(point), bits));
    }
}

const char* kernel_target() noexcept {
    return "portable";
}

} // namespace gray::detail::helpers
