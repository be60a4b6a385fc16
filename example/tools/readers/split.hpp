// Stage 2 of a reader: splits the lines into records, and a record into cells.
#pragma once

#include "decode.hpp"

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace readers {

using cell_list = std::vector<std::string>;

/// Reads the records of a file. A record is one line, or several if a quoted cell contains a line
/// break. Empty lines, Markdown's syntax and Excel's line "sep=;" give no record.
class record_source {
public:
    /// A `separator` overrides the one that the file declares.
    explicit record_source(const std::string& path, std::optional<char> separator = std::nullopt);

    /// Takes the next record. Returns false at the end of the file.
    bool next(text_line& record);

    /// The record `index` places ahead, or null past the end. It stays valid until `next` takes it.
    /// On a pipe this waits for that record, so look no further ahead than you must.
    const text_line* peek(std::size_t index);

    /// The text of the record `index` places ahead, or an empty text past the end.
    std::string_view text_at(std::size_t index);

    /// Drops a record that `peek` has returned. This invalidates all pointers from `peek`.
    void erase(std::size_t index);

    /// The separator that the user gave, or that the file declared above its first record.
    std::optional<char> declared_separator() const { return separator_; }

    /// From here on, each line is a record of its own. This is for formats without quoted cells.
    void ignore_quotes() { has_quoted_cells_ = false; }

private:
    bool read_record(text_line& record);
    bool next_line(text_line& line);
    std::size_t lines_to_closing_quote(std::size_t bytes);
    void join_quoted_lines(text_line& record);
    bool remove_markup(text_line& record);

    line_source source_;
    std::deque<text_line> lines_ahead_;
    std::deque<text_line> records_ahead_;
    std::optional<char> separator_;
    bool has_quoted_cells_ = true;
};

/// If the record is a comment, returns the text after the comment character. A space must follow
/// that character, because #N/A is a cell. After ';' a letter must follow too, and no other ';',
/// because the record could otherwise be a row whose first cell is empty.
std::optional<std::string_view> comment_in(std::string_view text);

/// The characters that can separate cells. The space stands for any run of spaces and tabs.
inline constexpr std::string_view separators = "\t;, ";

/// The most likely separator of a record. A comma has a lower priority than a tab or a semicolon,
/// because it may be a decimal comma. A tab directly after a comma or a semicolon is only padding.
char separator_of(std::string_view text);

/// The cells of a record, without their padding and their quotes, which follow RFC 4180.
cell_list cells_of(std::string_view text, char separator);

/// The cells of a record, without the empty cells at its end.
cell_list used_cells(std::string_view text, char separator);

/// The same, with the most likely separator.
cell_list used_cells(std::string_view text);

/// The cell at `index`, or an empty text if the record is too short.
std::string cell_at(const cell_list& cells, std::size_t index);

/// The number of cells, not counting empty cells at the end.
std::size_t used_width(const cell_list& cells);

/// Whether two records have the same number of columns. A separator at the end of a record may or
/// may not start another cell, so both counts are tried.
bool same_width(const cell_list& a, const cell_list& b);

} // namespace readers
