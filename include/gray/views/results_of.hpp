// `views::results_of`: the results of several adaptors for each element.
#pragma once

#include <gray/ranges/detail/closure.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/views/detail/results.hpp>

#include <functional>
#include <tuple>
#include <utility>

namespace gray {
namespace detail {

struct results_of_adaptor {
    template <any_closure... Adaptors>
        requires(sizeof...(Adaptors) != 0)
    constexpr auto operator()([[maybe_unused]] const Adaptors&... adaptors) const {
        constexpr bool fits = (is_map_closure<Adaptors> && ...);
        static_assert(fits, "gray: results_of takes views::encode, decode, minterms(n), "
                            "rank_in(code), hamming_to(target), subset_sums(...) and "
                            "quadratic_sums(...)");
        if constexpr (fits) {
            return detail::map_with(results_t<std::tuple, decltype(adaptors.function)...>(
                std::in_place, adaptors.function...));
        } else {
            return detail::map_with(std::identity{}); // An adaptor prevents further errors.
        }
    }

    template <input_range R, any_closure... Adaptors>
        requires(sizeof...(Adaptors) != 0) && (std::invocable<const Adaptors&, R> && ...)
    constexpr auto operator()(R&& range, const Adaptors&... adaptors) const {
        return (*this)(adaptors...)(std::forward<R>(range));
    }
};

} // namespace detail

namespace views {

/// `range | results_of(adaptor, ...)` gives a `std::tuple` with the result of each adaptor for the
/// same element, in one pass. Each adaptor is one of gray's that applies a function to an element,
/// such as `views::decode` or `views::subset_sums(weights)`, and keeps its own types and errors.
/// The view has the same size and iterator category as its input.
inline constexpr detail::results_of_adaptor results_of{};

} // namespace views
} // namespace gray
