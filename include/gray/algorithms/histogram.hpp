// `histogram`: how often each small integer is the key of an element.
#pragma once

#include <gray/algorithms/detail/reduce.hpp>
#include <gray/detail/error.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace gray {
namespace detail {

template <class Key, class R>
concept bin_for = visitor<Key, R> && (integer<owned_t<value_on_t<Key, R>>> ||
                                      std::same_as<owned_t<value_on_t<Key, R>>, bool>);

/// The reducer of `histogram`; see detail/reduce.hpp.
template <deferred Deferred>
class bin_counts {
public:
    using counts = std::vector<dependent_t<std::uint64_t, Deferred>>;

    /// 8 GiB of counts, or 1 GiB on a 32-bit target.
    static constexpr std::size_t most_bins = std::size_t{1}
                                             << (sizeof(std::size_t) < 8 ? 27U : 30U);

    /// Throws if the number of bins is outside its limits.
    constexpr bin_counts(const char* where, integer auto bins)
        : where_(where), counts_(checked(where, "bin count", bins, 1, most_bins)) {}

    GRAY_DETAIL_INLINE constexpr void add(const auto& key) {
        ++counts_[checked_bin(+key, counts_.size())];
    }

    template <class T>
    static constexpr bool takes_blocks_of = true;

    GRAY_DETAIL_INLINE void add_block(const auto& keys, auto /*target*/) {
        auto* const first = counts_.data();
        const std::size_t bins = counts_.size();
        detail::each_while(keys, [&](auto key) GRAY_DETAIL_INLINE {
            ++first[checked_bin(+key, bins)];
            return true;
        });
    }

    static constexpr bool ignores_order = true;

    bin_counts later_part() const { return {where_, counts_.size()}; }

    void merge(const bin_counts& later) {
        for (std::size_t bin = 0; bin != counts_.size(); ++bin) {
            counts_[bin] += later.counts_[bin];
        }
    }

    constexpr counts result() && { return std::move(counts_); }

private:
    template <integer Key>
    GRAY_DETAIL_INLINE constexpr std::size_t checked_bin(Key key, std::size_t bins) const {
        // Without its sign, a negative key is too large.
        if (static_cast<pattern_t<Key>>(key) >= bins) [[unlikely]] {
            fail<std::out_of_range>(where_, "key ", key, " is outside 0 to ", bins - 1);
        }
        return static_cast<std::size_t>(static_cast<pattern_t<Key>>(key));
    }

    const char* where_;
    counts counts_;
};

struct histogram_fn {
    template <input_range R, bin_for<R> Key = std::identity>
    [[nodiscard]] GRAY_DETAIL_INLINE constexpr auto operator()(R&& range, integer auto bins,
                                                               Key key = {}) const {
        bin_counts<dependent_t<void, R>> counts("histogram", bins);
        detail::reduce(range, key, counts);
        return std::move(counts).result();
    }
};

} // namespace detail

/// `histogram(range, bins, key = std::identity{})` is a `std::vector<std::uint64_t>` whose entry i
/// is the number of elements for which `key(element)` is the integer i. Throws
/// `std::invalid_argument` unless 1 <= bins <= 2^30, and `std::out_of_range` for a key outside 0 to
/// bins - 1.
inline constexpr detail::histogram_fn histogram{};

} // namespace gray
