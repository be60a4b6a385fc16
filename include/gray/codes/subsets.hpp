// `subsets`: the subsets of chosen sizes, as bit masks. They are the words of the reflected code
// that have the right number of set bits.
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

/// The words that are less than 2^m come first. The words whose highest set bit is m follow, and
/// their lower bits go through their own order backwards.
template <word W>
struct subset_order {
    using bits_type = pattern_t<W>;

    int n = 0;
    int fewest = 0;
    int most = 0;

    /// The number of ways to fill the low `width` bits, if the higher bits have `taken` members.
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

    /// The bits that are set in `all` but not in `some`.
    static constexpr bits_type lacking(const W& all, const W& some) {
        const bits_type bits = pattern("metric", all);
        return static_cast<bits_type>(bits ^ (bits & pattern("metric", some)));
    }

    /// The number of exchanges and single flips that turn `a` into `b`. A code of only one size has
    /// no single flips, so the distance between words of different sizes is then `int_max`.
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

/// Every subset of n items that has `lo` to `hi` members, as a bit mask. Each step adds, removes or
/// exchanges one member. The code is cyclic and random access. It is empty if lo > hi or lo > n.
/// Throws `std::invalid_argument` unless 0 <= n <= bits of W, if `lo` or `hi` is outside 0 to
/// `INT_MAX`, or if there are 2^63 subsets or more.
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

/// Every subset of n items that has exactly k members, as a bit mask. Each step exchanges one
/// member, and so flips two bits. The code is cyclic and random access. It is empty if k > n.
/// Throws `std::invalid_argument` unless 0 <= n <= bits of W and 0 <= k <= `INT_MAX`, or if there
/// are 2^63 subsets or more.
template <word W = std::uint64_t>
constexpr auto subsets(detail::integer auto n, detail::integer auto k) {
    return gray::subsets<W>(n, k, k);
}

} // namespace gray
