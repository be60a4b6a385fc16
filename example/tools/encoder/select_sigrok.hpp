// Stage 3 for a capture from sigrok-cli: a table with sigrok's own lines between its rows.
#pragma once

#include "options.hpp"
#include "readers/decode.hpp"
#include "readers/layout.hpp"
#include "readers/split.hpp"
#include "select_column.hpp"
#include "sigrok.hpp"

#include <string>
#include <utility>

namespace encoder {

class sigrok_selector {
public:
    /// `label_line` is the record above the first row. If several captures were appended to one
    /// file, each starts with the list of channels and that record again.
    sigrok_selector(const layout& found, const log_options& options, std::string label_line)
        : columns_(found, options, true), channels_(found.channels),
          label_line_(std::move(label_line)) {}

    /// The text of the reading in this record, or an empty list if the record is not a row.
    cell_list operator()(const text_line& line) {
        if (is_sigrok_comment(line.text)) {
            const cell_list channels = channels_in(line.text);
            if (!channels.empty() && !channels_.empty() && channels != channels_) {
                line.refuse("a capture with other channels starts here; put it in its own file");
            }
            starts_capture_ = starts_capture_ || !channels.empty();
            return {};
        }
        if (is_status_line(line.text, channels_) ||
            (std::exchange(starts_capture_, false) && line.text == label_line_)) {
            return {};
        }
        return columns_(line);
    }

private:
    column_selector columns_;
    cell_list channels_;
    std::string label_line_;
    bool starts_capture_ = false; ///< Whether no row has come since the last list of channels.
};

} // namespace encoder
