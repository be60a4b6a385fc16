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

struct to_minterm {
    int width = 0;

    constexpr minterm operator()(const word auto& number) const { return minterm(number, width); }
};

struct minterms_adaptor {
    template <word_range R>
    constexpr auto operator()(R&& range, integer auto n) const {
        return detail::adapt(std::forward<R>(range), map<to_minterm>{{checked_width(n)}});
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
    return views::minterms(detail::make_sequence<std::uint64_t>("minterms", n), n);
}

} // namespace gray
