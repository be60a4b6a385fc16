// Blocks, and the loops over them. A *block* is a run of 1 to `max_block_size` consecutive elements
// of a range, which a vector unit can process together. It is a small object with these members:
//   size            The number of elements.
//   operator[](i)   Reads or computes one element.
//   is_pure         Whether reading has no effect and cannot throw. The elements of a pure block
//                   may be read in any order. Those of another block are read once each, in order.
//   each_while(f)   Optional: a faster form of the function `each_while` below.
//   is_gray_block   A member type that tells a block from an element.
//
// A *piece* is a block or a single element. A block is valid only during the call that receives it.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/detail/word_types.hpp>

#include <cstddef>
#include <type_traits>

namespace gray::detail {

inline constexpr std::size_t max_block_size = 1024;

/// For a buffer of a block. A vector store across two lines of the cache is slow.
inline constexpr std::size_t block_alignment = 64;

/// A small processor has neither a vector unit nor the stack for a buffer, so its loops stay plain.
inline constexpr bool uses_vector_loops = sizeof(void*) >= 8;

/// A multiple of the number of 32-bit lanes in every vector unit.
inline constexpr std::size_t vector_step = 16;

/// Whether `T` is a number or a minterm, so that no code of a user runs when it is handled.
template <class T>
inline constexpr bool is_built_in =
    (std::is_arithmetic_v<T> || integer<T>) && !std::is_volatile_v<T>;

/// No vector unit has lanes for a number of more than 64 bits.
template <class T>
concept built_in_lane = is_built_in<T> && (sizeof(T) <= 8 || std::is_class_v<T>);

template <class T>
concept any_block = requires { typename std::remove_cvref_t<T>::is_gray_block; };

namespace helpers {
GRAY_DETAIL_INLINE constexpr bool each_from(std::size_t index, const auto& block, auto& f) {
    for (; index < block.size; ++index) {
        if (!f(block[index])) {
            return false;
        }
    }
    return true;
}

/// Calls `f` on each element of a piece until `f` returns false, and returns false if it did.
template <class Piece>
GRAY_DETAIL_INLINE constexpr bool each_while(Piece&& piece, auto&& f) {
    if constexpr (!any_block<Piece>) {
        return f(static_cast<Piece&&>(piece));
    } else if constexpr (requires { piece.each_while(f); }) {
        return piece.each_while(f);
    } else {
        std::size_t index = 0;
#ifndef __clang__
        // See `whole_loops`.
        for (constexpr std::size_t length = 64; uses_vector_loops && piece.size - index >= length;
             index += length) {
            GRAY_DETAIL_UNROLL(8)
            for (std::size_t offset = 0; offset != length; ++offset) {
                if (!f(piece[index + offset])) {
                    return false;
                }
            }
        }
#endif
        return detail::each_from(index, piece, f);
    }
}
} // namespace helpers

/// Elements that lie side by side in memory, and are read as `Reference`.
template <class Reference>
struct span_block {
    using is_gray_block = void;
    static constexpr bool is_pure = true;

    std::size_t size;
    std::remove_reference_t<Reference>* first;

    GRAY_DETAIL_INLINE constexpr Reference operator[](std::size_t index) const {
        return static_cast<Reference>(first[index]);
    }

    /// It tests for the end once every eight elements.
    GRAY_DETAIL_INLINE constexpr bool each_while(auto&& f) const {
        constexpr std::size_t unrolled = 8;
        std::size_t index = 0;
        for (; uses_vector_loops && size - index >= unrolled; index += unrolled) {
            GRAY_DETAIL_UNROLL(8)
            for (std::size_t offset = 0; offset != unrolled; ++offset) {
                if (!f((*this)[index + offset])) {
                    return false;
                }
            }
        }
        return detail::each_from(index, *this, f);
    }
};

/// Elements that `at(index)` computes when they are read.
template <class At>
struct lazy_block {
    using is_gray_block = void;
    static constexpr bool is_pure = false;

    std::size_t size;
    At at;

