// Steps in a pipeline.
#pragma once

#include <gray/order/steps.hpp>
#include <gray/ranges/closure.hpp>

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

/// `gray::steps` of a code, or of any range of words.
inline constexpr detail::closure<detail::steps_adaptor> steps{};

} // namespace views
} // namespace gray
