// The reflected mixed-radix code: every tuple, one position changing by one at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/detail/wheel.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace gray {

namespace detail {

template <lazy>
struct tuple_order : radix_list, grid_stepping {
    std::vector<int> unrank(std::uint64_t rank) const {
        std::vector<int> digits = radices;
        for (int& digit : digits) {
            digit = wheel::take(rank, digit).value;
        }
        return digits;
    }

    std::optional<std::uint64_t> rank(const std::vector<int>& digits) const {
        if (!holds(digits)) {
            return std::nullopt;
        }
        std::uint64_t rank = 0;
        for (std::size_t i = digits.size(); i-- != 0;) {
            rank = wheel::put(rank, radices[i], digits[i]);
        }
        return rank;
    }

    struct walker : sweeping<walker> {
        using sweeping<walker>::entries_;

        struct placed_wheel : wheel {
            int position = 0;
        };

        std::vector<placed_wheel> wheels; ///< None for radix 1, or a step would not be O(1).

        walker(const tuple_order& source, std::uint64_t rank) : sweeping<walker>(source.radices) {
            int position = 0;
            for (int& digit : entries_) {
                const wheel taken = wheel::take(rank, digit);
                digit = taken.value;
                if (taken.top != 0) {
                    wheels.push_back({taken, position});
                }
                ++position;
            }
        }

        sweep start() const {
            return wheels.empty()
                       ? sweep{}
                       : sweep{wheels[0].steps_left(), wheels[0].position, wheels[0].direction};
        }

        static tuple_step glide(int* digits, const sweep& fastest) {
            const int from = digits[fastest.position];
            digits[fastest.position] = from + fastest.direction;
            return {fastest.position, from, from + fastest.direction};
        }

        GRAY_DETAIL_INLINE tuple_step turn(int* digits, sweep& fastest) {
            fastest.left = wheels[0].top;
            fastest.direction = -fastest.direction;
            placed_wheel* slower = &wheels[1];
            while (!slower->move()) {
                ++slower;
            }
            digits[slower->position] = slower->value;
            return {slower->position, slower->value - slower->direction, slower->value};
        }
    };

    walker walk(std::uint64_t index) const { return {*this, index}; }
};

} // namespace detail

using tuples_view = detail::code_view<detail::tuple_order<void>>;

/// Every tuple whose entry i is below radix i, position 0 moving fastest: `tuples({3, 2, 2})`, or
/// any range of radices. Throws `std::invalid_argument` for a radix below 1 or beyond `int`, and
/// for 2^63 tuples or more.
template <detail::shape_list Radices = detail::braced_integers>
auto tuples(Radices&& radices) {
    return gray::code(detail::tuple_order<detail::lazy_on<Radices>>{
        detail::radix_list::of("tuples", radices), {}});
}

} // namespace gray
