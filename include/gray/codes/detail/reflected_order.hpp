// The order behind `sequence` and `cycle`: the closed form for random access, and the mirror block
// for whole loops.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/ranges/cursor_view.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/mirror.hpp>

#include <bit>
#include <cstdint>
#include <optional>
#include <string>

namespace gray::detail {

/// The widest sized code: 2^63 words would not fit a difference type.
inline constexpr int max_sized_width = 62;

/// Calls `f(formula(rank))` for the ranks [first, last) while it returns true. Whole aligned blocks
/// go to `Formula::in_block(block's first rank, offset)`, whose offset the unrolled loop makes a
/// constant.
template <class Formula, class F>
constexpr bool replay_blocks(std::uint64_t first, std::uint64_t last, F f) {
    constexpr std::uint64_t length = std::uint64_t{1} << Formula::level;
    while (first != last) {
        if (first % length != 0 || last - first < length) {
            if (!f(Formula{}(first++))) {
                return false;
            }
            continue;
        }
        for (; last - first >= length; first += length) {
#pragma GCC unroll 16
            for (std::uint64_t offset = 0; offset != length; ++offset) {
                if (!f(Formula::in_block(first, offset))) {
                    return false;
                }
            }
        }
    }
    return true;
}

template <word W>
struct word_formula {
    static constexpr int level = 4;

    constexpr W operator()(std::uint64_t rank) const { return static_cast<W>(gray::encode(rank)); }

    static constexpr W in_block(std::uint64_t start, std::uint64_t offset) {
        return static_cast<W>(gray::encode(start) ^
                              mirror_block<std::uint64_t, level>[static_cast<std::size_t>(offset)]);
    }

    constexpr bool drive(std::uint64_t first, std::uint64_t last, auto f) const {
        return detail::replay_blocks<word_formula>(first, last, f);
    }
};

/// The step that arrives at a rank above 0.
template <word W>
struct step_formula {
    static constexpr int level = word_formula<W>::level;

    constexpr binary_step<W> operator()(std::uint64_t rank) const {
        const int bit = std::countr_zero(rank);
        return {word_formula<W>{}(rank), bit, test_bit(gray::encode(rank), bit)};
    }

    static constexpr binary_step<W> in_block(std::uint64_t start, std::uint64_t offset) {
        const int bit = std::countr_zero(offset == 0 ? start : offset);
        // The bit goes on if the rank's next higher bit is 0, which is mostly one of the offset's.
        const bool on = !test_bit(bit + 1 < level ? offset : start, bit + 1);
        return {word_formula<W>::in_block(start, offset), bit, on};
    }

    constexpr bool drive(std::uint64_t first, std::uint64_t last, auto f) const {
        return detail::replay_blocks<step_formula>(first, last, f);
    }
};

/// Holds no width: each reflected code begins every wider one, so the window of ranks says it all.
template <word W>
struct reflected_order {
    using value_type = W;

    template <class T>
    static constexpr bool accepts = word_argument<T, W>;

    static constexpr W unrank(std::uint64_t rank) { return word_formula<W>{}(rank); }

    static constexpr std::optional<std::uint64_t> find(const word_argument<W> auto& element) {
        if (!is_word_of_width<W>(element, bits_in<W> < 64 ? bits_in<W> : 64)) {
            return std::nullopt;
        }
        return gray::decode(low_64(to_pattern<W>(element)));
    }

    static std::string text(const auto& element) { return detail::describe(element); }

    static constexpr formula_cursor<word_formula<W>> element_cursor(std::uint64_t rank,
                                                                    std::uint64_t /*last*/) {
        return {{}, rank};
    }

    static constexpr formula_cursor<step_formula<W>> step_cursor(std::uint64_t rank,
                                                                 std::uint64_t /*last*/) {
        return {{}, rank};
    }
};

} // namespace gray::detail
