// Compares a user's values, which may contain numbers that round.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/any_range.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace gray::detail::helpers {

template <class T>
concept range_of_parts = input_range<T> && !is_instance<std::remove_const_t<T>, std::optional> &&
                         !std::same_as<value_t<T>, std::remove_const_t<T>>;

/// Whether `==` compiles. A container declares it even if its entries have none.
template <class T>
inline constexpr bool is_comparable = std::equality_comparable<T>;

template <range_of_parts T>
    requires std::equality_comparable<T>
inline constexpr bool is_comparable<T> = is_comparable<value_t<T>>;

/// `std::stack` and `std::queue` declare it for every container.
template <std::equality_comparable T>
    requires(!range_of_parts<T>) && requires { typename T::container_type; }
inline constexpr bool is_comparable<T> = is_comparable<typename T::container_type>;

/// So do `std::pair`, `std::tuple`, `std::optional` and `std::variant`, for all members.
template <template <class...> class Tuple, class... T>
    requires pair_or_tuple<Tuple<T...>> || is_instance<Tuple<T...>, std::optional> ||
                 requires(Tuple<T...> choice) { choice.valueless_by_exception(); }
inline constexpr bool is_comparable<Tuple<T...>> =
    std::conjunction_v<std::bool_constant<is_comparable<T>>...>;

/// Whether `result` is `expected`, apart from the rounding of its floating-point numbers. An
/// operation such as 1 - (1 - a) * (1 - b) rounds a small number as much as it rounds 1. A
/// number may also differ by the fraction `slack` of its size.
template <class T>
constexpr bool is_near(const T& result, const T& expected, [[maybe_unused]] float slack = 0) {
    if constexpr (std::floating_point<T>) {
        const T size = std::max(expected, -expected);
        const T tolerance =
            64 * std::numeric_limits<T>::epsilon() * std::max(size, T(1)) + T(slack) * size;
        return result == expected || (size <= std::numeric_limits<T>::max() &&
                                      std::max(result - expected, expected - result) <= tolerance);
    } else if constexpr (is_instance<T, std::optional>) {
        return result && expected ? helpers::is_near(*result, *expected, slack)
                                  : !result && !expected;
    } else if constexpr (duration<T>) {
        return helpers::is_near(result.count(), expected.count(), slack);
    } else if constexpr (pair_or_tuple<T>) {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return (helpers::is_near(std::get<Index>(result), std::get<Index>(expected), slack) &&
                    ...);
        }(std::make_index_sequence<std::tuple_size_v<T>>{});
    } else if constexpr (range_of_parts<const T> && requires { result.begin() == result.end(); } &&
                         std::ranges::common_range<const T>) {
        using part = value_t<const T>;
        return result == expected ||
               std::equal(
                   result.begin(), result.end(), expected.begin(), expected.end(),
                   [slack](const part& a, const part& b) { return helpers::is_near(a, b, slack); });
    } else {
        return result == expected;
    }
}

} // namespace gray::detail::helpers
