// The reflected mixed-radix code: every tuple, one position changing by one at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/detail/wheel.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <utility>
#include <vector>

namespace gray {

namespace detail {

struct tuple_order {
    using step_type = tuple_step;

    std::vector<int> radices;
    std::uint64_t count = 1; ///< Their product.

    std::uint64_t size() const { return count; }

    std::vector<int> unrank(std::uint64_t rank) const {
        std::vector<int> digits = radices;
        for (int& digit : digits) {
            digit = wheel::take(rank, digit).value;
        }
        return digits;
    }

    std::optional<std::uint64_t> rank(const std::vector<int>& digits) const {
        if (digits.size() != radices.size()) {
            return std::nullopt;
        }
        std::uint64_t rank = 0;
        for (std::size_t i = digits.size(); i-- != 0;) {
            if (digits[i] < 0 || digits[i] >= radices[i]) {
                return std::nullopt;
            }
            rank = wheel::put(rank, radices[i], digits[i]);
        }
        return rank;
    }

    /// The sum of the differences.
    static int distance(entries_of a, entries_of b) {
        require_same_length(a, b);
        std::int64_t sum = 0;
        for (std::size_t i = 0; i != a.size() && sum < int_max; ++i) {
            const std::int64_t change = std::int64_t{a[i]} - b[i];
            sum += change < 0 ? -change : change;
        }
        return saturated(sum);
    }

    static step_type step(entries_of from, entries_of to) {
        const auto [before, after] = std::mismatch(from.begin(), from.end(), to.begin());
        return {static_cast<int>(before - from.begin()), *before, *after};
    }

    struct walker : sweeping<walker> {
        struct placed_wheel : wheel {
            int position = 0;
        };

        std::vector<placed_wheel> wheels; ///< None for radix 1, or a step would not be O(1).

        walker(const tuple_order& source, std::uint64_t rank) : sweeping(source.radices) {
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

        static step_type glide(int* digits, const sweep& fastest) {
            const int from = digits[fastest.position];
            digits[fastest.position] = from + fastest.direction;
            return {fastest.position, from, from + fastest.direction};
        }

        GRAY_DETAIL_INLINE step_type turn(int* digits, sweep& fastest) {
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

/// Lets one braced list mix integer types.
struct radix {
    int value;

    radix(integer auto given) : value(checked("tuples", "radix", given, 1, int_max)) {}
};

} // namespace detail

using tuples_view = detail::code_view<detail::tuple_order>;

/// Every tuple whose entry i is below radix i, position 0 moving fastest: `tuples({3, 2, 2})`, or
/// any range of radices. Throws `std::invalid_argument` for a radix below 1 or beyond `int`, and
/// for 2^63 tuples or more.
template <detail::input_range Radices = std::initializer_list<detail::radix>>
    requires detail::integer_range<Radices> || std::same_as<detail::value_t<Radices>, detail::radix>
tuples_view tuples(Radices&& radices) {
    std::vector<int> checked_radices;
    std::uint64_t size = 1;
    for (const detail::radix radix : radices) {
        const auto factor = static_cast<std::uint64_t>(radix.value);
        if (size > detail::max_size / factor) {
            detail::fail<std::invalid_argument>("tuples", "radix ", factor, " at position ",
                                                checked_radices.size(), " makes more than ",
                                                detail::max_size, " elements");
        }
        size *= factor;
        checked_radices.push_back(radix.value);
    }
    detail::checked("tuples", "length", checked_radices.size(), 0, detail::int_max);
    return gray::code(detail::tuple_order{std::move(checked_radices), size});
}

} // namespace gray
