#include "platform.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <fstream>

#ifdef _WIN32
#include <io.h>
#include <windows.h>

#include <shellapi.h> // Needs windows.h first.
#endif

namespace support {

#ifdef _WIN32

namespace {

std::string to_utf8(const wchar_t* text) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr);
    std::vector<char> converted(static_cast<std::size_t>(size) + 1);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, converted.data(), size, nullptr, nullptr);
    return converted.data();
}

std::wstring native_path(const std::string& path) {
    // UTF-16 never needs more code units than UTF-8 does.
    std::vector<wchar_t> converted(path.size() + 1);
    MultiByteToWideChar(CP_UTF8, 0, path.c_str(), -1, converted.data(),
                        static_cast<int>(converted.size()));
    return converted.data();
}

} // namespace

// `argv` is in the system's legacy code page, which may lack characters such as Σ.
std::vector<std::string> utf8_arguments(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        arguments.push_back(to_utf8(wide[i]));
    }
    LocalFree(wide);
    return arguments;
}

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
    const int file =
        path == "-" ? dup(STDIN_FILENO) : _wopen(native_path(path).c_str(), O_RDONLY | O_BINARY);
    // Text mode would damage UTF-16. A console stays in text mode, so that Ctrl+Z ends the input.
    if (file >= 0 && isatty(file) == 0) {
        _setmode(file, O_BINARY);
    }
    return file;
}

#else

namespace {

std::string native_path(const std::string& path) {
    return path;
}

} // namespace

std::vector<std::string> utf8_arguments(int argc, char** argv) {
    return {argv + 1, argv + argc};
}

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

bool write_file(const std::string& path, const std::string& bytes) {
    std::ofstream file(native_path(path).c_str(), std::ios::binary);
    return static_cast<bool>(file << bytes << std::flush);
}

} // namespace support
