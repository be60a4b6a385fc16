// `minterms`: the reflected code, with minterms as its elements.
#pragma once

#include <gray/codes/sequence.hpp>
#include <gray/order/code_view.hpp>
#include <gray/words/minterm.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace gray {
namespace detail {

/// The order of `sequence`, with a width on each word.
struct minterm_order {
    using words = reflected_order<std::uint64_t>;

    int width = 0;

    constexpr std::uint64_t size() const { return std::uint64_t{1} << width; }

    constexpr minterm unrank(std::uint64_t index) const {
        return minterm_access::make(words::unrank(index), width);
    }

    constexpr std::optional<std::uint64_t> rank(const minterm& term) const {
        return term.width() == width ? words::rank(term.number()) : std::nullopt;
    }

    GRAY_DETAIL_INLINE static constexpr binary_step<std::uint64_t> step_at(std::uint64_t index) {
        return words::step_at(index);
    }

    static constexpr std::uint64_t size_within(std::size_t bits) {
        return words::size_within(bits);
    }

    GRAY_DETAIL_INLINE constexpr bool visit(std::uint64_t first, std::uint64_t last,
                                            auto sink) const {
        return detail::drive_reflected<minterm>(first, last, width, sink);
    }

    GRAY_DETAIL_INLINE static constexpr bool visit_steps(std::uint64_t first, std::uint64_t last,
                                                         auto f) {
        return words::visit_steps(first, last, f);
    }
};

template <>
inline constexpr bool is_reflected<minterm_order> = true;

} // namespace detail

/// The n-bit reflected Gray code as a random-access code of `minterm`s. Every operation takes O(1),
/// and nothing allocates. A minterm of another width is not in the code. Throws
/// `std::invalid_argument` unless 0 <= n <= 62. For more bits, use `generate<minterm>`.
constexpr auto minterms(detail::integer auto n) {
    return gray::code(detail::dependent_t<detail::minterm_order, decltype(n)>{
        detail::checked_sequence_width<std::uint64_t>("minterms", n)});
}

} // namespace gray
