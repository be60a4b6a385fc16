// Converts the argument of `rank`, `try_rank` and `contains` to the element type of a code. The
// argument may be another type of integer, a minterm, or another type of list.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/list_storage.hpp>
#include <gray/detail/whole_array.hpp>
#include <gray/order/order.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/words/minterm.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

namespace gray::detail::helpers {

template <class T>
concept integer_list = integer_range<const T> && forward_range<const T>;

/// An element type that can be looked up with any list of integers.
template <class T>
concept int_list =
    std::same_as<T, std::vector<int>> || (integer_array<T> && std::same_as<value_t<T>, int>);

/// The type of an element that is written as a braced list. An array must get all of its entries.
template <class Element>
struct braced : std::type_identity<Element> {};

template <class T, std::size_t N>
struct braced<std::array<T, N>> : std::type_identity<whole_array<T, N>> {};

template <class Order>
using braced_t = typename braced<element_t<Order>>::type;

/// Whether a `T` can be used to look up an `Element`.
template <class T, class Element>
concept represents = (any_word<Element> && word_or_minterm_argument<T, Element>) ||
                     (int_list<Element> && integer_list<T>) ||
                     (!any_word<Element> && std::convertible_to<const T&, Element>);

template <class T, class Order>
concept query_for = has_rank<Order> && represents<T, element_t<Order>>;

/// Whether the order's `rank` takes a span. An array can then be looked up without allocating.
template <class Order>
concept rank_takes_span = requires {
    {
        &Order::rank
    } -> std::same_as<std::optional<std::uint64_t> (Order::*)(std::span<const int>) const>;
};

/// Copies `list` to `entries`. Returns false if a number does not fit an `int`, or if `entries` is
/// an array of another length.
template <int_list Entries>
constexpr bool copy_list(const integer_list auto& list, Entries& entries) {
    std::size_t length = 0;
    for (const auto entry : list) {
        if (!is_word_of_width<int>(entry, is_negative(entry) ? bits_in<int> : bits_in<int> - 1)) {
            return false;
        }
        if (length == extent_of<Entries>) {
            return false;
        }
        detail::append_at(entries, length++, static_cast<int>(entry));
    }
    return length == entries.size();
}

/// The rank of `query` in the order. A number that is too large for the element type has no rank;
/// it is not truncated.
template <order Order, query_for<Order> T>
GRAY_DETAIL_INLINE constexpr std::optional<std::uint64_t> rank_in_order(const Order& source,
                                                                        const T& query) {
    using element_type = element_t<Order>;
    const auto ask = [&source](const auto& element)
                         GRAY_DETAIL_INLINE -> std::optional<std::uint64_t> {
        const std::optional found(source.rank(element));
        // The caller compares the rank with the size, so a `std::uint64_t` needs no test here.
        constexpr bool fits = std::same_as<typename decltype(found)::value_type, std::uint64_t>;
        if (!found || (!fits && !is_between(*found, 0, max_size))) {
            return std::nullopt;
        }
        return static_cast<std::uint64_t>(*found);
    };
    if constexpr (any_word<element_type>) {
        const auto& number = detail::bare_word(query);
        if (!is_word_of_width<element_type>(number, bits_in<element_type>)) {
            return std::nullopt;
        }
        return ask(static_cast<element_type>(to_pattern<element_type>(number)));
    } else if constexpr (std::derived_from<T, element_type> || !int_list<element_type> ||
                         !integer_list<T>) {
        const element_type& element = query;
        return ask(element);
    } else if constexpr (rank_takes_span<Order> && integer_array<T>) {
        std::array<int, std::tuple_size_v<T>> entries{};
        return detail::copy_list(query, entries) ? ask(std::span<const int>(entries))
                                                 : std::nullopt;
    } else {
        element_type entries{};
        return detail::copy_list(query, entries) ? ask(entries) : std::nullopt;
    }
}

/// The answer to a query: `element`, or its minterm if it is a word and the query was a minterm.
template <class T, class Element>
constexpr auto in_form_of([[maybe_unused]] const T& query, Element element) {
    if constexpr (std::same_as<T, minterm> && word<Element>) {
        return minterm(element, query.width());
    } else {
        return element;
    }
}

} // namespace gray::detail::helpers
