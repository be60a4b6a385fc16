// The best few keys of a range. Good keys are appended to a list, and whenever the list is twice as
// long as wanted, its worse half is dropped. For numbers, that costs O(1) for each key.
#pragma once

#include <gray/algorithms/detail/keys.hpp>
#include <gray/algorithms/ranked.hpp>
#include <gray/detail/error.hpp>
#include <gray/ranges/detail/slot.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

/// The keeper of up to `count` keys; see key_search.hpp. Of equal keys, it keeps the lower ranks.
template <bool Largest, class K>
class best_keys {
public:
    /// Throws if `count` is negative.
    constexpr best_keys(const char* where, integer auto count)
        : count_(checked(where, "count", count, 0, ~std::uint64_t{0})) {}

    constexpr bool is_filling() const { return !has_bar_; }
    constexpr bool wants_keys() const { return count_ != 0; }

    /// Makes room for the keys of a range of that size, or throws if they cannot fit.
    constexpr void reserve(std::uint64_t size) {
        const std::uint64_t most = count_ < size / 2 ? 2 * count_ : size;
        entries_.reserve(static_cast<std::size_t>(std::min<std::uint64_t>(most, SIZE_MAX)));
    }

    GRAY_DETAIL_NOINLINE constexpr void keep(ranked<K> found) {
        entries_.emplace_back(std::move(found));
        if ((has_bar_ ? entries_.size() / 2 : entries_.size()) == count_) {
            trim();
        }
    }

    /// A later key must beat the worst key here. With a copy of that key as its first entry, the
    /// new keeper skips most keys from the start. The copy is dropped after `merge`, because its
    /// rank is higher.
    best_keys later_part() const {
        best_keys later("", count_);
        if constexpr (std::is_trivially_copy_constructible_v<K>) {
            if (has_bar_) {
                later.entries_.emplace_back(ranked<K>{0, worst()});
                later.has_bar_ = true;
            }
        }
        return later;
    }

    void merge(best_keys later, std::uint64_t offset) {
        for (entry& each : later.entries_) {
            item(each).rank += offset;
            keep(std::move(item(each)));
        }
    }

    /// The keys, with the best first.
    constexpr std::vector<ranked<K>> sorted() && {
        if (entries_.size() > count_) {
            trim();
        }
        if constexpr (has_total_order) {
            std::sort(entries_.begin(), entries_.end(), comes_first{});
        } else {
            std::partial_sort(entries_.begin(), entries_.end(), entries_.end(), comes_first{});
        }
        if constexpr (is_plain) {
            return std::move(entries_);
        } else {
            std::vector<ranked<K>> all;
            all.reserve(entries_.size());
            for (entry& each : entries_) {
                all.push_back(std::move(item(each)));
            }
            return all;
        }
    }

    /// The worst key that the last trim kept.
    GRAY_DETAIL_INLINE constexpr const K& worst() const { return item(entries_[bar_]).value; }

    GRAY_DETAIL_INLINE constexpr void replace_worst(ranked<K> found) { keep(std::move(found)); }

private:
    /// A user's `<` may be no order, as for a struct with a NaN. `std::sort` and `std::nth_element`
    /// could then leave the list, which the heap of `std::partial_sort` cannot.
    static constexpr bool has_total_order = std::is_arithmetic_v<K>;

    /// Sorting assigns entries. If a key is a proxy, that would overwrite the user's data.
    static constexpr bool is_plain = std::is_trivially_copy_assignable_v<K>;
    using entry = std::conditional_t<is_plain, ranked<K>, reconstructing_optional<ranked<K>>>;

    GRAY_DETAIL_INLINE static constexpr auto& item(auto& stored) {
        if constexpr (is_plain) {
            return stored;
        } else {
            return *stored; // NOLINT(bugprone-unchecked-optional-access): no entry is empty
        }
    }

    struct comes_first {
        constexpr bool operator()(const entry& first, const entry& second) const {
            const ranked<K>& a = item(first);
            const ranked<K>& b = item(second);
            return b.rank > a.rank ? !key_order<Largest>::beats(b.value, a.value)
                                   : key_order<Largest>::beats(a.value, b.value);
        }
    };

    /// Keeps the best `count_` entries, with the worst of them last.
    constexpr void trim() {
        const auto end = entries_.begin() + static_cast<std::ptrdiff_t>(count_);
        if constexpr (has_total_order) {
            std::nth_element(entries_.begin(), end - 1, entries_.end(), comes_first{});
        } else {
            std::partial_sort(entries_.begin(), end, entries_.end(), comes_first{});
        }
        entries_.erase(end, entries_.end());
        bar_ = entries_.size() - 1;
        has_bar_ = true;
    }

    std::uint64_t count_;
    bool has_bar_ = false; ///< Whether there is a key to beat.
    std::size_t bar_ = 0;  ///< The index of that key.
    std::vector<entry> entries_;
};

} // namespace gray::detail
