// Subsets of chosen sizes as bit masks: the reflected code without the words of other sizes.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/codes/detail/binomial.hpp>
#include <gray/codes/detail/subset_replay_walker.hpp>
#include <gray/codes/detail/subset_walker.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace gray {
namespace detail {

/// The words below bit m come first. Those whose top bit is m follow, their lower bits backwards.
template <word W>
struct subset_order {
    using bits_type = pattern_t<W>;

    int n = 0;
    int fewest = 0;
    int most = 0;

    /// How many words of `width` bits complete a subset that has `taken` members above them.
    constexpr std::uint64_t completions(int width, int taken) const {
        std::uint64_t count = 0;
        for (int k = (std::min)(most - taken, width);
             k >= 0 && k >= fewest - taken && count != too_many; --k) {
            count = saturated_sum(count, binomial(width, k));
        }
        return count;
    }

    constexpr std::uint64_t size() const { return completions(n, 0); }

    constexpr W unrank(std::uint64_t index) const {
        bits_type bits{};
        int bound = n;
        for (int taken = 0; index != 0 || taken < fewest; ++taken) {
            bound = detail::take_top_member(index, (std::max)(0, fewest - taken - 1), bound - 1,
                                            [&](int width) { return completions(width, taken); });
            flip_bit(bits, bound);
        }
        return static_cast<W>(bits);
    }

    constexpr std::optional<std::uint64_t> rank(const W& element) const {
        bits_type bits = pattern("rank", element);
        int above = count_bits(bits);
        if (!fits(bits, n) || above < fewest || above > most) {
            return std::nullopt;
        }
        std::uint64_t index = 0;
        while (above-- != 0) {
            const int bit = lowest_bit(bits);
            flip_bit(bits, bit);
            index = completions(bit + 1, above) - 1 - index;
        }
        return index;
    }

    /// The bits of `all` that `some` lacks.
    static constexpr bits_type lacking(const W& all, const W& some) {
        const bits_type bits = pattern("metric", all);
        return static_cast<bits_type>(bits ^ (bits & pattern("metric", some)));
    }

    /// Exchanges, and single flips where the code has them; else `int_max` between two sizes.
    constexpr int distance(const W& a, const W& b) const {
        const int removed = count_bits(lacking(a, b));
        const int added = count_bits(lacking(b, a));
        return removed != added && fewest == most ? int_max : (std::max)(removed, added);
    }

    static constexpr combination_step step(const W& from, const W& to) {
        const auto only = [](const bits_type& bits) {
            return bits == bits_type{} ? -1 : lowest_bit(bits);
        };
        return {only(lacking(from, to)), only(lacking(to, from))};
    }

    constexpr auto walk(std::uint64_t index) const {
        const auto bits = static_cast<bits_type>(unrank(index));
        const subset_walker<W> walker{bits, count_bits(bits), fewest, most};
        if constexpr (integer<W> && bits_in<W> > 8) {
            return subset_replay_walker<W>(walker, n);
        } else {
            return walker;
        }
    }
};

} // namespace detail

/// The words of the n-bit reflected code that have `lo` to `hi` bits set; none if lo > hi or lo >
/// n. Random access, and a cycle. Throws `std::invalid_argument` unless 0 <= n <= bits of W, for a
/// count that is negative or beyond `int`, and for 2^63 subsets or more.
template <word W = std::uint64_t>
constexpr auto subsets(detail::integer auto n, detail::integer auto lo, detail::integer auto hi) {
    const detail::subset_order<W> source{
        detail::checked("subsets", "width", n, 0, detail::bits_in<W>),
        detail::checked("subsets", "count", lo, 0, detail::int_max),
        detail::checked("subsets", "count", hi, 0, detail::int_max)};
    if (source.size() == detail::too_many) {
        detail::fail<std::invalid_argument>("subsets", source.fewest, " to ", source.most, " of ",
                                            source.n, " makes more than ", detail::max_size,
                                            " elements");
    }
    return gray::code(source);
}

/// The same for exactly k bits set, in the order of `combinations(n, k)`.
template <word W = std::uint64_t>
constexpr auto subsets(detail::integer auto n, detail::integer auto k) {
    return gray::subsets<W>(n, k, k);
}

} // namespace gray
