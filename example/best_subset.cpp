// Finds the three weights whose sum is nearest to a target, on several threads.
#include <gray/gray.hpp>

#include <array>
#include <cstddef>
#include <cstdlib>
#include <future>
#include <iostream>
#include <optional>
#include <vector>

constexpr std::array weights{12, 71, 33, 48, 5, 27, 64, 19};
constexpr int target = 100;

int weight_of(int item) {
    return weights[static_cast<std::size_t>(item)];
}

// Gives the sum of each subset. Only the first sum is computed in full. After that, each step
// removes one item and adds one.
constexpr auto sums = gray::views::incremental(
    [](const auto& items) {
        int sum = 0;
        for (const int item : items) {
            sum += weight_of(item);
        }
        return sum;
    },
    [](int& sum, gray::combination_step step) {
        sum += weight_of(step.added) - weight_of(step.removed);
    });

struct choice {
    std::array<int, 3> items;
    int distance;
};

// Returns nothing for an empty part, which occurs if there are more threads than subsets.
std::optional<choice> best_in(const auto& part) {
    const auto best = gray::argmin(part | sums, [](int sum) { return std::abs(sum - target); });
    if (!best) {
        return std::nullopt;
    }
    return choice{part[best->rank], best->value}; // The rank counts from the start of the part.
}

int main() {
    const auto subsets = gray::combinations<3>(weights.size());

    std::vector<std::future<std::optional<choice>>> threads;
    for (const auto part : gray::split(subsets, 4)) {
        threads.push_back(std::async(std::launch::async, [part] { return best_in(part); }));
    }

    std::vector<choice> winners;
    for (auto& thread : threads) {
        if (const auto winner = thread.get()) {
            winners.push_back(*winner);
        }
    }

    // The first of equal keys wins, so the result does not depend on the number of threads.
    if (const auto best = gray::argmin(winners, &choice::distance)) {
        std::cout << "Weights:";
        for (const int item : winners[static_cast<std::size_t>(best->rank)].items) {
            std::cout << ' ' << weight_of(item);
        }
        std::cout << "\nDistance from " << target << ": " << best->value << '\n';
    }
}
