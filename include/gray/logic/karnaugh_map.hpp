// The layout of a Karnaugh map: Gray-labelled rows and columns, and the minterm in each cell.
#pragma once

#include <gray/base/error.hpp>
#include <gray/logic/minterm.hpp>
#include <gray/logic/minterms.hpp>
#include <gray/ranges/cursor_view.hpp>

#include <cstddef>
#include <cstdint>
#include <ostream>
#include <string>

namespace gray {
namespace detail {

struct karnaugh_grid {
    int row_bits = 0;
    int column_bits = 0;

    constexpr std::uint64_t rows() const { return std::uint64_t{1} << row_bits; }
    constexpr std::uint64_t columns() const { return std::uint64_t{1} << column_bits; }

    constexpr std::uint64_t cell(std::uint64_t row, std::uint64_t column) const {
        return gray::encode(row) << column_bits | gray::encode(column);
    }

    /// The cell at `index` when every other row is read backwards.
    constexpr std::uint64_t operator()(std::uint64_t index) const {
        const std::uint64_t row = index / columns();
        const std::uint64_t along = index % columns();
        return cell(row, row % 2 == 0 ? along : columns() - 1 - along);
    }
};

} // namespace detail

/// A map of n variables. The top n / 2 label the rows and the rest the columns. It stores no cells.
class karnaugh_map {
public:
    /// Throws `std::invalid_argument` unless 0 <= n <= 62.
    constexpr explicit karnaugh_map(detail::integer auto n) {
        const int width = detail::checked("karnaugh_map", "width", n, 0, detail::max_sized_width);
        grid_ = {width / 2, width - width / 2};
    }

    /// The labels, as sized random-access views of `minterm`s.
    constexpr auto row_labels() const { return gray::minterms(grid_.row_bits); }
    constexpr auto column_labels() const { return gray::minterms(grid_.column_bits); }

    /// The minterm number in a cell. Throws `std::out_of_range` outside the grid.
    constexpr std::uint64_t at(detail::integer auto row, detail::integer auto column) const {
        return grid_.cell(
            detail::checked_index("karnaugh_map::at", "row", row, grid_.rows()),
            detail::checked_index("karnaugh_map::at", "column", column, grid_.columns()));
    }

    /// The minterm numbers row by row, every other row backwards, which is Gray order.
    constexpr auto reading() const {
        return detail::tabulate(grid_, 0, grid_.rows() * grid_.columns());
    }

    /// Prints the grid, each line ending in a newline.
    friend std::ostream& operator<<(std::ostream& out, const karnaugh_map& map) {
        map.print(out);
        return out;
    }

private:
    void print(std::ostream& out) const {
        const int width = grid_.row_bits + grid_.column_bits;
        std::string corner;
        for (int variable = 0; variable != width; ++variable) {
            corner.append(variable == grid_.row_bits ? "\\" : "");
            corner.append(detail::variable_name(variable));
        }
        const std::size_t name_width =
            minterm(grid_.rows() * grid_.columns() - 1, width).name().size();
        const auto label_width = static_cast<std::size_t>(grid_.column_bits);
        const std::size_t cell_width = 2 + (name_width > label_width ? name_width : label_width);

        const auto line = [&](const std::string& head, auto text_of_column) {
            out << std::string(corner.size() - head.size(), ' ') << head;
            for (std::uint64_t column = 0; out && column != grid_.columns(); ++column) {
                const std::string text = text_of_column(column);
                out << std::string(cell_width - text.size(), ' ') << text;
            }
            out << '\n';
        };
        line(corner, [&](std::uint64_t column) { return column_labels()[column].binary(); });
        for (std::uint64_t row = 0; out && row != grid_.rows(); ++row) {
            line(row_labels()[row].binary(), [&](std::uint64_t column) {
                return minterm(grid_.cell(row, column), width).name();
            });
        }
    }

    detail::karnaugh_grid grid_;
};

} // namespace gray
