// The blocks of the reflected code. A view that knows this type can use the ranks of the words.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/words/detail/bare_word.hpp>
#include <gray/words/detail/mirror.hpp>
#include <gray/words/encode.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace gray::detail {

/// Between two multiples of this number, the words differ only in their lowest byte.
inline constexpr std::size_t reflected_period = 256;

/// The words of consecutive ranks, which all lie between two multiples of `reflected_period`.
template <word_or_minterm W>
struct reflected_block {
    using is_gray_block = void;
    static constexpr bool is_pure = is_built_in<W>;

    std::size_t size;
    std::uint64_t first_rank;
    int width = 0; ///< Only a minterm has one.

    GRAY_DETAIL_INLINE constexpr W operator[](std::size_t index) const {
        if constexpr (uses_vector_loops) {
            const auto skipped = static_cast<std::size_t>(first_rank % reflected_period);
            return element_of(static_cast<bits>(gray::encode(first_rank - skipped)),
                              (mirror_block<bits, 8>.data() + skipped)[index]);
        } else {
            return element_of(gray::encode(static_cast<bits>(first_rank + index)), 0);
        }
    }

    /// In an unrolled run of 16 words, each word is the first one XOR a constant.
    GRAY_DETAIL_INLINE constexpr bool each_while(auto&& f) const {
        constexpr std::size_t run = 16;
        const std::uint64_t last = first_rank + size;
        for (std::uint64_t rank = first_rank; rank != last;) {
            if (!uses_vector_loops || rank % run != 0 || last - rank < run) {
                if (!f(element_of(gray::encode(static_cast<bits>(rank++)), 0))) {
                    return false;
                }
                continue;
            }
            for (; last - rank >= run; rank += run) {
                const bits start = gray::encode(static_cast<bits>(rank));
                GRAY_DETAIL_UNROLL(16)
                for (std::size_t offset = 0; offset != run; ++offset) {
                    if (!f(element_of(start, mirror_block<bits, 4>[offset]))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /// How many words have no bit from `items` on. They come first.
    constexpr std::size_t size_within(std::size_t items) const {
        const std::uint64_t limit = std::uint64_t{1} << (items < 63 ? items : 63);
        const std::uint64_t room = limit > first_rank ? limit - first_rank : 0;
        return room < size ? static_cast<std::size_t>(room) : size;
    }

private:
    using bits = std::conditional_t<integer<W> && sizeof(W) < 8, pattern_t<W>, std::uint64_t>;

    GRAY_DETAIL_INLINE constexpr W element_of(bits start, bits change) const {
        const auto number = static_cast<bits>(start ^ change);
        if constexpr (std::same_as<W, minterm>) {
            return dependent_t<minterm_access, W>::make(number, width);
        } else {
            return static_cast<W>(number);
        }
    }
};

template <class T>
concept any_reflected_block = is_instance<std::remove_cvref_t<T>, reflected_block>;

namespace helpers {
/// Passes the words of the ranks [first, last) to `sink`, in blocks; see ranges/detail/drive.hpp.
template <word_or_minterm W>
GRAY_DETAIL_INLINE constexpr bool drive_reflected(std::uint64_t first, std::uint64_t last,
                                                  int width, auto& sink) {
    while (first != last) {
        const auto room = static_cast<std::size_t>(reflected_period - first % reflected_period);
        const std::size_t size =
            last - first < room ? static_cast<std::size_t>(last - first) : room;
        if (!sink(reflected_block<W>{size, first, width})) {
            return false;
        }
        first += size;
    }
    return true;
}
} // namespace helpers

} // namespace gray::detail
