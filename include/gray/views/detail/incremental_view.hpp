// The view behind `views::incremental`, and its cursor.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/order/detail/walker.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/slot.hpp>
#include <gray/views/detail/constant_start.hpp>
#include <gray/views/detail/incremental_checks.hpp>
#include <gray/views/detail/restarting_source.hpp>
#include <gray/views/detail/step_source.hpp>

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <functional>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// What all iterators of one view share. The state is here and not in the iterator, because
/// range-v3 copies iterators and reads through the copies. `Period` is the type of the option
/// `restart_every`, or `unit` without that option.
template <class Holder, class Start, class Update, class Period>
struct incremental_data {
    using input = std::remove_reference_t<held_range_t<Holder>>;
    using state_type = state_t<Start, input>;

    static constexpr bool restarts = !std::same_as<Period, unit>;
    using plain_input = std::remove_const_t<input>;
    using step_source = std::conditional_t<
        !restarts, plain_step_source<input>,
        std::conditional_t<sized_code<input>, restarting_code_source<plain_input>,
                           restarting_word_source<input>>>;

    // The two ways to find a constant `start`; see constant_start.hpp.
    using comparison = state_comparison<Start, state_type>;
    static constexpr bool samples_start = comparison::is_possible && has_parts<input>;
    static constexpr bool watches_start = comparison::is_possible && !samples_start && restarts &&
                                          std::copy_constructible<state_type>;

    /// A new pass over a stream continues where the last pass ended. Its positions start at 0
    /// again, so two iterators are at the same element only if their words are equal too.
    static constexpr bool reads_stream = !sized_code<input> && !forward_range<input>;

