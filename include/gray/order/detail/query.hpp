// What a code may be asked about: its own kind of element, or another spelling of one.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/order/order.hpp>
#include <gray/ranges/any_range.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <vector>

namespace gray::detail {

template <class T>
concept integer_list = integer_range<const T> && forward_range<const T>;

template <class T, class Element>
concept spells = (any_word<Element> && word_argument<T, Element>) ||
                 (std::same_as<Element, std::vector<int>> && integer_list<T>) ||
                 (!any_word<Element> && std::convertible_to<const T&, Element>);

template <class T, class Order>
concept query_for = has_rank<Order> && spells<T, element_t<Order>>;

/// The order's rank for `query`. A number that no element can hold has none: it is never narrowed.
template <order Order, query_for<Order> T>
constexpr std::optional<std::uint64_t> ask_rank(const Order& source, const T& query) {
    using element_type = element_t<Order>;
    const auto ask = [&source](const element_type& element) -> std::optional<std::uint64_t> {
        const std::optional found(source.rank(element));
        if (!found || !is_between(*found, 0, max_size)) {
            return std::nullopt;
        }
        return static_cast<std::uint64_t>(*found);
    };
    if constexpr (any_word<element_type>) {
        if (!is_word_of_width<element_type>(query, bits_in<element_type>)) {
            return std::nullopt;
        }
        return ask(static_cast<element_type>(to_pattern<element_type>(query)));
    } else if constexpr (!std::same_as<T, element_type> &&
                         std::same_as<element_type, std::vector<int>> && integer_list<T>) {
        element_type entries;
        for (const auto entry : query) {
            if (!is_word_of_width<int>(entry,
                                       is_negative(entry) ? bits_in<int> : bits_in<int> - 1)) {
                return std::nullopt;
            }
            entries.push_back(static_cast<int>(entry));
        }
        return ask(entries);
    } else {
        return ask(query);
    }
}

} // namespace gray::detail
