// What the walkers of the codes whose elements are vectors have in common.
//
// In each such code one position sweeps to and fro, and the rest change only when it turns round.
// The sweep is the walker's pace: a few integers that stay in registers.
#pragma once

#include <gray/codes/detail/entries.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace gray::detail {

struct sweep {
    int left = 0; ///< Steps before the turn.
    int position = 0;
    int direction = 0;
    int top = 0; ///< The largest value, for a position that wraps round.
};

/// Makes a walker of a class that has:
///   start()                  the sweep that is under way
///   glide(entries, sweep)    static: one step of the sweep
///   turn(entries, sweep)     the step after a sweep has run out; sets up the next one
template <class Walker>
class sweeping {
public:
    const std::vector<int>& element() const { return entries_; }

    GRAY_DETAIL_INLINE auto next(sweep& fastest) {
        if (fastest.left != 0) [[likely]] {
            --fastest.left;
            return Walker::glide(entries_.data(), fastest);
        }
        return static_cast<Walker&>(*this).turn(entries_.data(), fastest);
    }

    /// Tests for the end once for each sweep instead of once for each step.
    GRAY_DETAIL_INLINE bool visit(sweep fastest, std::uint64_t count, auto f) {
        int* const entries = entries_.data();
        while (true) {
            const bool is_last = count <= static_cast<std::uint64_t>(fastest.left);
            int left = is_last ? static_cast<int>(count) : fastest.left;
            count -= static_cast<std::uint64_t>(left) + 1;
            for (; left != 0; --left) {
                if (!f(Walker::glide(entries, fastest))) {
                    return false;
                }
            }
            if (is_last) {
                return true;
            }
            if (!f(static_cast<Walker&>(*this).turn(entries, fastest))) {
                return false;
            }
        }
    }

private:
    friend Walker;

    explicit sweeping(std::vector<int> entries) : entries_(std::move(entries)) {}

    std::vector<int> entries_;
};

} // namespace gray::detail
