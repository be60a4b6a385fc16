// Start-up code, semihosting calls, and memcpy and memset, which the compiler expects to exist.
#include "board.hpp"

#include <array>
#include <charconv>
#include <cstddef>

namespace {

enum request : std::uintptr_t {
    write_text = 0x04,
    get_command_line = 0x15,
    exit_with_status = 0x20
};

std::uintptr_t ask_host(request wanted, const void* arguments) {
    register std::uintptr_t result asm("r0") = wanted;
    register const void* given asm("r1") = arguments;
    asm volatile("bkpt 0xab" : "+r"(result) : "r"(given) : "memory");
    return result;
}

} // namespace

void board::print(const char* text) {
    ask_host(write_text, text);
}

void board::print(std::int64_t number) {
    std::array<char, 21> text{};
    std::to_chars(text.data(), &text.back(), number);
    print(text.data());
}

std::string_view board::command_line(std::span<char> buffer) {
    struct {
        char* text;
        std::size_t length;
    } line{buffer.data(), buffer.size()};
    if (ask_host(get_command_line, &line) != 0) {
        print("the arguments are longer than the limit of ");
        print(static_cast<std::int64_t>(buffer.size() - 1));
        print(" bytes\n");
        exit(2);
    }
    return {line.text, line.length};
}

void board::exit(int status) {
    constexpr int application_exit = 0x20026;
    const std::array reason{application_exit, status};
    while (true) {
        ask_host(exit_with_status, reason.data());
    }
}

extern "C" {

void on_reset() {
    board::exit(run());
}

/// The fault handler. A trap executes an undefined instruction, which causes a fault.
void on_fault() {
    board::print("trapped\n");
    board::exit(board::trapped);
}

[[gnu::used, gnu::section(".vectors")]] constexpr std::array handlers{on_reset, on_fault, on_fault};

// These functions write through volatile pointers. Otherwise the compiler would replace each loop
// with a call to the function itself.

void* memcpy(void* to, const void* from, std::size_t count) {
    for (std::size_t i = 0; i != count; ++i) {
        static_cast<volatile char*>(to)[i] = static_cast<const char*>(from)[i];
    }
    return to;
}

void* memset(void* to, int byte, std::size_t count) {
    for (std::size_t i = 0; i != count; ++i) {
        static_cast<volatile char*>(to)[i] = static_cast<char>(byte);
    }
    return to;
}
}
