// The vector kernel for two-dimensional Hilbert keys. It computes all levels of the curve at once,
// with a prefix scan. highway.cpp includes this file once for each target, so it has no guard.
//
// The orientation of the curve at a level is two bits: s says that the axes are exchanged, and f
// says that both are mirrored. Let x and y be the bits of the coordinates at that level, and let d
// = x ^ y. The level adds the bits (x ^ (s & d) ^ f, d) to the key. The orientation of the next
// level is
//
//     (s ^ f ^ !y, f)     if d is 0,
//     (f ^ !y, s ^ !y)    if d is 1.
//
// Both maps are affine. So the maps of 2, 4, 8 and more levels can be composed in all bit positions
// in parallel. The matrix of an even number of levels always has the form [a, b; b, a ^ b].
#include <hwy/highway.h>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace gray::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Gives each level the bit that is `Shift` levels higher in the same coordinate. A 32-bit lane
/// holds 32 / Width coordinates.
template <int Width, int Shift, class D>
HWY_INLINE hn::Vec<D> from_above(D d, hn::Vec<D> levels) {
    if constexpr (Width == 32) {
        return hn::ShiftRight<Shift>(levels);
    } else {
        return hn::And(hn::ShiftRight<Shift>(levels), hn::Set(d, (0xffffU >> Shift) * 0x10001U));
    }
}

/// Takes the maps of `Span` levels, and doubles the span until (s, f) is the orientation after all
/// higher levels. The shifts of `a` and `b` need no mask: bits that come from another coordinate
/// are only ever multiplied by zeros.
template <int Width, int Span, class D, class V>
HWY_INLINE void compose(D d, V a, V b, V& s, V& f) {
    const V upper_s = from_above<Width, Span>(d, s);
    const V upper_f = from_above<Width, Span>(d, f);
    const V c = hn::Xor(a, b);
    s = hn::Xor(s, hn::Xor(hn::And(a, upper_s), hn::And(b, upper_f)));
    f = hn::Xor(f, hn::Xor(hn::And(b, upper_s), hn::And(c, upper_f)));
    if constexpr (2 * Span != Width) {
        const V upper_a = hn::ShiftRight<Span>(a);
        const V upper_b = hn::ShiftRight<Span>(b);
        compose<Width, 2 * Span>(d, hn::Xor(hn::And(a, upper_a), hn::And(b, upper_b)),
                                 hn::Xor(hn::And(b, upper_a), hn::And(c, upper_b)), s, f);
    }
}

/// Interleaves the bits of two words. `high` receives the upper half of the result, and `low` the
/// lower half.
template <int Shift = 1, class D, class V>
HWY_INLINE void interleave(D d, V& high, V& low) {
    constexpr std::uint32_t lower_blocks = 0xffffffffU / ((1U << Shift) + 1);
    const V change = hn::And(hn::Xor(high, hn::ShiftRight<Shift>(low)), hn::Set(d, lower_blocks));
    high = hn::Xor(high, change);
    low = hn::Xor(low, hn::ShiftLeft<Shift>(change));
    if constexpr (Shift != 16) {
        interleave<2 * Shift>(d, high, low);
    }
}

template <class D, class V>
HWY_INLINE void store_keys(D d, V high, V low, std::uint32_t* halves) {
    if constexpr (std::endian::native == std::endian::little) {
        hn::StoreInterleaved2(low, high, d, halves);
    } else {
        hn::StoreInterleaved2(high, low, d, halves);
    }
}

/// Computes the keys of 32 / Width vectors of points, on a curve of `Width` levels.
template <int Width, class D>
HWY_INLINE void keys_of_block(D d, const std::uint32_t* xs, const std::uint32_t* ys,
                              std::uint32_t* halves) {
    using V = hn::Vec<D>;
    V x = hn::LoadU(d, xs);
    V y = hn::LoadU(d, ys);
    if constexpr (Width == 16) {
        x = hn::Or(x, hn::ShiftLeft<16>(hn::LoadU(d, xs + hn::Lanes(d))));
        y = hn::Or(y, hn::ShiftLeft<16>(hn::LoadU(d, ys + hn::Lanes(d))));
    }
    V differ = hn::Xor(x, y);

    // The maps of one level, and then of two levels.
    const V s1 = hn::Not(y);
    const V f1 = hn::AndNot(y, differ);
    const V upper_s = from_above<Width, 1>(d, s1);
    const V upper_f = from_above<Width, 1>(d, f1);
    const V upper_differ = hn::ShiftRight<1>(differ);
    V s = hn::Xor(hn::Xor(s1, upper_f), hn::AndNot(differ, upper_s));
    V f = hn::Xor(hn::Xor(f1, upper_f), hn::And(differ, hn::Xor(upper_s, upper_f)));
    compose<Width, 2>(d, hn::Not(hn::AndNot(upper_differ, differ)), hn::Xor(differ, upper_differ),
                      s, f);

    V high = hn::Xor(hn::Xor(x, from_above<Width, 1>(d, f)),
                     hn::And(from_above<Width, 1>(d, s), differ));
    interleave(d, high, differ);
    if constexpr (Width == 16) {
        store_keys(d, hn::Zero(d), differ, halves);
        store_keys(d, hn::Zero(d), high, halves + 2 * hn::Lanes(d));
    } else {
        store_keys(d, high, differ, halves);
    }
}

template <int Width>
void keys_of_points(const std::uint32_t* xs, const std::uint32_t* ys, std::uint32_t* halves,
                    std::size_t count) {
    const hn::ScalableTag<std::uint32_t> d;
    const std::size_t block = 32 / Width * hn::Lanes(d);
    if (count < block) {
        for (std::size_t i = 0; i != count; ++i) {
            keys_of_block<32>(hn::CappedTag<std::uint32_t, 1>{}, xs + i, ys + i, halves + 2 * i);
        }
        return;
    }
    for (std::size_t i = 0; i < count; i += block) {
        const std::size_t at = HWY_MIN(i, count - block); // The last block overlaps the one before.
        keys_of_block<Width>(d, xs + at, ys + at, halves + 2 * at);
    }
}

void hilbert_keys_of(const std::uint32_t* xs, const std::uint32_t* ys, std::uint32_t* halves,
                     std::size_t count, int bits) {
    if (bits % 2 != 0) {
        std::swap(xs, ys); // Each level of zeros above the coordinates exchanges the axes.
    }
    (bits <= 16 ? keys_of_points<16> : keys_of_points<32>)(xs, ys, halves, count);
}

std::uint32_t all_bits_of(const std::uint32_t* in, std::size_t count) {
    const hn::ScalableTag<std::uint32_t> d;
    const std::size_t lanes = hn::Lanes(d);
    auto seen = hn::Zero(d);
    std::size_t i = 0;
    for (; i + 2 * lanes <= count; i += 2 * lanes) {
        seen = hn::Or3(seen, hn::LoadU(d, in + i), hn::LoadU(d, in + i + lanes));
    }
    HWY_ALIGN std::uint32_t parts[hn::MaxLanes(d)];
    hn::Store(seen, d, parts);
    std::uint32_t all = 0;
    for (std::size_t lane = 0; lane != lanes; ++lane) {
        all |= parts[lane];
    }
    for (; i != count; ++i) {
        all |= in[i];
    }
    return all;
}

} // namespace
} // namespace gray::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
