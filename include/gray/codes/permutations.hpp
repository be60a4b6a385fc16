// Plain changes: every permutation, two neighbours swapping at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/wheel.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/walk.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace gray {

struct permutation_step {
    int position = 0; ///< Swapped with `position + 1`.

    friend bool operator==(const permutation_step&, const permutation_step&) = default;
};

namespace detail {

/// 21! is beyond 2^63.
inline constexpr int max_permuted = 20;

/// Item i has a wheel of radix i + 1, which counts the smaller items to its right.
struct permutation_order : walked_order<permutation_order> {
    using step_type = permutation_step;
    using wheel_array = std::array<wheel, max_permuted>;

    std::size_t n = 0;

    wheel_array wheels_at(std::uint64_t rank) const {
        wheel_array wheels{};
        for (std::size_t item = n; item-- != 0;) {
            wheels[item] = wheel::take(rank, static_cast<int>(item) + 1);
        }
        return wheels;
    }

    value_type unrank(std::uint64_t rank) const { return items_of(wheels_at(rank)); }

    value_type items_of(const wheel_array& wheels) const {
        value_type items;
        items.reserve(n);
        for (std::size_t item = 0; item != n; ++item) {
            items.insert(items.end() - wheels[item].value, static_cast<int>(item));
        }
        return items;
    }

    std::optional<std::uint64_t> rank_of(const value_type& items) const {
        if (items.size() != n) {
            return std::nullopt;
        }
        std::array<int, max_permuted> smaller_to_right{};
        std::uint32_t seen = 0;
        for (std::size_t i = n; i-- != 0;) {
            const auto item = static_cast<std::size_t>(items[i]);
            if (item >= n || (seen >> item & 1U) != 0) {
                return std::nullopt;
            }
            const std::uint32_t own = std::uint32_t{1} << item;
            smaller_to_right[item] = std::popcount(seen & (own - 1));
            seen |= own;
        }
        std::uint64_t rank = 0;
        for (std::size_t item = 0; item != n; ++item) {
            rank = wheel::put(rank, static_cast<int>(item) + 1, smaller_to_right[item]);
        }
        return rank;
    }

    struct walker {
        wheel_array wheels;
        value_type element;
        std::size_t largest;

        walker(const permutation_order& order, std::uint64_t rank)
            : wheels(order.wheels_at(rank)), element(order.items_of(wheels)),
              largest(order.n == 0 ? 0 : order.n - 1) {}

        sweep start() const {
            const wheel& fastest = wheels[largest];
            return {fastest.steps_left(), fastest.top - fastest.value, -fastest.direction};
        }

        static step_type glide(int* items, sweep& fastest) {
            const int from = fastest.position;
            fastest.position += fastest.direction;
            std::swap(items[from], items[fastest.position]);
            return {from < fastest.position ? from : fastest.position};
        }

        step_type turn(int* items, sweep& fastest) {
            fastest.left = wheels[largest].top;
            fastest.direction = -fastest.direction;
            // Every larger item rests at an end; those at the left end shift this one along.
            int shift = fastest.position == 0 ? 1 : 0;
            wheel* slower = &wheels[largest - 1];
            for (; !slower->move(); --slower) {
                shift += slower->value == 0 ? 0 : 1;
            }
            const int position =
                shift + slower->top - slower->value - (slower->direction < 0 ? 1 : 0);
            std::swap(items[position], items[position + 1]);
            return {position};
        }
    };
};

} // namespace detail

using permutations_view = detail::code_view<detail::permutation_order>;

/// The n! orders of 0 to n - 1, the largest item moving fastest.
/// Throws `std::invalid_argument` unless 0 <= n <= 20.
permutations_view permutations(detail::integer auto n) {
    const auto count =
        detail::checked("permutations", "count", n, 0, std::size_t{detail::max_permuted});
    std::uint64_t size = 1;
    for (std::uint64_t factor = 2; factor <= count; ++factor) {
        size *= factor;
    }
    return detail::code_of(detail::permutation_order{{}, count}, 0, size);
}

} // namespace gray
