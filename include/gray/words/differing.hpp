// `differing_bits` and `differing_entries`: the two distances of two lists.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/words/detail/entry_pairs.hpp>
#include <gray/words/hamming.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <ranges>
#include <type_traits>

namespace gray {
namespace detail {

namespace helpers {
/// The number of bits in which two buffers differ. It reads eight bytes at a time.
GRAY_DETAIL_INLINE inline std::uint64_t bits_between(const void* a, const void* b,
                                                     std::size_t bytes) {
    const auto bits_at = [a, b](std::size_t first, std::size_t length) GRAY_DETAIL_INLINE {
        std::uint64_t left = 0;
        std::uint64_t right = 0;
        std::memcpy(&left, static_cast<const std::byte*>(a) + first, length);
        std::memcpy(&right, static_cast<const std::byte*>(b) + first, length);
        return static_cast<unsigned>(count_any_bits_64(left ^ right));
    };
    const std::size_t whole = bytes / 8 * 8;
    std::uint64_t count = 0;
    for (std::size_t first = 0; first != whole; first += 8) {
        count += bits_at(first, 8);
    }
    for (std::size_t first = whole; first != bytes; ++first) {
        count += bits_at(first, 1);
    }
    return count;
}
} // namespace helpers

template <class R, class T = std::ranges::range_value_t<R>>
concept packed_range = word<T> || std::same_as<T, std::byte>;

template <class R>
concept byte_buffer =
    std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
    std::is_scalar_v<std::ranges::range_value_t<R>> &&
    !std::is_volatile_v<std::remove_reference_t<std::ranges::range_reference_t<R>>>;

struct differing_bits_fn {
    template <std::ranges::input_range A = std::initializer_list<int>,
              std::ranges::input_range B = std::initializer_list<std::ranges::range_value_t<A>>>
        requires packed_range<A> &&
                 std::same_as<std::ranges::range_value_t<A>, std::ranges::range_value_t<B>>
    [[nodiscard]] constexpr int operator()(A&& a, B&& b) const {
        return checked("differing_bits", "distance", count(a, b), 0, int_max);
    }

private:
    template <class A, class B>
    static constexpr std::uint64_t count(A& a, B& b) {
        using entry = std::ranges::range_value_t<A>;
        if constexpr (byte_buffer<A> && byte_buffer<B>) {
            const auto length = static_cast<std::size_t>(std::ranges::size(a));
            if (!std::is_constant_evaluated() &&
                length == static_cast<std::size_t>(std::ranges::size(b))) {
                return bits_between(std::ranges::data(a), std::ranges::data(b),
                                    length * sizeof(entry));
            }
        }
        std::uint64_t bits = 0;
        detail::for_each_pair("differing_bits", a, b, [&bits](const entry left, const entry right) {
            bits += static_cast<unsigned>(
                basic_hamming_fn<false>{}(detail::word_in(left), detail::word_in(right)));
        });
        return bits;
    }
};

struct differing_entries_fn {
    template <std::ranges::input_range A = std::initializer_list<int>,
              std::ranges::input_range B = std::initializer_list<std::ranges::range_value_t<A>>>
        requires comparable_entries<A, B>
    [[nodiscard]] constexpr int operator()(A&& a, B&& b) const {
        return detail::count_differing_entries("differing_entries", a, b);
    }
};

} // namespace detail

/// `differing_bits(a, b)` is the number of bits in which two ranges of one word type, or of
/// `std::byte`, differ. Use it for packed hashes and buffers, also as a metric. Throws
/// `std::invalid_argument` if the lengths differ, or if the result does not fit an `int`.
inline constexpr detail::differing_bits_fn differing_bits{};

/// `differing_entries(a, b)` is the number of positions at which two ranges differ. It also serves
/// as a metric. Throws `std::invalid_argument` if the lengths differ, or if the result does not fit
/// an `int`.
inline constexpr detail::differing_entries_fn differing_entries{};

} // namespace gray
