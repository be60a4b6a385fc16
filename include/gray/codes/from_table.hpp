// `from_table`: a code from a list of words, such as the manufacturer's table for an encoder disc.
#pragma once

#include <gray/codes/step_types.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/list_storage.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/words/minterm.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray {
namespace detail {

namespace helpers {
/// The length of a table that has each word as an index, or 0 if that is more than `limit`.
constexpr std::size_t direct_table_length(const auto& words, std::size_t limit) {
    std::size_t length = 0;
    for (const auto& each : words) {
        const auto bits = pattern("from_table", detail::bare_word(each));
        if (!detail::fits(bits, 64) || detail::low_64(bits) >= limit) {
            return 0;
        }
        length = std::max(length, static_cast<std::size_t>(detail::low_64(bits)) + 1);
    }
    return length;
}
} // namespace helpers

/// `Bits` is the list of the words' patterns. `Ranks` is the list of their ranks. If the words are
/// small, a word is the index of its rank. Otherwise the ranks are sorted by word.
template <word_or_minterm W, class Bits = std::vector<pattern_t<bare_word_t<W>>>,
          class Ranks = std::vector<std::size_t>>
class table_order {
    static constexpr bool has_width = std::same_as<W, minterm>;

public:
    template <input_range R>
    constexpr table_order(std::in_place_t /*tag*/, R& words) {
        if constexpr (sized_range<R> && !fixed_length<Bits>) {
            bits_.reserve(
                checked("from_table", "size", detail::size_of(words), 0, bits_.max_size()));
        }
        std::size_t count = 0;
        for (auto&& each : words) {
            if constexpr (has_width) {
                const minterm term = each;
                width_ = count == 0 ? term.width() : width_;
                detail::append_at(bits_, count++, number_of_width("from_table", term, width_));
            } else {
                detail::append_at(bits_, count++, pattern<W>("from_table", each));
            }
        }
        if (!fill_direct_table()) {
            sort();
        }
    }

    constexpr std::uint64_t size() const { return bits_.size(); }
    constexpr W unrank(std::uint64_t index) const {
        if constexpr (has_width) {
            return minterm_access::make(bits_[static_cast<std::size_t>(index)], width_);
        } else {
            return static_cast<W>(bits_[static_cast<std::size_t>(index)]);
        }
    }

    /// A word that is missing gets `size()`, which is in no slice.
    GRAY_DETAIL_INLINE constexpr std::uint64_t rank(const W& element) const {
        if constexpr (has_width) {
            if (element.width() != width_) {
                return size();
            }
        }
        const auto wanted = pattern("rank", detail::bare_word(element));
        if (detail::fits(wanted, 64) && detail::low_64(wanted) < direct_length_) [[likely]] {
            return ranks_[static_cast<std::size_t>(detail::low_64(wanted))];
        }
        return direct_length_ != 0 ? size() : search(wanted);
    }

    /// A rank whose word also has a lower rank, or `size()` if there is none.
    constexpr std::size_t repeat() const {
        for (std::size_t index = 0; index != bits_.size(); ++index) {
            if (direct_length_ != 0 &&
                ranks_[static_cast<std::size_t>(detail::low_64(bits_[index]))] != index) {
                return index;
            }
            if (direct_length_ == 0 && index != 0 &&
                bits_[ranks_[index]] == bits_[ranks_[index - 1]]) {
                return ranks_[index];
            }
        }
        return bits_.size();
    }

private:
    GRAY_DETAIL_NOINLINE constexpr std::size_t search(value_t<Bits> wanted) const {
        const auto found =
            std::partition_point(ranks_.begin(), ranks_.end(), [&](std::size_t index) {
                return detail::less(bits_[index], wanted);
            });
        return found != ranks_.end() && bits_[*found] == wanted ? *found : bits_.size();
    }

    /// Returns false if the words are too large. A fixed list of ranks already has its length.
    constexpr bool fill_direct_table() {
        const std::size_t count = bits_.size();
        // A search among fewer than 256 words is quick, so those do not get the longest table.
        const std::size_t limit = std::max(256 * std::min<std::size_t>(count, 256), 2 * count);
        direct_length_ =
            detail::direct_table_length(bits_, fixed_length<Bits> ? ranks_.size() : limit);
        if (direct_length_ == 0) {
            return false;
        }
        if constexpr (!fixed_length<Bits>) {
            ranks_.resize(direct_length_);
        }
        for (auto& each : ranks_) {
            each = static_cast<value_t<Ranks>>(count);
        }
        // It goes backwards, so that a word that repeats keeps its first rank.
        for (std::size_t index = count; index-- != 0;) {
            ranks_[static_cast<std::size_t>(detail::low_64(bits_[index]))] =
                static_cast<value_t<Ranks>>(index);
        }
        return true;
    }

