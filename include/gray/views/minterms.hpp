// `views::minterms`: gives each word of a range a width.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/detail/error.hpp>
#include <gray/order/detail/metric.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/words/minterm.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace gray {
namespace detail {

/// Converts a word to a minterm. The view has already checked the width, so a built-in word needs
/// only one test against a mask.
struct to_minterm {
    static constexpr bool is_own_code = true;
    static constexpr bool keeps_subsets = true;

    int width = 0;
    /// The bits that a word must not have.
    std::uint64_t excess = width == 64 ? 0 : ~std::uint64_t{0} << width;

    template <word_or_minterm W>
    GRAY_DETAIL_INLINE constexpr minterm operator()(const W& number) const {
        if constexpr (integer<W> && sizeof(W) <= sizeof(std::uint64_t)) {
            const std::uint64_t bits = static_cast<pattern_t<W>>(number);
            if ((bits & excess) != 0) [[unlikely]] {
                fail_word_too_wide("minterm", "number", number, width);
            }
            return minterm_access::make(bits, width);
        } else {
            return minterm(number, width);
        }
    }

    constexpr std::size_t item_limit() const { return static_cast<std::size_t>(width); }

    template <class W>
    GRAY_DETAIL_INLINE constexpr reflected_block<minterm>
    map(const reflected_block<W>& words) const {
        return {words.size, words.first_rank, width};
    }
};

struct minterms_adaptor {
    template <word_range R>
    constexpr auto operator()(R&& range, integer auto n) const {
        return (*this)(n)(std::forward<R>(range));
    }

    constexpr auto operator()(integer auto n) const {
        return detail::map_with(dependent_t<to_minterm, decltype(n)>{
            checked("views::minterms", "width", n, 0, max_minterm_width)});
    }
};

} // namespace detail

namespace views {

/// `words | views::minterms(n)` gives each word as a `minterm` of width n. The view has the same
/// size and iterator category as its input. Throws `std::invalid_argument` unless 0 <= n <= 64.
/// Reading a word of more than n bits throws `std::out_of_range`. A minterm keeps its number.
inline constexpr detail::minterms_adaptor minterms{};

} // namespace views
} // namespace gray
