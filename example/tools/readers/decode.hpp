// Stage 1 of a reader: decodes the bytes of a file into lines of UTF-8 text.
#pragma once

#include "support/text.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace readers {

using namespace support;

inline constexpr std::size_t max_line_bytes = 65536;

struct text_line {
    std::uint64_t number = 0; ///< From 1. It is 0 if the text does not come from a file.
    std::string text;

    /// The start of a message about this line.
    std::string place() const { return number == 0 ? "" : text_of("line ", number, ": "); }

    [[noreturn]] void refuse(printable auto... cause) const { support::refuse(place(), cause...); }

    /// Tells the user that this line is skipped. `why` continues that sentence.
    void hint_skipped(const char* why) const;
};

/// Reads the lines of a file, or of standard input for "-", in constant memory. The file is UTF-16
/// if it starts with that byte-order mark, and UTF-8 otherwise. Lines may end in LF, CRLF or CR.
/// Throws `std::invalid_argument` if the file cannot be read or is not text, and
/// `std::length_error` for a line that is too long.
class line_source {
public:
    explicit line_source(const std::string& path);
    line_source(const line_source&) = delete;
    line_source& operator=(const line_source&) = delete;
    ~line_source();

    /// Reads the next line, without its line end and without a terminal's escape sequences. Returns
    /// false at the end of the file.
    bool next(text_line& line);

private:
    [[noreturn]] void refuse_file() const;
    void read_block();
    bool has_bytes(std::size_t count);
    char16_t unit_at(std::size_t offset) const;
    void take_text(std::size_t length, text_line& line);

    std::string path_;
    int file_;
    std::string bytes_;
    std::size_t taken_ = 0;      ///< The bytes at the start of `bytes_` that are used up.
    std::size_t unit_bytes_ = 1; ///< 1 for UTF-8, and 2 for UTF-16.
    std::uint64_t line_count_ = 0;
    bool big_endian_ = false;
    bool after_return_ = false; ///< Whether the last line ended in CR, so that LF may follow.
    bool at_end_ = false;
};

} // namespace readers
