// The permanent example's kernel against a plain loop, and on two threads against one.
#include "permanent/exact.hpp"
#include "permanent/rounded.hpp"
#include "ratios.hpp"

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <random>
#include <string>
#include <utility>
#include <vector>

namespace bench {
namespace {

constexpr auto quietly = [](std::uint64_t /*percent*/) {};

/// Glynn's formula, one term at a time.
double plain_glynn(const glynn::grid& rows) {
    const std::size_t n = rows.n;
    std::vector<double> twice(n * n);
    glynn::column<double> sums{};
    for (std::size_t i = 0; i != n * n; ++i) {
        twice[i] = 2 * static_cast<double>(rows.entries[i]);
        sums[i % n] += twice[i] / 2;
    }
    double total = 0;
    for (std::uint64_t rank = 1;; ++rank) {
        double product = 1;
        for (std::size_t j = 0; j != n; ++j) {
            product *= sums[j];
        }
        total += rank % 2 != 0 ? product : -product;
        const auto row = static_cast<std::size_t>(std::countr_zero(rank));
        if (row == n - 1) {
            return std::ldexp(total, 1 - static_cast<int>(n));
        }
        const double sign = (rank >> row & 2U) == 0 ? -1 : 1;
        for (std::size_t j = 0; j != n; ++j) {
            sums[j] += sign * twice[row * n + j];
        }
    }
}

/// The matrix of a[i] * b[j] has the permanent n! times the product of all a and b.
void add_decimals(std::size_t n) {
    std::mt19937_64 random(2008);
    std::vector<long double> factors;
    long double expected = 1;
    while (factors.size() != 2 * n) {
        expected *= factors.emplace_back(0.5L + static_cast<long double>(random() % 1000) / 1000);
        expected *= factors.size() <= n ? factors.size() : 1;
    }
    const glynn::grid rows(
        n, [&](std::size_t i, std::size_t j) { return factors[i] * factors[n + j]; });
    const auto add = [=](const std::string& name, auto permanent) {
        return measure("permanent/" + name, std::ldexp(1, static_cast<int>(n) - 1),
                       [=, shown = false](benchmark::State& state) mutable {
                           long double error = 0;
                           for ([[maybe_unused]] auto iteration : state) {
                               error = std::abs(permanent(*opaque(&rows)) / expected - 1);
                           }
                           require_same_result(error <= 1e-9L, name);
                           if (!std::exchange(shown, true)) {
                               std::fprintf(stderr, "Relative error of %s: %.1Le\n", name.c_str(),
                                            error);
                           }
                       });
    };
    compare(add("decimals",
                [](const glynn::grid& given) {
                    const glynn::rounded_problem<double> task(given);
                    return task.result(glynn::whole_sum(task.matrix, 1, quietly)).value;
                }),
            add("plain Glynn", plain_glynn), 0.5);
}

/// The matrix has ones, and zeros on its diagonal.
void add_integers(std::size_t n) {
    const auto add = [n](const std::string& name, int flipped, int threads) {
        const auto matrix =
            glynn::formula_of<std::int64_t>(glynn::grid(n, std::not_equal_to{}), flipped);
        return measure("permanent/" + name, 1,
                       repeating([=] { return glynn::whole_sum(matrix, threads, quietly).total; }));
    };
    const std::string halved = add("integers", -1, 1);
    compare(halved, add("integers by Ryser", 0, 1));
    compare(add("integers on two threads", -1, 2), halved, 1 / 1.8);
}

} // namespace

void add_permanent() {
    add_decimals(26);
    add_integers(23);
}

} // namespace bench
