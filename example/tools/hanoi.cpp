// Solves the Tower of Hanoi with a recursive coroutine that generates the reflected Gray code.
#include "support/cli.hpp"

#include <gray/coroutines/elements_of.hpp>
#include <gray/coroutines/generator.hpp>
#include <gray/order/steps.hpp>

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: hanoi [DISCS]
Solves the Tower of Hanoi: prints the moves that take a tower of discs from peg A to peg C.
DISCS is 0 to 64, and the default is 3.
)";

/// Yields the code G(n), which is G(n - 1) followed by G(n - 1) reversed with the top bit set.
/// `upper` holds the bits above bit n - 1. If `back` is true, the code is reversed, which moves the
/// top bit to the first half.
gray::generator<std::uint64_t> mirror(std::size_t n, std::uint64_t upper = 0, bool back = false) {
    if (n == 0) {
        co_yield upper;
        co_return;
    }
    const std::uint64_t top = std::uint64_t{1} << (n - 1);
    co_yield gray::elements_of(mirror(n - 1, back ? upper | top : upper, false));
    co_yield gray::elements_of(mirror(n - 1, back ? upper : upper | top, true));
}

void solve(support::arguments& given) {
    const auto discs =
        static_cast<std::size_t>(given.positionals.empty() ? 3 : given.number("DISCS", 0, 64));
    given.finish();

    std::vector<char> peg_of(discs, 'A');
    for (const auto step : gray::steps(mirror(discs))) {
        // The bit that flips is the disc that moves. Each disc always goes around the pegs in the
        // same direction, and the next smaller disc goes in the opposite direction.
        const auto disc = static_cast<std::size_t>(step.bit);
        const char from = peg_of[disc];
        peg_of[disc] =
            static_cast<char>('A' + (from - 'A' + ((discs - disc) % 2 == 0 ? 1 : 2)) % 3);
        std::cout << "disc " << disc + 1 << ": " << from << " -> " << peg_of[disc] << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("hanoi", help, {}, argc, argv, solve);
}
