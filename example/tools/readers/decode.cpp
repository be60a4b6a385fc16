#include "decode.hpp"
#include "support/cli.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

#include <boost/locale/encoding_errors.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace readers {
namespace {

/// Removes colours. Any other escape sequence may move the cursor, so it becomes a space.
std::string without_escapes(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        if (drop_prefix(text, "\x1b(B")) { // A part of terminfo's reset of the colours.
            continue;
        }
        std::string_view rest = text;
        if (drop_prefix(rest, "\x1b[")) {
            take_run(rest, "0123456789;?");
            const bool complete = !rest.empty() && is_letter(rest[0]);
            plain += rest.starts_with('m') ? "" : " ";
            text = complete ? rest.substr(1) : text.substr(1);
        } else {
            plain += text[0];
            text.remove_prefix(1);
        }
    }
    return plain;
}

} // namespace

void text_line::hint_skipped(const char* why) const {
    hint(place() + in_quotes(text) + " is skipped" + why);
}

line_source::line_source(const std::string& path) : path_(path), file_(open_for_reading(path)) {
    if (file_ < 0) {
        refuse_file();
    }
    big_endian_ = has_bytes(2) && bytes_.starts_with("\xfe\xff");
    unit_bytes_ = big_endian_ || bytes_.starts_with("\xff\xfe") ? 2 : 1;
}

line_source::~line_source() {
    close(file_);
}

bool line_source::next(text_line& line) {
    line.number = ++line_count_;
    if (std::exchange(after_return_, false) && has_bytes(unit_bytes_) && unit_at(0) == '\n') {
        taken_ += unit_bytes_;
    }
    std::size_t length = 0;
    for (; has_bytes(length + unit_bytes_); length += unit_bytes_) {
        const char16_t unit = unit_at(length);
        if (unit == '\n' || unit == '\r') {
            take_text(length, line);
            taken_ += unit_bytes_;
            after_return_ = unit == '\r';
            return true;
        }
        if (unit == '\0') {
            line.refuse("it has a NUL character; unpack an archive, save a workbook as CSV, save "
                        "text as UTF-8 or as UTF-16 with a byte-order mark, or remove noise with "
                        "tr -d '\\0'");
        }
        if (length == max_line_bytes * unit_bytes_) {
            throw std::length_error(text_of(line.place(), "it is longer than ", length, " bytes"));
        }
    }
    if (has_bytes(length + 1)) {
        refuse(in_quotes(path_), " ends in the middle of a UTF-16 character");
    }
    take_text(length, line);
    return length != 0;
}

void line_source::refuse_file() const {
    const char* const cause = std::strerror(errno);
    refuse("cannot read ", in_quotes(path_), ": ", cause);
}

void line_source::read_block() {
    flush_output(); // A pipe gets the answers so far before the reader waits for more.
    std::array<char, 16384> block;
    const auto got = read(file_, block.data(), sizeof block);
    if (got < 0) {
        refuse_file();
    }
    bytes_.erase(0, std::exchange(taken_, 0));
    bytes_.append(block.data(), static_cast<std::size_t>(got));
    at_end_ = got == 0;
}

/// Whether `count` bytes follow those that are taken. Reads no further than it must.
bool line_source::has_bytes(std::size_t count) {
    while (bytes_.size() < taken_ + count && !at_end_) {
        read_block();
    }
    return bytes_.size() >= taken_ + count;
}

/// The code unit that starts `offset` bytes after those that are taken.
char16_t line_source::unit_at(std::size_t offset) const {
    const int first = bytes_[taken_ + offset] & 0xff;
    const int second = unit_bytes_ == 2 ? bytes_[taken_ + offset + 1] & 0xff : 0;
    return static_cast<char16_t>(big_endian_ ? first << 8 | second : second << 8 | first);
}

/// Takes `length` bytes as the text of the line.
void line_source::take_text(std::size_t length, text_line& line) {
    namespace conv = boost::locale::conv;
    if (unit_bytes_ == 1) {
        line.text.assign(bytes_, taken_, length);
    } else {
        std::u16string units;
        for (std::size_t offset = 0; offset != length; offset += 2) {
            units += unit_at(offset);
        }
        try {
            line.text = conv::utf_to_utf<char>(units, conv::stop);
        } catch (const conv::conversion_error&) {
            line.refuse(in_quotes(path_), " starts as UTF-16, but is not valid UTF-16");
        }
    }
    taken_ += length;
    if (has(line.text, "\x1b")) {
        line.text = without_escapes(line.text);
    }
}

} // namespace readers
