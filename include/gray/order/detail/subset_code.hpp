// What views may know about gray's own codes of subsets. These are not part of the protocol of
// orders, so a user's order cannot opt in by accident.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/ranges/detail/box.hpp>

#include <cstdint>

namespace gray::detail {

/// Whether the word of each rank is `encode(rank)`.
template <class Order>
inline constexpr bool is_reflected = false;

/// An order whose subsets are sorted by their top member. It has `size_within(bits)`, which counts
/// the subsets whose members are all below `bits`.
template <class Order>
concept subset_code = is_reflected<Order>;

/// Where a cursor is in such an order. The cursor gives it with `code_position()`.
template <class Order>
struct code_position {
    using order_type = Order;

    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Order> source;
    std::uint64_t rank;
};

} // namespace gray::detail
