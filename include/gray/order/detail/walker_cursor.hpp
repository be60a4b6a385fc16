// The cursor of every code whose order has a walker.
#pragma once

#include <gray/order/detail/subset_code.hpp>
#include <gray/order/detail/walker.hpp>
#include <gray/order/detail/walker_storage.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/ranges/detail/slot.hpp>

#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// What a cursor needs in order to make a new walker, or to give runs.
template <class Order>
struct seek_data {
    const_box<Order> source{};
    std::uint64_t end_rank = 0;
};

/// Reads the element at a rank or, if `ReadsSteps` is true, the step that arrives at that rank.
///
/// `next` advances the walker. If elements come by value, the cursor is random access, and `prev`
/// and `advance` make a new walker. If the walker reuses a buffer, the cursor is single pass.
template <class Order, bool ReadsSteps>
class walker_cursor {
    using walker_type = walker_t<Order>;
    using step_type = walker_step_t<walker_type>;
    static constexpr bool can_seek = !reuses_buffer<Order>;
    static constexpr bool keeps_order = can_seek || has_runs<Order>;
    static constexpr bool gives_runs = has_runs<Order> && !ReadsSteps;

public:
    using category =
        std::conditional_t<can_seek, std::random_access_iterator_tag, std::input_iterator_tag>;

    static constexpr bool owns_buffer = !can_seek && !ReadsSteps;

    walker_cursor() = default;

    /// A cursor at `rank`, in a range that ends before `end_rank`. For steps, `rank` is at least 1.
    GRAY_DETAIL_INLINE constexpr walker_cursor(const const_box<Order>& source, std::uint64_t rank,
                                               std::uint64_t end_rank)
        : position_(can_seek ? rank : rank - end_rank) {
        if constexpr (keeps_order) {
            seek_data_ = {source, end_rank};
        }
        seek(source, rank);
    }

    /// Turns a cursor at an element into a cursor at the next step, and reuses its walker.
    GRAY_DETAIL_INLINE constexpr explicit walker_cursor(walker_cursor<Order, !ReadsSteps> other)
        requires ReadsSteps
        : seek_data_{std::move(other.seek_data_)}, walker_(std::move(other.walker_)),
          loop_state_(std::move(other.loop_state_)), position_(other.position_) {
        next();
    }

    GRAY_DETAIL_INLINE constexpr decltype(auto) read() const {
        if constexpr (ReadsSteps) {
            return step_type(step_.get());
        } else if constexpr (can_seek) {
            return static_cast<element_t<Order>>(walker_.get().element());
        } else {
            return walker_.get().element();
        }
    }

    constexpr std::uint64_t position() const { return position_; }

    GRAY_DETAIL_INLINE constexpr void next() {
        ++position_;
        if (!at_end()) { // A walker must not move past the last element.
            take_step();
        }
    }

    constexpr void prev() { advance(-1); }

    constexpr void advance(std::int64_t n) {
        if (n != 0) {
            position_ += static_cast<std::uint64_t>(n);
            seek(seek_data_.source, position_);
        }
    }

    template <class F>
    GRAY_DETAIL_INLINE constexpr bool drive(const walker_cursor& end, F f, auto /*target*/) {
        const std::uint64_t count = end.position() - position();
        if (count == 0) {
            return true;
        }
        if constexpr (gives_runs && requires { f.takes_runs(0, 0); }) {
            const Order& source = seek_data_.source.get();
            if (count >= fewest_subsets_for_runs && source.one_size() > 0 &&
                f.takes_runs(source.n, source.one_size())) {
                const std::uint64_t rank = code_position().rank;
                return source.visit_runs(rank, rank + count, f);
            }
        }
        walker_type& walker = walker_.get_mutable();
        // Passes a reference where possible, to avoid a copy of the element.
        const auto after_step = [&]([[maybe_unused]] step_type step) GRAY_DETAIL_INLINE {
            if constexpr (ReadsSteps) {
                return f(std::move(step));
            } else if constexpr (!can_seek) {
                return f(std::as_const(walker).element());
            } else if constexpr (has_element_in_place<Order>) {
                return f(std::as_const(walker).element_in_place());
            } else {
                return f(read());
            }
        };
        return f(read()) && detail::take_steps(walker, loop_state_, count - 1, after_step);
    }

    GRAY_DETAIL_INLINE constexpr detail::code_position<Order> code_position() const
        requires gives_runs
    {
        return {seek_data_.source, can_seek ? position_ : position_ + seek_data_.end_rank};
    }

    /// The step that `next` took last, unless it reached the end.
    GRAY_DETAIL_INLINE constexpr const step_type& last_step() const { return step_.get(); }

    GRAY_DETAIL_INLINE constexpr bool at_end() const {
        if constexpr (can_seek) {
            return position_ == seek_data_.end_rank;
        } else {
            return position_ == 0;
        }
    }

private:
    friend walker_cursor<Order, !ReadsSteps>;

    GRAY_DETAIL_INLINE constexpr void seek(const const_box<Order>& source, std::uint64_t rank) {
        if (!at_end()) {
            // A cursor for steps starts one element earlier, and takes one step.
            walker_.seek(source.get(), ReadsSteps ? rank - 1 : rank);
            loop_state_ = detail::loop_state_of(walker_.get());
            if constexpr (ReadsSteps) {
                take_step();
            }
        }
    }

    GRAY_DETAIL_INLINE constexpr void take_step() {
        step_.assign(detail::take_step(walker_.get_mutable(), loop_state_));
    }

    GRAY_DETAIL_NO_UNIQUE_ADDRESS std::conditional_t<keeps_order, seek_data<Order>, unit>
        seek_data_{};
    std::conditional_t<can_seek, local_walker<walker_type>, shared_walker<walker_type>> walker_;
    loop_state_t<walker_type> loop_state_{};
    semiregular_box<step_type> step_;
    /// The rank. A single-pass cursor subtracts `end_rank` here, so its position wraps round and
    /// reaches 0 at the end.
    std::uint64_t position_ = 0;
};

} // namespace gray::detail
