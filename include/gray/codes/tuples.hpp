// The reflected mixed-radix code: every tuple, one position changing by one at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/wheel.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/walk.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace gray {

struct tuple_step {
    int position = 0;
    int from = 0;
    int to = 0;

    friend bool operator==(const tuple_step&, const tuple_step&) = default;
};

namespace detail {

struct tuple_order : walked_order<tuple_order> {
    using step_type = tuple_step;

    /// Shared, so that a slice costs O(1). Null in a default-constructed code.
    std::shared_ptr<const std::vector<int>> radices;

    tuple_order() = default;
    explicit tuple_order(std::vector<int> given)
        : radices(std::make_shared<const std::vector<int>>(std::move(given))) {}
    // No moves: a code that was moved from keeps its size, so it must keep its radices.
    tuple_order(const tuple_order&) = default;
    tuple_order& operator=(const tuple_order&) = default;

    value_type unrank(std::uint64_t rank) const {
        value_type digits = *radices;
        for (int& digit : digits) {
            digit = wheel::take(rank, digit).value;
        }
        return digits;
    }

    std::optional<std::uint64_t> rank_of(const value_type& digits) const {
        if (!radices || digits.size() != radices->size()) {
            return std::nullopt;
        }
        std::uint64_t rank = 0;
        for (std::size_t i = digits.size(); i-- != 0;) {
            if (digits[i] >= (*radices)[i]) {
                return std::nullopt;
            }
            rank = wheel::put(rank, (*radices)[i], digits[i]);
        }
        return rank;
    }

    struct walker {
        struct placed_wheel : wheel {
            int position = 0;
        };

        value_type element;
        std::vector<placed_wheel> wheels; ///< None for radix 1, or a step would not be O(1).

        walker(const tuple_order& order, std::uint64_t rank) : element(*order.radices) {
            int position = 0;
            for (int& digit : element) {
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

        step_type turn(int* digits, sweep& fastest) {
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
    return detail::code_of(detail::tuple_order(std::move(checked_radices)), 0, size);
}

} // namespace gray
