// A permanent on all cores, through OpenMP.
#include "problem.hpp"
#include "support/cli.hpp"

#include <omp.h>
#include <unistd.h>

#include <chrono>
#include <cstdint>
#include <cstdio>

namespace {

constexpr const char* help = R"(Usage: permanent N | --file PATH [--threads COUNT]
Prints the permanent of the N x N matrix of ones with a zero diagonal, which is the number of
derangements of N things. N is 0 to 34, and each step up doubles the time. A run of more than a
second shows its progress on a terminal.

  --file PATH   read a square matrix instead, a row on each line; - is standard input. Integers
                give the exact result, or a refusal if it could overflow. Decimals give the
                digits that rounding is estimated to leave
)";

void print_permanent(support::arguments& given) {
    const auto threads = static_cast<int>(given.number_option(
        "--threads", 1, 1024, static_cast<std::uint64_t>(omp_get_max_threads())));
    const ryser::problem task = ryser::problem_from(given);

    const bool on_terminal = isatty(STDERR_FILENO) != 0;
    const auto quiet_until = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    bool shown = false;
    task.visit([&](const auto& columns) {
        const auto result = ryser::permanent(columns, threads, [&](std::uint64_t percent) {
            if (on_terminal && std::chrono::steady_clock::now() > quiet_until) {
                std::fprintf(stderr, "\r%3d%%", static_cast<int>(percent));
                shown = true;
            }
        });
        std::fputs(shown ? "\r    \r" : "", stderr);
        task.print(result);
    });
}

} // namespace

int main(int argc, char** argv) {
    return support::run("permanent", help, argc, argv, print_permanent);
}
