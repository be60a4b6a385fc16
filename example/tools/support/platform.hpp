// The operations that differ between POSIX systems and Windows. All text in the tools is UTF-8.
#pragma once

#include <string>

namespace support {

/// Call this before the first output. On POSIX systems, it makes a write to a closed pipe fail
/// instead of ending the process. On Windows, it switches the console to UTF-8 until the exit.
void prepare_output();

/// Whether a write failed because the reading process closed the pipe. `error` is the `errno` of
/// that write.
bool is_closed_pipe(int error);

/// Opens a file, or standard input for "-", so that `read` returns its bytes unchanged. Returns a
/// file descriptor that the caller must close, or -1 with `errno` set.
int open_for_reading(const std::string& path);

} // namespace support
