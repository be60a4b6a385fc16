// What changes between the neighbours of a sized code.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/code_view.hpp>
#include <gray/ranges/access.hpp>
#include <gray/ranges/cursor_view.hpp>

#include <cstdint>

namespace gray {
namespace detail {

/// The step from a code's last word back to its first, both given as patterns.
template <word W>
constexpr binary_step<W> closing_step(const pattern_t<W>& last, const pattern_t<W>& first) {
    const auto change = static_cast<pattern_t<W>>(last ^ first);
    if (count_bits(change) != 1) {
        fail<std::invalid_argument>("cyclic_steps", "the code's ends, ", last, " and ", first,
                                    ", are ", count_bits(change), " bits apart, not 1");
    }
    const int bit = lowest_bit(change);
    return {static_cast<W>(first), bit, test_bit(first, bit)};
}

/// The steps of a code whose ranks end at `end`, with the closing step in the place of `end`.
template <word W>
struct cyclic_step_formula {
    std::uint64_t end = 0;
    binary_step<W> closing;

    constexpr binary_step<W> operator()(std::uint64_t rank) const {
        return rank == end ? closing : step_formula<W>{}(rank);
    }

    constexpr bool drive(std::uint64_t first, std::uint64_t last, auto f) const {
        const bool closes = first != last && last > end;
        return step_formula<W>{}.drive(first, closes ? end : last, f) &&
               (!closes || f(binary_step<W>(closing)));
    }
};

} // namespace detail

/// One item for each pair of neighbours: `size() - 1` of them, and none for an empty code. The view
/// is lazy, sized and borrowed, and random access for a binary code.
template <detail::sized_code Code>
constexpr auto steps(const Code& code) {
    return detail::steps_view(code);
}

/// Short for `steps(sequence<W>(n))`.
template <word W = std::uint64_t>
constexpr auto steps(detail::integer auto n) {
    return gray::steps(detail::make_sequence<W>("steps", n));
}

/// `steps(code)`, then the step from the last word back to the first. Fewer than two words have no
/// step. Throws `std::invalid_argument` if the ends are not one bit apart.
template <word W>
constexpr auto cyclic_steps(const sequence_view<W>& code) {
    using formula = detail::cyclic_step_formula<W>;
    if (code.size() < 2) {
        return detail::tabulate(formula{}, 0, 0);
    }
    const auto& ranks = detail::access::ranks(code);
    const auto closing = detail::closing_step<W>(detail::to_pattern<W>(code.back()),
                                                 detail::to_pattern<W>(code.front()));
    return detail::tabulate(formula{ranks.last, closing}, ranks.first + 1, ranks.last + 1);
}

/// Short for `cyclic_steps(sequence<W>(n))`.
template <word W = std::uint64_t>
constexpr auto cyclic_steps(detail::integer auto n) {
    return gray::cyclic_steps(detail::make_sequence<W>("cyclic_steps", n));
}

} // namespace gray
