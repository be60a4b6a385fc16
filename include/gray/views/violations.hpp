// `views::violations`: a lazy view of the bad steps in a range.
#pragma once

#include <gray/order/detail/metric.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/ranges/detail/pair_cursor.hpp>
#include <gray/views/detail/not_words.hpp>
#include <gray/words/violation.hpp>

#include <cstdint>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

namespace helpers {
/// Makes the `violation` for a bad step. If the elements are views into a single-pass input, the
/// result owns copies of their entries.
template <class R>
constexpr auto record(std::int64_t index, const saved_element<R>& from, const saved_element<R>& to,
                      int distance) {
    using T = value_t<R>;
    const auto at = static_cast<std::uint64_t>(index);
    if constexpr (!needs_deep_copies<R>) {
        return violation<T>{at, from.get(), to.get(), distance};
    } else if constexpr (forward_range<R>) {
        return violation<T>{at, from.original.get(), to.original.get(), distance};
    } else if constexpr (rebindable_view<T>) {
        const auto before = std::make_shared<owned_t<T>>(from.copy.get());
        const auto after = std::make_shared<owned_t<T>>(to.copy.get());
        return violation<T>{
            at, detail::view_of<T>(*before), detail::view_of<T>(*after), distance, {before, after}};
    } else {
        return violation<owned_t<T>>{at, from.copy.get(), to.copy.get(), distance};
    }
}
} // namespace helpers

template <class R>
using violation_t = decltype(detail::record<R>(0, saved_element<R>{}, saved_element<R>{}, 0));

template <class Metric>
struct metric_reader {
    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Metric> metric{};

    constexpr int operator()(const auto& from, const auto& to, std::int64_t /*index*/) const {
        return detail::distance_under(metric.get(), from, to);
    }
};

template <class R, class Metric>
class violation_cursor {
    using pair_type = pair_cursor<R, metric_reader<Metric>>;

public:
    using category =
        std::conditional_t<forward_range<R>, std::forward_iterator_tag, std::input_iterator_tag>;

    /// Constructs the end cursor.
    violation_cursor() = default;

    constexpr violation_cursor(R& range, rules chosen, const const_box<Metric>& metric)
        : pair_(pair_type::first_of(range, {metric})), rules_(chosen), done_(pair_.done()) {
        if (rules_.cyclic) {
            first_ = pair_.from;
        }
        skip_good_steps();
    }

    constexpr violation_t<R> read() const {
        return detail::record<R>(pair_.index, pair_.from, pair_.to, distance_);
    }

    constexpr void next() {
        step();
        skip_good_steps();
    }

    /// A pair, and not a plain index, so that iterators cannot be subtracted. The difference
    /// between two indices is not the number of violations between them.
    constexpr std::pair<bool, std::int64_t> position() const {
        return {done_, done_ ? 0 : pair_.index};
    }

private:
    /// Moves to the next pair. With `cyclic`, the last pair is the last element and the first.
    constexpr void step() {
        if (pair_.done()) {
            done_ = true;
            return;
        }
        pair_.next();
        if (pair_.done()) {
            pair_.to = first_;
            done_ = !rules_.cyclic;
        }
    }

    constexpr void skip_good_steps() {
        for (; !done_; step()) {
            distance_ = pair_.read();
            if (!allows(rules_, distance_)) {
                return;
            }
        }
    }

    pair_type pair_;
    saved_element<R> first_{};
    int distance_ = 0;
    rules rules_;
    bool done_ = true;
};

template <class Metric>
struct violations_policy {
    rules chosen;
    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Metric> metric{};

    template <class R>
    constexpr auto begin(R& range) const {
        return detail::make_iterator(violation_cursor<R, Metric>(range, chosen, metric));
    }

    template <class R>
    constexpr auto end(R& /*range*/) const {
        return detail::make_iterator(violation_cursor<R, Metric>());
    }
};

/// The result of `views::violations(rules, metric)`, which waits for its range.
template <class Metric>
struct bound_violations {
    violations_policy<Metric> policy;

    template <holdable_range R>
        requires metric_for<Metric, R>
    constexpr auto operator()(R&& range) const {
        return detail::adapt(std::forward<R>(range), policy);
    }
};

struct violations_adaptor {
    template <holdable_range R, metric_for<R> Metric = hamming_fn>
    constexpr auto operator()(R&& range, rules chosen = {}, Metric metric = {}) const {
        return (*this)(chosen, std::move(metric))(std::forward<R>(range));
    }

    template <std::copy_constructible Metric = hamming_fn>
    constexpr auto operator()(rules chosen = {}, Metric metric = {}) const {
        return closure{bound_violations<Metric>{{chosen, const_box<Metric>(std::move(metric))}}};
    }
};

} // namespace detail

namespace views {

/// `range | views::violations` gives a `violation` for each pair of neighbours whose Hamming
/// distance is not 1. `violations(rules)` changes what is checked, and `violations(rules, metric)`
/// measures with your own function `(a, b) -> int`.
///
/// The view is a forward range if its input is. Each call of `begin()` searches for the first
/// violation again.
inline constexpr detail::closure<detail::violations_adaptor> violations{};

} // namespace views
} // namespace gray
