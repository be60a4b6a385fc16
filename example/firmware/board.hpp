// The program's interface to the board. It uses semihosting to talk to a debugger or to QEMU.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

/// The program's entry point, called after reset. Returns the exit status.
int run();

namespace board {

/// The exit status after a trap.
inline constexpr int trapped = 3;

void print(const char* text);
void print(std::int64_t number);

/// The arguments from the host, separated by spaces. Ends the program if they do not fit `buffer`.
std::string_view command_line(std::span<char> buffer);

[[noreturn]] void exit(int status);

} // namespace board
