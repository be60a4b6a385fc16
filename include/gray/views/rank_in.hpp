// `views::rank_in`: converts each element of a range to its position in a code.
#pragma once

#include <gray/views/detail/map.hpp>

#include <concepts>
#include <utility>

namespace gray {
namespace detail {

template <class Code, class Reading = value_t<Code>>
concept ranks_readings =
    std::semiregular<Code> &&
    requires(const Code& view, const Reading& reading) { view.try_rank(reading); };

template <class Code>
struct rank_in_code {
    Code view{};

    template <class Reading>
        requires ranks_readings<Code, Reading>
    constexpr auto operator()(const Reading& reading) const {
        return view.try_rank(reading);
    }
};

struct rank_in_adaptor {
    template <holdable_range R, ranks_readings<value_t<R>> Code>
    constexpr auto operator()(R&& range, Code view) const {
        return (*this)(std::move(view))(std::forward<R>(range));
    }

    template <ranks_readings Code>
    constexpr auto operator()(Code view) const {
        return detail::map_with(rank_in_code<Code>{std::move(view)});
    }
};

} // namespace detail

namespace views {

/// `readings | views::rank_in(code)` gives the position of each reading in `code`, as a
/// `std::optional<std::uint64_t>`, which is empty if the code does not contain the reading. The
/// view has the same size and iterator category as its input.
inline constexpr detail::rank_in_adaptor rank_in{};

} // namespace views
} // namespace gray
