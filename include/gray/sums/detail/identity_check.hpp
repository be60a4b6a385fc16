// Finds out whether the identity that a user gave changes a weight by more than rounding does.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/any_range.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <tuple>
#include <utility>

namespace gray::detail::helpers {

template <class T>
concept range_of_parts = input_range<T> && !std::same_as<value_t<T>, std::remove_const_t<T>>;

/// Whether `==` compiles. A container declares it even if its entries have none.
template <class T>
inline constexpr bool is_comparable = std::equality_comparable<T>;

template <range_of_parts T>
    requires std::equality_comparable<T>
inline constexpr bool is_comparable<T> = is_comparable<value_t<T>>;

template <template <class...> class Tuple, class... T>
    requires pair_or_tuple<Tuple<T...>>
inline constexpr bool is_comparable<Tuple<T...>> = (is_comparable<T> && ...);

/// Whether `result` is `expected`, apart from the rounding of its floating-point numbers. An
/// operation such as 1 - (1 - a) * (1 - b) rounds a small number as much as it rounds 1.
template <class T>
bool is_near(const T& result, const T& expected) {
    if constexpr (std::floating_point<T>) {
        const T size = std::max({expected, -expected, T(1)});
        const T tolerance = 64 * std::numeric_limits<T>::epsilon() * size;
        return result == expected || (size <= std::numeric_limits<T>::max() &&
                                      std::max(result - expected, expected - result) <= tolerance);
    } else if constexpr (duration<T>) {
        return helpers::is_near(result.count(), expected.count());
    } else if constexpr (pair_or_tuple<T>) {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return (helpers::is_near(std::get<Index>(result), std::get<Index>(expected)) && ...);
        }(std::make_index_sequence<std::tuple_size_v<T>>{});
    } else if constexpr (range_of_parts<const T> && requires { result.begin() == result.end(); } &&
                         std::ranges::common_range<const T>) {
        using part = value_t<const T>;
        return result == expected ||
               std::equal(result.begin(), result.end(), expected.begin(), expected.end(),
                          [](const part& a, const part& b) { return helpers::is_near(a, b); });
    } else {
        return result == expected;
    }
}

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
