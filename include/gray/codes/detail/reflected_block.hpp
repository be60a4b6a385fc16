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
        if constexpr (std::same_as<W, minterm>) {
            return dependent_t<minterm_access, W>::make(bits_at<std::uint64_t>(index), width);
        } else if constexpr (integer<W> && bits_in<W> < 64) {
            return static_cast<W>(bits_at<pattern_t<W>>(index));
        } else {
            return static_cast<W>(bits_at<std::uint64_t>(index));
        }
    }

    /// How many words have no bit from `bits` on. They come first.
    constexpr std::size_t size_within(std::size_t bits) const {
        const std::uint64_t limit = std::uint64_t{1} << (bits < 63 ? bits : 63);
        const std::uint64_t room = limit > first_rank ? limit - first_rank : 0;
        return room < size ? static_cast<std::size_t>(room) : size;
    }

private:
    template <class P>
    GRAY_DETAIL_INLINE constexpr P bits_at(std::size_t index) const {
        if constexpr (uses_vector_loops) {
            const auto skipped = static_cast<std::size_t>(first_rank % reflected_period);
            return static_cast<P>(static_cast<P>(gray::encode(first_rank - skipped)) ^
                                  (mirror_block<P, 8>.data() + skipped)[index]);
        } else {
            return gray::encode(static_cast<P>(first_rank + index));
        }
    }
};

template <class T>
concept any_reflected_block = is_instance<std::remove_cvref_t<T>, reflected_block>;

namespace helpers {
/// Passes the words of the ranks [first, last) to `sink`, in blocks; see ranges/detail/drive.hpp.
template <word_or_minterm W>
GRAY_DETAIL_INLINE constexpr bool drive_reflected(std::uint64_t first, std::uint64_t last, int width,
                                                  auto& sink) {
    while (first != last) {
        const auto room = static_cast<std::size_t>(reflected_period - first % reflected_period);
        const std::size_t size = last - first < room ? static_cast<std::size_t>(last - first) : room;
        if (!sink(reflected_block<W>{size, first, width})) {
            return false;
        }
        first += size;
    }
    return true;
}
} // namespace helpers

} // namespace gray::detail
