// `generate`: the reflected code of any width, as a coroutine that follows the mirror structure.
#pragma once

#include <gray/coroutines/generator.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/target.hpp>
#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/words/detail/minterm_cells.hpp>
#include <gray/words/detail/mirror.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/minterm.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace gray {
namespace detail::helpers {

template <class W, std::size_t Length, integer P>
void flip_each(std::array<W, Length>& block, P change) {
    detail::on_best_target<loop_code::own>([&block, change](auto /*target*/) GRAY_DETAIL_INLINE {
        if constexpr (!integer<W> && uses_vector_loops) {
            for (std::size_t first = 0; first != Length; first += minterm_cells<W>::terms) {
                minterm_cells<W>{block.data() + first}.flip_numbers(change);
            }
        } else {
            W* const words = block.data();
            const P flipped = change;
            GRAY_DETAIL_UNROLL_VECTOR_LOOP
            for (std::size_t index = 0; index != Length; ++index) {
                if constexpr (integer<W>) {
                    words[index] = static_cast<W>(static_cast<P>(words[index]) ^ flipped);
                } else {
                    minterm_access::number(words[index]) ^= flipped;
                }
            }
        }
    });
}

/// The coroutine for built-in words and minterms. Each resume yields a block of words. The bits
/// above the block follow a Gray code of their own. When one of them flips, the block is reversed,
/// which is the same as flipping the block's top bit in each word.
template <word_or_minterm W, allocator A>
    requires integer<bare_word_t<W>>
generator<W> walk_mirror(std::allocator_arg_t, A /*source*/, int width,
                         pattern_t<bare_word_t<W>> rank) {
    using P = pattern_t<bare_word_t<W>>;
    // A longer block saves resumes, but a user's allocator may have little room.
    constexpr int level = uses_vector_loops && is_instance<A, std::allocator> ? 8 : 6;
    constexpr std::size_t length = std::size_t{1} << level;

    alignas(W) alignas(block_alignment) std::array<W, length> block;
    const std::size_t used = width < level ? std::size_t{1} << width : length;
    const auto skipped = static_cast<std::size_t>(rank % length);
    const P first = gray::encode(static_cast<P>(rank - skipped));
    detail::fill_block(block.data(), used, [=](std::size_t index) GRAY_DETAIL_INLINE {
        const auto bits = static_cast<P>(first ^ mirror_block<P, level>[index]);
        if constexpr (integer<W>) {
            return static_cast<W>(bits);
        } else {
            return minterm_access::make(bits, width);
        }
    });
    co_yield elements_of(std::span(block).subspan(skipped, used - skipped));

    auto upper = mirror_walk<P>::at(static_cast<P>(gray::encode(rank) >> level));
    for (int bit = upper.bit_ahead(); level + bit < width; bit = upper.bit_ahead()) {
        upper.cross(bit);
        detail::flip_each(block, static_cast<P>(P{1} << (level + bit) | P{1} << (level - 1)));
        co_yield elements_of(block);
    }
}

/// The coroutine for words of class type. It yields one word at a time, because flipping one bit in
/// place costs less than updating a block of such words.
template <word W, allocator A>
    requires(!integer<W>)
generator<W> walk_mirror(std::allocator_arg_t, A /*source*/, int width, W rank) {
    auto walk = mirror_walk<W>::at(gray::encode(rank));
    co_yield walk.bits;
    for (int bit = walk.bit_ahead(); bit < width; bit = walk.bit_ahead()) {
        walk.cross(bit);
        co_yield walk.bits;
    }
}

} // namespace detail::helpers

/// A generator of the n-bit reflected Gray code from `first_rank` on, whose coroutine frame is
/// allocated with `allocator`. The call throws `std::invalid_argument` if `W` has fewer than n
/// bits, and `std::out_of_range` if `first_rank` has more.
template <detail::word_or_minterm W = std::uint64_t, detail::allocator Allocator,
          detail::word_or_minterm_argument<W> Rank = int>
generator<W> generate(std::allocator_arg_t tag, const Allocator& allocator, detail::integer auto n,
                      const Rank& first_rank = 0) {
    using bits_type = detail::bare_word_t<W>;
    const int width = detail::checked(
        "generate", "width", n, 0, detail::bits_in<bits_type>,
        std::same_as<W, minterm> && n > 0 ? "; for wider words, use generate<std::bitset<N>>" : "");
    return detail::walk_mirror<W>(tag, allocator, width,
                                  detail::checked_pattern<bits_type>(
                                      "generate", "rank", detail::bare_word(first_rank), width));
}

/// A generator of the n-bit reflected Gray code from `first_rank` on. It allocates once, and can be
/// iterated once. `generate<minterm>(n)` yields minterms of width n, for n up to 64. The call
/// throws `std::invalid_argument` if `W` has fewer than n bits, and `std::out_of_range` if
/// `first_rank` has more.
template <detail::word_or_minterm W = std::uint64_t, detail::word_or_minterm_argument<W> Rank = int>
generator<W> generate(detail::integer auto n, const Rank& first_rank = 0) {
    return gray::generate<W>(std::allocator_arg, std::allocator<std::byte>{}, n, first_rank);
}

} // namespace gray
