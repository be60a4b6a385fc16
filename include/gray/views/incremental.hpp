// A state for each element of a code, such as a sum, kept current by one update for each step.
#pragma once

#include <gray/ranges/closure.hpp>
#include <gray/ranges/holder.hpp>
#include <gray/views/detail/incremental_diagnostics.hpp>
#include <gray/views/detail/incremental_view.hpp>

#include <concepts>
#include <ranges>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

/// A range that has steps, or one whose elements could have come from a code, as those of
/// `permutations(3) | take(2)` do. The second kind is accepted only to give it a short error.
template <class R>
concept incremental_input =
    holdable_range<R> && (requires { typename steps_t<R>; } || std::is_class_v<value_t<R>>);

/// The result of `views::incremental(start, update)`, which waits for its range.
template <class Start, class Update>
struct bound_incremental {
    Start start;
    Update update;

    template <incremental_input R>
    GRAY_DETAIL_INLINE constexpr auto operator()(R&& range) const {
        constexpr auto mistake = detail::find_incremental_mistake<R, Start, Update>();
        if constexpr (mistake == incremental_mistake::none) {
            if constexpr (sized_range<R>) {
                detail::size_of(range); // Refuses a huge input here, as the other views do.
            }
            using holder = decltype(detail::hold(std::forward<R>(range)));
            return incremental_view(incremental_data<holder, Start, Update>{
                detail::hold(std::forward<R>(range)), movable_box<Start>(std::in_place, start),
                movable_box<Update>(std::in_place, update)});
        } else {
            // As a constant, the report comes before any other error. The caller still gets a
            // range, which prevents a long list of further errors.
            [[maybe_unused]] constexpr bool reported = detail::report<mistake>();
            if constexpr (requires { requires std::is_object_v<state_t<Start, R>>; }) {
                return std::ranges::empty_view<state_t<Start, R>>{};
            } else {
                return std::ranges::empty_view<int>{};
            }
        }
    }
};

struct incremental_adaptor {
    template <incremental_input R, std::copy_constructible Start, std::copy_constructible Update>
    constexpr auto operator()(R&& range, Start start, Update update) const {
        return (*this)(std::move(start), std::move(update))(std::forward<R>(range));
    }

    template <std::copy_constructible Start, std::copy_constructible Update>
    constexpr auto operator()(Start start, Update update) const {
        return closure{bound_incremental<Start, Update>{std::move(start), std::move(update)}};
    }
};

} // namespace detail

namespace views {

/// `code | incremental(start, update)` gives a state for each element of a code, or of a range of
/// words. `start(first_element)` returns the first state. `update(state, step)` then changes that
/// object for each step, and must take it by reference.
///
/// The result is a single-pass range, and the view holds the only state. Using an iterator after
/// another iterator has moved that state throws `std::logic_error`. So use `gray::argmax`, and not
/// `std::max_element`. Words that are not one bit apart throw `std::invalid_argument`.
inline constexpr detail::incremental_adaptor incremental{};

} // namespace views
} // namespace gray
