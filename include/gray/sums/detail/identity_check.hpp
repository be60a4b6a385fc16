// Finds out whether the identity that a user gave changes a weight by more than rounding does.
#pragma once

#include <gray/ranges/detail/comparison.hpp>

namespace gray::detail::helpers {

/// `combine` is the user's operation. The result is false if sums have no `==`.
template <class Sum>
bool identity_changes([[maybe_unused]] const Sum& identity, [[maybe_unused]] const Sum& weight,
                      [[maybe_unused]] const auto& combine) {
    if constexpr (is_comparable<Sum>) {
        const Sum result = combine(weight, identity);
        // A NaN equals nothing. The product of 1 and an infinite complex number has one too.
        // NOLINTNEXTLINE(misc-redundant-expression)
        if (const bool is_number = result == result; !is_number || result == weight) {
            return !(identity == identity); // NOLINT(misc-redundant-expression)
        }
        // A wrong identity can be as near as that, if the weights are tiny. It then changes itself,
        // as in a sum, or takes the place of a weight that the operation can hold, as in a maximum.
        return !detail::is_near(result, weight) || !(combine(identity, identity) == identity) ||
               (result == identity && !(combine(weight, weight) == identity));
    } else {
        return false;
    }
}

} // namespace gray::detail::helpers
