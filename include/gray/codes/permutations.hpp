// Plain changes: every permutation, two neighbours swapping at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/detail/wheel.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace gray {

namespace detail {

/// 21! is beyond 2^63.
inline constexpr int max_permuted = 20;

/// Item i has a wheel of radix i + 1, which counts the smaller items to its right.
template <lazy>
struct permutation_order {
    using step_type = permutation_step;
    using wheel_array = std::array<wheel, max_permuted>;

    std::size_t n = 0;

    std::uint64_t size() const {
        std::uint64_t product = 1;
        for (std::uint64_t factor = 2; factor <= n; ++factor) {
            product *= factor;
        }
        return product;
    }

    wheel_array wheels_at(std::uint64_t rank) const {
        wheel_array wheels{};
        for (std::size_t item = n; item-- != 0;) {
            wheels[item] = wheel::take(rank, static_cast<int>(item) + 1);
        }
        return wheels;
    }

    std::vector<int> unrank(std::uint64_t rank) const {
        const wheel_array wheels = wheels_at(rank);
        std::vector<int> items;
        items.reserve(n);
        for (std::size_t item = 0; item != n; ++item) {
            items.insert(items.end() - wheels[item].value, static_cast<int>(item));
        }
        return items;
    }

    std::optional<std::uint64_t> rank(const std::vector<int>& items) const {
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

    /// The fewest swaps of neighbours between two lists; `int_max` if their items differ.
    static int distance(entries_of a, entries_of b) {
        require_same_length(a, b);
        checked("metric", "length", a.size(), 0, max_permuted);
        std::uint32_t placed = 0;
        int swaps = 0;
        for (const int item : a) {
            std::size_t at = 0;
            for (; at != b.size() && (test_bit(placed, static_cast<int>(at)) || b[at] != item);
                 ++at) {
                swaps += test_bit(placed, static_cast<int>(at)) ? 0 : 1;
            }
            if (at == b.size()) {
                return int_max;
            }
            flip_bit(placed, static_cast<int>(at));
        }
        return swaps;
    }

    static step_type step(entries_of from, entries_of to) {
        return {static_cast<int>(std::mismatch(from.begin(), from.end(), to.begin()).first -
                                 from.begin())};
    }

    struct walker : sweeping<walker> {
        wheel_array wheels;
        std::size_t largest;

        walker(const permutation_order& source, std::uint64_t rank)
            : sweeping<walker>(source.unrank(rank)), wheels(source.wheels_at(rank)),
              largest(source.n == 0 ? 0 : source.n - 1) {}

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

        GRAY_DETAIL_INLINE step_type turn(int* items, sweep& fastest) {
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

    walker walk(std::uint64_t index) const { return {*this, index}; }
};

} // namespace detail

using permutations_view = detail::code_view<detail::permutation_order<void>>;

/// The n! orders of 0 to n - 1, the largest item moving fastest.
/// Throws `std::invalid_argument` unless 0 <= n <= 20.
auto permutations(detail::integer auto n) {
    const auto count =
        detail::checked("permutations", "count", n, 0, std::size_t{detail::max_permuted});
    return gray::code(detail::permutation_order<detail::lazy_on<decltype(n)>>{count});
}

} // namespace gray
