// Reads a table of numbers as people save it, a row at a time and in constant memory.
//
// The text is UTF-8 or UTF-16 with any line ends. Cells may be quoted, and are parted by tabs,
// semicolons, commas or spaces. Blank lines are skipped, and so are a title and a header.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <deque>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace support {

struct text_line {
    std::uint64_t number = 0;
    std::string text;

    [[noreturn]] void refuse(const std::string& cause) const {
        throw std::invalid_argument("line " + std::to_string(number) + ": " + cause);
    }
};

/// A user's text as an error shows it: short, and on one line.
inline std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::string shown(text.substr(0, longest));
    std::ranges::replace_if(
        shown, [](unsigned char each) { return each < ' ' || each == 0x7f; }, ' ');
    return std::string("'").append(shown).append(text.size() > longest ? "...'" : "'");
}

inline bool same_but_for_case(std::string_view a, std::string_view b) {
    const auto lower = [](unsigned char each) { return std::tolower(each); };
    return std::ranges::equal(a, b, {}, lower, lower);
}

/// The lines of a file, or of standard input for "-", in UTF-8.
class line_source {
public:
    explicit line_source(const std::string& path)
        : path_(path), file_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY)) {
        if (file_ < 0) {
            refuse_file();
        }
    }
    line_source(const line_source&) = delete;
    line_source& operator=(const line_source&) = delete;
    ~line_source() { close(file_); }

    /// A line end within a quoted cell does not end the line.
    bool next(text_line& line) {
        line.number = ++count_;
        line.text.clear();
        if (line.number == 1) {
            read_encoding(line);
        }
        bool quoted = false;
        for (int unit = next_unit(line); unit != end_of_file; unit = next_unit(line)) {
            if (std::exchange(after_return_, unit == '\r') && unit == '\n') {
                continue;
            }
            if (unit == '\r' || unit == '\n') {
                if (!quoted) {
                    return true;
                }
                ++count_;
            } else if (unit == '"') {
                quoted = !quoted &&
                         (line.text.empty() || std::strchr(",;\t \"", line.text.back()) != nullptr);
            }
            append(line, static_cast<unsigned>(unit));
        }
        if (quoted) {
            line.refuse("a quote is never closed");
        }
        return !line.text.empty();
    }

private:
    static constexpr int end_of_file = -1;
    static constexpr std::size_t longest_line = 65536;

    [[noreturn]] void refuse_file() const {
        const char* const cause = std::strerror(errno);
        throw std::invalid_argument("cannot read " + in_quotes(path_) + ": " + cause);
    }

    /// Whether `count` bytes are at hand. Results are written out before it waits for more.
    bool has(std::size_t count) {
        while (end_ - at_ < count) {
            std::memmove(bytes_.data(), bytes_.data() + at_, end_ - at_);
            end_ -= std::exchange(at_, 0);
            std::cout.flush();
            const auto got = read(file_, bytes_.data() + end_, bytes_.size() - end_);
            if (got < 0) {
                refuse_file();
            }
            if (got == 0) {
                return false;
            }
            end_ += static_cast<std::size_t>(got);
        }
        return true;
    }

    void read_encoding(const text_line& line) {
        if (!has(2)) {
            return;
        }
        const unsigned first = bytes_[0] * 256U + bytes_[1];
        if (first == 0xefbb && has(3)) {
            at_ = 3;
        } else if (first == 0xfffe || first == 0xfeff || bytes_[0] == 0 || bytes_[1] == 0) {
            utf16_ = true;
            high_byte_ = first == 0xfeff || bytes_[0] == 0 ? 0 : 1;
            at_ = first >= 0xfeff && bytes_[1] != 0 ? 2 : 0;
        } else if (first == 0x1f8b || (first == 0x504b && has(3) && bytes_[2] == 3)) {
            line.refuse("this is an archive or a workbook; save the table as CSV");
        }
    }

    int next_unit(const text_line& line) {
        if (!has(utf16_ ? 2 : 1)) {
            if (at_ != end_) {
                line.refuse("the file ends in the middle of a UTF-16 character");
            }
            return end_of_file;
        }
        const int unit =
            utf16_ ? bytes_[at_ + high_byte_] * 256 + bytes_[at_ + 1 - high_byte_] : bytes_[at_];
        at_ += utf16_ ? 2 : 1;
        if (unit == 0) {
            line.refuse("this is no text in UTF-8 or UTF-16");
        }
        return unit;
    }

    void append(text_line& line, unsigned unit) {
        if (line.text.size() >= longest_line) {
            line.refuse("it is longer than " + std::to_string(longest_line) + " bytes");
        }
        if (!utf16_ || unit < 0x80) {
            line.text += static_cast<char>(unit);
            return;
        }
        if (unit >> 10U == 0xd800 >> 10U) {
            unit = 0x10000 + (unit % 1024 << 10U) + static_cast<unsigned>(next_unit(line)) % 1024;
        }
        const unsigned more = unit < 0x800 ? 1 : unit < 0x10000 ? 2 : 3;
        line.text += static_cast<char>(0xff80U >> more | unit >> 6 * more);
        for (unsigned i = more; i-- != 0;) {
            line.text += static_cast<char>(0x80U | (unit >> 6 * i) % 64);
        }
    }

    std::string path_;
    int file_;
    std::array<unsigned char, 16384> bytes_{};
    std::size_t at_ = 0;
    std::size_t end_ = 0;
    std::size_t high_byte_ = 0;
    std::uint64_t count_ = 0;
    bool utf16_ = false;
    bool after_return_ = false;
};

