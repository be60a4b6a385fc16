// Follows a box down the Hilbert curve, one bit of the key at a time.
//
// The keys that share their top bits form a *region* of the grid. The next bit of the key halves
// that region along one axis. Each half is turned as `orient` in hilbert_curve.hpp turns a point,
// so the same rule applies again inside it.
#pragma once

#include <gray/base/any_integer.hpp>
#include <gray/base/list_storage.hpp>
#include <gray/codes/hilbert_key.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace gray::detail {

/// The keys from `first` to `last`, and the part of the box that lies in their region.
struct box_region {
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    /// For each axis, how many cells of the region lie below the box, and how many above it. Axis i
    /// has the bits from i * bits on. All axes fit, because together they have as many as a key.
    std::uint64_t below = 0;
    std::uint64_t above = 0;

    constexpr bool is_inside_box() const { return (below | above) == 0; }
};

/// What one bit of the key does to a region.
class bisection {
public:
    bisection() = default;

    /// The top bit of the key.
    constexpr bisection(std::size_t dimensions, int bits)
        : bits_(static_cast<unsigned>(bits)), key_bits_(static_cast<unsigned>(dimensions) * bits_),
          half_width_(static_cast<std::uint32_t>(std::uint64_t{1} << bits >> 1U)) {}

    /// The next lower bit of the key.
    constexpr bisection next() const {
        bisection lower = *this;
        lower.axis_shift_ += bits_;
        if (lower.axis_shift_ == key_bits_) {
            lower.axis_shift_ = 0;
            lower.half_width_ /= 2;
        }
        return lower;
    }

    /// Writes the halves of a region that is partly inside the box to `halves[0]` and `halves[1]`,
    /// and returns how many of them meet the box. If both do, they are in the order of their keys.
    /// If only one does, that one comes first. There are no branches, which a CPU would mispredict.
    GRAY_DETAIL_INLINE constexpr int halve(const box_region whole, box_region* halves) const {
        const std::uint64_t middle = std::uint64_t{half_width_} << axis_shift_;
        const std::uint64_t inner = half_width_ - 1;
        // A margin on the far side of a half loses the width of the other half, down to 0.
        const auto reduced = [&](std::uint64_t margins) GRAY_DETAIL_INLINE {
            const std::uint64_t reaches = margins & middle;
            return margins &
                   ~(reaches | (inner << axis_shift_ & (0 - std::uint64_t{reaches == 0})));
        };
        const std::uint64_t length = (whole.last - whole.first) / 2 + 1;
        const bool upper_first = (gray::encode(whole.first) & length) != 0;
        const std::uint64_t lower_key = whole.first + (upper_first ? length : 0);
        const std::uint64_t upper_key = lower_key ^ length;
        const std::uint64_t mirror = (reduced(whole.below) ^ whole.above) & inner;

        const int lower_meets = (whole.below & middle) == 0 ? 1 : 0;
        const int upper_meets = (whole.above & middle) == 0 ? 1 : 0;
        const int lower_index = (1 - lower_meets) | (upper_meets & int{upper_first});
        halves[lower_index] = {lower_key, lower_key + (length - 1),
                               exchange_with_axis_0(whole.below, inner),
                               exchange_with_axis_0(reduced(whole.above), inner)};
        halves[1 - lower_index] = {upper_key, upper_key + (length - 1),
                                   reduced(whole.below) ^ mirror, whole.above ^ mirror};
        return lower_meets + upper_meets;
    }

private:
    constexpr std::uint64_t exchange_with_axis_0(std::uint64_t margins, std::uint64_t inner) const {
        const std::uint64_t change = (margins ^ margins >> axis_shift_) & inner;
        return margins ^ change ^ change << axis_shift_;
    }

    unsigned bits_ = 0;
    unsigned key_bits_ = 0;
    unsigned axis_shift_ = 0;      ///< Where the axis that is halved has its margins.
    std::uint32_t half_width_ = 0; ///< The width of a half along that axis, in cells.
};

/// A box: a region that contains all of it, and the bit that halves that region.
struct hilbert_box {
    box_region grid;
    bisection top_bit;
};

template <class T>
concept corner = integer_array<T> || std::same_as<T, braced_integers>;

/// Two corners of one box. The length of a braced list is checked at run time.
template <class Low, class High>
concept corners = corner<Low> && corner<High> &&
                  (!fixed_length<Low> || !fixed_length<High> || extent_of<Low> == extent_of<High>);

template <corner Low, corner High>
constexpr hilbert_box checked_box(const char* where, const Low& low, const High& high,
                                  integer auto bits) {
    if (low.size() != high.size()) {
        fail<std::invalid_argument>(where,
                                    "the corners must have equally many coordinates, but have ",
                                    low.size(), " and ", high.size());
    }
    const int levels = detail::checked_key_bits(where, low.size(), bits);
    // A coordinate outside the grid is reported before corners in the wrong order.
    for (const auto coordinate : low) {
        detail::checked_coordinate(where, coordinate, levels);
    }
    for (const auto coordinate : high) {
        detail::checked_coordinate(where, coordinate, levels);
    }
    const std::uint64_t top = (std::uint64_t{1} << levels) - 1;
    box_region grid;
    for (std::size_t axis = 0; axis != low.size(); ++axis) {
        const auto index = static_cast<std::ptrdiff_t>(axis);
        const std::uint64_t from = detail::checked_coordinate(where, low.begin()[index], levels);
        const std::uint64_t to = detail::checked_coordinate(where, high.begin()[index], levels);
        if (from > to) {
            fail<std::invalid_argument>(where, "on axis ", axis, ", low ", from, " is above high ",
                                        to);
        }
        const std::size_t shift = axis * static_cast<std::size_t>(levels);
        grid.last |= top << shift;
        grid.below |= from << shift;
        grid.above |= (top - to) << shift;
    }
    return {grid, bisection(low.size(), levels)};
}

} // namespace gray::detail
