// Joins the lines of a file into records. A record is one line, unless a quoted cell contains a
// line break, as RFC 4180 allows. A quote in a comment does not open a cell.
#pragma once

#include "cells.hpp"
#include "line_source.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace readers {

/// If the line is a comment, returns the text after the comment character. A space must follow that
/// character, because #N/A is a cell. A line that starts with ';', as sigrok's comments do, must
/// contain no other ';', because it could then be a row whose first cell is empty.
inline std::optional<std::string_view> comment_in(std::string_view text) {
    text = support::trimmed(text);
    const bool sigrok =
        text.starts_with("; ") && support::is_letter(text[2]) && !support::has(text.substr(1), ";");
    if (sigrok || text == "#" || text == "%" || text.starts_with("# ") || text.starts_with("% ") ||
        text.starts_with("// ")) {
        return support::trimmed(text.substr(std::min<std::size_t>(2, text.size())));
    }
    return std::nullopt;
}

class record_source {
public:
    explicit record_source(const std::string& path) : source_(path) {}

    /// Reads the next record, without terminal colour codes. Returns false at the end of the file.
    /// Throws `std::invalid_argument` if a quoted cell is never closed.
    bool next(text_line& record) {
        if (!read_ahead(1)) {
            return false;
        }
        record = std::move(ahead_.front());
        ahead_.pop_front();
        quote_state quotes;
        quotes.advance(record.text);
        if (!quotes.inside) {
            return true;
        }

        const std::string_view text = support::trimmed(record.text);
        const bool hash_or_percent = text[0] == '#' || text[0] == '%';
        if (comment_in(text) || text.starts_with("//") ||
            (hash_or_percent && !support::has_any(text.substr(1, 1), ",;\t"))) {
            return true;
        }
        // "#" and "%" are also names of columns, and ';' may follow an empty first cell.
        if ((hash_or_percent || text[0] == ';') && !closes_as_a_cell(text[0])) {
            if (hash_or_percent) { // Makes `comment_in` recognise the line.
                record.text = support::text_of(text[0], ' ', text.substr(1));
            }
            return true;
        }
        join_until_closed(record, quotes);
        return true;
    }

private:
    static void remove_colours(std::string& text) {
        for (std::size_t at = 0; (at = text.find("\x1b[", at)) != std::string::npos;) {
            const std::size_t end = text.find_first_not_of("0123456789;", at + 2);
            if (end == std::string::npos || text[end] != 'm') {
                break;
            }
            text.erase(at, end + 1 - at);
        }
    }

    /// Reads until `ahead_` holds `count` lines. Returns false if the file ends first.
    bool read_ahead(std::size_t count) {
        for (text_line line; ahead_.size() < count && source_.next(line);) {
            remove_colours(line.text);
            ahead_.push_back(line);
        }
        return ahead_.size() >= count;
    }

    /// Whether the next quote in the following lines ends a cell, and comes before any other line
    /// that starts with `comment_mark`.
    bool closes_as_a_cell(char comment_mark) {
        for (std::size_t i = 0, bytes = 0; bytes <= max_line_bytes && read_ahead(i + 1); ++i) {
            std::string text(support::trimmed(ahead_[i].text));
            bytes += text.size() + 1;
            if (text.starts_with(comment_mark)) {
                return false;
            }
            support::replace_all(text, "\"\"", "");
            if (const std::size_t at = text.find('"'); at != std::string::npos) {
                return at + 1 == text.size() ||
                       support::has_any(text.substr(at + 1, 1), separators);
            }
        }
        return false;
    }

    void join_until_closed(text_line& record, quote_state quotes) {
        for (; quotes.inside; ahead_.pop_front()) {
            if (!read_ahead(1)) {
                record.refuse("a quote is never closed");
            }
            const std::string more = support::text_of('\n', ahead_.front().text);
            quotes.advance(more);
            record.text += more;
            if (record.text.size() > max_line_bytes) {
                record.refuse("a quote is not closed within ", max_line_bytes, " bytes");
            }
        }
    }

    line_source source_;
    std::deque<text_line> ahead_;
};

} // namespace readers
