// A point's place along the Hilbert curve, and back, in all 64 bits.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/codes/detail/hilbert_table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace gray {
namespace detail {

template <std::size_t D>
constexpr int checked_key_bits(const char* where, integer auto bits) {
    return checked(where, "bit count", bits, 0, D <= 2 ? 32 : static_cast<int>(64 / D),
                   "; a coordinate has 32 bits at most, and a key 64");
}

template <integer I>
constexpr bool is_coordinate(I value, int bits) {
    return !is_negative(value) && static_cast<pattern_t<I>>(value) < std::uint64_t{1} << bits;
}

template <integer I, std::size_t D>
GRAY_DETAIL_INLINE constexpr void require_coordinates(const char* where,
                                                      const std::array<I, D>& point, int bits) {
    GRAY_DETAIL_UNROLL(3)
    for (const I each : point) {
        if (!detail::is_coordinate(each, bits)) [[unlikely]] {
            detail::fail_word_too_wide(where, "coordinate", each, bits);
        }
    }
}

} // namespace detail

/// The rank of `point` in `hilbert(D, bits)`. O(1) in two and three dimensions, else O(D * bits).
/// Throws `std::invalid_argument` unless 0 <= bits <= 32 and D * bits <= 64, and
/// `std::out_of_range` for a coordinate outside 0 to 2^bits - 1.
template <detail::integer I, std::size_t D>
[[nodiscard]] constexpr std::uint64_t hilbert_key(const std::array<I, D>& point,
                                                  detail::integer auto bits) {
    const int levels = detail::checked_key_bits<D>("hilbert_key", bits);
    detail::require_coordinates("hilbert_key", point, levels);
    return detail::key_of(std::span<const I, D>(point), levels);
}

/// The inverse of `hilbert_key`. Throws as that does for `bits`, and `std::out_of_range` for a key
/// outside 0 to 2^(D * bits) - 1.
template <std::size_t D>
[[nodiscard]] constexpr std::array<std::uint32_t, D> hilbert_point(detail::integer auto key,
                                                                   detail::integer auto bits) {
    const int levels = detail::checked_key_bits<D>("hilbert_point", bits);
    std::array<std::uint32_t, D> point{};
    detail::point_of(detail::checked_pattern<std::uint64_t>("hilbert_point", "key", key,
                                                            static_cast<int>(D) * levels),
                     levels, std::span<std::uint32_t, D>(point));
    return point;
}

} // namespace gray
