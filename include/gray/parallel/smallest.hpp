// `parallel::argmin`, `argmax`, `smallest` and `largest`: the best elements, found on several
// threads.
#pragma once

#include <gray/algorithms/argmin.hpp>
#include <gray/algorithms/smallest.hpp>
#include <gray/parallel/detail/scheduler.hpp>

#include <functional>
#include <utility>

namespace gray {
namespace detail {

template <class Key, class R>
concept shared_key_for = key_for<const Key, part_t<R>>;

template <bool Largest>
struct parallel_best_fn {
    template <splittable R, shared_key_for<R> Key = std::identity, integer Threads = unsigned>
    [[nodiscard]] auto operator()(R&& range, Key key = {}, Threads threads = usable_cpus()) const {
        if constexpr (detail::require_evaluated<const Key, part_t<R>>()) {
            best_search<Largest, const Key, part_t<R>> search{};
            detail::reduce_in_parallel(
                std::forward<R>(range), key, search,
                checked_threads(Largest ? "parallel::argmax" : "parallel::argmin", threads));
            return std::move(search.keeper.best);
        }
    }
};

template <bool Largest>
struct parallel_best_few_fn {
    template <splittable R, shared_key_for<R> Key = std::identity, integer Threads = unsigned>
    [[nodiscard]] auto operator()(R&& range, integer auto count, Key key = {},
                                  Threads threads = usable_cpus()) const {
        if constexpr (detail::require_evaluated<const Key, part_t<R>>()) {
            constexpr const char* where = Largest ? "parallel::largest" : "parallel::smallest";
            best_few_search<Largest, const Key, part_t<R>> search{{where, count}};
            const unsigned workers = checked_threads(where, threads);
            if (search.keeper.wants_keys()) {
                search.keeper.reserve(detail::size_of(range));
                detail::reduce_in_parallel(std::forward<R>(range), key, search, workers);
            }
            return std::move(search.keeper).sorted();
        }
    }
};

} // namespace detail

namespace parallel {

/// `parallel::argmin(range, key = std::identity{}, threads)` gives the result of `gray::argmin`,
/// for any range that `split` accepts. Several threads call `key` at once. `threads` is 1 to 1024,
/// and by default the number of usable CPUs. If `key` throws, the earliest element's exception is
/// rethrown.
inline constexpr detail::parallel_best_fn<false> argmin{};

/// `parallel::argmax(range, key = std::identity{}, threads)` gives the result of `gray::argmax`,
/// for any range that `split` accepts. Several threads call `key` at once. `threads` is 1 to 1024,
/// and by default the number of usable CPUs. If `key` throws, the earliest element's exception is
/// rethrown.
inline constexpr detail::parallel_best_fn<true> argmax{};

/// `parallel::smallest(range, count, key = std::identity{}, threads)` gives the result of
/// `gray::smallest`, for any range that `split` accepts. Several threads call `key` at once.
/// `threads` is 1 to 1024, and by default the number of usable CPUs. If `key` throws, the earliest
/// element's exception is rethrown.
inline constexpr detail::parallel_best_few_fn<false> smallest{};

/// `parallel::largest(range, count, key = std::identity{}, threads)` gives the result of
/// `gray::largest`, for any range that `split` accepts. Several threads call `key` at once.
/// `threads` is 1 to 1024, and by default the number of usable CPUs. If `key` throws, the earliest
/// element's exception is rethrown.
inline constexpr detail::parallel_best_few_fn<true> largest{};

} // namespace parallel
} // namespace gray
