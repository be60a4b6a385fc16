// `views::subset_sums`: the sum of the weights of each subset, without drift.
#pragma once

#include <gray/sums/detail/linear_tables.hpp>
#include <gray/views/detail/sums_adaptor.hpp>

#include <initializer_list>
#include <ranges>
#include <utility>

namespace gray {
namespace detail {

/// Adds the forms with the weights in braces.
struct subset_sums_adaptor : sums_adaptor<linear_tables, value_t> {
    using sums_adaptor::operator();

    template <class Weight, sum_operation<Weight> Operation, class Sum = sum_t<Operation, Weight>,
              summand_for<Sum> Identity = Sum>
    auto operator()(std::initializer_list<Weight> weights, Operation operation,
                    const Identity& identity) const {
        return (*this)(std::views::all(weights), std::move(operation), identity);
    }

    template <class Weight, starts_at_zero<Weight> Operation = natural_sum>
    auto operator()(std::initializer_list<Weight> weights, Operation operation = {}) const {
        return (*this)(weights, std::move(operation), {});
    }

    template <subset_range R, class Weight, sum_operation<Weight> Operation,
              class Sum = sum_t<Operation, Weight>, summand_for<Sum> Identity = Sum>
    auto operator()(R&& range, std::initializer_list<Weight> weights, Operation operation,
                    const Identity& identity) const {
        return (*this)(weights, std::move(operation), identity)(std::forward<R>(range));
    }

    template <subset_range R, class Weight, starts_at_zero<Weight> Operation = natural_sum>
    auto operator()(R&& range, std::initializer_list<Weight> weights,
                    Operation operation = {}) const {
        return (*this)(weights, std::move(operation))(std::forward<R>(range));
    }
};

} // namespace detail

namespace views {

/// `subsets | subset_sums(weights)` gives the sum of the weights of each subset. A subset is a word
/// or a minterm in which bit i selects `weights[i]`, or an ascending list of indices. A sum depends
/// only on its subset, and short decimals are added exactly, so 0.1 + 0.2 gives 0.3. The view has
/// the same size and iterator category as its input, and its iterators must not outlive it.
///
/// `subset_sums(weights, operation, identity)` uses any associative and commutative operation. For
/// `std::plus`, `std::bit_xor` and `std::bit_or`, the identity may be left out. A sum has the type
/// of `operation(weight, weight)`.
///
/// The call copies the weights to tables on the heap. It throws `std::invalid_argument` if a sum of
/// integers could overflow, or if the identity changes a weight. Reading a subset throws
/// `std::out_of_range` if a member has no weight, and `std::invalid_argument` if a list does not
/// ascend.
inline constexpr detail::subset_sums_adaptor subset_sums{};

} // namespace views
} // namespace gray
