// The test with which a check passes over a whole block of words in which no step is bad.
#pragma once

#include <gray/detail/word_types.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/words/minterm.hpp>
#include <gray/words/violation.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>

namespace gray::detail::helpers {

template <class Block>
using block_element_t = std::remove_cvref_t<decltype(std::declval<Block&>()[0])>;

/// A block of words that fit a lane of a vector, and that may be read ahead of a bad step.
template <class Block>
concept block_of_bits = uses_vector_loops && any_block<Block> &&
                        std::remove_cvref_t<Block>::is_pure &&
                        integer<bare_word_t<block_element_t<Block>>> &&
                        sizeof(bare_word_t<block_element_t<Block>>) <= 8;

/// Whether `chosen` allows each step from `previous` through `words`, and no width changes. It may
/// also say no to a block that is too short for a vector.
template <class W, block_of_bits Block>
GRAY_DETAIL_INLINE constexpr bool allows_all(rules chosen, const W& previous, const Block& words) {
    using bits = pattern_t<bare_word_t<W>>;
    if (words.size <= vector_step) {
        return false;
    }
    bits faults = 0;
    bits repeats = 0; // Only a change of 0 sets the top bit.
    const auto test = [&](const W& from, const W& to) GRAY_DETAIL_INLINE {
        const auto change = static_cast<bits>(detail::bare_word(from) ^ detail::bare_word(to));
        const auto below = static_cast<bits>(change - 1U);
        faults = static_cast<bits>(faults | (change & below));
        repeats = static_cast<bits>(repeats | (~change & below));
        if constexpr (std::same_as<W, minterm>) {
            faults |= static_cast<unsigned>(from.width() ^ to.width());
        }
    };
    const auto test_from = [&](std::size_t first, std::size_t count) GRAY_DETAIL_INLINE {
        detail::vector_loop(count, [&](std::size_t index) GRAY_DETAIL_INLINE {
            test(words[first + index], words[first + index + 1]);
        });
    };
    test(previous, words[0]);
    const std::size_t steps = words.size - 1;
    test_from(0, steps / vector_step * vector_step);
    test_from(steps - vector_step, vector_step); // It overlaps, in place of a remainder.
    return faults == 0 && (chosen.at_most_one || repeats >> (bits_in<bits> - 1) == 0);
}

} // namespace gray::detail::helpers
