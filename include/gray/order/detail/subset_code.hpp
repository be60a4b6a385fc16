// What views may know about gray's own codes of subsets. These are not part of the protocol of
// orders, so a user's order cannot opt in by accident.
#pragma once

#include <gray/detail/compiler.hpp>
#include <gray/ranges/detail/box.hpp>

#include <cstddef>
#include <cstdint>

namespace gray::detail {

/// Whether the word of each rank is `encode(rank)`.
template <class Order>
inline constexpr bool is_reflected = false;

/// Whether the order can give its subsets as runs. It then has `n`, and `visit_runs(first, last,
/// sink)`, which needs `one_size()` to be positive.
template <class Order>
inline constexpr bool has_runs = false;

/// Consecutive subsets of one size, which share their highest members. The other members run
/// through the list of the `members`-subsets of `items` items, backwards if `depth` is odd.
///
/// A run is a block whose elements are never built. So only a sink gets runs that has
/// `takes_runs(n, k)`, and has answered true for the k-subsets of n items.
struct subset_run {
    std::size_t size;
    std::size_t skipped; ///< How many subsets of that list come before this run.
    std::size_t whole;   ///< The size of that list.
    int items;
    int members;
    const int* above; ///< The shared members, from the top down.
    int depth;        ///< Their number.
    int kept;         ///< How many of them are the same as in the previous run.
};

/// For fewer subsets, the tables behind runs cost more than they save.
inline constexpr std::uint64_t fewest_subsets_for_runs = 200;

/// An order whose subsets are sorted by their top member. It has `size_within(bits)`, which counts
/// the subsets whose members are all below `bits`.
template <class Order>
concept subset_code = is_reflected<Order> || has_runs<Order>;

/// Where a cursor is in such an order. The cursor gives it with `code_position()`.
template <class Order>
struct code_position {
    using order_type = Order;

    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Order> source;
    std::uint64_t rank;
};

} // namespace gray::detail
