// A cyclic code of any even length (Gray excess).
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/sequence.hpp>

#include <bit>
#include <cstdint>

namespace gray {

/// The middle `length` words of the narrowest sequence that has enough. Its ends are mirror images,
/// so they differ in the top bit alone. Throws `std::invalid_argument` unless `length` is even, at
/// least 2, at most 2^(bits of W) and below 2^63.
template <word W = std::uint64_t>
constexpr sequence_view<W> cycle(detail::integer auto length) {
    std::uint64_t longest = detail::max_size - 1;
    if constexpr (detail::bits_in<W> <= detail::max_sized_width) {
        longest = std::uint64_t{1} << detail::bits_in<W>;
    }
    const auto count = detail::checked("cycle", "length", length, 2, longest);
    if (count % 2 != 0) {
        detail::fail<std::invalid_argument>(
            "cycle", "length ", count, " is odd; it must be an even number from 2 to ", longest);
    }
    const std::uint64_t first = (std::bit_ceil(count) - count) / 2;
    return gray::code(detail::reflected_order<W>{}).slice(first, first + count);
}

} // namespace gray
