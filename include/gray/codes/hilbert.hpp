// The Hilbert curve: every point of a cube, each next to the one before.
#pragma once

#include <gray/codes/detail/entries.hpp>
#include <gray/codes/detail/word_walker.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/words/encode.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace gray {
namespace detail {

/// The bits of the encoded rank, from the top, go to the coordinates in turn. Each level's bits
/// choose a sub-cube, and say how all below them is turned and mirrored inside it.
template <lazy>
struct hilbert_order : grid_stepping {
    std::size_t dimensions = 0;
    std::size_t bits = 0;

    std::uint64_t size() const { return std::uint64_t{1} << (dimensions * bits); }

    int bit_of(std::size_t level, std::size_t axis) const {
        return static_cast<int>((level + 1) * dimensions - 1 - axis);
    }

    /// What one coordinate's bit does to the levels below. This is its own inverse.
    static void orient(std::vector<int>& point, std::size_t level, std::size_t axis) {
        const int lower = (1 << level) - 1;
        const bool mirrors = (point[axis] >> level & 1) != 0;
        const int exchanged = mirrors ? 0 : (point[0] ^ point[axis]) & lower;
        point[0] ^= mirrors ? lower : exchanged;
        point[axis] ^= exchanged;
    }

    std::vector<int> unrank(std::uint64_t index) const {
        const std::uint64_t encoded = gray::encode(index);
        std::vector<int> point(dimensions);
        for (std::size_t level = 0; level != bits; ++level) {
            for (std::size_t axis = dimensions; axis-- != 0;) {
                point[axis] |= static_cast<int>(encoded >> bit_of(level, axis) & 1U) << level;
                orient(point, level, axis);
            }
        }
        return point;
    }

    std::optional<std::uint64_t> rank(std::vector<int> point) const {
        if (point.size() != dimensions ||
            std::ranges::any_of(point, [this](int each) { return each >> bits != 0; })) {
            return std::nullopt;
        }
        std::uint64_t encoded = 0;
        for (std::size_t level = bits; level-- != 0;) {
            for (std::size_t axis = 0; axis != dimensions; ++axis) {
                encoded = encoded << 1U | static_cast<std::uint64_t>(point[axis] >> level & 1);
                orient(point, level, axis);
            }
        }
        return gray::decode(encoded);
    }

    /// A step flips one bit of the encoded rank, and crosses the middle of that level's cube. So it
    /// is enough to know along which axis each bit lies; the point itself tells the direction.
    class walker {
    public:
        walker(const hilbert_order& source, std::uint64_t index)
            : point_(source.unrank(index)), first_(index), dimensions_(source.dimensions) {
            for (std::size_t level = 0; level != source.bits; ++level) {
                for (std::size_t axis = 0; axis != dimensions_; ++axis) {
                    lines_[static_cast<std::size_t>(source.bit_of(level, axis))] = {
                        static_cast<std::uint16_t>(axis), static_cast<std::uint16_t>(level)};
                }
            }
            if (source.size() != 1) {
                align_below(source.bits - 1, index);
            }
        }

        const std::vector<int>& element() const { return point_; }
        std::uint64_t start() const { return first_; }

        GRAY_DETAIL_INLINE tuple_step next(std::uint64_t& index) {
            const line crossed = lines_[static_cast<std::size_t>(std::countr_zero(++index))];
            int& coordinate = point_[crossed.axis];
            const int from = coordinate;
            const int to = from + (1 - 2 * (from >> crossed.level & 1));
            coordinate = to;
            align_below(crossed.level, index);
            return {crossed.axis, from, to};
        }

    private:
        struct line {
            std::uint16_t axis = 0;
            std::uint16_t level = 0;
        };

        /// Each level has the axes of the one above, after that one's exchanges.
        GRAY_DETAIL_INLINE void align_below(std::size_t level, std::uint64_t index) {
            const std::uint64_t encoded = gray::encode(index);
            for (; level != 0; --level) {
                const std::size_t top = (level + 1) * dimensions_ - 1;
                std::uint16_t first_axis = lines_[top].axis;
                for (std::size_t bit = top - 1; bit != top - dimensions_; --bit) {
                    const std::uint16_t own = lines_[bit].axis;
                    const bool stays = (encoded >> bit & 1U) != 0;
                    lines_[bit - dimensions_].axis = stays ? own : first_axis;
                    first_axis = stays ? first_axis : own;
                }
                lines_[top - dimensions_].axis = first_axis;
            }
        }

        std::vector<int> point_;
        std::uint64_t first_;
        std::size_t dimensions_;
        std::array<line, max_sized_width> lines_{}; ///< By bit of the encoded rank.
    };

    walker walk(std::uint64_t index) const { return {*this, index}; }
};

} // namespace detail

/// The points whose coordinates are below 2^bits, along the Hilbert curve. Throws
/// `std::invalid_argument` unless 0 <= bits <= 31 and 0 <= dimensions * bits <= 62.
auto hilbert(detail::integer auto dimensions, detail::integer auto bits) {
    const int levels = detail::checked("hilbert", "bit count", bits, 0, 31);
    const int axes =
        detail::checked("hilbert", "dimension count", dimensions, 0,
                        levels == 0 ? detail::int_max : detail::max_sized_width / levels,
                        "; all coordinates together have 62 bits at most");
    return gray::code(detail::hilbert_order<detail::lazy_on<decltype(bits)>>{
        {}, static_cast<std::size_t>(axes), static_cast<std::size_t>(levels)});
}

} // namespace gray
