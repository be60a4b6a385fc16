// Three sets of words, which `is_gray_code` uses to find repeats.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/detail/word_types.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

namespace gray::detail::helpers {

/// Sets the bit for `number`. Returns false if it was already set.
GRAY_DETAIL_INLINE constexpr bool mark_once(std::uint64_t* cells, std::uint64_t number) {
    std::uint64_t& cell = cells[number / 64];
    const std::uint64_t bit = std::uint64_t{1} << (number % 64);
    if ((cell & bit) != 0) {
        return false;
    }
    cell |= bit;
    return true;
}

/// A set on the stack that records only the numbers [first, first + length). It reports every other
/// number as new. It takes 256 bytes, or 32 KiB on 64-bit targets, whose stacks are large.
struct word_window {
    static constexpr std::size_t length = sizeof(void*) < 8 ? 1U << 11U : 1U << 18U;

    std::uint64_t first = 0;
    std::uint64_t cells[length / 64]{};

    constexpr bool insert(std::uint64_t number) {
        return number - first >= length || mark_once(cells, number - first);
    }
};

/// A set of numbers that are less than `universe`, with one bit for each possible number.
class word_bitmap {
public:
    /// For words of up to this many bits, the bitmap takes at most 128 KiB.
    static constexpr int cheap_width = 20;

    explicit word_bitmap(std::uint64_t universe)
        : cells_(static_cast<std::size_t>(universe / 64 + 1)) {}

    /// Returns a function that inserts a number, and returns false if it was already in the set.
    auto inserter() {
        return [cells = cells_.data()](std::uint64_t number)
                   GRAY_DETAIL_INLINE { return mark_once(cells, number); };
    }

private:
    std::vector<std::uint64_t> cells_;
};

/// A set of numbers that are less than `universe`. It starts as a hash set, and becomes a bitmap
/// when that takes about the same memory. A short input therefore never allocates a large bitmap.
class word_set {
public:
    explicit word_set(std::uint64_t universe) : universe_(universe) {}

    /// Inserts `number`. Returns false if it was already in the set.
    bool insert(std::uint64_t number) {
        if (!dense_) {
            if (sparse_.size() < universe_ / bits_per_hashed_number) {
                return sparse_.insert(number).second;
            }
            const auto mark = dense_.emplace(universe_).inserter();
            for (const std::uint64_t earlier : sparse_) {
                mark(earlier);
            }
            sparse_ = decltype(sparse_)();
        }
        return dense_->inserter()(number); // NOLINT(bugprone-unchecked-optional-access)
    }

private:
    static constexpr std::uint64_t bits_per_hashed_number = 1024;

    std::uint64_t universe_;
    std::unordered_set<std::uint64_t> sparse_;
    std::optional<word_bitmap> dense_;
};

} // namespace gray::detail::helpers
