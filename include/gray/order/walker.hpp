// The part of the protocol for an order that steps faster than it unranks.
//
// A walker is copyable, holds all that it needs of its order, and has:
//   element()                 the current element. By value, the code is random access; as a
//                             reference to a buffer that each step changes, it is an input range
//   next()                    moves on, and may return the step; never called at the last element
// Optionally, to keep a few values in the caller's registers:
//   start()                   those values, the *pace*; `next(loop_state&)` then replaces `next()`
//   visit(pace, count, f)     a loop that takes `count` steps, calls `f(step)` after each while it
//                             returns true, and returns whether it always did
// And, so that a loop copies no element that comes by value:
//   element_in_place()        a constant reference to it
#pragma once

#include <gray/order/order.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class Order>
using walker_t = decltype(std::declval<const Order&>().walk(std::uint64_t{}));

template <class Walker>
concept has_loop_state = requires(const Walker& walker) {
    { walker.start() } -> non_void;
};

/// Stands for a pace or a step that a walker does without.
struct unit {};

template <class Walker>
constexpr auto loop_state_of(const Walker& walker) {
    if constexpr (has_loop_state<Walker>) {
        return walker.start();
    } else {
        return unit{};
    }
}

template <class Walker>
using loop_state_t = decltype(detail::loop_state_of(std::declval<const Walker&>()));

template <class Walker>
concept has_next =
    (has_loop_state<Walker> && requires(Walker& walker, loop_state_t<Walker> loop_state) {
        walker.next(loop_state);
    }) || (!has_loop_state<Walker> && requires(Walker& walker) { walker.next(); });

/// Whether `walk` is meant as ours, be its walker whole or not.
template <class Order>
concept offers_walker = requires(Order& own, std::uint64_t rank) { own.walk(rank).element(); } ||
                        requires(Order& own, std::uint64_t rank) { own.walk(rank).next(); };

template <class Order>
concept has_walk = offers_walker<const Order> && std::copy_constructible<walker_t<Order>> &&
                   has_next<walker_t<Order>> && requires(const walker_t<Order>& walker) {
                       { walker.element() } -> non_void;
                   };

template <class Walker>
GRAY_DETAIL_INLINE constexpr auto call_next(Walker& walker,
                                            [[maybe_unused]] loop_state_t<Walker>& loop_state) {
    if constexpr (has_loop_state<Walker>) {
        return walker.next(loop_state);
    } else {
        return walker.next();
    }
}

template <class Walker>
GRAY_DETAIL_INLINE constexpr auto take_step(Walker& walker, loop_state_t<Walker>& loop_state) {
    if constexpr (std::is_void_v<decltype(detail::call_next(walker, loop_state))>) {
        detail::call_next(walker, loop_state);
        return unit{};
    } else {
        return detail::call_next(walker, loop_state);
    }
}

template <class Walker>
using walker_step_t =
    decltype(detail::take_step(std::declval<Walker&>(), std::declval<loop_state_t<Walker>&>()));

template <class Walker, class F>
concept has_walker_visit =
    requires(Walker& walker, loop_state_t<Walker> loop_state, std::uint64_t count, F f) {
        { walker.visit(loop_state, count, f) } -> std::convertible_to<bool>;
    };

template <class Walker, class F>
GRAY_DETAIL_INLINE constexpr bool take_steps(Walker& walker, loop_state_t<Walker> loop_state,
                                             std::uint64_t count, F f) {
    if constexpr (has_walker_visit<Walker, F>) {
        return walker.visit(loop_state, count, f);
    } else {
        for (; count != 0; --count) {
            if (!f(detail::take_step(walker, loop_state))) {
                return false;
            }
        }
        return true;
    }
}

template <class Order>
concept reuses_buffer =
    has_walk<Order> &&
    std::is_lvalue_reference_v<decltype(std::declval<const walker_t<Order>&>().element())>;

template <class Order>
concept has_element_in_place = requires(const walker_t<Order>& walker) {
    { walker.element_in_place() } -> std::same_as<const element_t<Order>&>;
};

template <class Order>
concept walker_returns_steps =
    has_walk<Order> && !std::same_as<walker_step_t<walker_t<Order>>, unit>;

} // namespace gray::detail
