// Reads two ranges side by side, for the distances of two lists.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <ranges>
#include <type_traits>

namespace gray::detail::helpers {

template <class A, class B>
concept comparable_entries = std::equality_comparable_with<std::ranges::range_reference_t<A>,
                                                           std::ranges::range_reference_t<B>>;

template <class R, class T = std::ranges::range_value_t<R>>
concept may_be_packed = std::same_as<T, std::byte> || (integer<T> && std::same_as<T, pattern_t<T>>);

template <class T>
constexpr auto word_in(const T& entry) {
    if constexpr (std::same_as<T, std::byte>) {
        return static_cast<unsigned char>(entry);
    } else {
        return entry;
    }
}

/// Calls `f` on the two entries at each position. Throws if the lengths differ.
template <class A, class B>
constexpr void for_each_pair(const char* where, A& a, B& b, auto f) {
    auto left = std::ranges::begin(a);
    auto right = std::ranges::begin(b);
    const auto left_end = std::ranges::end(a);
    const auto right_end = std::ranges::end(b);
    std::uint64_t length = 0;
    for (; left != left_end && right != right_end; ++left, (void)++right, ++length) {
        f(*left, *right);
    }
    if (left != left_end || right != right_end) {
        // Do not count the rest of a range that has no size, because it may never end.
        const auto length_of = [&](auto& range, [[maybe_unused]] bool ended) {
            if constexpr (std::ranges::sized_range<decltype(range)> &&
                          std::ranges::forward_range<decltype(range)>) {
                return std::ranges::size(range);
            } else {
                return [length, ended] {
                    return describe(ended ? "" : "more than ") + describe(length);
                };
            }
        };
        fail<std::invalid_argument>(where, "the lengths must be equal, but are ",
                                    length_of(a, left == left_end), " and ",
                                    length_of(b, right == right_end));
    }
}

constexpr int count_differing_entries(const char* where, auto& a, auto& b) {
    std::uint64_t count = 0;
    detail::for_each_pair(where, a, b, [&count]<class L, class R>(L&& left, R&& right) {
        count += std::ranges::equal_to{}(static_cast<L&&>(left), static_cast<R&&>(right)) ? 0U : 1U;
    });
    return checked(where, "distance", count, 0, int_max);
}

} // namespace gray::detail::helpers
