// Cursors that wrap another library's single-pass iterator, and forward each call to it.
#pragma once

#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/iterator.hpp>

#include <cstdint>
#include <iterator>

namespace gray::detail {

template <class I>
struct relay_cursor {
    using category = std::input_iterator_tag;
    using value_type = std::iter_value_t<I>;

    static constexpr bool owns_buffer = iterator_owns_buffer<I>;
    static constexpr block_code_t block_code = block_code_of<I, I>;

    I it{};

    constexpr std::iter_reference_t<I> read() const { return *it; }
    GRAY_DETAIL_INLINE constexpr void next() { ++it; }
    constexpr const I& position() const { return it; }

    GRAY_DETAIL_INLINE constexpr bool drive(const auto& last, auto sink, auto target) {
        return detail::drive(it, detail::input_end(last), sink, target);
    }
};

/// Points to a move-only iterator that is stored elsewhere. All copies of the cursor share it.
template <class I>
struct indirect_cursor {
    using category = std::input_iterator_tag;

    I* it = nullptr;
    std::uint64_t* moves = nullptr; ///< How often that iterator has been advanced or replaced.
    std::uint64_t known_moves = 0;

    constexpr std::iter_value_t<I> read() const { return *position(); }

    constexpr void next() {
        position();
        known_moves = ++*moves;
        ++*it;
    }

    constexpr const I& position() const {
        if (known_moves != *moves) {
            detail::fail_stale("views");
        }
        return *it;
    }
};

} // namespace gray::detail
