// Compares the sums over subsets of one size with those of single subsets.
#pragma once

#include "support/check.hpp"
#include "support/loops.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <vector>

namespace test {

auto drawn(int count, auto draw) {
    std::vector<decltype(draw())> all;
    std::generate_n(std::back_inserter(all), count, draw);
    return all;
}

/// For each k, random slices have the sums that `[]` gives, and that `sequence` gives.
void check_slices(int n, const auto& sums, std::mt19937_64& random) {
    const auto of_words = gray::sequence(n) | sums;
    for (int k = 0; k <= n; ++k) {
        const auto masks = gray::subsets(n, k);
        const std::uint64_t size = std::min<std::uint64_t>(masks.size(), 150 + random() % 2500);
        const std::uint64_t first = random() % (masks.size() - size + 1);
        const auto slice = masks.slice(first, first + size);
        const auto by_index = slice | sums;
        const auto found = driven(by_index);
        REQUIRE(found.size() == size &&
                driven(gray::combinations(n, k).slice(first, first + size) | sums) == found);
        bool agree = true;
        for (std::size_t i = 0; i != size; ++i) {
            agree =
                agree && found[i] == by_index[i] && found[i] == of_words[gray::decode(slice[i])];
        }
        REQUIRE(agree);
    }
}

void check_both_kinds(int n, auto draw, std::mt19937_64& random) {
    check_slices(n, gray::views::subset_sums(drawn(n, draw)), random);
    check_slices(n, gray::views::quadratic_sums(drawn(n, [&] { return drawn(n, draw); })), random);
}

} // namespace test
