// Computes a permanent on all cores with OpenMP.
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
derangements of N items. N is 0 to 34, and each additional row doubles the time. On a terminal, a
run that takes more than a second shows its progress.

A matrix of integers gives the exact result if an upper bound on that result fits 128 bits.
Otherwise the matrix is refused; write one entry as a decimal, such as 1.0, to get a rounded result.
A rounded result shows only the digits that rounding errors cannot have changed.
)";

void print_permanent(support::arguments& given) {
    const auto threads =
        static_cast<int>(given.number_option("--threads", 1, 1024).value_or(omp_get_max_threads()));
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
    auto options = glynn::matrix_options;
    options.push_back(
        {"--threads COUNT",
         "The number of threads, 1 to 1024; the default is one per core, as in OpenMP"});
    return support::run("permanent", help, options, argc, argv, print_permanent);
}
