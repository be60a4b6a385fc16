// The n-bit reflected Gray code as a random-access view.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/reflected_order.hpp>
#include <gray/order/code_view.hpp>
#include <gray/words/encode.hpp>

#include <cstdint>

namespace gray {

/// The type of `sequence`, of `cycle` and of their slices.
template <word W = std::uint64_t>
using sequence_view = detail::code_view<detail::reflected_order<W>>;

namespace detail {

/// `sequence`, with errors in the name of the function `where`.
template <word W>
constexpr sequence_view<W> make_sequence(const char* where, integer auto n) {
    constexpr bool holds_more = bits_in<W> > max_sized_width;
    const int width = checked(where, "width", n, 0, holds_more ? max_sized_width : bits_in<W>,
                              holds_more ? "; wide_sequence and generate go further"
                                         : "; more needs a wider word type");
    return detail::code_of(reflected_order<W>{}, 0, std::uint64_t{1} << width);
}

} // namespace detail

/// The 2^n reflected words: 0, 1, 3, 2, 6, ... Everything on it takes O(1) and allocates nothing.
/// Throws `std::invalid_argument` unless 0 <= n <= min(62, bits of W).
template <word W = std::uint64_t>
constexpr sequence_view<W> sequence(detail::integer auto n) {
    return detail::make_sequence<W>("sequence", n);
}

} // namespace gray
