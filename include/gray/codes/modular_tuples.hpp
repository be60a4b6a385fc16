// The modular mixed-radix code: every tuple, one digit going up by one, round its radix.
#pragma once

#include <gray/codes/detail/digit_counter.hpp>
#include <gray/codes/detail/list_steps.hpp>
#include <gray/codes/detail/radix_list.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace gray {
namespace detail {

/// With q(i) the rank divided by the radices before i, digit i is q(i) - q(i + 1), modulo its
/// radix.
template <class Entries>
struct modular_order : radix_list<Entries>, tuple_stepping {
    using radix_list<Entries>::radices;
    using radix_list<Entries>::holds;

    constexpr Entries unrank(std::uint64_t index) const {
        Entries digits = radices;
        for (int& digit : digits) {
            const std::uint64_t own = index;
            take_digit(index, digit);
            std::uint64_t difference = own - index;
            digit = static_cast<int>(take_digit(difference, digit));
        }
        return digits;
    }

    constexpr std::optional<std::uint64_t> rank(int_span digits) const {
        if (!holds(digits)) {
            return std::nullopt;
        }
        std::uint64_t index = 0;
        for (std::size_t i = digits.size(); i-- != 0;) {
            const auto radix = static_cast<std::uint64_t>(radices[i]);
            index = index * radix + (index + static_cast<std::uint64_t>(digits[i])) % radix;
        }
        return index;
    }

    /// Each digit goes the short way round; `int_max` for a digit outside its radix.
    constexpr int distance(int_span a, int_span b) const {
        require_same_length(a, b);
        if (!holds(a) || !holds(b)) {
            return int_max;
        }
        std::int64_t sum = 0;
        for (std::size_t i = 0; i != a.size(); ++i) {
            const int apart = a[i] < b[i] ? b[i] - a[i] : a[i] - b[i];
            sum += (std::min)(apart, radices[i] - apart);
        }
        return saturated(sum);
    }

    /// A plain counter runs beside the digits, and the one that moves is where its carry stops.
    struct walker : sweep_walker<walker, Entries> {
        struct counter {
            int left = 0; ///< Steps before the carry.
            std::ptrdiff_t position = 0;
            int top = 0;
            int digit = 0; ///< For a turn. With code of its own, it lengthens no glide under clang.
        };
        using counter_list = storage_for<Entries, counter, 2>;

        counter_list counters; ///< None for radix 1, or a step would not be O(1).

        GRAY_DETAIL_INLINE constexpr walker(const modular_order& source, std::uint64_t index)
            : sweep_walker<walker, Entries>(source.unrank(index)),
              counters(make_list<counter_list>(source.radices.size() + 2)) {
            counter* free = counters.data();
            int position = 0;
            for (const int radix : source.radices) {
                if (radix != 1) {
                    *free++ = {radix - 1 - static_cast<int>(take_digit(index, radix)), position,
                               radix - 1, this->entries_.data()[position]};
                }
                ++position;
            }
        }

        constexpr counter start() const { return counters[0]; }

        static constexpr tuple_step sweep_step(int* digits, const counter& moving) {
            const int from = digits[moving.position];
            const int to = from == moving.top ? 0 : from + 1;
            digits[moving.position] = to;
            return {static_cast<int>(moving.position), from, to};
        }

        GRAY_DETAIL_INLINE constexpr tuple_step carry_step(int* digits, counter& current) {
            current.left = current.top;
            counter* slower = &counters[1];
            for (; slower->left == 0; ++slower) {
                slower->left = slower->top;
            }
            --slower->left;
            const int from = slower->digit;
            digits[slower->position] = slower->digit = from < slower->top ? from + 1 : 0;
            return {static_cast<int>(slower->position), from, slower->digit};
        }
    };

    GRAY_DETAIL_INLINE constexpr walker walk(std::uint64_t index) const { return {*this, index}; }
};

} // namespace detail

/// The tuples of `tuples(radices)`, in an order in which each step adds 1 to a digit, modulo its
/// radix. Throws as `tuples` does.
template <detail::shape_list Radices = detail::braced_integers>
auto modular_tuples(Radices&& radices) {
    return detail::make_radix_code<detail::modular_order, std::vector<int>>("modular_tuples",
                                                                            radices);
}

/// The same as arrays, on the terms of `tuples<N>`.
template <std::size_t N, detail::shape_list Radices = detail::braced_integers>
GRAY_DETAIL_INLINE constexpr auto modular_tuples(Radices&& radices) {
    return detail::make_radix_code<detail::modular_order, std::array<int, N>>("modular_tuples",
                                                                              radices);
}

} // namespace gray
