// A faster walk through subsets, for built-in words.
//
// While the bits above the low byte stay the same, the low byte runs through the 8-bit reflected
// code, without the bytes that have too few or too many ones. It runs forwards if the upper bits
// have an even number of ones, and backwards otherwise. So the walker replays a list from a table.
//
// It uses the general rule of subset_walker.hpp in three cases: to change the upper bits, at the
// start of a walk until they first change, and for the whole walk if the lists are too short.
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
    struct interval {
        std::uint16_t first = 0;
        std::uint16_t last = 0;
    };

    interval by_size[9][9]{};   ///< Indexed by `fewest`, and then by `most`.
    std::uint8_t bytes[5888]{}; ///< All 45 lists, end to end, in the reflected order.
    std::uint8_t ones[256]{};
    std::int8_t index_of_bit[129]{}; ///< For a byte with one bit set; -1 for the byte 0.

    constexpr byte_lists() {
        for (unsigned byte = 0; byte != 256; ++byte) {
            ones[byte] = static_cast<std::uint8_t>(std::popcount(byte));
        }
        index_of_bit[0] = -1;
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

    /// The loop state: a position in `table.bytes`. If `at == last`, no list is being replayed.
    struct replay {
        std::ptrdiff_t at = 0;
        std::ptrdiff_t last = 0;
        std::ptrdiff_t direction = 0;
        bits_type upper = 0; ///< The word without its low byte.
    };

    /// `general.bits` is always the current word. During a replay, `general.members` does not match
    /// it: it already counts the members of the last word of the list.
    subset_walker<W> general;
    bool uses_lists;

    /// In a very sparse or very dense word, the low byte has few possible values, and the general
    /// rule alone is faster. So the lists are used only if more than an eighth of the bits can be
    /// set, and more than an eighth can be clear.
    constexpr subset_replay_walker(subset_walker<W> first, int width)
        : general(first), uses_lists(8 * (std::min)(first.most, width - first.fewest) > width) {}

    constexpr W element() const { return general.element(); }

    /// Every walk starts without a list.
    constexpr replay start() const { return {}; }

    GRAY_DETAIL_INLINE constexpr combination_step next(replay& list) {
        // The first hint only controls code layout: the path without lists then has no jump.
        if (!uses_lists) [[likely]] {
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
        const bool upper_bits_changed = (before ^ general.bits) > 0xff;
        const bool list_has_one_entry = (low == 0 && general.members == general.most) ||
                                        (low == 0xff && general.members == general.fewest);
        if (!list_has_one_entry && upper_bits_changed) {
            const int above = general.members - table.ones[low];
            const auto [first, last] = table.by_size[(std::max)(general.fewest - above, 0)]
                                                    [(std::min)(general.most - above, 8)];
            const auto upper = static_cast<bits_type>(general.bits ^ low);
            list = above % 2 == 0 ? replay{first, last, 1, upper} : replay{last, first, -1, upper};
            // `replay_step` does not count members, so store the count for the end of the list.
            general.members = above + table.ones[table.bytes[list.last]];
        }
        return step;
    }
};

} // namespace gray::detail
