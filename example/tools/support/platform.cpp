#include "platform.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string>

#ifdef _WIN32
#include <boost/nowide/convert.hpp>
#include <io.h>
#include <windows.h>
#endif

namespace support {

#ifdef _WIN32

void prepare_output() {
    static const UINT original = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) != 0) {
        std::atexit([] { SetConsoleOutputCP(original); });
    }
}

// The C runtime reports most closed pipes as EINVAL, and keeps the real cause in `_doserrno`.
bool is_closed_pipe(int error) {
    return error == EPIPE || _doserrno == ERROR_NO_DATA || _doserrno == ERROR_PIPE_NOT_CONNECTED;
}

int open_for_reading(const std::string& path) {
    const int file = path == "-" ? dup(STDIN_FILENO)
                                 : _wopen(boost::nowide::widen(path).c_str(), O_RDONLY | O_BINARY);
    // Text mode would damage UTF-16. A console stays in text mode, so that Ctrl+Z ends the input.
    if (file >= 0 && isatty(file) == 0) {
        _setmode(file, O_BINARY);
    }
    return file;
}

#else

void prepare_output() {
    std::signal(SIGPIPE, SIG_IGN);
}

bool is_closed_pipe(int error) {
    return error == EPIPE;
}

int open_for_reading(const std::string& path) {
    return path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY);
}

#endif

} // namespace support
