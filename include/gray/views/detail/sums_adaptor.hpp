// The adaptor of `views::subset_sums` and of `views::quadratic_sums`.
#pragma once

#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/sums/detail/sum_rule.hpp>
#include <gray/sums/detail/weighted_sums.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/views/detail/sum_function.hpp>

#include <utility>

namespace gray::detail {

template <class R>
concept subset_range = holdable_range<R> && any_subset<value_t<R>>;

/// `Tables<Sum, Operation>` is made from the weights, and `WeightOf<Weights>` is the type of one
/// weight in such an argument.
template <template <class, class> class Tables, template <class> class WeightOf>
struct sums_adaptor {
    template <input_range Weights, sum_operation<WeightOf<Weights>> Operation,
              class Sum = sum_t<Operation, WeightOf<Weights>>, summand_for<Sum> Identity = Sum>
    auto operator()(Weights&& weights, Operation operation, const Identity& identity) const {
        using tables = Tables<Sum, Operation>;
        return detail::map_with(shared_sums<tables>{const_box<weighted_sums<tables>>(
            weighted_sums<tables>(tables::read(weights), std::move(operation), identity))});
    }

    template <input_range Weights, starts_at_zero<WeightOf<Weights>> Operation = natural_sum>
    auto operator()(Weights&& weights, Operation operation = {}) const {
        return (*this)(weights, std::move(operation), {});
    }

    // The same two, with the range in front.

    template <subset_range R, input_range Weights, sum_operation<WeightOf<Weights>> Operation,
              class Sum = sum_t<Operation, WeightOf<Weights>>, summand_for<Sum> Identity = Sum>
    auto operator()(R&& range, Weights&& weights, Operation operation,
                    const Identity& identity) const {
        return (*this)(weights, std::move(operation), identity)(std::forward<R>(range));
    }

    template <subset_range R, input_range Weights,
              starts_at_zero<WeightOf<Weights>> Operation = natural_sum>
    auto operator()(R&& range, Weights&& weights, Operation operation = {}) const {
        return (*this)(weights, std::move(operation))(std::forward<R>(range));
    }
};

} // namespace gray::detail
