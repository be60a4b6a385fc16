// The permanent example's kernel on two threads against one.
#include "permanent/ryser.hpp"
#include "ratios.hpp"

#include <cstdint>
#include <string>

void bench::add_threads() {
    constexpr int n = 23;
    const auto on = [](int threads) {
        return measure("threads/permanent on " + std::to_string(threads), 1 << n,
                       repeating([threads] {
                           return ryser::permanent(ryser::derangement_matrix(n), threads,
                                                   [](std::uint64_t /*percent*/) {});
                       }));
    };
    compare(on(2), on(1), 1 / 1.8);
}
