// `sequence`: the n-bit reflected Gray code as a random-access view. A single word comes from the
// formula `i ^ (i >> 1)`. A loop gets blocks of words, and unrolled runs of 16 steps.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/codes/detail/word_walker.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/order/steps.hpp>
#include <gray/words/detail/mirror.hpp>
#include <gray/words/encode.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace gray {
namespace detail {

/// This order stores no width. Each reflected code is a prefix of every wider one, so `sequence(n)`
/// is a slice of the longest code.
template <word W>
class reflected_order {
public:
    static constexpr std::uint64_t size() {
        if constexpr (bits_in<W> > max_sized_width) {
            return max_size;
        } else {
            return std::uint64_t{1} << bits_in<W>;
        }
    }

    static constexpr W unrank(std::uint64_t index) { return static_cast<W>(gray::encode(index)); }

    static constexpr std::optional<std::uint64_t> rank(const W& element) {
        const auto bits = low_64_within("rank", element, 64);
        return bits ? std::optional(gray::decode(*bits)) : std::nullopt;
    }

    /// The step flips the bit whose index is the number of trailing zeros of the rank. It sets that
    /// bit if the next higher bit of the rank is 0.
    GRAY_DETAIL_INLINE static constexpr binary_step<W> step_at(std::uint64_t index) {
        GRAY_DETAIL_ASSUME(index != 0);
        const int bit = std::countr_zero(index);
        return detail::make_binary_step(unrank(index), bit, (~index >> bit & 2U) != 0);
    }

    static constexpr std::uint64_t size_within(std::size_t bits) {
        return std::uint64_t{1} << (bits < 63 ? bits : 63);
    }

    GRAY_DETAIL_INLINE static constexpr bool visit(std::uint64_t first, std::uint64_t last,
                                                   auto sink) {
        return detail::drive_reflected<W>(first, last, 0, sink);
    }

    /// Calls `f` on the steps in unrolled runs where possible, and otherwise singly.
    GRAY_DETAIL_INLINE static constexpr bool visit_steps(std::uint64_t first, std::uint64_t last,
                                                         auto f) {
        constexpr std::uint64_t length = std::uint64_t{1} << level;
        while (first != last) {
            if (first % length != 0 || last - first < length) {
                if (!f(step_at(first++))) {
                    return false;
                }
                continue;
            }
            for (; last - first >= length; first += length) {
                GRAY_DETAIL_UNROLL(16)
                for (std::uint64_t offset = 0; offset != length; ++offset) {
                    if (!f(step_in_run(first, offset))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

private:
    /// A run has 2^level steps.
    static constexpr int level = 4;

    /// Equal to `step_at(start + offset)`, if `start` is the first rank of a run. In the unrolled
    /// loop, `offset` is a constant, and so is most of the result.
    static constexpr binary_step<W> step_in_run(std::uint64_t start, std::uint64_t offset) {
        const auto element =
            static_cast<W>(gray::encode(start) ^
                           mirror_block<std::uint64_t, level>[static_cast<std::size_t>(offset)]);
        const int bit = std::countr_zero(offset == 0 ? start : offset);
        return detail::make_binary_step(element, bit,
                                        !test_bit(bit + 1 < level ? offset : start, bit + 1));
    }
};

template <word W>
inline constexpr bool is_reflected<reflected_order<W>> = true;

/// A `cycle` starts in the middle of the reflected code.
template <word W>
struct code_origin<reflected_order<W>> {
    std::uint64_t rank = 0;
};

} // namespace detail

/// The type of `sequence<W>(n)`, of `cycle<W>(length)` and of their slices.
template <word W = std::uint64_t>
using sequence_view = detail::code_view<detail::reflected_order<W>>;

namespace detail::helpers {

template <word W>
constexpr int checked_sequence_width(const char* where, integer auto n) {
    return detail::checked_width<W>(where, n, 0, "; wide_sequence and generate go further");
}

/// Makes `sequence(n)`. Its errors name the function `where`.
template <word W>
constexpr sequence_view<W> make_sequence(const char* where, integer auto n) {
    const int width = detail::checked_sequence_width<W>(where, n);
    return gray::code(reflected_order<W>{}).slice(0, std::uint64_t{1} << width);
}

} // namespace detail::helpers

/// The n-bit reflected Gray code, 0, 1, 3, 2, 6, ..., as a random-access view of 2^n words. Every
/// operation takes O(1), and nothing allocates. Throws `std::invalid_argument` unless 0 <= n <=
/// min(62, bits of W). For more bits, use `wide_sequence` or `generate`.
template <word W = std::uint64_t>
constexpr sequence_view<W> sequence(detail::integer auto n) {
    return detail::make_sequence<W>("sequence", n);
}

/// The 2^n - 1 changes between the words of the n-bit reflected code, as a view of `binary_step`s.
/// Throws `std::invalid_argument` unless 0 <= n <= min(62, bits of W).
template <word W = std::uint64_t>
constexpr auto steps(detail::integer auto n) {
    return gray::steps(detail::make_sequence<W>("steps", n));
}

/// The changes between the words of the n-bit reflected code, including the change from the last
/// word back to 0, as a view of `binary_step`s. Throws `std::invalid_argument` unless 0 <= n <=
/// min(62, bits of W).
template <word W = std::uint64_t>
constexpr auto cyclic_steps(detail::integer auto n) {
    return gray::cyclic_steps(detail::make_sequence<W>("cyclic_steps", n));
}

} // namespace gray
