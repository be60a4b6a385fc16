// The bad steps of a range, found lazily.
#pragma once

#include <gray/ranges/adapted_view.hpp>
#include <gray/ranges/closure.hpp>
#include <gray/views/pair_cursor.hpp>
#include <gray/words/violation.hpp>

#include <cstdint>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

template <class R>
class violation_cursor {
public:
    using category =
        std::conditional_t<forward_range<R>, std::forward_iterator_tag, std::input_iterator_tag>;

    /// The end.
    violation_cursor() = default;

    constexpr violation_cursor(R& range, rules chosen)
        : pair_(pair_cursor<R>::first_of(range)), rules_(chosen), done_(pair_.done()) {
        if (rules_.cyclic) {
            first_ = pair_.from;
        }
        skip_good_steps();
    }

    constexpr violation<value_t<R>> read() const {
        return {index_, pair_.from, pair_.to, pair_.read()};
    }

    constexpr void next() {
        step();
        skip_good_steps();
    }

    /// No plain number, whose differences would pass for distances.
    constexpr std::pair<bool, std::uint64_t> position() const {
        return {done_, done_ ? 0 : index_};
    }

private:
    /// The closing step is held as a pair at the input's end.
    constexpr void step() {
        ++index_;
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
        while (!done_ && allows(rules_, pair_.read())) {
            step();
        }
    }

    pair_cursor<R> pair_;
    value_t<R> first_{};
    std::uint64_t index_ = 0;
    rules rules_;
    bool done_ = true;
};

struct bad_steps {
    rules chosen;

    template <class R>
    constexpr auto begin(R& range) const {
        return detail::iterate(violation_cursor<R>(range, chosen));
    }

    template <class R>
    constexpr auto end(R& /*range*/) const {
        return detail::iterate(violation_cursor<R>());
    }
};

struct violations_adaptor {
    template <holdable_range R>
        requires measurable_range<R>
    constexpr auto operator()(R&& range, rules chosen = {}) const {
        return detail::adapt(std::forward<R>(range), bad_steps{chosen});
    }

    constexpr auto operator()(rules chosen = {}) const {
        return detail::bind<violations_adaptor>(chosen);
    }
};

} // namespace detail

namespace views {

/// `violations` or `violations(rules)`: a `violation` for each bad step. It is a forward range if
/// the input is, and reads each element once; every `begin()` searches up to the first violation.
inline constexpr detail::closure<detail::violations_adaptor> violations{};

} // namespace views
} // namespace gray