using cell_list = std::vector<std::string_view>;

/// Without spaces, no-break spaces, a stray byte-order mark and the old mark of a file's end.
inline std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : {" ", "\t", "\x1a", "\xc2\xa0", "\xef\xbb\xbf"}) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

/// Leaves out empty cells at the end. The separator ' ' stands for any run of blanks.
inline void split_cells(std::string_view text, char separator, cell_list& cells) {
    cells.clear();
    while (!text.empty()) {
        text = separator == ' ' ? trimmed(text) : text;
        const std::size_t start = std::min(text.find_first_not_of(' '), text.size());
        std::size_t end = start;
        while (end < text.size() && text[end] == '"') {
            end = std::min(text.find('"', end + 1), text.size() - 1) + 1;
        }
        end =
            std::min(separator == ' ' ? text.find_first_of(" \t", end) : text.find(separator, end),
                     text.size());
        std::string_view cell = trimmed(text.substr(0, end));
        if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"') {
            cell = trimmed(cell.substr(1, cell.size() - 2));
        }
        cells.push_back(cell);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
}

/// A comma comes late, because it may be a decimal one; a tab beside one is only padding.
inline char separator_of(std::string_view text) {
    std::string bare;
    bool quoted = false;
    for (const char each : text) {
        quoted = quoted != (each == '"');
        bare += quoted ? '"' : each;
    }
    const auto has = [&bare](const char* part) { return bare.find(part) != std::string::npos; };
    const bool tabs =
        trimmed(bare).find('\t') != std::string_view::npos && !has(",\t") && !has(";\t");
    return tabs ? '\t' : has(";") ? ';' : has(",") ? ',' : ' ';
}

inline cell_list cells_of(const text_line& line) {
    cell_list cells;
    split_cells(line.text, separator_of(line.text), cells);
    return cells;
}

/// Whether a cell is a number or was meant as one. Such a cell is never skipped as part of a
/// header.
inline bool is_value(std::string_view cell) {
    const auto is_digit = [](char each) { return each >= '0' && each <= '9'; };
    const std::size_t start = cell.find_first_not_of("+-.");
    const auto is = [cell](const char* mark) { return same_but_for_case(cell, mark); };
    return (start != std::string_view::npos && is_digit(cell[start])) ||
           2 * static_cast<std::size_t>(std::ranges::count_if(cell, is_digit)) > cell.size() ||
           std::ranges::any_of(std::array{"-", "?", "na", "n/a", "#n/a", "nan", "inf", "null"}, is);
}

