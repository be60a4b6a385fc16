// `views::incremental`, which computes a state such as a sum, and updates it at each step.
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

/// Accepts every range that has steps. It also accepts any other range of class objects, so that a
/// mistake such as `permutations(3) | take(2) | incremental(...)` reaches a clear `static_assert`.
template <class R>
concept incremental_candidate =
    holdable_range<R> && (requires { typename steps_t<R>; } || std::is_class_v<value_t<R>>);

/// The result of `views::incremental(start, update)`, which waits for its range.
template <class Start, class Update>
struct bound_incremental {
    Start start;
    Update update;

    template <incremental_candidate R>
    GRAY_DETAIL_INLINE constexpr auto operator()(R&& range) const {
        constexpr auto mistake = detail::find_incremental_mistake<R, Start, Update>();
        if constexpr (mistake == incremental_mistake::none) {
            if constexpr (sized_range<R>) {
                detail::size_of(range); // Called only to throw if the size is 2^63 or more.
            }
            using holder = decltype(detail::hold(std::forward<R>(range)));
            return incremental_view(incremental_data<holder, Start, Update>{
                detail::hold(std::forward<R>(range)), movable_box<Start>(std::in_place, start),
                movable_box<Update>(std::in_place, update)});
        } else {
            // Initialising a `constexpr` variable instantiates `report` at once, so its message is
            // the first error. The caller still gets a range, which prevents further errors.
            [[maybe_unused]] constexpr bool reported = detail::report<mistake>();
            if constexpr (gives_a_state<Start, R>) {
                return std::ranges::empty_view<state_t<Start, R>>{};
            } else {
                return std::ranges::empty_view<int>{};
            }
        }
    }
};

struct incremental_adaptor {
    template <incremental_candidate R, std::copy_constructible Start,
              std::copy_constructible Update>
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
/// words. `start(first_element)` returns the first state. `update(state, step)` then changes the
/// state for each step, and must take `state` by reference. This gives the size of each subset:
///
///     sequence(n) | views::incremental([](auto first) { return std::popcount(first); },
///                                      [](int& size, auto step) { size += step.on ? 1 : -1; })
///
/// The result is a single-pass range, and the view holds the only state. Using an iterator after
/// another iterator has moved that state throws `std::logic_error`. `std::max_element` keeps old
/// iterators, so use `gray::argmax` instead. On a range of words, advancing throws
/// `std::invalid_argument` if two neighbours do not differ in exactly one bit.
inline constexpr detail::incremental_adaptor incremental{};

} // namespace views
} // namespace gray
