// The revolving door: every k-subset, one index leaving and one entering at each step.
#pragma once

#include <gray/base/error.hpp>
#include <gray/codes/detail/binomial.hpp>
#include <gray/codes/detail/list_steps.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

namespace gray {

namespace detail {

/// The subsets whose largest index is at most c come first, C(c + 1, k) of them. Among those that
/// end in c, the other k - 1 indices run through their own order backwards.
template <class Entries>
struct combination_order {
    using step_type = combination_step;

    int n = 0;
    int k = 0;

    constexpr std::uint64_t size() const { return binomial(n, k); }

    constexpr Entries unrank(std::uint64_t rank) const {
        auto indices = make_list<Entries>(static_cast<std::size_t>(k));
        int bound = n;
        for (int count = k; count != 0; --count) {
            bound = detail::take_top_member(rank, count - 1, bound - 1,
                                            [count](int items) { return binomial(items, count); });
            indices[static_cast<std::size_t>(count - 1)] = bound;
        }
        return indices;
    }

    constexpr std::optional<std::uint64_t> rank(int_span indices) const {
        if (indices.size() != static_cast<std::size_t>(k)) {
            return std::nullopt;
        }
        std::uint64_t rank = 0;
        int count = 0;
        int previous = -1;
        for (const int index : indices) {
            if (index <= previous || index >= n) {
                return std::nullopt;
            }
            rank = binomial(index + 1, ++count) - 1 - rank;
            previous = index;
        }
        return rank;
    }

    /// The exchanges that turn one set into the other, however its indices are listed.
    static constexpr int distance(int_span a, int_span b) {
        require_same_length(a, b);
        if (!std::is_sorted(a.begin(), a.end()) || !std::is_sorted(b.begin(), b.end())) {
            return distance(int_span(sorted(a)).first(a.size()),
                            int_span(sorted(b)).first(b.size()));
        }
        std::size_t missing = 0;
        each_missing(a, b, [&missing](int /*index*/) { ++missing; });
        return saturated(missing);
    }

    static constexpr Entries sorted(int_span indices) {
        auto copy = make_list<Entries>(indices.size());
        checked("metric", "length", indices.size(), 0, copy.size());
        for (std::size_t i = 0; i != copy.size(); ++i) {
            copy[i] = i < indices.size() ? indices[i] : int_max;
            // By insertion for an array, since `std::sort` calls the C library.
            for (std::size_t at = i; fixed_length<Entries> && at != 0 && copy[at] < copy[at - 1];
                 --at) {
                std::swap(copy[at], copy[at - 1]);
            }
        }
        if constexpr (!fixed_length<Entries>) {
            std::sort(copy.begin(), copy.end());
        }
        return copy;
    }

    static constexpr step_type step(int_span from, int_span to) {
        step_type change;
        each_missing(from, to, [&change](int index) { change.removed = index; });
        each_missing(to, from, [&change](int index) { change.added = index; });
        return change;
    }

    /// Calls `f` on each index of `all` that `some` lacks. Both ascend.
    static constexpr void each_missing(int_span all, int_span some, std::invocable<int> auto f) {
        auto other = some.begin();
        for (const int index : all) {
            other = std::find_if(other, some.end(), [index](int entry) { return entry >= index; });
            if (other != some.end() && *other == index) {
                ++other;
            } else {
                f(index);
            }
        }
    }

    /// The last entry only rises, the one before it falls, and so on by turns. An entry moves when
    /// those below it have run through all their subsets.
    struct walker : sweep_walker<walker, Entries> {
        using sweep_walker<walker, Entries>::entries_;

        using last_type =
            std::conditional_t<fixed_length<Entries>,
                               std::integral_constant<std::ptrdiff_t, static_cast<std::ptrdiff_t>(
                                                                          extent_of<Entries> - 1)>,
                               std::ptrdiff_t>;

        int n;
        // No `int`s, which every store to the element would force out of their registers.
        [[no_unique_address]] last_type last{};
        /// The search for an entry that can move starts here, since those below are packed against
        /// 0. That keeps a step O(1), amortised, when k is close to n.
        std::ptrdiff_t movable = 0;

        constexpr walker(const combination_order& source, std::uint64_t rank)
            : sweep_walker<walker, Entries>(source.unrank(rank)), n(source.n) {
            if constexpr (!fixed_length<Entries>) {
                last = source.k - 1;
            }
        }

        constexpr sweep start() const {
            const int* const c = entries_.data();
            if (last < 0) {
                return {};
            }
            return last % 2 == 0 ? sweep{(last == 0 ? n : c[1]) - 1 - c[0], 0, 1}
                                 : sweep{c[0], 0, -1};
        }

        static constexpr step_type sweep_step(int* c, const sweep& current) {
            const int removed = c[0];
            c[0] = removed + current.direction;
            return {removed, removed + current.direction};
        }

