// The covering problem: a row for each number that must be covered, and a column for each prime.
#pragma once

#include <gray/logic/implicant.hpp>
#include <gray/logic/truth_table.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gray::detail {

using index_list = std::vector<std::uint32_t>;

/// Without the essential primes, which alone cover some number, and without all that they cover.
struct chart {
    struct column {
        std::uint32_t prime = 0;
        int literals = 0;
        index_list rows;
    };

    index_list essential; ///< Primes.
    std::vector<column> columns;
    std::vector<index_list> rows; ///< The columns of each.
    std::uint64_t marks = 0;

    template <std::same_as<std::vector<cube>> Cubes>
    chart(const truth_table& f, bool wanted, const Cubes& primes) {
        const unsigned all = (1U << f.width()) - 1;
        std::vector<bool> open(all + 1);
        for (unsigned number = 0; number <= all; ++number) {
            open[number] = f.at(number) == wanted;
        }
        const auto each_open = [&](cube prime, auto visit) {
            const unsigned free = all ^ prime.fixed;
            for (unsigned part = 0;; part = (part - free) & free) {
                if (open[prime.value | part]) {
                    visit(prime.value | part);
                }
                if (part == free) {
                    return;
                }
            }
        };

        index_list count(all + 1);
        index_list latest(all + 1);
        for (std::uint32_t i = 0; i != primes.size(); ++i) {
            each_open(primes[i], [&](unsigned number) {
                ++count[number];
                latest[number] = i;
            });
        }
        for (unsigned number = 0; number <= all; ++number) {
            if (open[number] && count[number] == 1) {
                essential.push_back(latest[number]);
                each_open(primes[latest[number]], [&](unsigned covered) { open[covered] = false; });
            }
        }

        index_list row_of(all + 1);
        for (unsigned number = 0; number <= all; ++number) {
            row_of[number] = static_cast<std::uint32_t>(rows.size());
            rows.resize(rows.size() + (open[number] ? 1 : 0));
        }
        for (std::uint32_t i = 0; i != primes.size(); ++i) {
            column own{i, std::popcount(primes[i].fixed), {}};
            each_open(primes[i], [&](unsigned number) {
                own.rows.push_back(row_of[number]);
                rows[row_of[number]].push_back(static_cast<std::uint32_t>(columns.size()));
                ++marks;
            });
            if (!own.rows.empty()) {
                columns.push_back(std::move(own));
            }
        }
    }
};

} // namespace gray::detail
