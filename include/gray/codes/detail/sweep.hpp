// What the walkers of the codes whose elements are lists have in common.
//
// In each such code one position sweeps to and fro, and the rest change only when it turns round.
// The sweep is the walker's pace: a few integers that stay in registers.
#pragma once

#include <gray/base/compiler.hpp>
#include <gray/codes/detail/list_walker.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace gray::detail {

struct sweep {
    int left = 0; ///< Steps before the turn.
    std::ptrdiff_t position = 0;
    int direction = 0;
    int top = 0; ///< The largest value, for a position that wraps round.
};

/// Makes a walker of a class that has:
///   start()                  the sweep that is under way: a `sweep`, or any type with its `left`
///   glide(entries, sweep)    static: one step of the sweep
///   turn(entries, sweep)     the step after a sweep has run out; sets up the next one
template <class Walker, class Entries = std::vector<int>>
class sweep_walker : public list_walker<Entries> {
public:
    // In a very short array, g++ sees a turn reach past the end, yet not that none is ever taken.
    GRAY_DETAIL_PRAGMA(GCC diagnostic push)
    GRAY_DETAIL_PRAGMA(GCC diagnostic ignored "-Warray-bounds")

    GRAY_DETAIL_INLINE constexpr auto next(auto& current) {
        if (current.left != 0) [[likely]] {
            --current.left;
            return Walker::sweep_step(entries_.data(), current);
        }
        return static_cast<Walker&>(*this).carry_step(entries_.data(), current);
    }

    /// Tests for the end once for each sweep instead of once for each step.
    GRAY_DETAIL_INLINE constexpr bool visit(auto current, std::uint64_t count, auto f) {
        int* const entries = entries_.data();
        while (true) {
            const bool is_last = count <= static_cast<std::uint64_t>(current.left);
            std::int64_t left = is_last ? static_cast<std::int64_t>(count) : current.left;
            count -= static_cast<std::uint64_t>(left) + 1;
            GRAY_DETAIL_UNROLL(1) // Sweeps are short.
            for (; left != 0; --left) {
                if (!f(Walker::sweep_step(entries, current))) {
                    return false;
                }
            }
            if (is_last) {
                return true;
            }
            if (!f(static_cast<Walker&>(*this).carry_step(entries, current))) {
                return false;
            }
        }
    }

    GRAY_DETAIL_PRAGMA(GCC diagnostic pop)

private:
    friend Walker;
    using list_walker<Entries>::entries_;

    constexpr explicit sweep_walker(Entries entries) : list_walker<Entries>(std::move(entries)) {}
};

} // namespace gray::detail
