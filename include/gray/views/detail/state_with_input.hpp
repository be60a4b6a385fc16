// `views::with_input` of `views::incremental`. It is an ordinary `incremental`, whose state is an
// `input_and_result` that holds the user's state.
#pragma once

#include <gray/order/code_view.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/views/detail/input_and_result.hpp>
#include <gray/views/incremental.hpp>
#include <gray/words/detail/bare_word.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <iterator>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class Start>
struct start_with_input {
    Start start;

    template <class Element>
    constexpr auto operator()(Element first) {
        using state = std::decay_t<std::invoke_result_t<Start&, Element>>;
        return input_and_result<Element, state>{first, std::invoke(start, std::move(first))};
    }

    static constexpr const auto& users_part(const auto& pair) { return pair.result; }
};

/// A step between two words names the new word. The steps of a code need not name its element.
template <class Update, bool StepHasInput>
struct update_with_input {
    Update update;

    template <class Pair, class Step>
    GRAY_DETAIL_INLINE constexpr void operator()(Pair& pair, Step step) {
        if constexpr (StepHasInput && std::same_as<decltype(pair.input), minterm>) {
            pair.input = detail::with_number(pair.input, step.word);
        } else if constexpr (StepHasInput) {
            pair.input = step.word;
        }
        static_cast<void>(std::invoke(update, pair.result, std::move(step)));
    }
};

/// Reads a code beside its states, and stores each element in the state.
template <class States, class Code>
struct code_following_cursor {
    using category = std::input_iterator_tag;

    iterator_t<States> it{};
    iterator_t<const Code> element{};

    GRAY_DETAIL_INLINE constexpr const value_t<States>& read() const { return *it; }
    GRAY_DETAIL_INLINE constexpr const iterator_t<States>& position() const { return it; }

    GRAY_DETAIL_INLINE constexpr void next() {
        if (++it != iterator_t<States>()) {
            ++element;
            store(*it);
        }
    }

    GRAY_DETAIL_INLINE constexpr bool drive(const code_following_cursor& last, auto sink,
                                            auto /*target*/) {
        bool is_first = true;
        return detail::drive_each(it, last.it, [&](const auto& pair) GRAY_DETAIL_INLINE {
            if (!std::exchange(is_first, false)) {
                ++element;
                store(pair);
            }
            return sink(pair);
        });
    }

    /// The state is not constant. Only the reference that its view gives is.
    GRAY_DETAIL_INLINE constexpr void store(const value_t<States>& pair) const {
        const_cast<value_t<States>&>(pair).input = *element;
    }
};

struct code_following_policy {
    static constexpr bool is_elementwise = true;

    template <class States>
    GRAY_DETAIL_INLINE constexpr auto begin(States& states) const {
        using code = std::remove_cvref_t<decltype(access::input(states))>;
        code_following_cursor<States, code> first{states.begin(), access::input(states).begin()};
        if (first.it != states.end()) { // A slice may have begun at an earlier restart.
            first.store(*first.it);
        }
        return detail::make_iterator(std::move(first));
    }

    template <class States>
    constexpr auto end(States& states) const {
        return decltype(begin(states))();
    }

    constexpr std::uint64_t size(sized_range auto& states) const { return detail::size_of(states); }
};

namespace helpers {
template <class R, class Start, class Update, class Period>
constexpr auto states_with_input(R&& range, const bound_incremental<Start, Update, Period>& given) {
    if constexpr (bound_incremental<Start, Update, Period>::template accepts<R>()) {
        constexpr bool is_code = sized_code<std::remove_cvref_t<R>>;
        auto states = given.view_of(std::forward<R>(range), start_with_input<Start>{given.start},
                                    update_with_input<Update, !is_code>{given.update});
        if constexpr (is_code) {
            return detail::adapt(std::move(states), code_following_policy{});
        } else {
            return states;
        }
    } else {
        return given(std::forward<R>(range)); // A range prevents further errors.
    }
}
} // namespace helpers

} // namespace gray::detail
