// `subsets`: the subsets of chosen sizes, as bit masks. They are the words of the reflected code
// that have the right number of set bits.
#pragma once

#include <gray/codes/detail/binomial.hpp>
#include <gray/codes/detail/subset_replay_walker.hpp>
#include <gray/codes/detail/subset_runs.hpp>
#include <gray/codes/detail/subset_walker.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/detail/bits.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace gray {
namespace detail {

/// The order of `subsets`. A set bit is a *member*, and each word has `fewest` to `most` members.
/// The words are sorted by their top member. Among the words with the same top member, the lower
/// bits follow this same order in reverse.
template <word W>
struct subset_order {
    using bits_type = pattern_t<W>;

    int n = 0;
    int fewest = 0;
    int most = 0;

    /// The number of ways to fill the low `width` bits, if the higher bits have `taken` members.
    constexpr std::uint64_t completions(int width, int taken) const {
        std::uint64_t count = 0;
        for (int k = std::min(most - taken, width);
             k >= 0 && k >= fewest - taken && count != too_many; --k) {
            count = saturated_sum(count, binomial(width, k));
        }
        return count;
    }

    constexpr std::uint64_t size() const { return completions(n, 0); }

    constexpr std::uint64_t size_within(std::size_t bits) const {
        return completions(std::min(n, saturated(bits)), 0);
    }

    constexpr int one_size() const { return fewest == std::min(most, n) ? fewest : 0; }

    GRAY_DETAIL_INLINE bool visit_runs(std::uint64_t first, std::uint64_t last, auto& sink) const {
        return detail::drive_runs(n, fewest, first, last, sink);
    }

    /// Chooses the members from the top down.
    constexpr W unrank(std::uint64_t index) const {
        bits_type bits{};
        int member = n;
        for (int taken = 0; index != 0 || taken < fewest; ++taken) {
            const int lowest = std::max(0, fewest - taken - 1); // Leaves room for the others.
            member = detail::take_top_member(index, lowest, member - 1,
                                             [&](int width) { return completions(width, taken); });
            flip_bit(bits, member);
        }
        return static_cast<W>(bits);
    }

    /// Reads the members from the bottom up. Each member reverses the order of the bits below it.
    constexpr std::optional<std::uint64_t> rank(const W& element) const {
        bits_type bits = pattern("rank", element);
        const int members = count_bits(bits);
        if (!fits(bits, n) || members < fewest || members > most) {
            return std::nullopt;
        }
        std::uint64_t index = 0;
        for (int above = members - 1; above >= 0; --above) {
            const int bit = lowest_bit(bits);
            flip_bit(bits, bit);
            index = completions(bit + 1, above) - 1 - index;
        }
        return index;
    }

    /// The bits that are set in `a` but not in `b`.
    static constexpr bits_type set_difference(const W& a, const W& b) {
        const bits_type bits = pattern("metric", a);
        return static_cast<bits_type>(bits ^ (bits & pattern("metric", b)));
    }

    /// The number of exchanges and single flips that turn `a` into `b`. If `fewest == most`, no
    /// step changes the number of members, so words that differ in that number are `int_max` apart.
    constexpr int distance(const W& a, const W& b) const {
        const int removed = count_bits(set_difference(a, b));
        const int added = count_bits(set_difference(b, a));
        return removed != added && fewest == most ? int_max : std::max(removed, added);
    }

    static constexpr combination_step step(const W& from, const W& to) {
        const auto index_of = [](const bits_type& bits) {
            return bits == bits_type{} ? -1 : lowest_bit(bits);
        };
        return {index_of(set_difference(from, to)), index_of(set_difference(to, from))};
    }

    /// This function takes the order by value, so that the caller's view and cursor can stay in
    /// registers.
    GRAY_DETAIL_NOINLINE static constexpr subset_walker<W> walker_at(subset_order source,
                                                                     std::uint64_t index) {
        const auto bits = static_cast<bits_type>(source.unrank(index));
        return {bits, count_bits(bits), source.fewest, source.most};
    }

    GRAY_DETAIL_INLINE constexpr auto walk(std::uint64_t index) const {
        subset_walker<W> walker = walker_at(*this, index);
        if constexpr (!integer<W>) {
            return wide_subset_walker<W>{std::move(walker)};
        } else if constexpr (bits_in<W> > 8) { // It needs bits above the low byte.
            return subset_replay_walker<W>(walker, n);
        } else {
            return walker;
        }
    }
};

template <word W>
inline constexpr bool has_runs<subset_order<W>> = true;

} // namespace detail

/// Every subset of n items that has `lo` to `hi` members, as a bit mask. Each step adds, removes or
/// exchanges one member. The code is cyclic and random access. It is empty if lo > hi or lo > n.
/// Throws `std::invalid_argument` if n is outside 0 to the bits of W, if `lo` or `hi` is outside 0
/// to `INT_MAX`, or if there are 2^63 subsets or more.
template <word W = std::uint64_t>
constexpr auto subsets(detail::integer auto n, detail::integer auto lo, detail::integer auto hi) {
    const detail::subset_order<W> chosen{
        detail::checked("subsets", "width", n, 0, detail::bits_in<W>),
        detail::checked("subsets", "count", lo, 0, detail::int_max),
        detail::checked("subsets", "count", hi, 0, detail::int_max)};
    if (chosen.size() == detail::too_many) {
        detail::fail<std::invalid_argument>("subsets", chosen.fewest, " to ", chosen.most, " of ",
                                            chosen.n, " makes more than ", detail::max_size,
                                            " elements");
    }
    return gray::code(chosen);
}

/// Every subset of n items that has exactly k members, as a bit mask. Each step exchanges one
/// member, and so flips two bits. The code is cyclic and random access. It is empty if k > n.
/// Throws `std::invalid_argument` if n is outside 0 to the bits of W, if k is outside 0 to
/// `INT_MAX`, or if there are 2^63 subsets or more.
template <word W = std::uint64_t>
constexpr auto subsets(detail::integer auto n, detail::integer auto k) {
    return gray::subsets<W>(n, k, k);
}

} // namespace gray
