// Finds a `start` of `views::incremental` that ignores its argument. Such a function is right only
// for the first element of a whole code, so a later slice or a restart would get a wrong state.
//
// The sign is that `start` gives equal states for all elements that are tried, although `update`
// changes that state by more than rounding does.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/ranges/detail/comparison.hpp>
#include <gray/ranges/detail/parts.hpp>
#include <gray/ranges/detail/slot.hpp>
#include <gray/views/detail/step_source.hpp>

#include <concepts>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// Compares the states of `Start`. If it wraps a user's function, its member `users_part` selects
/// what that function returned.
template <class Start, class State>
struct state_comparison {
    static constexpr const auto& part(const State& state) {
        if constexpr (requires { Start::users_part(state); }) {
            return Start::users_part(state);
        } else {
            return state;
        }
    }

    using compared = std::remove_cvref_t<decltype(part(std::declval<const State&>()))>;

    static constexpr bool is_possible =
        is_comparable<compared> || std::has_unique_object_representations_v<compared>;

    /// A user's `==` need not be `constexpr`.
    static constexpr bool is_possible_now() {
        return std::is_arithmetic_v<compared> || !std::is_constant_evaluated();
    }

    static constexpr bool equal(const State& a, const State& b) {
        if constexpr (is_comparable<compared>) {
            return std::ranges::equal_to{}(part(a), part(b));
        } else {
            return std::memcmp(std::addressof(part(a)), std::addressof(part(b)),
                               sizeof(compared)) == 0;
        }
    }

    /// The slack allows for a `start` that computes in `float`.
    static constexpr bool has_changed(const State& updated, const State& first) {
        if constexpr (is_comparable<compared>) {
            return !detail::is_near(part(updated), part(first),
                                    std::numeric_limits<float>::epsilon());
        } else {
            return !equal(updated, first);
        }
    }
};

namespace helpers {

template <deferred = void>
[[noreturn]] GRAY_DETAIL_COLD void fail_constant_start() {
    fail<std::invalid_argument>(
        "views::incremental",
        "start gives the same state for different elements, although update changes that state; "
        "compute the state from the argument of start, which is the first element of each slice, "
        "each parallel part and each restart");
}

/// Whether `holds(rank)` is true for one of a few ranks below `size`. The first are `own` and the
/// ranks after it. They include each rank at which the reflected code is about to set a new bit.
constexpr bool holds_for_a_sample(std::uint64_t own, std::uint64_t size, auto holds) {
    for (const std::uint64_t base : {own, std::uint64_t{0}}) {
        for (std::uint64_t offset = 0; offset < size - base; offset = 2 * offset + 1) {
            if (holds(base + offset)) {
                return true;
            }
        }
    }
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15U; // 2^64 divided by the golden ratio.
    for (std::uint64_t draw = 1; draw <= 64; ++draw) {
        if (holds(size <= 64 ? draw % size : draw * odd % size)) {
            return true;
        }
    }
    return false;
}

/// Tries copies of the functions on a sample of `whole`, for a pass that begins at the rank `own`.
/// It reads nothing outside `whole`, because a user may have sliced away what `start` cannot take.
template <class State, class Whole, class Start, class Update>
constexpr bool start_is_constant(const Whole& whole, std::uint64_t own, Start start,
                                 Update update) {
    using comparison = state_comparison<Start, State>;
    const std::uint64_t size = detail::size_of(whole);
    const auto state_after = [&](std::uint64_t rank, std::uint64_t steps) {
        auto part = access::part(whole, rank, rank + 1 + steps);
        plain_step_source<decltype(part)> source;
        reconstructing_optional<State> state;
        source.open(
            part, [&](auto first) { state.emplace(std::invoke(start, std::move(first.element))); });
        // NOLINTBEGIN(bugprone-unchecked-optional-access): the part is not empty
        source.advance(
            [&](auto step) { static_cast<void>(std::invoke(update, *state, std::move(step))); });
        return State(std::move(*state));
        // NOLINTEND(bugprone-unchecked-optional-access)
    };
    const State first = state_after(own, 0);
    const auto start_differs = [&](std::uint64_t rank) {
        return rank != own && !comparison::equal(state_after(rank, 0), first);
    };
    return !detail::holds_for_a_sample(own, size, start_differs) &&
           detail::holds_for_a_sample(own, size, [&](std::uint64_t rank) {
               return rank + 1 != size && comparison::has_changed(state_after(rank, 1), first) &&
                      !start_differs(rank + 1);
           });
}

/// Throws for a constant `start`. An exception from an element of the sample proves nothing: the
/// pass may never read that element.
template <class State>
GRAY_DETAIL_NOINLINE constexpr void require_varying_start(const auto& whole, std::uint64_t own,
                                                          const auto& start, const auto& update) {
    bool is_constant = false;
#ifdef __cpp_exceptions
    try {
#endif
        is_constant = detail::start_is_constant<State>(whole, own, start, update);
#ifdef __cpp_exceptions
    } catch (...) {
        return;
    }
#endif
    if (is_constant) {
        detail::fail_constant_start();
    }
}

} // namespace helpers

/// The same test for an input that cannot be sampled, such as a generator. It follows the pass
/// until `start` gives a second state, which a right `start` usually does at the first step.
template <class Start, class State>
class start_watch {
public:
    constexpr void begin(const State& first) {
        if (comparison::is_possible_now()) {
            first_.emplace(first);
            has_changed_ = false;
        }
    }

    GRAY_DETAIL_INLINE constexpr void after_update(const State& state, Start& start,
                                                   const auto& word) {
        if (first_.has_value()) [[unlikely]] {
            // NOLINTBEGIN(bugprone-unchecked-optional-access): it was just tested
            if (comparison::equal(state, *first_)) {
                return;
            }
            has_changed_ = has_changed_ || comparison::has_changed(state, *first_);
            if (!comparison::equal(std::invoke(start, std::remove_cvref_t<decltype(word)>(word)),
                                   *first_)) {
                first_.reset();
            }
        }
    }

    GRAY_DETAIL_INLINE constexpr void after_restart(const State& state) {
        if (first_.has_value()) [[unlikely]] {
            if (!comparison::equal(state, *first_)) {
                first_.reset();
            } else if (has_changed_) {
                detail::fail_constant_start();
            }
            // NOLINTEND(bugprone-unchecked-optional-access)
        }
    }

private:
    using comparison = state_comparison<Start, State>;

    non_propagating_cache<State> first_; ///< It is empty once `start` has given another state.
    bool has_changed_ = false;
};

} // namespace gray::detail
