// `ranked`: the result of a search for the best elements of a range.
#pragma once

#include <gray/detail/format.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <type_traits>

namespace gray {

/// A result of `argmin`, `smallest` and their like: a position in a range, and the key of the
/// element there. It prints as "17 at rank 5", and options such as a precision apply to the key.
template <std::movable K>
struct ranked {
    std::uint64_t rank; ///< The position in the range that was searched, counted from 0.
    K value;            ///< The key of the element at that position.

    friend bool operator==(const ranked&, const ranked&) = default;
};

/// Lets you write `ranked{5, 17}` without naming the type of the key.
template <std::movable K>
ranked(std::uint64_t, K) -> ranked<K>;

namespace detail {

/// The key of a search under a constraint is optional. This is the type of its value.
template <class K>
struct key_value : std::type_identity<K> {};

template <class Value>
struct key_value<std::optional<Value>> : std::type_identity<Value> {};

template <class K>
struct printer<ranked<K>> {
    using formatted_type = typename key_value<K>::type;
    static constexpr std::string_view own_types{};

    static std::string text(const ranked<K>& best, const std::ostream* style = nullptr) {
        return detail::concatenate(detail::text_of(best.value, style), " at rank ", best.rank);
    }

    static std::string formatted(const ranked<K>& best, const std::string& options, auto format) {
        if constexpr (is_instance<K, std::optional>) {
            return best.value
                       ? detail::concatenate(format(*best.value, options), " at rank ", best.rank)
                       : text(best);
        } else {
            return detail::concatenate(format(best.value, options), " at rank ", best.rank);
        }
    }
};

} // namespace detail
} // namespace gray
