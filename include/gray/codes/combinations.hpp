// `combinations`: every k-subset as a list of indices. At each step, one index leaves and one
// enters. This is the revolving-door order, Algorithm R in Knuth's section 7.2.1.3.
#pragma once

#include <gray/codes/detail/binomial.hpp>
#include <gray/codes/detail/list_steps.hpp>
#include <gray/codes/detail/subset_runs.hpp>
#include <gray/codes/detail/sweep.hpp>
#include <gray/codes/step_types.hpp>
#include <gray/detail/error.hpp>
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

/// The C(c + 1, k) subsets whose largest index is at most c come first. Among the subsets whose
/// largest index is c, the other k - 1 indices go through their own order backwards.
template <class Entries>
struct combination_order {
    using step_type = combination_step;

    int n = 0;
    int k = 0;

    constexpr std::uint64_t size() const { return binomial(n, k); }

    constexpr std::uint64_t size_within(std::size_t items) const {
        return binomial(std::min(n, saturated(items)), k);
    }

    constexpr int one_size() const { return k; }

    GRAY_DETAIL_INLINE bool visit_runs(std::uint64_t first, std::uint64_t last, auto& sink) const {
        return detail::drive_runs(n, k, first, last, sink);
    }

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

    /// The number of exchanges that turn one set into the other. The indices need not be sorted.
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
            // An array uses insertion sort, because `std::sort` needs the C library.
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

    /// Calls `f` on each index that is in `all` but not in `some`. Both lists must be sorted.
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

    /// The element is the array `c`, and `c[last]` is its largest entry. `c[last]` only rises,
    /// `c[last - 1]` falls, and so on alternately. An entry moves when the entries below it have
    /// gone through all their subsets. `c[0]` is the entry that sweeps.
    struct walker : sweep_walker<walker, Entries> {
        using sweep_walker<walker, Entries>::entries_;

        using last_type =
            std::conditional_t<fixed_length<Entries>,
                               std::integral_constant<std::ptrdiff_t, static_cast<std::ptrdiff_t>(
                                                                          extent_of<Entries> - 1)>,
                               std::ptrdiff_t>;

        int n;
        // These are not `int`s. A store to the element might alias an `int`, and force a reload.
        GRAY_DETAIL_NO_UNIQUE_ADDRESS last_type last{};
        /// The search for an entry that can move starts here. The entries below are 0, 1, 2 and so
        /// on, and cannot fall. This keeps a step O(1), amortised, when k is close to n.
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

        /// Most carries move entry 1 or 2, so those two are tried before the general search.
        GRAY_DETAIL_INLINE constexpr step_type carry_step(int* c, sweep& current) {
            step_type change;
            GRAY_DETAIL_ASSUME(last >= 1); // With one entry, a single sweep is the whole code.
            if (fixed_length<Entries> ? last % 2 == 0 : current.direction > 0) {
                change = c[1] != 1        ? fall(c, 1, c[1])
                         : can_rise(c, 2) ? rise(c, 2, c[2])
                                          : move_from(3, c);
                current.steps_left = c[1] - 1 - c[0];
            } else {
                change = can_rise(c, 1) ? rise(c, 1, c[1])
                         : c[2] != 2    ? fall(c, 2, c[2])
                                        : move_from(3, c);
                current.steps_left = c[0];
            }
            return change;
        }

        /// Sweeps are short in this code, so `visit` runs this many entries as nested counted
        /// loops.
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
        /// Moves the entries 0 to `J` through their remaining subsets of the indices below `bound`.
        /// Calls `emit` after each step, and returns false if `emit` does.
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

        /// Moves the first entry that can move, starting the search at the entry `lowest`.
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
inline constexpr bool has_runs<combination_order<Entries>> = true;

namespace helpers {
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
} // namespace helpers

} // namespace detail

/// The type of `combinations(n, k)` and of its slices. Its elements are `std::vector<int>`.
using combinations_view = detail::code_view<detail::combination_order<std::vector<int>>>;

/// Every k-subset of the numbers 0 to n - 1, as a sorted `std::vector<int>`. Each step exchanges
/// one member. The code is empty if k > n. An iterator reuses one vector, so copy an element if you
/// want to keep it. Throws `std::invalid_argument` if n or k is outside 0 to `INT_MAX`, or if there
/// are 2^63 subsets or more.
auto combinations(detail::integer auto n, detail::integer auto k) {
    return detail::make_combinations<detail::dependent_t<std::vector<int>, decltype(n)>>(n, k);
}

/// Every K-subset of the numbers 0 to n - 1, as a sorted `std::array<int, K>`. Each step exchanges
/// one member. The code is random access, and needs no heap. Throws `std::invalid_argument` if n is
/// outside 0 to `INT_MAX`, or if there are 2^63 subsets or more.
template <std::size_t K>
constexpr auto combinations(detail::integer auto n) {
    return detail::make_combinations<std::array<int, K>>(n, K);
}

} // namespace gray
