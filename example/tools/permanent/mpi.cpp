// Computes a permanent on several machines with MPI. Each rank gets an equal share of the work.
#include "glynn.hpp"
#include "problem.hpp"
#include "support/cli.hpp"

#include <mpi.h>

#include <iterator>
#include <numeric>
#include <optional>
#include <variant>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: mpirun -np RANKS permanent_mpi N | --file PATH
Prints the permanent of the N x N matrix of ones with a zero diagonal. N is 0 to 34.
Only rank 0 reads a file.
)";

/// Every rank calls this once. Only rank 0 passes a problem, or nothing if it has not got one.
void print_permanent(std::optional<glynn::problem> task, int rank, int ranks) {
    MPI_Bcast(&task, sizeof task, MPI_BYTE, 0, MPI_COMM_WORLD);
    if (!task) {
        return;
    }
    std::visit(
        [&](const auto& chosen) {
            const auto parts = glynn::parts_of(chosen.matrix);
            using term_sum = decltype(glynn::partial_sum(chosen.matrix, parts[0]));
            std::vector<term_sum> sums(parts.size());
            for (int part = rank; part < std::ssize(parts); part += ranks) {
                sums[static_cast<unsigned>(part)] = glynn::partial_sum(chosen.matrix, parts[part]);
            }
            // MPI has no 128-bit integer type. Only one rank has a sum for a part, and the others
            // have zeros, so a bitwise OR of the bytes collects the sums.
            const auto bytes = static_cast<int>(sums.size() * sizeof sums[0]);
            MPI_Allreduce(MPI_IN_PLACE, sums.data(), bytes, MPI_BYTE, MPI_BOR, MPI_COMM_WORLD);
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
    bool started = false;
    const auto start = [&](support::arguments& given) {
        const glynn::problem task = glynn::problem_from(given);
        started = true;
        print_permanent(task, rank, ranks);
    };
    const int status =
        rank == 0 ? support::run("permanent_mpi", help, glynn::matrix_options, argc, argv, start)
                  : 0;
    if (!started) {
        print_permanent(std::nullopt, rank, ranks);
    }
    MPI_Finalize();
    return status;
}
