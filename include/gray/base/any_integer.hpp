// An integer of any type, so that one braced list may mix them.
#pragma once

#include <gray/base/error.hpp>

namespace gray::detail {

struct any_integer {
    longest_unsigned bits;
    bool negative;

    template <integer I>
    constexpr any_integer(I given)
        : bits(static_cast<longest_unsigned>(+given)), negative(is_negative(given)) {}

    /// As `detail::checked`.
    template <class Error = std::invalid_argument, integer Limit>
    GRAY_DETAIL_INLINE constexpr Limit checked(const char* where, const char* what,
                                               std::type_identity_t<Limit> low, Limit high) const {
        return negative ? detail::checked<Error>(where, what, static_cast<longest_signed>(bits),
                                                 low, high)
                        : detail::checked<Error>(where, what, bits, low, high);
    }
};

} // namespace gray::detail