        /// Most turns move entry 1 or 2, so those are tried before any search.
        GRAY_DETAIL_INLINE constexpr step_type carry_step(int* c, sweep& current) {
            step_type change;
            GRAY_DETAIL_ASSUME(last >= 1); // Else a single sweep is the whole code.
            if (fixed_length<Entries> ? last % 2 == 0 : current.direction > 0) {
                change = c[1] != 1        ? fall(c, 1, c[1])
                         : can_rise(c, 2) ? rise(c, 2, c[2])
                                          : move_from(3, c);
                current.left = c[1] - 1 - c[0];
            } else {
                change = can_rise(c, 1) ? rise(c, 1, c[1])
                         : c[2] != 2    ? fall(c, 2, c[2])
                                        : move_from(3, c);
                current.left = c[0];
            }
            return change;
        }

        /// Sweeps are short here, so `for_each` runs this many entries as nested counted loops.
        static constexpr int nested = 4;

        GRAY_DETAIL_INLINE constexpr bool visit(sweep current, std::uint64_t count, auto f) {
            if (last < nested || count == 0) {
                return sweep_walker<walker, Entries>::visit(current, count, f);
            }
            int* const c = entries_.data();
            bool wanted = true;
            const auto emit = [&](step_type change) GRAY_DETAIL_INLINE {
                wanted = f(change);
                return wanted && --count != 0;
            };
            if ((last - nested) % 2 != 0) {
                while (loop<nested - 1, true>(c, c[nested], emit) && emit(move_from(nested, c))) {
                }
            } else {
                while (loop<nested - 1, false>(c, c[nested], emit) && emit(move_from(nested, c))) {
                }
            }
            return wanted;
        }

    private:
        /// Takes the entries up to `J` through the rest of their subsets below `bound`.
        template <int J, bool Rises>
        GRAY_DETAIL_INLINE static constexpr bool loop(int* c, int bound, auto& emit) {
            for (int value = c[J];; value += Rises ? 1 : -1) {
                if constexpr (J != 0) {
                    if (!loop<J - 1, !Rises>(c, value, emit)) {
                        return false;
                    }
                }
                if (value == (Rises ? bound - 1 : J)) {
                    return true;
                }
                step_type change{value, value + (Rises ? 1 : -1)};
                if constexpr (J == 0) {
                    c[0] = change.added;
                } else {
                    change = Rises ? rise(c, J, value) : fall(c, J, value);
                }
                if (!emit(change)) {
                    return false;
                }
            }
        }

        /// Moves the first entry from `lowest` on that can move.
        GRAY_DETAIL_INLINE constexpr step_type move_from(std::ptrdiff_t lowest, int* c) {
            for (std::ptrdiff_t j = movable > lowest ? movable : lowest;; ++j) {
                const bool falls = ((last - j) & 1) != 0;
                if (falls ? c[j] != j : can_rise(c, j)) {
                    movable = j - 2;
                    return falls ? fall(c, j, c[j]) : rise(c, j, c[j]);
                }
            }
        }

        constexpr bool can_rise(const int* c, std::ptrdiff_t j) const {
            return j == last || c[j] + 1 != c[j + 1];
        }

        static constexpr step_type rise(int* c, std::ptrdiff_t j, int value) {
            c[j - 1] = value;
            c[j] = value + 1;
            return {static_cast<int>(j - 1), value + 1};
        }

        static constexpr step_type fall(int* c, std::ptrdiff_t j, int value) {
            c[j - 1] = static_cast<int>(j - 1);
            c[j] = value - 1;
            return {value, static_cast<int>(j - 1)};
        }
    };

    constexpr walker walk(std::uint64_t index) const { return {*this, index}; }
};

template <class Entries>
constexpr auto make_combinations(integer auto n, integer auto k) {
    const int items = checked("combinations", "n", n, 0, int_max);
    const int chosen = checked("combinations", "k", k, 0, int_max);
    if (binomial(items, chosen) > max_size) {
        fail<std::invalid_argument>("combinations", items, " choose ", chosen, " is more than ",
                                    max_size, " elements");
    }
    return gray::code(combination_order<Entries>{items, chosen});
}

} // namespace detail

using combinations_view = detail::code_view<detail::combination_order<std::vector<int>>>;

/// The k-subsets of 0 to n - 1 as ascending indices, in the order of `sequence(n)`'s words with k
/// bits set; none if k > n. Throws `std::invalid_argument` for a count that is negative or beyond
/// `int`, and for 2^63 subsets or more.
auto combinations(detail::integer auto n, detail::integer auto k) {
    return detail::make_combinations<detail::dependent_t<std::vector<int>, decltype(n)>>(n, k);
}

/// The same as arrays, without a heap.
template <std::size_t K>
constexpr auto combinations(detail::integer auto n) {
    return detail::make_combinations<std::array<int, K>>(n, K);
}

} // namespace gray
