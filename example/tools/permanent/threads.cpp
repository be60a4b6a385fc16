// A permanent on all cores, through OpenMP.
#include "problem.hpp"
#include "support/cli.hpp"

#include <omp.h>
#include <unistd.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <variant>

namespace {

constexpr const char* help = R"(Usage: permanent N | --file PATH [--threads COUNT]
Prints the permanent of the N x N matrix of ones with a zero diagonal, which is the number of
derangements of N things. N is 0 to 34, and each step up doubles the time. A run of more than a
second shows its progress on a terminal.

  --file PATH   read a square matrix instead; - is standard input. It may have a row on each
                line, with or without labels, or be in brackets or in Matrix Market format.
                Whole numbers give the exact result; if that could overflow, they are refused
                unless one is written as a decimal. Decimals give the digits that rounding leaves
)";

void print_permanent(support::arguments& given) {
    const auto threads = static_cast<int>(given.number_option(
        "--threads", 1, 1024, static_cast<std::uint64_t>(omp_get_max_threads())));
    const glynn::problem task = glynn::problem_from(given);

    const bool on_terminal = isatty(STDERR_FILENO) != 0;
    const auto quiet_until = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    bool shown = false;
    std::visit(
        [&](const auto& chosen) {
            const auto sum = glynn::whole_sum(chosen.matrix, threads, [&](std::uint64_t percent) {
                if (on_terminal && std::chrono::steady_clock::now() > quiet_until) {
                    std::fprintf(stderr, "\r%3d%%", static_cast<int>(percent));
                    shown = true;
                }
            });
            std::fputs(shown ? "\r    \r" : "", stderr);
            chosen.print(sum);
        },
        task);
}

} // namespace

int main(int argc, char** argv) {
    return support::run("permanent", help, argc, argv, print_permanent);
}
