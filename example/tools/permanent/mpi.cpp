// Computes a permanent on several machines with MPI. Each rank gets an equal share of the work.
#include "problem.hpp"
#include "support/cli.hpp"

#include <mpi.h>

#include <cstddef>
#include <exception>
#include <numeric>
#include <optional>
#include <variant>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: mpirun -np RANKS permanent_mpi N | --file PATH
Prints the permanent of the N x N matrix of ones with a zero diagonal. N is 0 to 34.
With --file, rank 0 reads a square matrix instead. See permanent --help for the file formats.
)";

/// Rank 0 reads the problem and broadcasts it. If reading fails, the other ranks receive an empty
/// optional, and then rank 0 throws.
std::optional<glynn::problem> shared_problem(support::arguments& given, int rank) {
    std::optional<glynn::problem> task;
    std::exception_ptr error;
    try {
        if (rank == 0) {
            task = glynn::problem_from(given);
        }
    } catch (...) {
        error = std::current_exception();
    }
    MPI_Bcast(&task, sizeof task, MPI_BYTE, 0, MPI_COMM_WORLD);
    if (error) {
        std::rethrow_exception(error);
    }
    return task;
}

void print_permanent(support::arguments& given, int rank, int ranks) {
    const auto task = shared_problem(given, rank);
    if (!task) {
        return;
    }
    std::visit(
        [&](const auto& chosen) {
            const auto parts = glynn::parts_of(chosen.matrix);
            using term_sum = decltype(glynn::partial_sum(chosen.matrix, parts[0]));
            const std::size_t share = (glynn::part_count - 1) / static_cast<std::size_t>(ranks) + 1;
            std::vector<term_sum> own(share);
            for (std::size_t i = 0, part = share * static_cast<std::size_t>(rank);
                 i != share && part < parts.size(); ++i, ++part) {
                own[i] = glynn::partial_sum(chosen.matrix, parts[part]);
            }
            // MPI has no 128-bit integer type for a reduction, so the sums are sent as bytes.
            std::vector<term_sum> sums(share * static_cast<std::size_t>(ranks));
            const auto bytes = static_cast<int>(share * sizeof own[0]);
            MPI_Gather(own.data(), bytes, MPI_BYTE, sums.data(), bytes, MPI_BYTE, 0,
                       MPI_COMM_WORLD);
            if (rank == 0) {
                chosen.print(std::accumulate(sums.begin(), sums.end(), term_sum{}));
            }
        },
        *task);
}

} // namespace

int main(int argc, char** argv) {
    MPI_Init(&argc, &argv);
    int rank = 0;
    int ranks = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    const int status =
        support::run("permanent_mpi", rank == 0 ? help : "", argc, argv,
                     [&](support::arguments& given) { print_permanent(given, rank, ranks); });
    MPI_Finalize();
    return status;
}
