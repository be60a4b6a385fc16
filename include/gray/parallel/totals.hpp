// `parallel::count_if`, `sum_of` and `histogram`: counts and totals on several threads.
#pragma once

#include <gray/algorithms/count_if.hpp>
#include <gray/algorithms/histogram.hpp>
#include <gray/algorithms/sum_of.hpp>
#include <gray/parallel/detail/scheduler.hpp>

#include <cstdint>
#include <functional>
#include <utility>

namespace gray {
namespace detail {

struct parallel_count_if_fn {
    template <splittable R, class Predicate, integer Threads = unsigned>
        requires condition<const Predicate, part_t<R>>
    [[nodiscard]] std::uint64_t operator()(R&& range, Predicate predicate,
                                           Threads threads = usable_cpus()) const {
        counter found;
        detail::reduce_in_parallel(std::forward<R>(range), predicate, found,
                                   checked_threads("parallel::count_if", threads));
        return found.count;
    }
};

struct parallel_sum_of_fn {
    template <splittable R, class Term = std::identity, integer Threads = unsigned>
        requires term_for<const Term, part_t<R>>
    [[nodiscard]] auto operator()(R&& range, Term term = {},
                                  Threads threads = usable_cpus()) const {
        if constexpr (detail::require_evaluated<const Term, part_t<R>>()) {
            constexpr const char* where = "parallel::sum_of";
            total_t<const Term, part_t<R>> total;
            detail::reduce_in_parallel(std::forward<R>(range), term, total,
                                       checked_threads(where, threads));
            return total.result(where);
        }
    }
};

struct parallel_histogram_fn {
    template <splittable R, class Key = std::identity, integer Threads = unsigned>
        requires bin_for<const Key, part_t<R>>
    [[nodiscard]] auto operator()(R&& range, integer auto bins, Key key = {},
                                  Threads threads = usable_cpus()) const {
        constexpr const char* where = "parallel::histogram";
        const unsigned workers = checked_threads(where, threads);
        bin_counts<dependent_t<void, R>> counts(where, bins);
        detail::reduce_in_parallel(std::forward<R>(range), key, counts, workers);
        return std::move(counts).result();
    }
};

} // namespace detail

namespace parallel {

/// `parallel::count_if(range, predicate, threads)` gives the result of `gray::count_if`, for any
/// range that `split` accepts. Several threads call `predicate` at once. `threads` is 1 to 1024,
/// and by default the number of usable CPUs. If `predicate` throws, the earliest element's
/// exception is rethrown.
inline constexpr detail::parallel_count_if_fn count_if{};

/// `parallel::sum_of(range, term = std::identity{}, threads)` gives the result of `gray::sum_of`
/// with the same bits, for any range that `split` accepts. Several threads call `term` at once.
/// `threads` is 1 to 1024, and by default the number of usable CPUs. If `term` throws, the earliest
/// element's exception is rethrown.
inline constexpr detail::parallel_sum_of_fn sum_of{};

/// `parallel::histogram(range, bins, key = std::identity{}, threads)` gives the result of
/// `gray::histogram`, for any range that `split` accepts. Several threads call `key` at once.
/// `threads` is 1 to 1024, and by default the number of usable CPUs. If `key` throws, the earliest
/// element's exception is rethrown.
inline constexpr detail::parallel_histogram_fn histogram{};

} // namespace parallel
} // namespace gray
