// An array of minterms as an array of 64-bit *cells*: a number, a width, a number, and so on. A
// vector loop over cells needs no shuffles. It treats the two kinds alike, with a mask for each.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/words/minterm.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace gray::detail {

/// `Minterm` is `minterm` or `const minterm`, on a 64-bit target.
template <class Minterm>
struct minterm_cells {
    /// The number of minterms that one call handles.
    static constexpr std::size_t terms = 32;

    Minterm* first;

    GRAY_DETAIL_INLINE void flip_numbers(std::uint64_t change) const {
        GRAY_DETAIL_UNROLL_VECTOR_LOOP
        for (std::size_t index = 0; index != 2 * terms; ++index) {
            const std::uint64_t flipped = cell(index) ^ (change & masks[index]);
            std::memcpy(reinterpret_cast<char*>(first) + 8 * index, &flipped, 8);
        }
    }

    /// Calls `f(change, mask)` with the XOR of each cell and that of the next minterm, which must
    /// exist. `mask` is all ones for a number, and 0 for a width.
    GRAY_DETAIL_INLINE void each_change(auto& f) const {
        GRAY_DETAIL_UNROLL_VECTOR_LOOP
        for (std::size_t index = 0; index != 2 * terms; ++index) {
            f(cell(index) ^ cell(index + 2), masks[index]);
        }
    }

private:
    static_assert(sizeof(Minterm) == 16 && std::has_unique_object_representations_v<Minterm>);

    static constexpr auto masks = [] {
        std::array<std::uint64_t, 2 * terms> all{};
        for (std::size_t term = 0; term != terms; ++term) {
            all[2 * term] = ~std::uint64_t{0};
        }
        return all;
    }();

    GRAY_DETAIL_INLINE std::uint64_t cell(std::size_t index) const {
        std::uint64_t value = 0;
        std::memcpy(&value, reinterpret_cast<const char*>(first) + 8 * index, 8);
        return value;
    }
};

} // namespace gray::detail
