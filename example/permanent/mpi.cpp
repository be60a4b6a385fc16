// A permanent across machines, through MPI: one slice for each rank.
#include "ryser.hpp"
#include "support/cli.hpp"

#include <mpi.h>

#include <cstddef>
#include <iostream>
#include <numeric>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: mpirun -np RANKS permanent_mpi N
Prints the permanent of the N x N matrix of ones with a zero diagonal. N is 0 to 34.
)";

void print_permanent(support::arguments& given, int rank, int ranks) {
    const auto n = static_cast<std::size_t>(given.number("N", 0, ryser::largest));
    given.finish();

    const ryser::number own = ryser::partial_sum(ryser::derangement_matrix(n),
                                                 gray::split(gray::sequence(n), ranks)[rank]);
    // MPI has no 128-bit integer to reduce, so the parts travel as bytes.
    std::vector<ryser::number> parts(static_cast<std::size_t>(ranks));
    MPI_Gather(&own, sizeof own, MPI_BYTE, parts.data(), sizeof own, MPI_BYTE, 0, MPI_COMM_WORLD);
    if (rank == 0) {
        std::cout << ryser::decimal(std::accumulate(parts.begin(), parts.end(), ryser::number{0}))
                  << '\n';
    }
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
