// The modular mixed-radix code: every tuple, one digit going up by one, round its radix.
#pragma once

#include <gray/codes/detail/entries.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <vector>

namespace gray {
namespace detail {

/// With q(i) the rank divided by the radices before i, digit i is q(i) - q(i + 1), modulo its
/// radix.
template <lazy>
struct modular_order : radix_list, tuple_stepping {
    std::vector<int> unrank(std::uint64_t index) const {
        std::vector<int> digits = radices;
        for (int& digit : digits) {
            const auto radix = static_cast<std::uint64_t>(digit);
            digit = static_cast<int>((index - index / radix) % radix);
            index /= radix;
        }
        return digits;
    }

    std::optional<std::uint64_t> rank(const std::vector<int>& digits) const {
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
    int distance(entries_of a, entries_of b) const {
        require_same_length(a, b);
        if (!holds(a) || !holds(b)) {
            return int_max;
        }
        std::int64_t sum = 0;
        for (std::size_t i = 0; i != a.size(); ++i) {
            const int apart = std::abs(a[i] - b[i]);
            sum += (std::min)(apart, radices[i] - apart);
        }
        return saturated(sum);
    }

    /// A plain counter runs beside the digits, and the one that moves is where its carry stops.
    struct walker : sweeping<walker> {
        std::vector<sweep> counters; ///< None for radix 1, or a step would not be O(1).

        walker(const modular_order& source, std::uint64_t index)
            : sweeping<walker>(source.unrank(index)) {
            int position = 0;
            for (const int radix : source.radices) {
                const auto base = static_cast<std::uint64_t>(radix);
                if (radix != 1) {
                    counters.push_back(
                        {radix - 1 - static_cast<int>(index % base), position, 1, radix - 1});
                }
                index /= base;
                ++position;
            }
        }

        sweep start() const { return counters.empty() ? sweep{} : counters[0]; }

        static tuple_step glide(int* digits, const sweep& moving) {
            const int from = digits[moving.position];
            const int to = from == moving.top ? 0 : from + 1;
            digits[moving.position] = to;
            return {moving.position, from, to};
        }

        GRAY_DETAIL_INLINE tuple_step turn(int* digits, sweep& fastest) {
            fastest.left = fastest.top;
            sweep* slower = &counters[1];
            for (; slower->left == 0; ++slower) {
                slower->left = slower->top;
            }
            --slower->left;
            return glide(digits, *slower);
        }
    };

    walker walk(std::uint64_t index) const { return {*this, index}; }
};

} // namespace detail

/// The tuples of `tuples(radices)`, in an order in which each step adds 1 to a digit, modulo its
/// radix. Throws as `tuples` does.
template <detail::shape_list Radices = detail::braced_integers>
auto modular_tuples(Radices&& radices) {
    return gray::code(detail::modular_order<detail::lazy_on<Radices>>{
        detail::radix_list::of("modular_tuples", radices), {}});
}

} // namespace gray
