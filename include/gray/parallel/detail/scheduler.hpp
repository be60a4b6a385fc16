// The one scheduler behind `parallel::smallest`, `parallel::count_if` and their like. Each thread
// takes the next free part and reduces it, and the reducers are merged in the order of their parts.
#pragma once

#include <gray/algorithms/detail/reduce.hpp>
#include <gray/algorithms/split.hpp>
#include <gray/parallel/detail/threads.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace gray::detail::helpers {

/// The length of each part except the last. It is a power of two, as `sum_of` needs, and does not
/// depend on the threads. The parts get both more numerous and longer with the size.
///
/// `wanted` is a length that makes the cost of a merge small. It applies while 64 parts remain.
constexpr std::uint64_t part_length(std::uint64_t size, std::uint64_t restart_period,
                                    std::uint64_t wanted) {
    const std::uint64_t root = std::uint64_t{1} << std::bit_width(size) / 2;
    const std::uint64_t length = std::min(std::max(16 * root, wanted), size / 64);
    // A part replays the steps since the last restart, which then adds less than half to its work.
    return std::bit_ceil(std::min(std::max(length, 2 * restart_period), size));
}

/// Gives `f(element)` for each element of `range` to `total`, on up to `threads` threads, of which
/// one is the caller's. Rethrows the exception of the earliest part.
template <class R, class F, class Reducer>
void reduce_in_parallel(R&& range, const F& f, Reducer& total, unsigned threads,
                        std::uint64_t wanted_length = 0) {
    const std::uint64_t size = detail::size_of(range);
    if constexpr (has_parts<std::remove_cvref_t<R>> && input_range<const std::remove_cvref_t<R>>) {
        detail::require_readable(std::as_const(range).begin(), std::as_const(range).end());
    }
    const std::uint64_t length =
        detail::part_length(size, detail::restart_period_of(range), wanted_length);
    const auto part_of = detail::part_maker_of(std::forward<R>(range));

    std::mutex mutex; // It guards `total` and these variables, which hold the first ranks of parts.
    std::uint64_t next = 0;
    std::uint64_t merged = 0;
    std::map<std::uint64_t, Reducer> waiting;
    std::uint64_t failed = size;
    std::exception_ptr error;

    const auto stop_at = [&](std::uint64_t first, std::exception_ptr thrown) {
        const std::lock_guard lock(mutex);
        next = size; // All earlier parts have been taken, and will be finished.
        if (thrown && (!error || first < failed)) {
            failed = first;
            error = std::move(thrown);
        }
    };
    const auto work = [&] {
        std::uint64_t first = 0;
        auto thrown = detail::exception_of([&] {
            std::unique_lock lock(mutex);
            while (next < size) {
                first = std::exchange(next, next + length);
                Reducer own = total.later_part();
                lock.unlock();
                auto part = part_of(first, std::min(first + length, size));
                detail::reduce(part, f, own);
                lock.lock();
                waiting.emplace(first, std::move(own));
                while (auto ready = waiting.extract(merged)) {
                    total.merge(std::move(ready.mapped()));
                    merged += length;
                }
            }
        });
        stop_at(first, std::move(thrown));
    };

    std::vector<std::thread> others;
    const auto thrown = detail::exception_of([&] {
        // If a thread cannot start, the others do its work.
        while (others.size() + 1 < threads && (others.size() + 1) * length < size &&
               !detail::try_to_start(others, work)) {
        }
    });
    if (thrown) {
        stop_at(size, thrown);
    }
    work();
    for (std::thread& other : others) {
        other.join();
    }
    if (error) {
        std::rethrow_exception(error);
    }
}

} // namespace gray::detail::helpers