    GRAY_DETAIL_INLINE constexpr auto operator[](std::size_t index) const { return at(index); }
};

/// `f` of each element of another block.
template <class Block, class F, bool FunctionIsPure>
struct mapped_block {
    using is_gray_block = void;
    static constexpr bool is_pure = FunctionIsPure && Block::is_pure;

    std::size_t size;
    Block input;
    F& f;

    GRAY_DETAIL_INLINE constexpr auto operator[](std::size_t index) const {
        return f(input[index]);
    }

    GRAY_DETAIL_INLINE constexpr bool each_while(auto&& next) const {
        return detail::each_while(input, [&]<class T>(T&& element) GRAY_DETAIL_INLINE -> bool {
            return next(f(static_cast<T&&>(element)));
        });
    }
};

namespace helpers {

template <class At>
GRAY_DETAIL_INLINE constexpr lazy_block<At> make_block(std::size_t size, At at) {
    return {size, at};
}

/// `f` of an element, or the block of `f` of each element of a block. That block refers to `f`.
template <bool FunctionIsPure = false, class Piece, class F>
GRAY_DETAIL_INLINE constexpr auto mapped(Piece&& piece, F& f) {
    if constexpr (any_block<Piece>) {
        return mapped_block<std::remove_cvref_t<Piece>, F, FunctionIsPure>{piece.size, piece, f};
    } else {
        return f(static_cast<Piece&&>(piece));
    }
}

/// Calls `body` from `index` on, in as many loops of `Length` rounds as fit below `count`. At -O2,
/// g++ vectorises a loop reliably only if its length is a constant.
template <std::size_t Length>
GRAY_DETAIL_INLINE constexpr void whole_loops(std::size_t& index, std::size_t count, auto& body) {
    for (; count - index >= Length; index += Length) {
        GRAY_DETAIL_UNROLL_VECTOR_LOOP
        for (std::size_t offset = 0; offset != Length; ++offset) {
            body(index + offset);
        }
    }
}

/// Calls `body(index)` for each index below `count`, in order, in loops that can be vectorised.
GRAY_DETAIL_INLINE constexpr void vector_loop(std::size_t count, auto body) {
    std::size_t index = 0;
#ifndef __clang__
    detail::whole_loops<128>(index, count, body);
    detail::whole_loops<vector_step>(index, count, body);
#endif
    for (; index < count; ++index) {
        body(index);
    }
}

/// Assigns `at(index)` to `out[index]` for each index below `count`. `at` must not read what this
/// writes. For plain data, the last vector overlaps the one before, so `at` may be called twice.
template <class T>
GRAY_DETAIL_INLINE inline void fill_block(T* out, std::size_t count, auto at) {
    constexpr std::size_t lanes = 8;
    if constexpr (std::is_trivially_copyable_v<T> && std::is_trivially_default_constructible_v<T> &&
                  sizeof(T) <= 8) {
        // Each compiler needs its own hint that it need not compare the addresses.
        const auto fill_vector = [&](std::size_t first) GRAY_DETAIL_INLINE {
#ifdef __clang__
            T values[lanes];
            GRAY_DETAIL_UNROLL(8)
            for (std::size_t lane = 0; lane != lanes; ++lane) {
                values[lane] = at(first + lane);
            }
            GRAY_DETAIL_UNROLL(8)
            for (std::size_t lane = 0; lane != lanes; ++lane) {
                out[first + lane] = values[lane];
            }
#else
            GRAY_DETAIL_INDEPENDENT_LOOP
            for (std::size_t lane = 0; lane != lanes; ++lane) {
                out[first + lane] = at(first + lane);
            }
#endif
        };
        if (count >= lanes) {
            GRAY_DETAIL_OUTER_LOOP
            for (std::size_t first = 0; first < count - lanes; first += lanes) {
                fill_vector(first);
            }
            return fill_vector(count - lanes);
        }
    }
    GRAY_DETAIL_OUTER_LOOP
    for (std::size_t index = 0; index != count; ++index) {
        out[index] = at(index);
    }
}

} // namespace helpers
} // namespace gray::detail
