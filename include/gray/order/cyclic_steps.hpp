// The steps of a cyclic code, including the step from its last element back to its first.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/steps.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/slot.hpp>

#include <cstdint>
#include <tuple>
#include <utility>

namespace gray {
namespace detail {

/// Reads the steps in `R`, and then one more step, `closing`.
template <class R>
struct closing_cursor {
    using category = category_t<R>;

    iterator_t<R> it{};
    iterator_t<R> end{};
    semiregular_box<value_t<R>> closing{};
    bool closed = false; ///< Whether the cursor has moved past `closing`, and so is at its end.

    constexpr value_t<R> read() const { return it == end ? closing.get() : *it; }

    /// For a random-access input, this is 0 at `closing` and 1 at the end.
    constexpr auto position() const {
        if constexpr (subtractable<iterator_t<R>, iterator_t<R>>) {
            return (it - end) + (closed ? 1 : 0);
        } else {
            return std::tie(closed, it);
        }
    }

    constexpr void next() {
        closed = it == end;
        if (!closed) {
            ++it;
        }
    }

    constexpr void prev() {
        if (!std::exchange(closed, false)) {
            --it;
        }
    }

    constexpr void advance(std::int64_t n) {
        const bool was_closed = std::exchange(closed, position() + n > 0);
        it += n + (was_closed ? 1 : 0) - (closed ? 1 : 0);
    }

    GRAY_DETAIL_INLINE constexpr bool drive(const closing_cursor& last, auto sink, auto target) {
        return closed || (detail::drive(it, last.it, sink, target) &&
                          (!last.closed || sink(value_t<R>(closing.get()))));
    }
};

/// The `adapted_view` policy that appends the closing step. A default-constructed one appends
/// nothing.
template <class Step>
struct append_step_policy {
    semiregular_box<Step> closing{};
    bool closes = false;

    append_step_policy() = default;
    constexpr explicit append_step_policy(Step step) : closes(true) {
        closing.assign(std::move(step));
    }

    template <class R>
    constexpr auto begin(R& range) const {
        return detail::make_iterator(
            closing_cursor<R>{range.begin(), range.end(), closing, !closes});
    }

    template <class R>
    constexpr auto end(R& range) const {
        return detail::make_iterator(closing_cursor<R>{range.end(), range.end(), closing, true});
    }

    constexpr std::uint64_t size(sized_range auto& range) const {
        return detail::size_of(range) + (closes ? 1U : 0U);
    }
};

namespace helpers {
/// The step from a code's last word back to its first.
template <word_or_minterm W>
constexpr binary_step<bare_word_t<W>> closing_step(const W& last, const W& first) {
    if (const auto found = detail::step_between(last, first)) {
        return *found;
    }
    fail<std::invalid_argument>("cyclic_steps", "the code's ends, ",
                                pattern("cyclic_steps", detail::bare_word(last)), " and ",
                                pattern("cyclic_steps", detail::bare_word(first)), ", are ",
                                gray::hamming(last, first), " bits apart, not 1");
}

template <class Order>
constexpr auto closing_step(const code_view<Order>& view) {
    const auto last = view.back();
    const auto first = view.front();
    if constexpr (has_step<Order>) {
        if (const int apart = view.metric()(last, first); apart != 1) {
            fail<std::invalid_argument>("cyclic_steps", "the code's ends, ",
                                        detail::lazy_text(last), " and ", detail::lazy_text(first),
                                        ", are ", apart, " changes apart, not 1");
        }
        return access::ranks(view).source.get().step(last, first);
    } else {
        return detail::closing_step(last, first);
    }
}
} // namespace helpers

} // namespace detail

/// The steps of a code, followed by the step from its last element back to its first. A code with
/// fewer than two elements has no steps. Throws `std::invalid_argument` if the last element and the
/// first are not one change apart.
template <order Order>
    requires detail::word_or_minterm<detail::element_t<Order>> ||
             (detail::has_step<Order> &&
              requires(const detail::code_view<Order>& any) { any.metric(); })
constexpr auto cyclic_steps(const detail::code_view<Order>& view) {
    using policy = detail::append_step_policy<decltype(detail::closing_step(view))>;
    return detail::adapt(gray::steps(view),
                         view.size() < 2 ? policy{} : policy{detail::closing_step(view)});
}

} // namespace gray
