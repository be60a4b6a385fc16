// The exact runs of Hilbert keys that lie in a box.
#pragma once

#include <gray/base/error.hpp>
#include <gray/base/text.hpp>
#include <gray/codes/detail/hilbert_box.hpp>
#include <gray/codes/hilbert_key.hpp>
#include <gray/ranges/cursor_view.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>

namespace gray {

/// The Hilbert keys from `first` to `last`, both included. It prints as "10 to 13".
struct key_run {
    std::uint64_t first = 0; ///< The smallest key of the run.
    std::uint64_t last = 0;  ///< The largest key of the run. It can be 2^64 - 1, so do not add 1.

    friend bool operator==(const key_run&, const key_run&) = default;
};

namespace detail {

template <>
struct printer<key_run> {
    static std::string text(key_run run) { return concatenate(run.first, " to ", run.last); }
};

/// Finds the first key, starting at `from`, whose cell is inside the box. If `inside` is false, it
/// finds the first key whose cell is outside.
///
/// The search never enters a half that is wholly inside or wholly outside. Any other half has keys
/// of both kinds, so only the path to `from` can be a dead end. A search takes O(D * bits).
struct key_search {
    std::uint64_t from;
    bool inside;

    template <std::same_as<box_region> Region>
    constexpr std::optional<std::uint64_t> in(const Region& region, const bisection& bit) const {
        if (region.is_inside_box()) {
            return inside ? std::optional((std::max)(from, region.first)) : std::nullopt;
        }
        box_region halves[2];
        const int meeting = bit.halve(region, halves);
        const int earlier = halves[0].first < halves[1].first ? 0 : 1;
        for (const int index : {earlier, 1 - earlier}) {
            const box_region& half = halves[index];
            if (half.last < from) {
                continue;
            }
            if (index < meeting) {
                if (const auto found = in(half, bit.next())) {
                    return found;
                }
            } else if (!inside) {
                return (std::max)(from, half.first);
            }
        }
        return std::nullopt;
    }
};

template <deferred>
struct run_cursor {
    using category = std::forward_iterator_tag;

    hilbert_box box{};
    std::optional<key_run> run{}; ///< Empty at the end.

    // NOLINTBEGIN(bugprone-unchecked-optional-access): the end is neither read nor advanced
    constexpr key_run read() const { return *run; }
    constexpr const std::optional<key_run>& position() const { return run; }

    constexpr void next() {
        run = run->last == box.grid.last ? std::nullopt : run_from(run->last + 1);
    }
    // NOLINTEND(bugprone-unchecked-optional-access)

    constexpr std::optional<key_run> run_from(std::uint64_t from) const {
        const auto first = key_search{from, true}.in(box.grid, box.top_bit);
        if (!first) {
            return std::nullopt;
        }
        const auto after = key_search{*first, false}.in(box.grid, box.top_bit);
        return key_run{*first, after ? *after - 1 : box.grid.last};
    }
};

template <corner Low, corner High>
constexpr auto exact_runs(const Low& low, const High& high, integer auto bits) {
    using cursor = run_cursor<dependent_t<void, Low>>;
    cursor first{detail::checked_box("hilbert_runs", low, high, bits)};
    first.run = first.run_from(0);
    return cursor_view<cursor>(first, {});
}

} // namespace detail

/// The Hilbert keys of the box from `low` to `high`, both included, as a lazy forward range of
/// ascending `key_run`s with a gap between any two. Each run takes O(D * bits) and no heap, but a
/// box on a fine grid has millions of runs; `hilbert_cover` limits their number.
///
/// Throws `std::invalid_argument` unless 0 <= bits <= 32, D * bits <= 64 and low <= high on each
/// axis, and `std::out_of_range` for a coordinate outside 0 to 2^bits - 1.
template <detail::integer Low, detail::integer High, std::size_t D>
[[nodiscard]] constexpr auto hilbert_runs(const std::array<Low, D>& low,
                                          const std::array<High, D>& high,
                                          detail::integer auto bits) {
    return detail::exact_runs(low, high, bits);
}

/// The Hilbert keys of a box whose corners are in braces: `hilbert_runs({3, 3}, {8, 10}, 5)`. The
/// result is a lazy forward range of ascending `key_run`s. A box on a fine grid has millions of
/// runs; `hilbert_cover` limits their number.
///
/// Throws `std::invalid_argument` unless the corners have the same length D, 0 <= bits <= 32,
/// D * bits <= 64 and low <= high, and `std::out_of_range` for a coordinate outside the grid.
template <class Low = detail::braced_integers, class High = detail::braced_integers>
    requires detail::corners<Low, High> &&
             (!detail::fixed_length<Low> || !detail::fixed_length<High>)
[[nodiscard]] constexpr auto hilbert_runs(const Low& low, const High& high,
                                          detail::integer auto bits) {
    return detail::exact_runs(low, high, bits);
}

} // namespace gray
