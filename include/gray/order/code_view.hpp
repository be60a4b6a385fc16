// The class of every sized code. It adds iterators, slices and look-ups to an order.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/detail/text.hpp>
#include <gray/order/detail/metric.hpp>
#include <gray/order/detail/order_checks.hpp>
#include <gray/order/detail/query.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/order/detail/walker_cursor.hpp>
#include <gray/order/order.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/ranges/detail/cursor_view.hpp>
#include <gray/ranges/detail/iterator.hpp>
#include <gray/ranges/detail/view_base.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <utility>

namespace gray {
namespace detail {

/// The rank in the order at which the whole code starts, which a slice remembers. It is 0, and
/// takes no space, unless the order specialises this template.
template <class Order>
struct code_origin {
    static constexpr std::uint64_t rank = 0;
};

/// An order, and the interval [first, last) of its ranks that a view covers.
template <class Order>
struct rank_interval {
    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Order> source{};
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    GRAY_DETAIL_NO_UNIQUE_ADDRESS code_origin<Order> origin{};
};

/// The function from a rank to its element, for `formula_cursor`. `drive` calls the order's
/// `visit`, if there is one. That of the reflected code gives blocks.
template <class Order>
struct element_formula {
    static constexpr block_code_t block_code =
        is_reflected<Order> ? with_function(loop_code::own, is_built_in<element_t<Order>>)
                            : std::nullopt;

    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Order> source{};

    constexpr element_t<Order> operator()(std::uint64_t rank) const {
        return source.get().unrank(rank);
    }

    template <class F>
        requires has_visit<Order, F>
    GRAY_DETAIL_INLINE constexpr bool drive(std::uint64_t first, std::uint64_t last, F f) const {
        return first == last || source.get().visit(first, last, f);
    }

    constexpr detail::code_position<Order> code_position(std::uint64_t rank) const
        requires subset_code<Order>
    {
        return {source, rank};
    }
};

/// The result of `metric()` for an order that defines `distance`.
template <class Order>
struct own_metric {
    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Order> source{};

