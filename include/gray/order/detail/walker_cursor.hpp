// The cursor of every code whose order has a walker.
#pragma once

#include <gray/order/detail/walker_storage.hpp>
#include <gray/order/walker.hpp>
#include <gray/ranges/box.hpp>
#include <gray/ranges/slot.hpp>

#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// What a random-access cursor needs in order to make a new walker.
template <class Order>
struct seek_range {
    const_box<Order> source{};
    std::uint64_t last = 0;
};

/// Reads the element at a rank or, if `Steps` is true, the step that arrives at that rank.
///
/// `next` advances the walker. If elements come by value, the cursor is random access, and every
/// other move makes a new walker. If the walker reuses a buffer, the cursor is single pass.
template <class Order, bool Steps>
class walker_cursor {
    using walker_type = walker_t<Order>;
    using step_type = walker_step_t<walker_type>;
    static constexpr bool can_seek = !reuses_buffer<Order>;

public:
    using category =
        std::conditional_t<can_seek, std::random_access_iterator_tag, std::input_iterator_tag>;

    walker_cursor() = default;

    /// A cursor at `rank`, in a range that ends at the rank `last`.
    GRAY_DETAIL_INLINE constexpr walker_cursor(const const_box<Order>& source, std::uint64_t rank,
                                               std::uint64_t last)
        : remaining_(last - rank) {
        if constexpr (can_seek) {
            range_ = {source, last};
        }
        seek(source, rank);
    }

    /// The first step after an element. It takes over the walker of that element's cursor.
    GRAY_DETAIL_INLINE constexpr explicit walker_cursor(walker_cursor<Order, !Steps> element)
        requires Steps
        : range_{std::move(element.range_)}, walker_(std::move(element.walker_)),
          loop_state_(std::move(element.loop_state_)), remaining_(element.remaining_) {
        next();
    }

    GRAY_DETAIL_INLINE constexpr decltype(auto) read() const {
        if constexpr (Steps) {
            return step_type(step_.get());
        } else if constexpr (can_seek) {
            return static_cast<element_t<Order>>(walker_.get().element());
        } else {
            return walker_.get().element();
        }
    }

    constexpr std::uint64_t position() const {
        if constexpr (can_seek) {
            return range_.last - remaining_;
        } else {
            return 0 - remaining_;
        }
    }

    GRAY_DETAIL_INLINE constexpr void next() {
        if (--remaining_ != 0) {
            take_step();
        }
    }

    constexpr void prev() { advance(-1); }

    constexpr void advance(std::int64_t n) {
        if (n != 0) {
            remaining_ -= static_cast<std::uint64_t>(n);
            seek(range_.source, position());
        }
    }

    template <class F>
    GRAY_DETAIL_INLINE constexpr bool drive(const walker_cursor& end, F f) {
        const std::uint64_t count = end.position() - position();
        if (count == 0) {
            return true;
        }
        walker_type& walker = walker_.get_mutable();
        const auto after_step = [&]([[maybe_unused]] step_type step) GRAY_DETAIL_INLINE {
            if constexpr (Steps) {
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

private:
    friend walker_cursor<Order, !Steps>;

    GRAY_DETAIL_INLINE constexpr void seek(const const_box<Order>& source, std::uint64_t rank) {
        if (remaining_ != 0) {
            walker_.seek(source.get(), Steps ? rank - 1 : rank);
            loop_state_ = detail::loop_state_of(walker_.get());
            if constexpr (Steps) {
                take_step();
            }
        }
    }

    GRAY_DETAIL_INLINE constexpr void take_step() {
        step_.assign(detail::take_step(walker_.get_mutable(), loop_state_));
    }

    [[no_unique_address]] std::conditional_t<can_seek, seek_range<Order>, unit> range_{};
    std::conditional_t<can_seek, local_walker<walker_type>, shared_walker<walker_type>> walker_;
    loop_state_t<walker_type> loop_state_{};
    semiregular_box<step_type> step_;
    std::uint64_t remaining_ = 0; ///< The elements before the end, the current one included.
};

} // namespace gray::detail
