// How `views::incremental` reads its input: the first element, and then one step at a time.
//
// A step source reads no further than it must, and has these members:
//   open(input, f)   calls `f` on a `fresh_start`; returns false if the input is empty
//   advance(f)       calls `f` on the next step; returns false if there is none
//   drive(f)         calls `f` on each remaining step while `f` returns true
#pragma once

#include <gray/order/steps.hpp>
#include <gray/ranges/detail/drive.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class R>
using steps_t = decltype(gray::steps(std::declval<R>()));

/// An element whose state comes from `start`, and not from `update`.
template <class Element>
struct fresh_start {
    Element element;
};

/// The step source of a code, which has steps of its own.
template <class Code>
struct code_step_source {
    iterator_t<steps_t<const Code&>> it{};
    iterator_t<steps_t<const Code&>> end{};

    GRAY_DETAIL_INLINE constexpr bool open(const Code& code, auto f) {
        if (code.empty()) {
            return false;
        }
        it = detail::read_front_and_begin_steps(code, [&f](value_t<Code> first) GRAY_DETAIL_INLINE {
            f(fresh_start<value_t<Code>>{std::move(first)});
        });
        end = gray::steps(code).end();
        return true;
    }

    GRAY_DETAIL_INLINE constexpr bool advance(auto f) {
        if (it == end) {
            return false;
        }
        f(*it);
        ++it;
        return true;
    }

    GRAY_DETAIL_INLINE constexpr bool drive(auto f) { return detail::drive_each(it, end, f); }
};

/// The step source of any other range of words. It compares each word with the one before.
/// `gray::steps` would not do, because it reads the second word before the first state is needed.
template <class R>
struct word_step_source {
    iterator_t<R> it{};
    sentinel_t<R> end{};
    value_t<R> latest{};
    std::int64_t index = 0;

    constexpr bool open(R& words, auto f) {
        it = detail::begin_of(words);
        end = detail::end_of(words);
        if (it == end) {
            return false;
        }
        latest = *it;
        f(fresh_start<value_t<R>>{latest});
        return true;
    }

    GRAY_DETAIL_INLINE constexpr bool advance(auto f) {
        if (++it == end) {
            return false;
        }
        f(step_to(*it));
        return true;
    }

    GRAY_DETAIL_INLINE constexpr bool drive(auto f) {
        return detail::drive_each(++it, end, [&](auto&& word) GRAY_DETAIL_INLINE {
            return f(step_to(std::forward<decltype(word)>(word)));
        });
    }

private:
    GRAY_DETAIL_INLINE constexpr auto step_to(value_t<R> word) {
        auto step = binary_step_reader<R>{}(latest, word, index++);
        latest = std::move(word);
        return step;
    }
};

template <class R>
using plain_step_source =
    std::conditional_t<sized_code<R>, code_step_source<std::remove_const_t<R>>,
                       word_step_source<R>>;

} // namespace gray::detail