class table_file {
public:
    /// With a `name`, the header is the line that has it, in any letter case.
    explicit table_file(const std::string& path,
                        const std::optional<std::string>& name = std::nullopt)
        : source_(path) {
        constexpr std::size_t longest_head = 100;
        std::optional<std::size_t> header;
        std::size_t first_row = 0;
        for (; look_ahead(first_row); ++first_row) {
            if (name && !places_of(*name, ahead_[first_row]).empty()) {
                header = first_row;
            } else if ((header || !name) && is_row(first_row)) {
                break;
            }
            if (first_row == longest_head) {
                break;
            }
        }
        if (name && !header) {
            throw std::invalid_argument("no column is named " + in_quotes(*name) + header_hint());
        }
        if (!name && !ahead_.empty() && first_row >= std::min(ahead_.size(), longest_head)) {
            ahead_.back().refuse("there are no numbers up to here: " +
                                 in_quotes(ahead_.back().text));
        }
        if (name && header) {
            const auto places = places_of(*name, ahead_[*header]);
            if (places.size() != 1) {
                ahead_[*header].refuse("several columns are named " + in_quotes(*name));
            }
            named_ = places[0];
            header_cells_ =
                is_one_name(*name, ahead_[*header]) ? 1 : cells_of(ahead_[*header]).size();
            first_row = *header + 1;
        }
        if (first_row < ahead_.size()) {
            separator_ = separator_of(ahead_[header_cells_ > 1 ? first_row - 1 : first_row].text);
        }
        ahead_.erase(ahead_.begin(), ahead_.begin() + static_cast<std::ptrdiff_t>(first_row));
    }

    /// Moves to the next row that is not blank, if there is one.
    bool next() {
        do {
            if (!ahead_.empty()) {
                line_ = std::move(ahead_.front());
                ahead_.pop_front();
            } else if (!source_.next(line_)) {
                return false;
            }
            split_cells(line_.text, separator_, cells_);
        } while (cells_.empty());
        return true;
    }

    const text_line& line() const { return line_; }
    const cell_list& cells() const { return cells_; }
    char separator() const { return separator_; }

    /// The column of the name, from 0, and how many its header has; 0 without a name.
    std::size_t named_column() const { return named_; }
    std::size_t header_cells() const { return header_cells_; }

private:
    bool look_ahead(std::size_t index) {
        for (text_line line; ahead_.size() <= index && source_.next(line);) {
            if (!cells_of(line).empty()) {
                ahead_.push_back(line);
            }
        }
        return index < ahead_.size();
    }

    /// A title may mix numbers and words, as a row may. Such a line is a row unless a header
    /// follows within four lines, and none of those has its numbers in the same places.
    bool is_row(std::size_t index) {
        const auto shape_of = [this](std::size_t i) {
            std::string shape;
            for (const std::string_view cell : cells_of(ahead_[i])) {
                shape += is_value(cell) ? 'n' : 'w';
            }
            return shape;
        };
        const std::string own = shape_of(index);
        if (own.find('n') == std::string::npos || ahead_[index].text.starts_with("# ")) {
            return false;
        }
        bool header_follows = false;
        const bool may_be_title = own.find('w') != std::string::npos &&
                                  (own[0] == 'w' || separator_of(ahead_[index].text) == ' ');
        for (std::size_t i = index + 1; may_be_title && i != index + 5 && look_ahead(i); ++i) {
            const std::string other = shape_of(i);
            if (other == own) {
                return true;
            }
            header_follows = header_follows || other.find('n') == std::string::npos;
        }
        return !header_follows;
    }

    static bool is_one_name(const std::string& name, const text_line& line) {
        return same_but_for_case(trimmed(line.text), trimmed(name));
    }

    static std::vector<std::size_t> places_of(const std::string& name, const text_line& line) {
        std::vector<std::size_t> places;
        const cell_list cells = is_one_name(name, line) ? cell_list{trimmed(name)} : cells_of(line);
        for (std::size_t i = 0; i != cells.size(); ++i) {
            if (same_but_for_case(cells[i], trimmed(name))) {
                places.push_back(i);
            }
        }
        return places;
    }

    std::string header_hint() {
        for (std::size_t i = 1; i < ahead_.size(); ++i) {
            if (std::ranges::any_of(cells_of(ahead_[i]), is_value) &&
                std::ranges::none_of(cells_of(ahead_[i - 1]), is_value)) {
                return "; the header is " + in_quotes(ahead_[i - 1].text);
            }
        }
        return "; no header was found";
    }

    line_source source_;
    std::deque<text_line> ahead_;
    text_line line_;
    cell_list cells_;
    char separator_ = ' ';
    std::size_t named_ = 0;
    std::size_t header_cells_ = 0;
};

} // namespace support
