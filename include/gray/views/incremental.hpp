// `views::incremental`, which computes a state such as a sum, and updates it at each step.
#pragma once

#include <gray/detail/any_integer.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/ranges/detail/holder.hpp>
#include <gray/views/detail/incremental_checks.hpp>
#include <gray/views/detail/incremental_view.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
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

/// The options of `views::incremental`, which the user writes as `{.restart_every = 4096}`
/// or as `{.exact = true}`.
struct incremental_options {
    std::optional<any_integer> restart_every{};
    bool exact = false;
};

/// The result of `views::incremental(start, update)`, which waits for its range.
template <class Start, class Update, class Period>
struct bound_incremental {
    static constexpr bool has_options = !std::same_as<Period, unit>;

    Start start;
    Update update;
    GRAY_DETAIL_NO_UNIQUE_ADDRESS Period period{}; ///< 0 if there are options, but no restarts.
    bool exact = false;

    template <class R>
    static constexpr bool accepts() {
        return detail::check_incremental<R, Start, Update, has_options>();
    }

    /// The view with these options, for `start` and `update` or for wrappers of them.
    template <class R, class OwnStart, class OwnUpdate>
    GRAY_DETAIL_INLINE constexpr auto view_of(R&& range, const OwnStart& own_start,
                                              const OwnUpdate& own_update) const {
        if constexpr (has_options && !is_exact<state_t<Start, R>>) {
            if (period == 0 && !exact) {
                fail<std::invalid_argument>("views::incremental",
                                            "this state could drift, so the options need "
                                            "restart_every, or exact = true");
            }
        }
        if constexpr (sized_range<R>) {
            detail::size_of(range); // Called only to throw if the size is 2^63 or more.
        }
        using holder = decltype(detail::hold(std::forward<R>(range)));
        return incremental_view(incremental_data<holder, OwnStart, OwnUpdate, Period>{
            detail::hold(std::forward<R>(range)), movable_box<OwnStart>(std::in_place, own_start),
            movable_box<OwnUpdate>(std::in_place, own_update), period});
    }

    template <incremental_candidate R>
    GRAY_DETAIL_INLINE constexpr auto operator()(R&& range) const {
        if constexpr (detail::check_incremental<R, Start, Update, has_options>()) {
            return view_of(std::forward<R>(range), start, update);
        } else if constexpr (gives_a_state<Start, R>) { // A range prevents further errors.
            return std::ranges::empty_view<state_t<Start, R>>{};
        } else {
            return std::ranges::empty_view<int>{};
        }
    }
};

struct incremental_adaptor {
    template <std::copy_constructible Start, std::copy_constructible Update>
    constexpr auto operator()(Start start, Update update) const {
        return closure{bound_incremental<Start, Update, unit>{std::move(start), std::move(update)}};
    }

    template <std::copy_constructible Start, std::copy_constructible Update>
    constexpr auto operator()(Start start, Update update, incremental_options options) const {
        return closure{bound_incremental<Start, Update, std::uint64_t>{
            std::move(start), std::move(update),
            options.restart_every
                ? options.restart_every->checked("views::incremental", "restart_every", 1, max_size)
                : 0,
            options.exact}};
    }

    template <incremental_candidate R, std::copy_constructible Start,
              std::copy_constructible Update>
    constexpr auto operator()(R&& range, Start start, Update update) const {
        return (*this)(std::move(start), std::move(update))(std::forward<R>(range));
    }

    template <incremental_candidate R, std::copy_constructible Start,
              std::copy_constructible Update>
    constexpr auto operator()(R&& range, Start start, Update update,
                              incremental_options options) const {
        return (*this)(std::move(start), std::move(update), options)(std::forward<R>(range));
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
/// A floating-point state would keep the rounding errors of all earlier steps. So a state that is
/// not made of integers needs a third argument. With `{.restart_every = 4096}`, `start` replaces
/// `update` at each multiple of that rank. `{.exact = true}` says that no update rounds. For sums,
/// use `views::subset_sums` or `views::quadratic_sums` instead.
///
/// `start` must compute the state from its argument. A slice, a parallel form or a restart throws
/// `std::invalid_argument` if it finds that `start` returns a constant which `update` changes.
///
/// The result is a single-pass range, and the view holds the only state. Using an iterator after
/// another iterator has moved that state throws `std::logic_error`. `std::max_element` keeps old
/// iterators, so use `gray::argmax` instead. On a range of words, advancing throws
/// `std::invalid_argument` if two neighbours do not differ in exactly one bit.
inline constexpr detail::incremental_adaptor incremental{};

} // namespace views
} // namespace gray
