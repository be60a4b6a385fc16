// Reads the argument of `views::quadratic_sums`.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/sums/detail/sum_rule.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace gray::detail::helpers {

inline constexpr std::size_t most_rows = 64;

template <class Matrix>
using matrix_entry_t = value_t<std::remove_reference_t<reference_t<Matrix>>>;

/// Copies a matrix, and throws unless it is square. It stops at the limit, because a range without
/// a size may never end.
template <class Matrix>
weight_list<matrix_entry_t<Matrix>> square_of(const char* where, Matrix& matrix) {
    weight_list<matrix_entry_t<Matrix>> copy;
    if constexpr (sized_range<Matrix>) {
        const std::size_t rows = checked(where, "row count", detail::size_of(matrix), 0, most_rows);
        copy.weights.reserve(rows * rows);
    }
    std::array<std::uint64_t, most_rows> lengths; // NOLINT(*-member-init): `copy.items` are set
    for (auto&& row : matrix) {
        checked(where, "row count", ++copy.items, 0, most_rows);
        std::uint64_t length = 0;
        for (const matrix_entry_t<Matrix>& weight : row) {
            if (++length > most_rows) {
                if constexpr (sized_range<decltype(row)>) {
                    length = detail::size_of(row);
                    break;
                } else {
                    fail<std::invalid_argument>(where, "row ", copy.items - 1, " has more than ",
                                                most_rows, " entries");
                }
            }
            copy.weights.push_back(weight);
        }
        lengths[copy.items - 1] = length;
    }
    for (std::size_t row = 0; row != copy.items; ++row) {
        if (lengths[row] != copy.items) {
            fail<std::invalid_argument>(where, "row ", row, " has ", lengths[row],
                                        " entries, but the matrix has ", copy.items,
                                        " rows; it must be square");
        }
    }
    return copy;
}

} // namespace gray::detail::helpers
