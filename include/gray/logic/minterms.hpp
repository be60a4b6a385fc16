// Ranges of minterms.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/logic/minterm.hpp>
#include <gray/ranges/closure.hpp>
#include <gray/views/map.hpp>

#include <cstdint>
#include <utility>

namespace gray {
namespace detail {

/// The width was checked when the view was made, so a built-in word costs one test against a mask.
struct to_minterm {
    int width = 0;
    /// The bits that no word may have. Where the source has none of them this is 0, and the
    /// compiler drops the test.
    std::uint64_t excess = width == 64 ? 0 : ~std::uint64_t{0} << width;

    template <word W>
    constexpr minterm operator()(const W& number) const {
        if constexpr (integer<W> && bits_in<W> <= 64) {
            const std::uint64_t bits = static_cast<pattern_t<W>>(number);
            if ((bits & excess) != 0) [[unlikely]] {
                fail_word_too_wide("minterm", "number", number, width);
            }
            minterm term;
            term.number_ = bits;
            term.width_ = width;
            return term;
        } else {
            return minterm(number, width);
        }
    }
};

struct minterms_adaptor {
    template <word_range R>
    constexpr auto operator()(R&& range, integer auto n) const {
        return detail::adapt(std::forward<R>(range),
                             transform_policy<to_minterm>{{checked_width(n)}});
    }

    constexpr auto operator()(integer auto n) const {
        return detail::bind<minterms_adaptor>(checked_width(n));
    }

private:
    static constexpr int checked_width(integer auto n) {
        return checked("views::minterms", "width", n, 0, max_minterm_width);
    }
};

} // namespace detail

namespace views {

/// `minterms(n)`: each word as a `minterm` of width n. Keeps the input's category, size and
/// borrowing. Throws `std::invalid_argument` unless 0 <= n <= 64; reading a word of more than n
/// bits throws `std::out_of_range`.
inline constexpr detail::minterms_adaptor minterms{};

} // namespace views

/// `sequence(n) | views::minterms(n)`.
constexpr auto minterms(detail::integer auto n) {
    const auto words = detail::make_sequence<std::uint64_t>("minterms", n);
    return detail::adapt(words,
                         detail::transform_policy<detail::to_minterm>{{static_cast<int>(n), 0}});
}

} // namespace gray
