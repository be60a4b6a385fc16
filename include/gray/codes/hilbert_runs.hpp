// The stretches of the Hilbert curve that lie in a box.
#pragma once

#include <gray/base/error.hpp>
#include <gray/base/text.hpp>
#include <gray/codes/hilbert_key.hpp>
#include <gray/ranges/cursor_view.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <utility>

namespace gray {

/// The keys from `first` to `last`, both included.
struct key_run {
    std::uint64_t first = 0;
    std::uint64_t last = 0;

    friend bool operator==(const key_run&, const key_run&) = default;
};

namespace detail {

template <>
struct printer<key_run> {
    static std::string text(key_run run) { return concatenate(run.first, " to ", run.last); }
};

/// The coordinates of a box on one axis, both included.
struct interval {
    std::uint32_t low = 0;
    std::uint32_t high = 0;

    /// Whether it leaves out any of 0 to `top`.
    constexpr int is_partial(std::uint32_t top) const { return low != 0 || high != top ? 1 : 0; }
};

/// Finds the first key from `from` on whose cell is inside the box, or the first outside it.
///
/// Each bit of a key halves one axis. What is left of the box is oriented on the way down, as a
/// point is by `orient`. A half that is wholly in or out is never entered, and any other has keys
/// of both kinds, so only the path of `from` can lead nowhere: a search takes O(D * bits).
template <std::size_t D>
struct key_search {
    std::array<interval, D> box;
    std::uint64_t from;
    bool inside;

    /// Among the keys that have `prefix` above their `free` low bits. The box does not span
    /// `partial` axes of their cell.
    constexpr std::optional<std::uint64_t> below(std::uint64_t prefix, unsigned free, int partial) {
        if (partial == 0) {
            return inside ? std::optional((std::max)(from, prefix)) : std::nullopt;
        }
        constexpr unsigned axes = D == 0 ? 1 : D;
        const unsigned bit = free - 1;
        const std::uint32_t top = (std::uint32_t{1} << bit / axes) - 1; // Of a half.
        interval& own = box.data()[axes - 1 - bit % axes];
        interval& leading = *box.data();
        const interval whole = own;
        const interval whole_leading = leading;
        const std::uint64_t length = std::uint64_t{1} << bit;
        for (const std::uint64_t first : {prefix, prefix + length}) {
            if (first + (length - 1) < from) {
                continue;
            }
            const bool upper = (gray::encode(first) & length) != 0;
            if (upper ? whole.high <= top : whole.low > top) {
                if (!inside) {
                    return (std::max)(from, first);
                }
                continue;
            }
            own = upper ? interval{(std::max)(whole.low, top + 1) & top, whole.high & top}
                        : interval{whole.low, (std::min)(whole.high, top)};
            const int still = partial - whole.is_partial(2 * top + 1) + own.is_partial(top);
            if (upper) {
                leading = {top - leading.high, top - leading.low};
            } else {
                std::swap(leading, own);
            }
            if (const auto found = below(first, bit, still)) {
                return found;
            }
            leading = whole_leading;
            own = whole;
        }
        return std::nullopt;
    }
};

template <std::size_t D>
struct run_cursor {
    using category = std::forward_iterator_tag;

    std::array<interval, D> box{};
    int bits = 0;
    std::optional<key_run> run{}; ///< None at the end.

    // NOLINTBEGIN(bugprone-unchecked-optional-access): the end is neither read nor moved on
    constexpr key_run read() const { return *run; }
    constexpr const std::optional<key_run>& position() const { return run; }

    constexpr void next() {
        run = run->last == last_key() ? std::nullopt : run_from(run->last + 1);
    }
    // NOLINTEND(bugprone-unchecked-optional-access)

    constexpr std::optional<key_run> run_from(std::uint64_t from) const {
        const auto first = find(from, true);
        if (!first) {
            return std::nullopt;
        }
        const auto after = find(*first, false);
        return key_run{*first, after ? *after - 1 : last_key()};
    }

private:
    constexpr unsigned key_bits() const { return unsigned{D} * static_cast<unsigned>(bits); }

    constexpr std::uint64_t last_key() const {
        return key_bits() == 0 ? 0 : ~std::uint64_t{0} >> (64 - key_bits());
    }

    constexpr std::optional<std::uint64_t> find(std::uint64_t from, bool inside) const {
        int partial = 0;
        for (const interval side : box) {
            partial += side.is_partial(static_cast<std::uint32_t>((std::uint64_t{1} << bits) - 1));
        }
        return key_search<D>{box, from, inside}.below(0, key_bits(), partial);
    }
};

} // namespace detail

/// The keys of the box from `low` to `high`, both included, as ascending `key_run`s with a gap
/// between any two. It is a lazy, borrowed forward range; each run takes O(D * bits), and no heap.
/// Throws as `hilbert_key` does, and `std::invalid_argument` if low > high on an axis.
template <detail::integer Low, detail::integer High, std::size_t D>
[[nodiscard]] constexpr auto hilbert_runs(const std::array<Low, D>& low,
                                          const std::array<High, D>& high,
                                          detail::integer auto bits) {
    detail::run_cursor<D> first{{}, detail::checked_key_bits<D>("hilbert_runs", bits)};
    detail::require_coordinates("hilbert_runs", low, first.bits);
    detail::require_coordinates("hilbert_runs", high, first.bits);
    for (std::size_t axis = 0; axis != D; ++axis) {
        detail::interval& side = first.box[axis];
        side = {static_cast<std::uint32_t>(low[axis]), static_cast<std::uint32_t>(high[axis])};
        if (side.low > side.high) {
            detail::fail<std::invalid_argument>("hilbert_runs", "on axis ", axis, ", low ",
                                                side.low, " is above high ", side.high);
        }
    }
    first.run = first.run_from(0);
    return detail::cursor_view<detail::run_cursor<D>>(first, {});
}

} // namespace gray
