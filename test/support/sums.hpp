// Plain sums, and weights whose sums round.
#pragma once

#include "support/check.hpp"

#include <gray/gray.hpp>

#include <cmath>
#include <vector>

namespace test {

using reals = std::vector<double>;

/// Weights of very different sizes, so that almost every order of adding them rounds differently.
inline reals rough_weights(int n) {
    auto random = seeded();
    reals weights(static_cast<std::size_t>(n));
    for (double& weight : weights) {
        weight = static_cast<double>(random() % 2001) - 1000;
        weight = std::ldexp(weight / 7, static_cast<int>(random() % 40));
    }
    return weights;
}

template <class Sum>
Sum plain_sum(std::uint64_t word, const auto& weights, Sum sum, auto operation) {
    for (const auto& weight : weights) {
        sum = word % 2 != 0 ? operation(sum, weight) : sum;
        word /= 2;
    }
    return sum;
}

void check_operation(const auto& weights, auto operation, auto identity) {
    const auto code = gray::sequence(weights.size());
    const auto sums = collect(gray::views::subset_sums(code, weights, operation, identity));
    for (const std::uint64_t word : code) {
        REQUIRE(sums[code.rank(word)] == plain_sum(word, weights, identity, operation));
    }
}

} // namespace test
