// Refuses a file that is far too large for a matrix, before the file has used much time or memory.
#pragma once

#include "readers/line_source.hpp"
#include "readers/table_head.hpp"
#include "support/text.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace permanent {

/// The end of a message about a table that is too large.
inline std::string size_limit(std::size_t largest) {
    return support::text_of("the limit is ", largest, " rows of ", largest, " entries");
}

/// Counts what the reader keeps in memory. The bounds leave ample room for titles, labels, remarks
/// and padding around a matrix of `largest` rows. The exact size is checked later.
class size_guard {
public:
    explicit size_guard(std::size_t largest) : largest_(largest) {}

    /// Counts one more line. Throws `std::invalid_argument` if the file is now too large.
    void add(const readers::text_line& line) {
        const std::size_t items = count_items(line.text);
        items_ += items;
        bytes_ += line.text.size();
        // Each entry and each bracket may have its own line.
        const std::size_t cells = (largest_ + 2) * (largest_ + 2);
        if (++lines_ > readers::max_header_lines + cells) {
            line.refuse("there are too many lines for a matrix; ", size_limit(largest_));
        }
        if (items_ > 16 * cells || bytes_ > (largest_ + 2) * readers::max_line_bytes) {
            line.refuse("the table is too large, with ", items, " items in this line and ", items_,
                        " so far; ", size_limit(largest_));
        }
    }

private:
    /// The number of words and numbers, whichever separator and brackets the file uses.
    static std::size_t count_items(std::string_view text) {
        std::size_t count = 0;
        for (bool in_item = false; const char each : text) {
            const bool separates = support::has(" \t\n,;|&[]{}()", {&each, 1});
            count += !separates && !in_item ? 1U : 0U;
            in_item = !separates;
        }
        return count;
    }

    std::size_t largest_;
    std::size_t lines_ = 0;
    std::size_t items_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace permanent
