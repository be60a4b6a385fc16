// Reads a UTF-8 or UTF-16 file line by line, in constant memory. Lines may end in LF, CRLF or CR.
#pragma once

#include "support/cli.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

#include <boost/locale/encoding_utf.hpp>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

namespace readers {

using namespace support;
namespace conv = boost::locale::conv;

inline constexpr std::size_t max_line_bytes = 65536;

struct text_line {
    std::uint64_t number = 0; ///< 0 if the text does not come from a file.
    std::string text;
    std::optional<char> separator; ///< The separator, if the user or the file has declared one.

    std::string place() const { return number == 0 ? "" : text_of("line ", number, ": "); }

    [[noreturn]] void refuse(printable auto... cause) const { support::refuse(place(), cause...); }

    void hint_skipped(const char* why) const {
        hint(text_of(place(), in_quotes(text), " is skipped", why));
    }
};

/// Reads the lines of a file, or of standard input for "-". A file is UTF-16 if it starts with that
/// byte-order mark. Throws `std::invalid_argument` if the file cannot be read or is not text, and
/// `std::length_error` for a line that is too long.
class line_source {
public:
    explicit line_source(const std::string& path) : path_(path), file_(open_for_reading(path)) {
        if (file_ < 0) {
            refuse_file();
        }
        big_endian_ = has_bytes(2) && bytes_.starts_with("\xfe\xff");
        utf16_ = big_endian_ || bytes_.starts_with("\xff\xfe");
    }
    line_source(const line_source&) = delete;
    line_source& operator=(const line_source&) = delete;
    ~line_source() { close(file_); }

    /// Reads the next line, without its line end. Returns false at the end of the file.
    bool next(text_line& line) try {
        line.number = ++count_;
        units_.clear();
        bool ended = false;
        while (!ended && has_bytes(utf16_ ? 2 : 1)) {
            const char16_t each = take_unit();
            if (each == '\0') {
                line.refuse("it has a NUL character; unpack an archive, save a workbook as CSV, "
                            "save text as UTF-8 or as UTF-16 with a byte-order mark, or remove "
                            "noise with tr -d '\\0'");
            }
            const bool after_return = std::exchange(last_, each) == '\r';
            if (each == '\r' || each == '\n') {
                ended = each == '\r' || !after_return;
            } else if ((units_ += each).size() > max_line_bytes) {
                throw std::length_error(
                    text_of(line.place(), "it is longer than ", max_line_bytes, " bytes"));
            }
        }
        if (!ended && at_ != bytes_.size()) {
            refuse(in_quotes(path_), " ends in the middle of a UTF-16 character");
        }
        line.text = utf16_ ? conv::utf_to_utf<char>(units_, conv::stop)
                           : std::string(units_.begin(), units_.end());
        return ended || !units_.empty();
    } catch (const conv::conversion_error&) {
        line.refuse(in_quotes(path_), " starts as UTF-16, but is not valid UTF-16");
    }

private:
    [[noreturn]] void refuse_file() const {
        const char* const cause = std::strerror(errno);
        refuse("cannot read ", in_quotes(path_), ": ", cause);
    }

    /// Output is flushed before each read, so that a pipe gets its answers without delay.
    void read_block() {
        flush_output();
        const auto got = read(file_, block_.data(), sizeof block_);
        if (got < 0) {
            refuse_file();
        }
        bytes_.erase(0, std::exchange(at_, 0)).append(block_.begin(), block_.begin() + got);
        at_end_ = got == 0;
    }

    bool has_bytes(std::size_t count) {
        while (bytes_.size() < at_ + count && !at_end_) {
            read_block();
        }
        return bytes_.size() >= at_ + count;
    }

    /// Takes one byte of UTF-8, or two bytes of UTF-16.
    char16_t take_unit() {
        const int first = bytes_[at_++] & 0xff;
        const int second = utf16_ ? bytes_[at_++] & 0xff : 0;
        return static_cast<char16_t>(big_endian_ ? first << 8 | second : second << 8 | first);
    }

    std::string path_;
    int file_;
    std::array<char, 16384> block_{};
    std::string bytes_;
    std::size_t at_ = 0; ///< The first byte that has not been taken.
    std::u16string units_;
    char16_t last_ = 0;
    std::uint64_t count_ = 0;
    bool utf16_ = false;
    bool big_endian_ = false;
    bool at_end_ = false;
};

} // namespace readers
