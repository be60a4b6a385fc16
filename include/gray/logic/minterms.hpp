// `views::minterms` and `minterms`: ranges of words as `minterm`s.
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

/// Converts a word to a minterm. The view has already checked the width, so a built-in word needs
/// only one test against a mask.
struct to_minterm {
    int width = 0;
    /// The bits that a word must not have. `gray::minterms` sets this to 0, because its words
    /// always fit, and the compiler then removes the test.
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

/// `words | views::minterms(n)` gives each word as a `minterm` of width n. The view has the same
/// size and iterator category as its input. Throws `std::invalid_argument` unless 0 <= n <= 64.
/// Reading a word of more than n bits throws `std::out_of_range`.
inline constexpr detail::minterms_adaptor minterms{};

} // namespace views

/// The n-bit reflected Gray code as a random-access view of `minterm`s. It is short for
/// `sequence(n) | views::minterms(n)`. Throws `std::invalid_argument` unless 0 <= n <= 62.
constexpr auto minterms(detail::integer auto n) {
    const auto words = detail::make_sequence<std::uint64_t>("minterms", n);
    return detail::adapt(words,
                         detail::transform_policy<detail::to_minterm>{{static_cast<int>(n), 0}});
}

} // namespace gray
