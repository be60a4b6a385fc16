// The element of `views::with_input`.
#pragma once

#include <gray/detail/format.hpp>
#include <gray/ranges/detail/owned.hpp>

#include <concepts>
#include <ostream>
#include <string>

namespace gray::detail {

/// An element of a range, and what an adaptor gives for it. It prints as "011 -> 010".
template <class Input, class Result>
struct input_and_result {
    Input input;
    Result result;

    friend constexpr bool operator==(const input_and_result& a, const input_and_result& b)
        requires std::equality_comparable<Input> && std::equality_comparable<Result>
    {
        return a.input == b.input && a.result == b.result;
    }
};

template <class Input, class Result>
struct helpers::ownership<input_and_result<Input, Result>>
    : owned_as<input_and_result<owned_t<Input>, owned_t<Result>>,
               is_non_owning<Input> || is_non_owning<Result>> {
    static constexpr input_and_result<owned_t<Input>, owned_t<Result>>
    copy(const input_and_result<Input, Result>& pair) {
        return {detail::owned_copy<owned_t<Input>>(pair.input),
                detail::owned_copy<owned_t<Result>>(pair.result)};
    }
};

template <class Input, class Result>
struct printer<input_and_result<Input, Result>> {
    static std::string text(const input_and_result<Input, Result>& pair,
                            const std::ostream* style = nullptr) {
        return detail::concatenate(detail::text_of(pair.input, style), " -> ",
                                   detail::text_of(pair.result, style));
    }
};

using gray::operator<<;

} // namespace gray::detail
