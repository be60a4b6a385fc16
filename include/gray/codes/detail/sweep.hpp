// The loop that most codes of lists share.
//
// In these codes, most steps change the same position, which moves through all its values. Such a
// series of steps is a *sweep*. Between two sweeps comes a *carry*, which changes a slower
// position. The state of the sweep is the walker's loop state, so it stays in registers.
#pragma once

#include <gray/base/compiler.hpp>
#include <gray/codes/detail/list_walker.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace gray::detail {

struct sweep {
    int left = 0; ///< The number of steps before the next carry.

    /// The position that changes. It is not an `int`, because clang would pack it into one register
    /// with `left`, and unpack it at each step.
    std::ptrdiff_t position = 0;
    int direction = 0; ///< +1 or -1.
    int top = 0;       ///< The largest value, for a position that wraps round.
};

/// A base class that gives `Walker` its `next` and `visit`. `Walker` must have these members:
///   start()                     Returns the current sweep: a `sweep`, or another type with `left`.
///   sweep_step(entries, sweep)  Takes one step of the sweep. It is static.
///   carry_step(entries, sweep)  Takes the step that follows a sweep, and sets up the next sweep.
template <class Walker, class Entries = std::vector<int>>
class sweep_walker : public list_walker<Entries> {
public:
    // For a very short array, g++ warns that a carry could go past the end. No carry happens then.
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
