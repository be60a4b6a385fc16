// `views::steps`: the pipe form of `gray::steps`.
#pragma once

#include <gray/order/steps.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/views/detail/not_words.hpp>

#include <utility>

namespace gray {
namespace detail {

struct steps_adaptor {
    template <input_range R>
        requires requires(R&& range) { gray::steps(std::forward<R>(range)); }
    constexpr auto operator()(R&& range) const {
        return gray::steps(std::forward<R>(range));
    }
};

} // namespace detail

namespace views {

/// `range | views::steps` gives the change between each element of a code and the next. For any
/// other range of words, it gives `binary_step`s, and reading one throws `std::invalid_argument` if
/// its two words are not one bit apart.
inline constexpr detail::closure<detail::steps_adaptor> steps{};

} // namespace views
} // namespace gray
