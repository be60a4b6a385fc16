// The rule that leads from one subset to the next.
#pragma once

#include <gray/codes/detail/bit_position.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/words/encode.hpp>

namespace gray::detail {

/// Takes the step of the reflected code if the new size is allowed. Otherwise it goes directly to
/// the next word of the reflected code that has an allowed size.
template <word W>
struct subset_walker {
    using bits_type = pattern_t<W>;

    bits_type bits{};
    int members = 0;
    int fewest = 0;
    int most = 0;

    constexpr W element() const { return static_cast<W>(bits); }

    GRAY_DETAIL_INLINE constexpr combination_step next() {
        constexpr position first{};
        if (members % 2 == 0) {
            if (first.is_set(bits)) {
                return members != fewest ? remove(first) : carry();
            }
            if (members != most) {
                return add(first);
            }
            const position lowest = position::lowest_set(bits);
            return exchange(lowest, lowest.down());
        }
        const position lowest = position::lowest_set(bits);
        const position above = lowest.up();
        if (!above.is_set(bits)) {
            return members != most ? add(above) : exchange(lowest, above);
        }
        if (members != fewest) {
            return remove(above);
        }
        return first.is_set(bits) ? carry() : exchange(above, first);
    }

private:
    using position = bit_position<bits_type>;

    GRAY_DETAIL_INLINE constexpr combination_step add(position added) {
        added.flip(bits);
        ++members;
        return {-1, added.index()};
    }

    GRAY_DETAIL_INLINE constexpr combination_step remove(position removed) {
        removed.flip(bits);
        --members;
        return {removed.index(), -1};
    }

    GRAY_DETAIL_INLINE constexpr combination_step exchange(position removed, position added) {
        removed.flip(bits);
        added.flip(bits);
        return {removed.index(), added.index()};
    }

    /// The lowest members are packed against bit 0, and none can be spared.
    GRAY_DETAIL_INLINE constexpr combination_step carry() {
        const position gap = position::lowest_clear(bits);
        if (gap.is_odd() == (members % 2 != 0)) {
            return exchange(gap.down().down(), gap);
        }
        const position above = gap.next_set(bits).up();
        return above.is_set(bits) ? exchange(above, gap) : exchange(gap.down(), above);
    }
};

} // namespace gray::detail
