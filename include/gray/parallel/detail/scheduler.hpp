// The one scheduler behind `parallel::smallest`, `parallel::count_if` and their like. Each thread
// takes the next free part and reduces it, and the reducers are merged in the order of their parts.
//
// The caller starts one thread, and each thread that finds work starts two more while parts remain.
// A small problem therefore pays for one thread only.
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
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace gray::detail::helpers {

/// The length of each part except the last. It is a power of two, as `sum_of` needs, and does not
/// depend on the threads. The parts get both more numerous and longer with the size.
constexpr std::uint64_t part_length(std::uint64_t size, std::uint64_t restart_period) {
    const std::uint64_t root = std::uint64_t{1} << std::bit_width(size) / 2;
    const std::uint64_t length = std::min(16 * root, size / 64);
    // A part replays the steps since the last restart, which then adds less than half to its work.
    return std::bit_ceil(std::min(std::max(length, 2 * restart_period), size));
}

/// `reduce_part(first, last, reducer)` reduces the elements with those ranks.
template <class Reducer, class ReducePart>
class scheduler {
public:
    scheduler(Reducer& total, const ReducePart& reduce_part, std::uint64_t size,
              std::uint64_t length, unsigned threads)
        : total_(total), reduce_part_(reduce_part), size_(size), length_(length),
          unstarted_(threads - 1) {}

    /// Rethrows the exception of the earliest part.
    void run() {
        work(true);
        if (error_) {
            std::rethrow_exception(error_);
        }
        for (auto& [first, own] : waiting_) {
            total_.merge(std::move(own));
        }
    }

private:
    static constexpr bool ignores_order = requires { requires Reducer::ignores_order; };

    void work(bool is_caller) {
        std::vector<std::thread> helpers;
        std::optional<std::uint64_t> current;
        auto thrown = detail::exception_of([&] { take_parts(is_caller, helpers, current); });
        // The others do the work of a thread that fails before its first part.
        if (thrown && current) {
            const std::lock_guard lock(mutex_);
            next_ = size_; // All earlier parts have been taken, and will be finished.
            if (!error_ || *current < failed_) {
                failed_ = *current;
                error_ = std::move(thrown);
            }
        }
        for (std::thread& helper : helpers) {
            helper.join();
        }
    }

    void take_parts(bool is_caller, std::vector<std::thread>& helpers,
                    std::optional<std::uint64_t>& current) {
        std::optional<Reducer> own;
        std::unique_lock lock(mutex_);
        if (ignores_order && !is_caller && next_ < size_) {
            lock.unlock(); // Such a reducer may be large.
            own.emplace(total_.later_part());
            lock.lock();
        }
        for (unsigned to_start = is_caller ? 1 : 2; next_ < size_; to_start = 0) {
            const std::uint64_t first = current.emplace(std::exchange(next_, next_ + length_));
            to_start = next_ < size_ ? std::min(to_start, unstarted_) : 0;
            unstarted_ -= to_start;
            if constexpr (!ignores_order) {
                own.emplace(total_.later_part());
            }
            lock.unlock();
            // If a thread cannot start, the others do its work.
            while (helpers.size() < to_start &&
                   !detail::try_to_start(helpers, [this] { work(false); })) {
            }
            reduce_part_(first, std::min(first + length_, size_), own ? *own : total_);
            lock.lock();
            if constexpr (!ignores_order) {
                waiting_.emplace(first, std::move(*own));
                while (auto ready = waiting_.extract(merged_)) {
                    total_.merge(std::move(ready.mapped()));
                    merged_ += length_;
                }
            }
        }
        if (ignores_order && own && current) {
            waiting_.emplace(*current, std::move(*own));
        }
    }

    Reducer& total_; ///< If the order is ignored, it is the reducer of the caller's thread.
    const ReducePart& reduce_part_;
    std::uint64_t size_;
    std::uint64_t length_;

    std::mutex mutex_; ///< It guards the members below. A part is named by its first rank.
    unsigned unstarted_;
    std::uint64_t next_ = 0;
    std::uint64_t merged_ = 0;
    std::map<std::uint64_t, Reducer> waiting_;
    std::uint64_t failed_ = 0;
    std::exception_ptr error_;
};

/// Gives `f(element)` for each element of `range` to `total`, on up to `threads` threads, of which
/// one is the caller's. Rethrows the exception of the earliest part.
template <class R, class F, class Reducer>
void reduce_in_parallel(R&& range, const F& f, Reducer& total, unsigned threads) {
    const std::uint64_t size = detail::size_of(range);
    if constexpr (has_parts<std::remove_cvref_t<R>> && input_range<const std::remove_cvref_t<R>>) {
        detail::require_readable(std::as_const(range).begin(), std::as_const(range).end());
    }
    const std::uint64_t length = detail::part_length(size, detail::restart_period_of(range));
    const auto part_of = detail::part_maker_of(std::forward<R>(range));
    const auto reduce_part = [&](std::uint64_t first, std::uint64_t last, Reducer& into)
                                 GRAY_DETAIL_NOINLINE {
                                     auto part = part_of(first, last);
                                     detail::reduce(part, f, into);
                                 };
    if (threads == 1) {
        reduce_part(0, size, total);
    } else {
        scheduler(total, reduce_part, size, length, threads).run();
    }
}

} // namespace gray::detail::helpers
