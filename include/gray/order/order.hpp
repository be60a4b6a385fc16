// What makes a code. The shipped codes and a user's own are written against this one protocol.
#pragma once

#include <gray/base/word_types.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray {

/// Puts `size()` elements in a row: `unrank(rank)` gives each. These constant members are optional:
///
///     rank(element)                the inverse of `unrank`, as a `std::optional`
///     distance(a, b)               the metric, if it is not `hamming`
///     step(from, to)               what changes between neighbours, if it is no `binary_step`
///     walk(rank)                   a walker that stands at `rank`; see walker.hpp
///     step_at(rank)                the step that arrives at `rank`, without `unrank`
///     visit(first, last, f)        a loop that calls `f` on the elements of [first, last) while it
///                                  returns true, and returns whether it always did
///     visit_steps(first, last, f)  the same over `step_at`
template <class Order>
concept order = std::copy_constructible<Order> && requires(const Order& own, std::uint64_t rank) {
    { own.size() } -> detail::integer;
    { own.unrank(rank) } -> std::copy_constructible;
};

namespace detail {

template <class Order>
using element_t =
    std::remove_cvref_t<decltype(std::declval<const Order&>().unrank(std::uint64_t{}))>;

template <class Order>
concept has_rank = requires(const Order& own, const element_t<Order>& element) {
    { std::optional(own.rank(element)).value_or(0) } -> integer;
};

template <class Order, class A = element_t<Order>, class B = A>
concept has_own_distance = requires(const Order& own, const A& a, const B& b) {
    { own.distance(a, b) } -> integer;
};

template <class T>
concept non_void = !std::is_void_v<T>;

template <class Order>
concept has_step = requires(const Order& own, const element_t<Order>& element) {
    { own.step(element, element) } -> non_void;
};

template <class Order>
concept has_step_at = requires(const Order& own, const std::uint64_t rank) {
    { own.step_at(rank) } -> non_void;
};

template <class Order, class F>
concept has_visit = requires(const Order& own, std::uint64_t rank, F f) {
    { own.visit(rank, rank, f) } -> std::convertible_to<bool>;
};

template <class Order, class F>
concept has_visit_steps = requires(const Order& own, std::uint64_t rank, F f) {
    { own.visit_steps(rank, rank, f) } -> std::convertible_to<bool>;
};

} // namespace detail
} // namespace gray
