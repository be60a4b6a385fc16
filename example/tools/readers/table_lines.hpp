// The lines of a table that have something in them, without the marks of Markdown, Excel and
// terminals.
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

/// The text after the mark, if the line is a comment. A space must follow the mark, since #N/A is a
/// cell; and sigrok's ';' must not be a separator after an empty cell.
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

    /// The line `index` places ahead, or null. It stays valid until it is taken.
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

    /// From a first line such as "sep=;", once a line has been read.
    std::optional<char> declared_separator() const { return declared_; }

private:
    /// Whether anything is left.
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
