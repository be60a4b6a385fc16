// The rows of n marks with k ones, in an order in which a one only ever moves across zeros.
//
// E(n, k) has three branches: E(n - 1, k) then 0; E(n - 2, k - 1) backwards then 01; and
// E(n - 2, k - 2) then 11. It starts with the ones at the left, and ends with them at the right.
#pragma once

#include <gray/codes/detail/binomial.hpp>
#include <gray/codes/step_types.hpp>

#include <concepts>
#include <cstdint>

namespace gray::detail {

/// E(n, k), and the way that it is being walked.
struct mark_list {
    int n = 0;
    int k = 0;
    bool forwards = true;

    constexpr bool is_single() const { return k == 0 || k == n; }
    constexpr std::uint64_t size() const { return binomial(n, k); }

    /// A branch's number is also the count of ones that it ends in.
    constexpr mark_list branch(int number) const {
        return {number == 0 ? n - 1 : n - 2, k - number, forwards != (number == 1)};
    }

    /// Goes down to the row at `index`, with a call of `visit(list, branch)` at each fork. Returns
    /// the list of one row that is left.
    template <std::invocable<mark_list, int> Visit>
    constexpr mark_list descend(std::uint64_t index, Visit visit) const {
        mark_list list = *this;
        while (!list.is_single()) {
            int number = 0;
            for (; index >= list.branch(number).size(); ++number) {
                index -= list.branch(number).size();
            }
            visit(list, number);
            list = list.branch(number);
            index = number == 1 ? list.size() - 1 - index : index;
        }
        return list;
    }

    /// The index of the row whose marks `is_one(position)` tells.
    template <std::predicate<int> IsOne>
    constexpr std::uint64_t index_of(IsOne is_one) const {
        std::uint64_t index = 0;
        for (mark_list list{n, k}; !list.is_single();) {
            const int number = !is_one(list.n - 1) ? 0 : is_one(list.n - 2) ? 2 : 1;
            std::uint64_t skipped = number == 0 ? 0 : list.branch(0).size() + list.branch(1).size();
            skipped -= number == 1 ? 1 : 0; // That branch counts down from its end.
            index += list.forwards ? skipped : 0 - skipped;
            list = list.branch(number);
        }
        return index;
    }
};

/// A step that is still to come, from one branch of a list to the next.
struct junction {
    int n = 0;
    int k = 0;
    bool forwards = true;
    bool enters_middle = true;
};

/// A walk is a stack of junctions, of at most n entries. These return its new top.
struct mark_walk {
    /// Notes the junction after a branch, if there is one.
    GRAY_DETAIL_INLINE static constexpr junction* enter(junction* top, mark_list list, int number) {
        if (number == 1 ? !list.forwards || list.k >= 2 : list.forwards == (number == 0)) {
            *top++ = {list.n, list.k, list.forwards, number != 1};
        }
        return top;
    }

    /// Takes the next step, which exchanges the marks at `change`.
    GRAY_DETAIL_INLINE static constexpr junction* cross(junction* top, swap_step& change) {
        const junction at = *--top;
        mark_list list{at.n, at.k, at.forwards};
        change = at.forwards == at.enters_middle ? swap_step{at.n - 2, at.n - 1}
                                                 : swap_step{at.k - 2, at.n - 2};
        if (at.enters_middle) {
            top = enter(top, list, 1);
            list = list.branch(1);
        } else {
            list = at.forwards ? list.branch(2) : list.branch(0);
        }
        return begin(top, list);
    }

    /// Goes to the first row of a list.
    GRAY_DETAIL_INLINE static constexpr junction* begin(junction* top, mark_list list) {
        while (!list.is_single()) {
            const int first = list.forwards ? 0 : list.k >= 2 ? 2 : 1;
            top = enter(top, list, first);
            list = list.branch(first);
        }
        return top;
    }
};

} // namespace gray::detail
