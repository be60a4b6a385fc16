// The cursor of a code whose walker gives elements by value: it steps forward, and seeks otherwise.
#pragma once

#include <gray/order/walker.hpp>
#include <gray/ranges/box.hpp>

#include <cstdint>
#include <iterator>
#include <optional>

namespace gray::detail {

template <class Order>
class seek_cursor {
public:
    using category = std::random_access_iterator_tag;

    seek_cursor() = default;
    constexpr seek_cursor(const box<Order>& source, std::uint64_t rank, std::uint64_t last)
        : order_(source), rank_(rank), last_(last) {
        advance(0);
    }

    constexpr std::uint64_t position() const { return rank_; }
    constexpr void prev() { advance(-1); }

    constexpr void advance(std::int64_t n) {
        rank_ += static_cast<std::uint64_t>(n);
        if (rank_ != last_) {
            pace_ = detail::pace_of(walker_.emplace(order_.get().walk(rank_)));
        }
    }

    // NOLINTBEGIN(bugprone-unchecked-optional-access): only the end may lack a walker
    constexpr element_t<Order> read() const { return walker_->element(); }

    constexpr void next() {
        if (++rank_ != last_) {
            detail::take_step(*walker_, pace_);
        }
    }

    template <class F>
    constexpr bool drive(const seek_cursor& end, F f) {
        const auto emit = [&](const auto& /*step*/) GRAY_DETAIL_INLINE { return f(read()); };
        return rank_ == end.rank_ ||
               (f(read()) && detail::take_steps(*walker_, pace_, end.rank_ - rank_ - 1, emit));
    }
    // NOLINTEND(bugprone-unchecked-optional-access)

private:
    box<Order> order_;
    std::optional<walker_t<Order>> walker_;
    pace_t<walker_t<Order>> pace_{};
    std::uint64_t rank_ = 0;
    std::uint64_t last_ = 0;
};

} // namespace gray::detail
