// A faster walk through subsets, for built-in words.
//
// While the bits above the low byte stay the same, the low byte runs through the 8-bit reflected
// code, without the bytes that have too few or too many ones. It runs forwards if the upper bits
// have an even number of ones, and backwards otherwise. So the walker replays a list from a table,
// and needs the general rule of subset_walker.hpp only to change the upper bits.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/codes/detail/subset_walker.hpp>
#include <gray/order/walker.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace gray::detail {

template <deferred>
struct byte_lists {
    /// The bytes that have `fewest` to `most` ones are `bytes[first]` to `bytes[last]`.
    struct list {
        std::uint16_t first = 0;
        std::uint16_t last = 0;
    };

    list by_size[9][9]{};       ///< By `fewest`, and then by `most`.
    std::uint8_t bytes[5888]{}; ///< The 45 lists, each in the order of the reflected code.
    std::uint8_t ones[256]{};
    std::int8_t index_of_bit[129]{-1}; ///< For a byte with one bit set; -1 for the byte 0.

    constexpr byte_lists() {
        for (unsigned byte = 0; byte != 256; ++byte) {
            ones[byte] = static_cast<std::uint8_t>(std::popcount(byte));
        }
        for (std::int8_t bit = 0; bit != 8; ++bit) {
            index_of_bit[1 << bit] = bit;
        }
        std::uint16_t used = 0;
        for (int fewest = 0; fewest <= 8; ++fewest) {
            for (int most = fewest; most <= 8; ++most) {
                by_size[fewest][most].first = used;
                for (unsigned rank = 0; rank != 256; ++rank) {
                    const unsigned byte = rank ^ rank >> 1U;
                    if (ones[byte] >= fewest && ones[byte] <= most) {
                        by_size[fewest][most].last = used;
                        bytes[used++] = static_cast<std::uint8_t>(byte);
                    }
                }
            }
        }
    }
};

template <word W>
struct subset_replay_walker {
    using bits_type = pattern_t<W>;
    static constexpr byte_lists<dependent_t<void, W>> table{};

    /// The loop state: the list that is being replayed. None is, if `at` equals `last`.
    struct replay {
        std::ptrdiff_t at = 0;
        std::ptrdiff_t last = 0;
        std::ptrdiff_t direction = 0;
        bits_type upper = 0; ///< The word without its low byte.
    };

    subset_walker<W> general;
    bool uses_lists;

    /// Lists pay only if the low byte has, on average, more than one member and one gap. With fewer
    /// they are so short that the general rule alone is faster.
    constexpr subset_replay_walker(subset_walker<W> first, int width)
        : general(first), uses_lists(8 * (std::min)(first.most, width - first.fewest) > width) {}

    constexpr W element() const { return general.element(); }

    /// A walk that starts inside a list takes general steps until the upper bits change.
    constexpr replay start() const { return {}; }

    GRAY_DETAIL_INLINE constexpr combination_step next(replay& list) {
        if (!uses_lists) [[likely]] { // The hint keeps the slower loop free of jumps.
            return general.next();
        }
        if (list.at != list.last) [[likely]] {
            return replay_step(list);
        }
        return general_step(list);
    }

    /// Tests for the end once for each list, and not once for each step.
    GRAY_DETAIL_INLINE constexpr bool visit(replay list, std::uint64_t count, auto f) {
        if (!uses_lists) {
            return detail::take_steps(general, {}, count, f);
        }
        while (count != 0) {
            if (list.at == list.last) {
                --count;
                if (!f(general_step(list))) {
                    return false;
                }
                continue;
            }
            const auto left = static_cast<std::uint64_t>((list.last - list.at) * list.direction);
            const std::uint64_t steps = (std::min)(count, left);
            count -= steps;
            for (std::uint64_t i = steps; i != 0; --i) {
                if (!f(replay_step(list))) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    GRAY_DETAIL_INLINE constexpr combination_step replay_step(replay& list) {
        const unsigned before = static_cast<std::uint8_t>(general.bits);
        const unsigned after = table.bytes[list.at += list.direction];
        general.bits = static_cast<bits_type>(list.upper | after);
        return {table.index_of_bit[before & ~after], table.index_of_bit[after & ~before]};
    }

    GRAY_DETAIL_INLINE constexpr combination_step general_step(replay& list) {
        const bits_type before = general.bits;
        const combination_step step = general.next();
        const auto low = static_cast<std::uint8_t>(general.bits);
        const bool is_only_byte = (low == 0 && general.members == general.most) ||
                                  (low == 0xff && general.members == general.fewest);
        if (!is_only_byte && (before ^ general.bits) > 0xff) {
            const int above = general.members - table.ones[low];
            const auto [first, last] = table.by_size[(std::max)(general.fewest - above, 0)]
                                                    [(std::min)(general.most - above, 8)];
            const auto upper = static_cast<bits_type>(general.bits ^ low);
            list = above % 2 == 0 ? replay{first, last, 1, upper} : replay{last, first, -1, upper};
            // The next general step comes at the end of the list.
            general.members = above + table.ones[table.bytes[list.last]];
        }
        return step;
    }
};

} // namespace gray::detail
