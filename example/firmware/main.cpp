// Decodes a shaft encoder on a Cortex-M0, with no heap, no stdio and no C++ runtime.
#include "board.hpp"

#include <gray/gray.hpp>

#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <ranges>

namespace {

constexpr const char* help = R"(Usage: firmware POSITIONS READING...
Decodes the readings of an encoder disc on an emulated micro:bit. Each argument is a whole number
from 0 to 4294967295. POSITIONS must be even: gray reports an odd number as an error, with a trap.
)";

void print(const auto&... parts) {
    (board::print(parts), ...);
}

std::uint32_t number_of(std::span<const char> text) {
    std::uint32_t number = 0;
    const char* const end = text.data() + text.size();
    if (const auto [stop, error] = std::from_chars(text.data(), end, number);
        error != std::errc{} || stop != end) {
        print(help);
        board::exit(2);
    }
    return number;
}

} // namespace

int run() {
    // The readings come from the host's command line instead of a real sensor.
    std::array<char, 4096> line{};
    auto numbers =
        board::command_line(line) | std::views::split(' ') | std::views::transform(number_of);

    const auto disc = gray::cycle<std::uint32_t>(numbers.empty() ? number_of({}) : numbers.front());
    std::optional<std::uint32_t> before;
    std::int64_t travelled = 0;
    for (const auto position : numbers | std::views::drop(1) | gray::views::rank_in(disc)) {
        if (!position) {
            print("not on the disc\n");
            continue;
        }
        const std::uint32_t word = disc[*position];
        travelled += gray::displacement(disc, before.value_or(word), word);
        before = word;
        print("position ", static_cast<std::int64_t>(*position), ", travelled ", travelled, "\n");
    }
    for (const auto bad :
         numbers | std::views::drop(1) | gray::views::violations({.at_most_one = true})) {
        print("glitch: ", bad.from, " to ", bad.to, " changes ", bad.distance, " bits\n");
    }
    return 0;
}
