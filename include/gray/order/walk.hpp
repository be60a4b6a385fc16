// The cursors of the codes whose elements are vectors, which change one buffer in place.
//
// In each such code one position sweeps to and fro, and the rest change only when it turns round.
// The sweep is three integers that stay in registers. An order's `walker` has the remainder:
//   walker(order, rank)
//   element                  the buffer
//   start()                  the sweep that is under way at that rank
//   glide(element, sweep)    static: one step of the sweep
//   turn(element, sweep)     the step after a sweep has run out; sets up the next one
//   can_run(), run(element, visit)   optionally, a loop of its own that beats sweeping
#pragma once

#include <gray/base/error.hpp>
#include <gray/ranges/any_range.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace gray::detail {

struct sweep {
    int left = 0; ///< Steps before the turn.
    int position = 0;
    int direction = 0;
};

template <class Order, bool Steps>
class walk_cursor {
    using walker = typename Order::walker;
    using step_type = typename Order::step_type;

public:
    using category = std::input_iterator_tag;

    walk_cursor() = default;

    walk_cursor(const Order& order, std::uint64_t rank, std::uint64_t last) : ahead_(last - rank) {
        if (ahead_ != 0) {
            walker_ = std::make_shared<walker>(order, Steps ? rank - 1 : rank);
            sweep_ = walker_->start();
            if constexpr (Steps) {
                ++ahead_;
                next();
            }
        }
    }

    const std::vector<int>& read() const
        requires(!Steps)
    {
        return walker_->element;
    }

    step_type read() const
        requires Steps
    {
        return step_;
    }

    std::uint64_t position() const { return 0 - ahead_; }

    [[gnu::always_inline]] void next() {
        unshare();
        if (--ahead_ == 0) {
            return;
        }
        int* const element = walker_->element.data();
        if (sweep_.left != 0) {
            --sweep_.left;
            step_ = walker::glide(element, sweep_);
        } else {
            step_ = walker_->turn(element, sweep_);
        }
    }

    /// Tests for the end once for each sweep instead of once for each step.
    template <class F>
    bool drive(const walk_cursor& end, F f) {
        std::uint64_t count = ahead_ - end.ahead_;
        if (count == 0) {
            return true;
        }
        unshare();
        walker& state = *walker_;
        int* const element = state.element.data();
        sweep current = sweep_;
        const auto visit = [&](step_type step) {
            if constexpr (Steps) {
                return f(step_type(step));
            } else {
                return f(std::as_const(state.element));
            }
        };
        if constexpr (requires { state.can_run(); }) {
            if (state.can_run()) {
                bool wanted = true;
                const auto counted = [&](step_type step) {
                    wanted = visit(step);
                    return wanted && --count != 0;
                };
                if (counted(step_)) {
                    state.run(element, counted);
                }
                return wanted;
            }
        }
        for (step_type step = step_;; step = state.turn(element, current)) {
            if (!visit(step)) {
                return false;
            }
            const bool is_last = --count <= static_cast<std::uint64_t>(current.left);
            int left = is_last ? static_cast<int>(count) : current.left;
            count -= static_cast<std::uint64_t>(left);
            for (; left != 0; --left) {
                if (!visit(walker::glide(element, current))) {
                    return false;
                }
            }
            if (is_last) {
                return true;
            }
        }
    }

private:
    [[gnu::always_inline]] void unshare() {
        if (walker_.use_count() != 1) [[unlikely]] {
            // Only cold calls on locals, so that the cursor itself can live in registers.
            std::shared_ptr<walker> own = copy(*walker_);
            drop(std::move(walker_));
            walker_ = std::move(own);
        }
    }

    [[gnu::cold, gnu::noinline]] static std::shared_ptr<walker> copy(const walker& shared) {
        return std::make_shared<walker>(shared);
    }

    [[gnu::cold, gnu::noinline]] static void drop(std::shared_ptr<walker> shared) noexcept {
        shared.reset();
    }

    // Copies share the buffer until one of them moves on: range-v3 reads through temporary copies
    // of an iterator, which must neither allocate nor leave the reference dangling.
    std::shared_ptr<walker> walker_;
    sweep sweep_;
    step_type step_{};
    std::uint64_t ahead_ = 0; ///< Elements before the end, this one included.
};

template <class T>
concept integer_range = input_range<T> && integer<value_t<T>>;

/// The part of an order that is the same for all of these codes. `Order` adds `step_type`,
/// `walker`, `unrank(rank)` and `rank_of(vector)`.
template <class Order>
// NOLINTNEXTLINE(bugprone-crtp-constructor-accessibility): an order may be an aggregate
struct walked_order {
    using value_type = std::vector<int>;

    template <class T>
    static constexpr bool accepts = integer_range<const T> && forward_range<const T>;

    std::optional<std::uint64_t> find(const auto& element) const {
        value_type entries;
        for (const auto entry : element) {
            if (!is_between(entry, 0, int_max)) {
                return std::nullopt;
            }
            entries.push_back(static_cast<int>(entry));
        }
        return self().rank_of(entries);
    }

    static std::string text(const auto& element) {
        std::string list = "{";
        for (const auto entry : element) {
            list.append(list.size() == 1 ? "" : ", ").append(detail::describe(entry));
        }
        return list.append("}");
    }

    auto element_cursor(std::uint64_t rank, std::uint64_t last) const {
        return walk_cursor<Order, false>(self(), rank, last);
    }

    auto step_cursor(std::uint64_t rank, std::uint64_t last) const {
        return walk_cursor<Order, true>(self(), rank, last);
    }

private:
    const Order& self() const { return static_cast<const Order&>(*this); }
};

} // namespace gray::detail
