// Draws a Karnaugh map as SVG, with an outline around the group of cells of each term.
#pragma once

#include "names.hpp"
#include "support/svg.hpp"
#include "support/text.hpp"

#include <gray/logic/implicant.hpp>
#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/truth_table.hpp>
#include <gray/words/minterm.hpp>

#include <algorithm>
#include <cstddef>
#include <ios>
#include <string>
#include <vector>

namespace kmap {

inline constexpr int widest_drawing = 6;
inline constexpr double cell = 60;

/// Adjacent rows or columns, in units of cells.
struct interval {
    double from;
    double to;
};

/// The intervals of the rows or columns that a group takes. An interval that wraps around the edge
/// of the map extends one cell past that edge.
inline std::vector<interval> intervals(const std::vector<bool>& taken) {
    const bool wraps = taken.front() && taken.back() && std::ranges::count(taken, false) != 0;
    std::vector<interval> found;
    for (auto end = taken.begin(), at = end;
         (at = std::find(end, taken.end(), true)) != taken.end();) {
        end = std::find(at, taken.end(), false);
        const int before = wraps && at == taken.begin() ? 1 : 0;
        const int after = wraps && end == taken.end() ? 1 : 0;
        found.push_back({.from = static_cast<double>(at - taken.begin() - before),
                         .to = static_cast<double>(end - taken.begin() + after)});
    }
    return found;
}

/// The SVG style of a group. Steps of 137 degrees keep the hues apart for any number of groups. The
/// saturation is 75% and the lightness is 40%, written as "#rrggbb" because SVG 1.1 has no hsl().
inline std::string style_of(std::size_t group) {
    std::string colour = "#";
    for (const std::size_t primary : {0U, 120U, 240U}) {
        const std::size_t turn = (210 + 137 * group + 360 - primary) % 360;
        // A channel is at 70% within 60 degrees of its primary, and falls to 10% at 120.
        const std::size_t away = std::clamp<std::size_t>(std::min(turn, 360 - turn), 60, 120);
        colour += text_of(std::hex, (255 * (130 - away) + 50) / 100);
    }
    return text_of(R"(rx="9" stroke-width="2.5" fill-opacity="0.1" fill=")", colour,
                   R"(" stroke=")", colour, '"');
}

/// Draws the outline of the cells that the term covers.
inline void outline(support::svg& out, const gray::karnaugh_map& map, const gray::implicant& term,
                    std::size_t group) {
    std::vector<bool> rows(map.row_labels().size());
    std::vector<bool> columns(map.column_labels().size());
    for (std::size_t row = 0; row != rows.size(); ++row) {
        for (std::size_t column = 0; column != columns.size(); ++column) {
            if (term.covers(map.at(row, column))) {
                rows[row] = true;
                columns[column] = true;
            }
        }
    }
    const double inset = 4 + 3.5 * static_cast<double>(group % 5); // Avoids overlapping outlines.
    for (const auto& [top, bottom] : intervals(rows)) {
        for (const auto& [left, right] : intervals(columns)) {
            out.rectangle(cell * left + inset, cell * top + inset,
                          cell * (right - left) - 2 * inset, cell * (bottom - top) - 2 * inset,
                          style_of(group));
        }
    }
}

inline support::svg draw(const gray::truth_table& f, const std::vector<gray::implicant>& terms,
                         const variables& all) {
    const item_list names = all.on_axes();
    const gray::karnaugh_map map(f.width());
    const auto first_column = names.begin() + f.width() / 2;
    const std::string row_names = joined({names.begin(), first_column}, "");
    const std::string column_names = joined({first_column, names.end()}, "");
    const auto room_for = [](std::size_t letters) { return 12 * static_cast<double>(letters); };
    const double width = cell * static_cast<double>(map.column_labels().size());
    const double height = cell * static_cast<double>(map.row_labels().size());
    const double left =
        65 + std::max(room_for(row_names.size()), (room_for(column_names.size()) - width) / 2);
    const double top = 65;
    const double line = 28;

    support::svg out(left + width + 85 +
                         room_for(row_names.size() + column_names.size() + names.size()),
                     top + std::max(height, line * static_cast<double>(terms.size())) + 20);
    out.add("<g transform=\"translate(", left, ' ', top, ")\">\n");
    out.text(width / 2, -40, column_names);
    out.text(-55, height / 2 + 6, row_names, "end");
    for (int row = 0; const gray::minterm row_label : map.row_labels()) {
        out.text(-14, cell * row + cell / 2 + 6, row_label.binary(), "end");
        for (int column = 0; const gray::minterm label : map.column_labels()) {
            if (row == 0) {
                out.text(cell * column + cell / 2, -14, label.binary());
            }
            const auto value = f.at(map.at(row, column));
            const char* const shown = value == true ? "1" : value == false ? "0" : "X";
            out.rectangle(cell * column, cell * row, cell, cell, R"(fill="none" stroke="#999")");
            out.text(cell * column++ + cell / 2, cell * row + cell / 2 + 6, shown);
        }
        ++row;
    }
    out.add("<clipPath id=\"grid\">");
    out.rectangle(-8, -8, width + 16, height + 16, "");
    out.add("</clipPath>\n");
    for (std::size_t group = 0; group != terms.size(); ++group) {
        out.add("<g clip-path=\"url(#grid)\">\n");
        outline(out, map, terms[group], group);
        out.add("</g>\n");
        const double y = line * static_cast<double>(group);
        out.rectangle(width + 30, y, 28, 20, style_of(group));
        out.text(width + 68, y + 16, terms[group].product(all.names, all.gap), "start");
    }
    out.add("</g>\n");
    return out;
}

} // namespace kmap
