// Tables with one value for each subset of a run; see codes/detail/subset_runs.hpp.
//
// S(m, j) is a prefix of S(m + 1, j), so one table serves all runs with j members, and grows only
// when a run needs more of it. Within S(n, k), all those runs have the same direction. A table that
// is read backwards is stored backwards, so that every loop here and in a sink runs forwards.
#pragma once

#include <gray/codes/detail/subset_runs.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/block.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace gray::detail {

template <class Value>
class mirror_tables {
public:
    /// `empty` is the value of the empty subset.
    mirror_tables(int n, int k, Value empty)
        : n_(n), k_(k), levels_(static_cast<std::size_t>(k) + 1) {
        allocate(0);
        restart(k, empty);
    }

    /// Forgets the values of the subsets with up to `members` members.
    GRAY_DETAIL_INLINE void restart(int members, Value empty) {
        *levels_[0].values.get() = empty;
        for (int each = 1; each <= members; ++each) {
            level_of(each).items = each - 1;
            level_of(each).size = 0;
        }
    }

    GRAY_DETAIL_INLINE bool has(int items, int members) { return level_of(members).items >= items; }

    /// The values of a list S(m, `members`) that has `size` subsets, in the order of reading.
    GRAY_DETAIL_INLINE Value* values_of(int members, std::size_t size) {
        const level& own = level_of(members);
        return own.values.get() + (is_backwards(members) ? own.capacity - size : 0);
    }

    /// Adds what is missing of S(items, members). `extend(top, rest, from, to, count)` must set
    /// `count` values at `to`: those of the subsets of S(top, rest) at `from`, with `top` added.
    GRAY_DETAIL_INLINE void grow(int items, int members, auto extend) {
        const int others = items - members; // Each level needs that many more items than members.
        int lowest = members;
        while (lowest > 1 && !has(lowest - 1 + others, lowest - 1)) {
            --lowest;
        }
        for (int each = std::max(lowest, 1); each <= members; ++each) {
            level& own = level_of(each);
            if (!own.values) {
                allocate(each);
            }
            std::size_t size = own.size;
            for (int top = own.items; top < each + others; ++top) {
                const std::size_t count = each == 1 ? 1 : run_size(top, each - 1);
                Value* const to = values_of(each, size + count) + (is_backwards(each) ? 0 : size);
                extend(top, each - 1, values_of(each - 1, count), to, count);
                size += count;
            }
            own.size = size;
            own.items = std::max(own.items, each + others);
        }
    }

    /// `grow` for values that are sums of `weight(member)`.
    GRAY_DETAIL_INLINE void grow_sums(int items, int members, auto weight, auto add) {
        grow(items, members,
             [&](int top, int /*rest*/, const Value* from, Value* to, std::size_t count)
                 GRAY_DETAIL_INLINE {
                     const Value added = weight(top);
                     detail::fill_block(to, count, [&](std::size_t index) GRAY_DETAIL_INLINE {
                         return add(from[index], added);
                     });
                 });
    }

private:
    struct level {
        std::unique_ptr<Value[]> values;
        std::size_t capacity = 0;
        std::size_t size = 0;
        int items = int_max; ///< The table holds S(items, j).
    };

    GRAY_DETAIL_INLINE level& level_of(int members) { return levels_.data()[members]; }
    GRAY_DETAIL_INLINE bool is_backwards(int members) const { return ((k_ - members) & 1) != 0; }

    GRAY_DETAIL_NOINLINE void allocate(int members) {
        level& own = level_of(members);
        own.capacity = run_size(std::min(most_items_in_run(members), n_ - k_ + members), members);
        own.values.reset(new Value[own.capacity]);
    }

    int n_;
    int k_;
    std::vector<level> levels_;
};

/// The sums of `weight(member)` over the subsets of runs, for an `add` whose order does not matter.
template <class Value>
class run_sums {
public:
    /// Subset i of the run has the sum of `moving[i]` and `above`.
    struct parts {
        const Value* moving;
        Value above;
    };

    run_sums(int n, int k, Value zero)
        : tables_(n, k, zero), above_(static_cast<std::size_t>(k), zero) {}

    GRAY_DETAIL_INLINE parts operator()(const subset_run& run, auto weight, auto add) {
        Value* const sums = above_.data();
        for (int depth = run.kept; depth != run.depth; ++depth) {
            sums[depth + 1] = add(sums[depth], weight(run.above[depth]));
        }
        if (!tables_.has(run.items, run.members)) [[unlikely]] {
            grow(run.items, run.members, weight, add);
        }
        return {tables_.values_of(run.members, run.whole) + run.skipped, sums[run.depth]};
    }

private:
    GRAY_DETAIL_NOINLINE void grow(int items, int members, auto weight, auto add) {
        tables_.grow_sums(items, members, weight, add);
    }

    mirror_tables<Value> tables_;
    std::vector<Value> above_; ///< Entry d is the sum of the d highest members.
};

/// The subsets of runs as bit masks, for up to 64 items.
template <class Bits>
struct run_masks : run_sums<Bits> {
    run_masks(int n, int k) : run_sums<Bits>(n, k, 0) {}

    GRAY_DETAIL_INLINE auto operator()(const subset_run& run) {
        return run_sums<Bits>::operator()(
            run, [](int member) { return static_cast<Bits>(Bits{1} << member); },
            [](Bits a, Bits b) { return static_cast<Bits>(a | b); });
    }
};

} // namespace gray::detail
