// `views::quadratic_sums`: the value of a quadratic form on each subset, without drift.
#pragma once

#include <gray/sums/detail/quadratic_tables.hpp>
#include <gray/views/detail/sums_adaptor.hpp>

#include <concepts>
#include <initializer_list>
#include <utility>

namespace gray {
namespace detail {

/// Adds the forms with the matrix in braces. `rest` is the operation and the identity, if given.
struct quadratic_sums_adaptor : sums_adaptor<quadratic_tables, matrix_entry_t> {
    using base = sums_adaptor;
    using base::operator();

    template <class Weight, class... Rest>
        requires std::invocable<base, std::initializer_list<std::initializer_list<Weight>>&,
                                Rest...>
    auto operator()(std::initializer_list<std::initializer_list<Weight>> matrix,
                    Rest... rest) const {
        return base::operator()(matrix, std::move(rest)...);
    }

    template <subset_range R, class Weight, class... Rest>
        requires std::invocable<base, std::initializer_list<std::initializer_list<Weight>>&,
                                Rest...>
    auto operator()(R&& range, std::initializer_list<std::initializer_list<Weight>> matrix,
                    Rest... rest) const {
        return base::operator()(matrix, std::move(rest)...)(std::forward<R>(range));
    }
};

} // namespace detail

namespace views {

/// `subsets | quadratic_sums(matrix)` gives the sum of `matrix[i][j]` over all members i and j of
/// each subset, including i = j. That is x'Qx for a vector x of zeros and ones: a QUBO, an Ising
/// energy or the weight of a cut. `matrix` is a range of ranges, or a nested braced list.
///
/// The inputs, an optional operation and its identity, the rule for decimals and the errors are
/// those of `subset_sums`. A sum depends only on its subset. The call also throws
/// `std::invalid_argument` if the matrix is not square, or has more than 64 rows.
inline constexpr detail::quadratic_sums_adaptor quadratic_sums{};

} // namespace views
} // namespace gray
