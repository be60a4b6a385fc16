#include "split.hpp"
#include "decode.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace readers {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// Replaces the text inside quotes with quotes, without knowing the separator. A quote that follows
/// a letter or a digit, as in 5", does not open a quoted cell.
std::string masked(std::string_view text) {
    std::string shown;
    bool inside = false;
    for (char last = ' '; const char each : text) {
        if (each == '"') {
            inside = !inside && (last == '"' || has(separators, last));
        }
        shown += inside ? '"' : each;
        last = each;
    }
    return shown;
}

bool ends_inside_quotes(const std::string& text) {
    return has(text, '"') && masked(text + ' ').back() == '"';
}

bool starts_as_comment(std::string_view text) {
    text = trimmed(text);
    return comment_in(text) || text.starts_with("; ") || text.starts_with("//");
}

/// Whether the line is the fence of a block of code, or the rule below the header of a table.
bool is_markdown_syntax(std::string_view text) {
    return text.starts_with("```") || text.starts_with("~~~") ||
           (has_only(text, "|-: ") && has(text, '|') && has(text, "--"));
}

bool has_content(std::string_view text) {
    if (std::ranges::any_of(text, [](char each) { return is_digit(each) || is_letter(each); })) {
        return true;
    }
    return !text.empty() && !has_only(text, separators) && !used_cells(text).empty();
}

std::string unquoted(std::string_view cell) {
    if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"') {
        return std::string(cell);
    }
    std::string inner(trimmed(cell.substr(1, cell.size() - 2)));
    replace_all(inner, "\"\"", "\"");
    return inner;
}

/// The position of the separator after the first cell, or `npos` if no cell follows.
std::size_t end_of_cell(std::string_view text, char separator) {
    std::size_t at = text.find_first_not_of(separator == '\t' ? " " : " \t");
    while (at < text.size() && text[at] == '"') {
        const std::size_t closing = text.find('"', at + 1);
        at = closing == npos ? npos : closing + 1;
    }
    return separator == ' ' ? text.find_first_of(" \t", at) : text.find(separator, at);
}

} // namespace

record_source::record_source(const std::string& path, std::optional<char> separator)
    : source_(path), separator_(separator) {}

bool record_source::next(text_line& record) {
    if (records_ahead_.empty()) {
        return read_record(record);
    }
    record = std::move(records_ahead_.front());
    records_ahead_.pop_front();
    return true;
}

const text_line* record_source::peek(std::size_t index) {
    for (text_line record; records_ahead_.size() <= index && read_record(record);) {
        records_ahead_.push_back(record);
    }
    return index < records_ahead_.size() ? &records_ahead_[index] : nullptr;
}

std::string_view record_source::text_at(std::size_t index) {
    const text_line* const record = peek(index);
    return record == nullptr ? std::string_view() : record->text;
}

void record_source::erase(std::size_t index) {
    records_ahead_.erase(records_ahead_.begin() + static_cast<std::ptrdiff_t>(index));
}

bool record_source::read_record(text_line& record) {
    while (next_line(record)) {
        join_quoted_lines(record);
        if (remove_markup(record)) {
            return true;
        }
    }
    return false;
}

bool record_source::next_line(text_line& line) {
    if (lines_ahead_.empty()) {
        return source_.next(line);
    }
    line = std::move(lines_ahead_.front());
    lines_ahead_.pop_front();
    return true;
}

/// The number of further lines that an open cell takes, in a record that has `bytes` so far. It is
/// 0 unless the next quote is at the end of a cell, so that a stray quote hides no rows.
std::size_t record_source::lines_to_closing_quote(std::size_t bytes) {
    for (std::size_t i = 0; bytes <= max_line_bytes; ++i) {
        if (text_line line; i == lines_ahead_.size()) {
            if (!source_.next(line)) {
                return 0;
            }
            lines_ahead_.push_back(std::move(line));
        }
        bytes += lines_ahead_[i].text.size() + 1;
        std::string text(trimmed(lines_ahead_[i].text));
        replace_all(text, "\"\"", "");
        if (const std::size_t quote = text.find('"'); quote != npos) {
            const bool ends_cell = quote + 1 == text.size() || has(separators, text[quote + 1]);
            return ends_cell ? i + 1 : 0;
        }
    }
    return 0;
}

void record_source::join_quoted_lines(text_line& record) {
    while (has_quoted_cells_ && ends_inside_quotes(record.text) &&
           !starts_as_comment(record.text)) {
        std::size_t count = lines_to_closing_quote(record.text.size());
        if (count == 0) {
            return;
        }
        for (text_line line; count != 0 && next_line(line); --count) {
            record.text.append("\n").append(line.text);
        }
    }
}

/// Returns false if no content remains.
bool record_source::remove_markup(text_line& record) {
    const std::string_view text = trimmed(record.text);
    if (record.number == 1 && text.starts_with("sep=") &&
        record.text.size() == record.text.find('=') + 2) {
        separator_ = separator_.value_or(record.text.back());
        return false;
    }
    if (is_markdown_syntax(text)) {
        return false;
    }
    if (text.size() >= 2 && text.front() == '|' && text.back() == '|') {
        record.text = std::string(text.substr(1, text.size() - 2));
        std::ranges::replace(record.text, '|', '\t');
    }
    return has_content(record.text);
}

std::optional<std::string_view> comment_in(std::string_view text) {
    text = trimmed(text);
    const std::string_view mark = text.substr(0, text.find(' '));
    const std::string_view rest = text.substr(mark.size());
    const bool comment = mark == "#" || mark == "%" || (mark == "//" && !rest.empty()) ||
                         (mark == ";" && !rest.empty() && is_letter(rest[1]) && !has(rest, ';'));
    return comment ? std::optional(trimmed(rest)) : std::nullopt;
}

char separator_of(std::string_view text) {
    const std::string bare = masked(text);
    if (has(trimmed(bare), '\t') && !has(bare, ",\t") && !has(bare, ";\t")) {
        return '\t';
    }
    return has(bare, ';') ? ';' : has(bare, ',') ? ',' : ' ';
}

cell_list cells_of(std::string_view text, char separator) {
    cell_list cells;
    cells.reserve(4);
    while (true) {
        text = separator == ' ' ? trimmed(text) : text;
        const std::size_t end = end_of_cell(text, separator);
        cells.push_back(unquoted(trimmed(text.substr(0, end))));
        if (end == npos) {
            return cells;
        }
        text.remove_prefix(end + 1);
    }
}

cell_list used_cells(std::string_view text, char separator) {
    cell_list cells = cells_of(text, separator);
    cells.resize(used_width(cells));
    return cells;
}

cell_list used_cells(std::string_view text) {
    return used_cells(text, separator_of(text));
}

std::string cell_at(const cell_list& cells, std::size_t index) {
    return index < cells.size() ? cells[index] : "";
}

std::size_t used_width(const cell_list& cells) {
    std::size_t width = cells.size();
    while (width != 0 && cells[width - 1].empty()) {
        --width;
    }
    return width;
}

bool same_width(const cell_list& a, const cell_list& b) {
    return a.size() == b.size() || used_width(a) == used_width(b);
}

} // namespace readers
