// The interface that all sized codes share: a window of ranks onto an order.
//
// An order has:
//   value_type              the element
//   accepts<T>              whether a T can be asked about
//   unrank(rank)            the element at a rank
//   find(element)           its rank, or nothing
//   text(element)           the element as an error message shows it
//   element_cursor(r, last) a cursor at rank r, for a walk that ends before `last`
//   step_cursor(r, last)    the same over steps: at r it reads the step that arrives at rank r
#pragma once

#include <gray/base/error.hpp>
#include <gray/ranges/access.hpp>
#include <gray/ranges/iterator.hpp>
#include <gray/ranges/share.hpp> // Its pipe operators serve every range of ours.
#include <gray/ranges/view_base.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <utility>

namespace gray::detail {

/// The ranks [first, last) of an order.
template <class Order>
struct window {
    [[no_unique_address]] Order order{};
    std::uint64_t first = 0;
    std::uint64_t last = 0;

    /// The rank at which the first step arrives; `last` if there is no step.
    constexpr std::uint64_t first_step() const { return first == last ? last : first + 1; }
};

template <class Order>
class code_view;

/// The ranks [first, last) of an order, unchecked.
template <class Order>
constexpr code_view<Order> code_of(Order order, std::uint64_t first, std::uint64_t last) {
    return code_view<Order>(window<Order>{std::move(order), first, last});
}

template <class T, class Order>
concept accepted_by = Order::template accepts<T>;

template <class Order>
class code_view : public view_base<code_view<Order>> {
public:
    using value_type = typename Order::value_type;

    /// An empty code.
    code_view() = default;

    /// For `code_of`. A template, so that no braced list gets past a code's checks.
    constexpr explicit code_view(std::same_as<window<Order>> auto ranks)
        : ranks_(std::move(ranks)) {}

    constexpr auto begin() const {
        return detail::iterate(ranks_.order.element_cursor(ranks_.first, ranks_.last));
    }
    constexpr auto end() const {
        return detail::iterate(ranks_.order.element_cursor(ranks_.last, ranks_.last));
    }

    constexpr std::uint64_t size() const noexcept { return ranks_.last - ranks_.first; }
    constexpr bool empty() const noexcept { return size() == 0; }

    /// The element at `index`, which must be below `size()`.
    constexpr value_type operator[](integer auto index) const {
        return ranks_.order.unrank(ranks_.first + static_cast<std::uint64_t>(index));
    }

    /// As `[]`, but throws `std::out_of_range` for a rank outside the code.
    constexpr value_type at(integer auto index) const {
        return (*this)[checked_index("at", "rank", index, size())];
    }

    constexpr value_type front() const { return (*this)[0]; }
    constexpr value_type back() const { return (*this)[size() - 1]; }

    template <accepted_by<Order> T = value_type>
    [[nodiscard]] constexpr bool contains(const T& element) const {
        return find(element).has_value();
    }

    /// The inverse of `[]`. Throws `std::out_of_range` for an element that the code lacks.
    template <accepted_by<Order> T = value_type>
    constexpr std::uint64_t rank(const T& element) const {
        const auto found = find(element);
        if (!found) {
            fail<std::out_of_range>("rank", Order::text(element), " is not among the code's ",
                                    size(), " elements");
        }
        return *found;
    }

    /// The ranks [first, last), ranked from 0 again.
    /// Throws `std::out_of_range` unless 0 <= first <= last <= size().
    [[nodiscard]] constexpr code_view slice(integer auto first, integer auto last) const {
        const auto to = checked<std::out_of_range>("slice", "last rank", last, 0, size());
        const auto from = checked<std::out_of_range>("slice", "first rank", first, 0, to);
        return detail::code_of(ranks_.order, ranks_.first + from, ranks_.first + to);
    }

private:
    friend access;

    constexpr std::optional<std::uint64_t> find(const auto& element) const {
        const std::optional<std::uint64_t> found = ranks_.order.find(element);
        if (!found || *found < ranks_.first || *found >= ranks_.last) {
            return std::nullopt;
        }
        return *found - ranks_.first;
    }

    window<Order> ranks_;
};

template <class Order>
class steps_view : public view_base<steps_view<Order>> {
public:
    steps_view() = default;
    constexpr explicit steps_view(const code_view<Order>& code) : ranks_(access::ranks(code)) {}

    constexpr auto begin() const {
        return detail::iterate(ranks_.order.step_cursor(ranks_.first_step(), ranks_.last));
    }
    constexpr auto end() const {
        return detail::iterate(ranks_.order.step_cursor(ranks_.last, ranks_.last));
    }

    constexpr std::uint64_t size() const noexcept { return ranks_.last - ranks_.first_step(); }
    constexpr bool empty() const noexcept { return size() == 0; }

private:
    window<Order> ranks_;
};

template <class T>
concept sized_code = requires(const T& code) { access::ranks(code); };

template <class Order>
inline constexpr bool is_borrowed<code_view<Order>> = true;

template <class Order>
inline constexpr bool is_borrowed<steps_view<Order>> = true;

} // namespace gray::detail
