// The test with which a check passes over a whole block of words in which no step is bad.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/detail/word_types.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/words/detail/minterm_cells.hpp>
#include <gray/words/minterm.hpp>
#include <gray/words/violation.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace gray::detail::helpers {

template <class Block>
using block_element_t = std::remove_cvref_t<decltype(std::declval<Block&>()[0])>;

/// A block that may be read ahead of a bad step, and whose words a vector unit can compare.
template <class Piece>
concept block_of_bits =
    uses_vector_loops && any_block<Piece> && std::remove_cvref_t<Piece>::is_pure &&
    word_or_minterm<block_element_t<Piece>> && built_in_lane<block_element_t<Piece>>;

/// Whether `chosen` allows each step within `words`, and no width changes. It also says no to a
/// short block, and at compile time.
template <block_of_bits Block>
GRAY_DETAIL_INLINE constexpr bool allows_all(rules chosen, const Block& words) {
    using element = block_element_t<Block>;
    using bits = pattern_t<bare_word_t<element>>;
    constexpr std::size_t overlap = 32;
    if (words.size <= overlap || std::is_constant_evaluated()) {
        return false;
    }
    bits faults = 0;
    bits repeats = 0; // Only a change of 0 sets the top bit.
    // `mask` is all ones if one bit must change, and 0 if none may.
    const auto test = [&](bits change, bits mask) GRAY_DETAIL_INLINE {
        const auto below = static_cast<bits>(change + mask);
        faults = static_cast<bits>(faults | (change & below));
        repeats = static_cast<bits>(repeats | (~change & below));
    };
    const auto test_steps = [&](std::size_t first, std::size_t count) GRAY_DETAIL_INLINE {
        if constexpr (std::same_as<element, minterm> && is_instance<Block, span_block>) {
            using cells = minterm_cells<const element>;
            static_assert(cells::terms == overlap);
            for (std::size_t at = first; at != first + count; at += overlap) {
                cells{words.first + at}.each_change(test);
            }
        } else {
            detail::vector_loop(count, [&](std::size_t index) GRAY_DETAIL_INLINE {
                const element from = words[first + index];
                const element to = words[first + index + 1];
                test(static_cast<bits>(detail::bare_word(from) ^ detail::bare_word(to)),
                     static_cast<bits>(-1));
                if constexpr (std::same_as<element, minterm>) {
                    test(static_cast<unsigned>(from.width() ^ to.width()), 0);
                }
            });
        }
    };
    const std::size_t steps = words.size - 1;
    test_steps(0, steps / overlap * overlap);
    test_steps(steps - overlap, overlap); // It tests some steps twice, in place of a remainder.
    return faults == 0 && (chosen.at_most_one || repeats >> (bits_in<bits> - 1) == 0);
}

/// What `views::minterms` makes of such a block. It throws only for a word that is too wide.
template <class Piece>
concept minterms_of_bits = requires(Piece terms) {
    terms.f.excess;
    requires block_of_bits<decltype(terms.input)>;
};

template <minterms_of_bits Block>
GRAY_DETAIL_INLINE constexpr bool allows_all(rules chosen, const Block& terms) {
    using bits = pattern_t<bare_word_t<block_element_t<decltype(terms.input)>>>;
    bits all = 0;
    detail::vector_loop(terms.size, [&](std::size_t index) GRAY_DETAIL_INLINE {
        all |= static_cast<bits>(detail::bare_word(terms.input[index]));
    });
    return (all & terms.f.excess) == 0 && detail::allows_all(chosen, terms.input);
}

template <class Piece>
concept testable_block = block_of_bits<Piece> || minterms_of_bits<Piece>;

} // namespace gray::detail::helpers
