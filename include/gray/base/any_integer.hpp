// An integer of any type, so that one braced list may mix them.
#pragma once

#include <gray/base/error.hpp>

#include <initializer_list>

namespace gray::detail {

struct any_integer {
    longest_unsigned bits;
    bool negative;

    template <integer I>
    constexpr any_integer(I given)
        : bits(static_cast<longest_unsigned>(+given)), negative(is_negative(given)) {}

    /// Returns `f(number)`, where `number` has a type that holds the value.
    GRAY_DETAIL_INLINE constexpr auto visit(auto f) const {
        return negative ? f(static_cast<longest_signed>(bits)) : f(bits);
    }

    /// The value in the type of its limits. Throws an `Error` if it is outside them.
    template <class Error = std::invalid_argument, integer Limit>
    GRAY_DETAIL_INLINE constexpr Limit checked(const char* where, const char* what,
                                               std::type_identity_t<Limit> low, Limit high) const {
        return visit([&](auto number) GRAY_DETAIL_INLINE {
            return detail::checked<Error>(where, what, number, low, high);
        });
    }
};

using braced_integers = std::initializer_list<any_integer>;

} // namespace gray::detail
