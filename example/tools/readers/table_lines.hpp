// Reads the non-empty lines of a table, and removes Markdown syntax, Excel's "sep=" line and
// terminal colour codes.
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

class table_lines {
public:
    explicit table_lines(const std::string& path) : source_(path) {}

    /// The line `index` places ahead, or null past the end. The pointer is valid until `next`
    /// returns that line.
    const text_line* peek(std::size_t index) {
        for (text_line line; ahead_.size() <= index && source_.next(line);) {
            const bool blank = !strip(line);
            if (!blank) {
                ahead_.push_back(line);
            }
            line.after_blank = blank;
        }
        return index < ahead_.size() ? &ahead_[index] : nullptr;
    }

    bool next(text_line& line) {
        if (peek(0) == nullptr) {
            return false;
        }
        line = std::move(ahead_.front());
        ahead_.pop_front();
        return true;
    }

    /// The separator that a first line such as "sep=;" declares. Call `peek` or `next` first.
    std::optional<char> declared_separator() const { return declared_; }

private:
    /// Removes the markup from a line. Returns false if no content remains.
    bool strip(text_line& line) {
        for (std::size_t at = 0;
             (at = line.text.find("\x1b[", at)) != std::string::npos;) { // Colours.
            const std::size_t end = line.text.find_first_not_of("0123456789;", at + 2);
            if (end == std::string::npos || line.text[end] != 'm') {
                break;
            }
            line.text.erase(at, end + 1 - at);
        }
        const std::string_view text = support::trimmed(line.text);
        if (line.number == 1 && line.text.size() == 5 && line.text.starts_with("sep=")) {
            declared_ = line.text.back();
            return false;
        }
        if (text.starts_with("```") || text.starts_with("~~~") ||
            (support::has(text, "|") && support::has(text, "--") &&
             support::has_only(text, "|-: "))) {
            return false;
        }
        if (text.size() >= 2 && text.front() == '|' && text.back() == '|') {
            line.text = std::string(text.substr(1, text.size() - 2));
            std::ranges::replace(line.text, '|', '\t');
        }
        return support::has_any(line.text, support::decimal_digits) || !cells_of(line.text).empty();
    }

    line_source source_;
    std::deque<text_line> ahead_;
    std::optional<char> declared_;
};

} // namespace readers