    template <class A = braced_t<Order>, class B = braced_t<Order>>
        requires has_own_distance<Order, A, B>
    constexpr int operator()(const A& a, const B& b) const {
        if constexpr (requires { Order::distance(a, b); }) {
            return detail::saturated(Order::distance(a, b));
        } else {
            if (!source.has_value()) {
                fail<std::logic_error>("metric", "a default-constructed code has no order to ask");
            }
            return detail::saturated(source.get().distance(a, b));
        }
    }
};

namespace helpers {
/// The iterator at `index`, which is a rank in the whole order, and not in the slice. It uses the
/// order's walker if there is one, and otherwise calls `unrank` for each element.
template <class Order>
GRAY_DETAIL_INLINE constexpr auto element_iterator(const rank_interval<Order>& ranks,
                                                   std::uint64_t index) {
    if constexpr (has_walk<Order>) {
        return iterator<walker_cursor<Order, false>>(std::in_place, ranks.source, index,
                                                     ranks.last);
    } else {
        return detail::make_iterator(formula_cursor<element_formula<Order>>{{ranks.source}, index});
    }
}
} // namespace helpers

/// A sized code, or a slice of one. It is a view that computes its elements on demand. It is cheap
/// to copy, and its iterators stay valid after it is destroyed.
template <order Order>
class code_view : public view_base<code_view<Order>,
                                   decltype(detail::element_iterator(rank_interval<Order>{}, 0))> {
public:
    /// The type of an element.
    using value_type = element_t<Order>;

    /// Constructs an empty code.
    code_view() = default;

    /// Used by `gray::code`. It is a template, so that `code_view({order, 0, n})` does not
    /// compile. That call would skip the checks in `gray::code`.
    constexpr explicit code_view(std::same_as<rank_interval<Order>> auto ranks) : ranks_(ranks) {}

    /// The iterator at the first element. If the elements are vectors, it allocates a buffer, and
    /// `*it` refers to that buffer only until the iterator advances.
    GRAY_DETAIL_INLINE constexpr auto begin() const {
        return detail::element_iterator(ranks_, ranks_.first);
    }

    /// The iterator after the last element.
    GRAY_DETAIL_INLINE constexpr auto end() const {
        return detail::element_iterator(ranks_, ranks_.last);
    }

    /// The number of elements.
    constexpr std::uint64_t size() const noexcept { return ranks_.last - ranks_.first; }

    /// Whether there are no elements.
    constexpr bool empty() const noexcept { return size() == 0; }

    /// The element at the rank `index`, by value. The rank is not checked, and must be less than
    /// `size()`. Use `at` for a checked access.
    constexpr value_type operator[](integer auto index) const {
        return ranks_.source.get().unrank(ranks_.first + static_cast<std::uint64_t>(index));
    }

    /// The element at the rank `index`, by value. Throws `std::out_of_range` unless 0 <= index <
    /// size().
    constexpr value_type at(integer auto index) const {
        return (*this)[checked_index("at", "rank", index, size())];
    }

    /// The first element, by value. The code must not be empty.
    constexpr value_type front() const { return (*this)[0]; }

    /// The last element, by value. The code must not be empty.
    constexpr value_type back() const { return (*this)[size() - 1]; }

    /// The rank of `element`, which is its position counted from 0. The result is empty if this
    /// code or slice does not contain the element.
    template <query_for<Order> T = braced_t<Order>>
    [[nodiscard]] constexpr std::optional<std::uint64_t> try_rank(const T& element) const {
        if (empty()) {
            return std::nullopt;
        }
        const auto found = detail::rank_in_order(ranks_.source.get(), element);
        if (!found || *found < ranks_.first || *found >= ranks_.last) {
            return std::nullopt;
        }
        return *found - ranks_.first;
    }

    /// Whether `element` is in this code or slice. It costs the same as `rank`.
    template <query_for<Order> T = braced_t<Order>>
    [[nodiscard]] constexpr bool contains(const T& element) const {
        return try_rank(element).has_value();
    }

    /// The rank of `element`, which is its position counted from 0; the inverse of `[]`. Throws
    /// `std::out_of_range` if this code or slice does not contain the element.
    template <query_for<Order> T = braced_t<Order>>
    constexpr std::uint64_t rank(const T& element) const {
        return checked_rank_("rank", element);
    }

    /// The element after `element`. The first element comes after the last. For a minterm, the
    /// result is a minterm. Throws `std::out_of_range` if this code or slice does not contain the
    /// element.
    template <query_for<Order> T = braced_t<Order>>
    [[nodiscard]] constexpr auto next(const T& element) const {
        const std::uint64_t after = checked_rank_("next", element) + 1;
        return detail::in_form_of(element, (*this)[after == size() ? 0 : after]);
    }

    /// The element before `element`. The last element comes before the first. For a minterm, the
    /// result is a minterm. Throws `std::out_of_range` if this code or slice does not contain the
    /// element.
    template <query_for<Order> T = braced_t<Order>>
    [[nodiscard]] constexpr auto prev(const T& element) const {
        const std::uint64_t own = checked_rank_("prev", element);
        return detail::in_form_of(element, (*this)[(own == 0 ? size() : own) - 1]);
    }

    /// The elements with the ranks [first, last), as a code of the same type, in O(1). The ranks of
    /// the slice start at 0. Throws `std::out_of_range` unless 0 <= first <= last <= size().
    [[nodiscard]] constexpr code_view slice(integer auto first, integer auto last) const {
        const auto to = checked<std::out_of_range>("slice", "last rank", last, 0, size());
        const auto from = checked<std::out_of_range>("slice", "first rank", first, 0, to);
        return code_view(rank_interval<Order>{ranks_.source, ranks_.first + from, ranks_.first + to,
                                              ranks_.origin});
    }

    /// The distance function of this code, as a function object `(a, b) -> int`. It returns 0 for
    /// equal elements, 1 for elements that one step could connect, and otherwise more than 1. It
    /// stays valid after the code is destroyed.
    [[nodiscard]] constexpr auto metric() const
        requires has_own_distance<Order> || has_distance<value_type, value_type>
    {
        if constexpr (has_own_distance<Order>) {
            return own_metric<Order>{ranks_.source};
        } else {
            return hamming_fn{};
        }
    }

private:
    friend access;

    constexpr std::uint64_t checked_rank_(const char* where, const auto& element) const {
        const auto found = try_rank(element);
        if (!found) {
            fail<std::out_of_range>(where, detail::lazy_text(element), " is not among the code's ",
                                    size(), " elements");
        }
        return *found;
    }

    constexpr code_view part_(std::uint64_t first, std::uint64_t last) const {
        return slice(first, last);
    }

    constexpr bool starts_late_() const { return ranks_.first != ranks_.origin.rank; }

    rank_interval<Order> ranks_;
};

template <class Order>
inline constexpr bool is_borrowed<code_view<Order>> = true;

/// Whether `T` is a `code_view`, or a class that is derived from one.
template <class T>
concept sized_code = requires(const T& view) { access::ranks(view); };

} // namespace detail

/// Makes a code from your own order. The result is a sized view with `[]`, `at`, `slice` and
/// `metric`. If the order has `rank`, the view also has `rank`, `try_rank`, `contains`, `next` and
/// `prev`. Throws `std::invalid_argument` unless 0 <= size < 2^63.
///
/// A trivially destructible order is copied with the view. Any other order is moved to the heap
/// once, and all copies of the view share it.
template <order Order>
GRAY_DETAIL_INLINE constexpr auto code(Order source) {
    detail::require_members_that_fit<Order>();
    const auto size =
        detail::checked("code", "size", std::as_const(source).size(), 0, detail::max_size);
    return detail::code_view<Order>(
        detail::rank_interval<Order>{detail::const_box<Order>(std::move(source)), 0, size});
}

/// Turns any sized code into a random-access view whose elements are values. Use it to pass a code
/// of vectors to a multi-pass or parallel algorithm. Each read costs as much as `view[rank]`.
template <order Order>
constexpr auto random_access(const detail::code_view<Order>& view) {
    const auto& ranks = detail::access::ranks(view);
    return detail::tabulate(detail::element_formula<Order>{ranks.source}, ranks.first, ranks.last);
}

} // namespace gray
