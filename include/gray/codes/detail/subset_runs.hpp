// Divides the subsets of one size into runs; see order/detail/subset_code.hpp.
//
// S(n, k) is the list of the k-subsets of n items. It is S(n - 1, k), followed by S(n - 1, k - 1)
// backwards with the item n - 1 added. So S(n, k) is a short list S(m, k), and then for each top
// member from m on, the same kind of list with one member fewer, backwards. This recursion keeps
// its stack on the heap, because k may be large.
#pragma once

#include <gray/codes/detail/binomial.hpp>
#include <gray/detail/word_types.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/block.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gray::detail {

/// Entry j is the largest m for which S(m, j) fits a block. From the last entry on, that is j + 1.
template <deferred>
inline constexpr auto most_items_table = [] {
    std::array<int, 45> table{};
    for (std::size_t members = 2; members != table.size(); ++members) {
        std::size_t items = members + 1;
        for (std::size_t size = items; size <= max_block_size; size /= items - members) {
            size *= ++items;
        }
        table[members] = static_cast<int>(items - 1);
    }
    return table;
}();

namespace helpers {
/// The most items that a run with `members` moving members can have. One member needs no table of
/// its own size, so it has no limit.
template <deferred Deferred = void>
constexpr int most_items_in_run(int members) {
    const auto index = static_cast<std::size_t>(members);
    if (index >= most_items_table<Deferred>.size()) {
        return index < max_block_size ? members + 1 : members;
    }
    return members < 2 ? int_max : most_items_table<Deferred>[index];
}

/// The size of S(items, members), which is at most a block unless `members` is 1.
template <deferred Deferred = void>
GRAY_DETAIL_INLINE constexpr std::size_t run_size(int items, int members) {
    return static_cast<std::size_t>(members == 1 ? static_cast<std::uint64_t>(items)
                                                 : binomial<Deferred>(items, members));
}
} // namespace helpers

template <deferred Deferred>
class run_walker {
public:
    /// Finds the run that has the subset of `rank`. k is at least 1.
    run_walker(int n, int k, std::uint64_t rank) : k_(k), stack_(static_cast<std::size_t>(k) + 1) {
        int* const above = stack_.data() + 1;
        above[-1] = n;
        for (; rank >= run_size<Deferred>(items(), members()); ++depth_) {
            above[depth_] =
                detail::take_top_member(rank, limit(), above[depth_ - 1] - 1, [this](int below) {
                    return binomial<Deferred>(below, members());
                });
        }
        const auto forwards = static_cast<std::size_t>(rank);
        skipped_ =
            is_backwards() ? run_size<Deferred>(items(), members()) - 1 - forwards : forwards;
    }

    /// The next subsets, of which there must be some. They are at most `most`, and fit a block.
    GRAY_DETAIL_INLINE subset_run take(std::uint64_t most) {
        if (skipped_ == whole_) {
            move_on();
        }
        whole_ = run_size<Deferred>(items(), members());
        const auto size = static_cast<std::size_t>(
            std::min<std::uint64_t>(most, std::min(whole_ - skipped_, max_block_size)));
        const subset_run run{.size = size,
                             .skipped = skipped_,
                             .whole = whole_,
                             .items = items(),
                             .members = members(),
                             .above = stack_.data() + 1,
                             .depth = depth_,
                             .kept = kept_};
        skipped_ += size;
        kept_ = depth_;
        return run;
    }

private:
    GRAY_DETAIL_INLINE int members() const { return k_ - depth_; }
    GRAY_DETAIL_INLINE int limit() const { return most_items_in_run<Deferred>(members()); }
    GRAY_DETAIL_INLINE int bound() const { return stack_.data()[depth_]; }
    GRAY_DETAIL_INLINE int items() const { return std::min(bound(), limit()); }
    GRAY_DETAIL_INLINE bool is_backwards() const { return depth_ % 2 != 0; }

    /// Forwards, a list is its run and then its top members upwards. Backwards, it is its top
    /// members downwards and then its run.
    GRAY_DETAIL_INLINE void move_on() {
        int* const above = stack_.data() + 1;
        skipped_ = 0;
        if (!is_backwards() && limit() < bound()) {
            above[depth_] = limit();
        } else {
            do {
                --depth_;
            } while (!is_backwards() && ++above[depth_] == bound());
            if (is_backwards() && --above[depth_] < limit()) {
                kept_ = depth_;
                return;
            }
        }
        kept_ = depth_++;
        if (is_backwards() && limit() < bound()) {
            above[depth_] = bound() - 1;
            ++depth_;
        }
    }

    int k_;
    std::vector<dependent_t<int, Deferred>> stack_; ///< n, and then the members above the run.
    int depth_ = 0;
    int kept_ = 0;
    std::size_t skipped_ = 0;
    std::size_t whole_ = ~std::size_t{0};
};

namespace helpers {
/// Passes the ranks [first, last) of S(n, k) to `sink` as runs; see ranges/detail/drive.hpp.
template <class Sink>
GRAY_DETAIL_INLINE inline bool drive_runs(int n, int k, std::uint64_t first, std::uint64_t last,
                                          Sink& sink) {
    run_walker<dependent_t<void, Sink>> walker(n, k, first);
    while (first != last) {
        const subset_run run = walker.take(last - first);
        if (!sink(run)) {
            return false;
        }
        first += run.size;
    }
    return true;
}
} // namespace helpers

} // namespace gray::detail