    /// A merge sort on raw pointers. At compile time, `std::sort` exceeds clang's limit on
    /// evaluation steps for 4,096 words.
    constexpr void sort() {
        const std::size_t count = bits_.size();
        const auto* const bits = bits_.data();
        ranks_ = make_list<Ranks>(count);
        std::iota(ranks_.begin(), ranks_.end(), value_t<Ranks>{0});
        auto spare = make_list<Ranks>(count);
        auto* from = ranks_.data();
        auto* to = spare.data();
        for (std::size_t run = 1; run < count; run *= 2, std::swap(from, to)) {
            auto* out = to;
            for (std::size_t left = 0, right = 0; right != count; left = right) {
                const std::size_t middle = right = std::min(left + run, count);
                const std::size_t end = std::min(middle + run, count);
                while (left != middle || right != end) {
                    *out++ = from[left == middle || (right != end && detail::less(bits[from[right]],
                                                                                  bits[from[left]]))
                                      ? right++
                                      : left++];
                }
            }
        }
        if (from != ranks_.data()) {
            ranks_ = std::move(spare);
        }
    }

    Bits bits_{};
    Ranks ranks_{};
    std::size_t direct_length_ = 0; ///< 0 if the ranks are sorted.
    GRAY_DETAIL_NO_UNIQUE_ADDRESS std::conditional_t<has_width, int, unit> width_{};
};

namespace helpers {
template <word_or_minterm W, class R>
auto make_table(R& words) {
    table_order<W> table(std::in_place, words);
    if (const std::size_t again = table.repeat(); again != table.size()) {
        const W repeated = table.unrank(again);
        fail<std::invalid_argument>("from_table", "word ", detail::lazy_text(repeated),
                                    " comes at rank ", table.rank(repeated), " and again at rank ",
                                    again);
    }
    return gray::code(std::move(table));
}
} // namespace helpers

/// The order of `from_table<Words>()`. It is empty, because the table is a static constant.
template <const auto& Words>
struct constant_table {
    using word_type = value_t<decltype(Words)>;
    using rank_type = std::conditional_t<(Words.size() < 65536), std::uint16_t, std::size_t>;

    /// A direct table may be twice as long as the words, so that a program stays small.
    static constexpr std::size_t rank_count =
        std::max(Words.size(), detail::direct_table_length(Words, 2 * Words.size()));

    static constexpr table_order<word_type,
                                 std::array<pattern_t<bare_word_t<word_type>>, Words.size()>,
                                 std::array<rank_type, rank_count>>
        table{std::in_place, Words};
    static_assert(table.repeat() == Words.size(), "gray::from_table: a word comes twice");

    static constexpr std::uint64_t size() { return table.size(); }
    static constexpr word_type unrank(std::uint64_t index) { return table.unrank(index); }
    static constexpr auto rank(word_type element) { return table.rank(element); }
};

/// Gives a value that is a template argument an address.
template <auto Words>
inline constexpr auto stored_words = Words;

} // namespace detail

/// A random-access code whose elements are a copy of `words`. `rank` is one look-up if all N
/// words are below both 65,536 and 256 N, or below 2 N, and otherwise takes O(log N). It
/// does not check that neighbours are one bit apart; `is_single_distance` does that. Throws
/// `std::invalid_argument` if a word occurs twice, or for minterms of different widths.
template <detail::input_range R>
    requires detail::word_or_minterm<detail::value_t<R>>
auto from_table(R&& words) {
    return detail::make_table<detail::value_t<R>>(words);
}

/// A random-access code from a braced list of words: `from_table({0, 2, 3, 1})`. It does not check
/// that neighbours are one bit apart; `is_single_distance` does that. Throws
/// `std::invalid_argument` if a word occurs twice.
template <detail::word_or_minterm W = int>
auto from_table(std::initializer_list<W> words) {
    return detail::make_table<W>(words);
}

/// A random-access code from a `constexpr` `std::array` of integers. The table for `rank` is built
/// at compile time, so the code needs no heap. A word that occurs twice is a compile error. It does
/// not check that neighbours are one bit apart.
template <auto Words>
    requires detail::integer_array<std::remove_const_t<decltype(Words)>>
constexpr auto from_table() {
    return gray::code(detail::constant_table<detail::stored_words<Words>>{});
}

/// A random-access code from a static `constexpr` `std::array` of minterms. The table for `rank` is
/// built at compile time, so the code needs no heap. A minterm that occurs twice, or has another
/// width, is a compile error. It does not check that neighbours are one bit apart.
template <const auto& Terms>
    requires std::same_as<decltype(Terms), const std::array<minterm, Terms.size()>&>
constexpr auto from_table() {
    return gray::code(detail::constant_table<Terms>{});
}

} // namespace gray
