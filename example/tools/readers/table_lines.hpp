// Reads the non-empty lines of a table, without terminal escapes, Markdown syntax and Excel's
// "sep=" line. Lines are joined if a quoted cell contains a line break, as RFC 4180 allows.
#pragma once

#include "cells.hpp"
#include "line_source.hpp"

#include <deque>

namespace readers {

/// If the line is a comment, returns the text after the comment character. A space must follow that
/// character, because #N/A is a cell. A line that starts with ';', as sigrok's comments do, must
/// contain no other ';', because it could then be a row whose first cell is empty.
inline std::optional<std::string_view> comment_in(std::string_view text) {
    text = trimmed(text);
    const std::string_view mark = text.substr(0, text.find(' '));
    const bool sigrok = mark == ";" && text != mark && is_letter(text[2]) && text.rfind(';') == 0;
    const bool comment = sigrok || mark == "#" || mark == "%" || (mark == "//" && text != mark);
    return comment ? std::optional(trimmed(text.substr(mark.size()))) : std::nullopt;
}

class table_lines {
public:
    /// A `separator` overrides one that the file declares in a first line such as "sep=;".
    explicit table_lines(const std::string& path, std::optional<char> separator = std::nullopt)
        : source_(path), declared_(separator) {}

    /// The line `index` places ahead, or null past the end. The pointer is valid until `next`
    /// returns that line.
    const text_line* peek(std::size_t index) {
        while (ahead_.size() <= index && has_raw_line(0)) {
            if (text_line line = take_record(); strip(line)) {
                line.separator = declared_;
                ahead_.push_back(std::move(line));
            }
        }
        return index < ahead_.size() ? &ahead_[index] : nullptr;
    }

    /// A copy of the line `index` places ahead, or an empty line past the end.
    text_line line_at(std::size_t index) { return peek(index) ? *peek(index) : text_line{}; }

    bool next(text_line& line) {
        if (peek(0) == nullptr) {
            return false;
        }
        line = std::move(ahead_.front());
        ahead_.pop_front();
        return true;
    }

    /// Drops a line that `peek` has returned. This invalidates all pointers from `peek`.
    void erase(std::size_t index) {
        ahead_.erase(ahead_.begin() + static_cast<std::ptrdiff_t>(index));
    }

private:
    /// Removes colours. Any other escape sequence may move the cursor, so it becomes a space.
    static void remove_escapes(std::string& text) {
        replace_all(text, "\x1b(B", ""); // A part of terminfo's reset of the colours.
        for (std::size_t at = 0; (at = text.find("\x1b[", at)) != std::string::npos;) {
            const auto end = std::min(text.find_first_not_of("0123456789;?", at + 2), text.size());
            text.replace(at, is_letter(text[end]) ? end + 1 - at : 1, text[end] == 'm' ? "" : " ");
        }
    }

    bool has_raw_line(std::size_t index) {
        for (text_line line; raw_.size() <= index && source_.next(line);) {
            remove_escapes(line.text);
            raw_.push_back(std::move(line));
        }
        return index < raw_.size();
    }

    /// The number of further lines that the open cell of `record` takes. It is 0 unless the next
    /// quote ends a cell. A quote in a comment opens no cell, but '#', '%' and ';' may also start a
    /// row, so for those it is 0 if another such line comes first.
    std::size_t lines_of_open_cell(std::string_view record) {
        const bool marked = has_any(record.substr(0, 1), "#%;");
        if (comment_in(record) || record.starts_with("//") ||
            (marked && record[0] != ';' && !has_any(record.substr(1, 1), ",;\t"))) {
            return 0;
        }
        for (std::size_t i = 0, bytes = record.size(); bytes <= max_line_bytes && has_raw_line(i);
             ++i) {
            std::string text(trimmed(raw_[i].text));
            bytes += raw_[i].text.size() + 1;
            if (marked && text.starts_with(record[0])) {
                return 0;
            }
            replace_all(text, "\"\"", "");
            if (const std::size_t at = text.find('"'); at != std::string::npos) {
                return at + 1 == text.size() || has_any(text.substr(at + 1, 1), separators) ? i + 1
                                                                                            : 0;
            }
        }
        return 0;
    }

    text_line take_record() {
        text_line record = std::move(raw_.front());
        raw_.pop_front();
        while (ends_inside_quotes(record.text)) {
            const std::string_view text = trimmed(record.text);
            std::size_t count = lines_of_open_cell(text);
            if (count == 0) {
                if (text[0] == '#' || text[0] == '%') { // Makes `comment_in` recognise the line.
                    record.text = text_of(text[0], ' ', text.substr(1));
                }
                break;
            }
            for (; count != 0; --count, raw_.pop_front()) {
                record.text.append("\n").append(raw_.front().text);
            }
        }
        return record;
    }

    /// Removes the markup from a line. Returns false if no content remains.
    bool strip(text_line& line) {
        const std::string_view text = trimmed(line.text);
        if (line.number == 1 && text.starts_with("sep=") &&
            line.text.size() == line.text.find('=') + 2) {
            declared_ = declared_.value_or(line.text.back());
            return false;
        }
        if (text.starts_with("```") || text.starts_with("~~~") ||
            (has(text, "|") && has(text, "--") && has_only(text, "|-: "))) {
            return false;
        }
        if (text.size() >= 2 && text.front() == '|' && text.back() == '|') {
            line.text = std::string(text.substr(1, text.size() - 2));
            std::ranges::replace(line.text, '|', '\t');
        }
        return std::ranges::any_of(line.text, is_digit) || !cells_of(line.text).empty();
    }

    line_source source_;
    std::deque<text_line> raw_;
    std::deque<text_line> ahead_;
    std::optional<char> declared_;
};

} // namespace readers