    Holder holder{};
    movable_box<Start> start{};
    movable_box<Update> update{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS Period period{};
    /// In a part of a range of words: the number of words that only lead to the part's first state.
    std::uint64_t lead = 0;
    non_propagating_cache<state_type> state{};
    std::uint64_t state_position = 0; ///< The position of the element that `state` describes.
    GRAY_DETAIL_NO_UNIQUE_ADDRESS std::conditional_t<reads_stream, value_t<input>, unit>
        state_word{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS
    std::conditional_t<watches_start, start_watch<Start, state_type>, unit>
        watch{};

    // NOLINTBEGIN(bugprone-unchecked-optional-access): only a default-constructed view lacks them
    struct cursor {
        using category = std::input_iterator_tag;

        /// A comparison with the end tests only the flag, which keeps a loop short.
        struct place {
            std::uint64_t position;
            bool has_element;

            GRAY_DETAIL_INLINE friend constexpr bool operator==(const place& a, const place& b) {
                return a.has_element == b.has_element &&
                       (!b.has_element || a.position == b.position);
            }
        };

        incremental_data* shared = nullptr;
        step_source steps{};
        std::uint64_t own_position = 0;
        bool has_element = false;

        GRAY_DETAIL_INLINE constexpr const state_type& read() const {
            require_current();
            return *shared->state;
        }

        GRAY_DETAIL_INLINE constexpr place position() const { return {own_position, has_element}; }

        GRAY_DETAIL_INLINE constexpr void next() {
            require_current();
            has_element =
                steps.advance([&](auto step) GRAY_DETAIL_INLINE { apply(std::move(step)); });
        }

        GRAY_DETAIL_INLINE constexpr bool drive(const cursor& end, auto f, auto /*target*/) {
            const auto visit = [&]() GRAY_DETAIL_INLINE {
                if (!f(read())) {
                    return false;
                }
                require_current(); // `f` may have started another pass.
                return true;
            };
            if (end.has_element) { // The loop must stop before the input ends.
                for (; position() != end.position(); next()) {
                    if (!visit()) {
                        return false;
                    }
                }
                return true;
            }
            return !has_element || (visit() && steps.drive([&](auto step) GRAY_DETAIL_INLINE {
                apply(std::move(step));
                return visit();
            }));
        }

        template <class Step>
        GRAY_DETAIL_INLINE constexpr void apply(Step&& step) {
            if constexpr (std::same_as<Step, fresh_start<value_t<input>>>) {
                shared->state.emplace(
                    std::invoke(*shared->start, std::forward<Step>(step).element));
            } else {
                static_cast<void>(
                    std::invoke(*shared->update, *shared->state, std::forward<Step>(step)));
            }
            if constexpr (watches_start) {
                if constexpr (!std::same_as<Step, fresh_start<value_t<input>>>) {
                    shared->watch.after_update(*shared->state, *shared->start, steps.latest);
                } else if (own_position != 0) {
                    shared->watch.after_restart(*shared->state);
                } else if (steps.period != 0) {
                    shared->watch.begin(*shared->state);
                }
            }
            shared->state_position = ++own_position;
            if constexpr (reads_stream) {
                shared->state_word = steps.latest;
            }
        }

        GRAY_DETAIL_INLINE constexpr bool is_stale() const {
            if constexpr (reads_stream) {
                if (shared->state_word != steps.latest) {
                    return true;
                }
            }
            return shared->state_position != own_position || !shared->state.has_value();
        }

        GRAY_DETAIL_INLINE constexpr void require_current() const {
            if (is_stale()) [[unlikely]] {
                fail<std::logic_error>(
                    "views::incremental",
                    "this iterator is stale, because another iterator or begin() has moved the "
                    "view's state; make one pass at a time, use gray::argmin or gray::argmax to "
                    "find the best element, or copy the states to a vector");
            }
        }
    };

    /// Starts a pass.
    GRAY_DETAIL_INLINE constexpr cursor open() {
        if constexpr (samples_start) {
            const bool will_restart =
                restart_period() != 0 && restart_period() < detail::size_of(holder.get());
            if (will_restart || detail::starts_late(holder.get())) {
                check_start(0);
            }
        }
        cursor first{this};
        if constexpr (restarts) {
            first.steps.period = period;
        }
        first.has_element =
            first.steps.open(holder.get(), [&first](auto change) GRAY_DETAIL_INLINE {
                first.apply(std::move(change));
            });
        if constexpr (restarts && !sized_code<input>) {
            for (std::uint64_t left = lead; left != 0; --left) {
                first.next();
            }
        }
        return first;
    }

    /// For a pass from that rank of the input.
    GRAY_DETAIL_INLINE constexpr void check_start([[maybe_unused]] std::uint64_t rank) const {
        if constexpr (samples_start) {
            // The function gets copies, so that the address of this object does not escape.
            if (const std::uint64_t size = detail::size_of(holder.get());
                rank < size && comparison::is_possible_now()) {
                detail::require_varying_start<state_type>(access::part(holder.get(), 0, size), rank,
                                                          Start(*start), Update(*update));
            }
        }
    }
    // NOLINTEND(bugprone-unchecked-optional-access)

    constexpr std::uint64_t restart_period() const {
        if constexpr (restarts) {
            return period;
        } else {
            return 0;
        }
    }

    /// The data of the same view on a part of the input. A code finds its last restart by itself.
    /// Any other part has to include the words from that restart on.
    constexpr auto slice(std::uint64_t first, std::uint64_t last) const {
        if (first != 0 && first != last) { // The part alone may be too short to tell.
            check_start(lead + first);
        }
        const std::uint64_t replayed = sized_code<input> || restart_period() == 0 || first == last
                                           ? 0
                                           : (lead + first) % restart_period();
        auto part = detail::hold(access::part(holder.get(), lead + first - replayed, lead + last));
        return incremental_data<decltype(part), Start, Update, Period>{std::move(part), start,
                                                                       update, period, replayed};
    }
};

template <class Data>
class incremental_view
    : public view_base<incremental_view<Data>, detail::iterator<typename Data::cursor>> {
public:
    incremental_view() = default;
    constexpr explicit incremental_view(Data data) : data_(std::move(data)) {}

    /// Starts a new pass: calls `start` on the first element, and replaces the view's state.
    GRAY_DETAIL_INLINE constexpr auto begin() { return detail::make_iterator(data_.open()); }

    /// The iterator after the last state.
    GRAY_DETAIL_INLINE constexpr detail::iterator<typename Data::cursor> end() const { return {}; }

    /// The number of states, which is the size of the input.
    constexpr std::uint64_t size()
        requires sized_range<typename Data::input>
    {
        return detail::size_of(data_.holder.get()) - data_.lead;
    }

    /// The number of states, which is the size of the input.
    constexpr std::uint64_t size() const
        requires sized_range<held_range_t<const decltype(Data::holder)>>
    {
        return detail::size_of(data_.holder.get()) - data_.lead;
    }

private:
    friend access;

    /// Used by `split`.
    constexpr auto part_(std::uint64_t first, std::uint64_t last) const
        requires has_parts<typename Data::input>
    {
        auto sliced = data_.slice(first, last);
        return incremental_view<decltype(sliced)>(std::move(sliced));
    }

    constexpr std::uint64_t restart_period_() const
        requires has_parts<typename Data::input>
    {
        return std::max(data_.restart_period(), detail::restart_period_of(data_.holder.get()));
    }

    constexpr auto& input_() { return data_.holder.get(); }

    Data data_;
};

} // namespace gray::detail
