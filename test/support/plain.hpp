// Each order by its recursive definition, written without the library.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace plain {

using ints = std::vector<int>;

inline std::vector<std::uint64_t> reflected(int n) {
    if (n == 0) {
        return {0};
    }
    const auto half = reflected(n - 1);
    auto code = half;
    for (auto it = half.rbegin(); it != half.rend(); ++it) {
        code.push_back(*it + half.size());
    }
    return code;
}

/// For each value of the last position, the rest: forwards and backwards by turns.
inline std::vector<ints> tuples(ints radices) {
    if (radices.empty()) {
        return {ints{}};
    }
    const int radix = radices.back();
    radices.pop_back();
    auto rest = tuples(radices);
    std::vector<ints> code;
    for (int digit = 0; digit != radix; ++digit, std::ranges::reverse(rest)) {
        for (const ints& each : rest) {
            code.emplace_back(each).push_back(digit);
        }
    }
    return code;
}

/// The subsets without n - 1, then backwards those with it.
inline std::vector<ints> combinations(int n, int k) {
    if (k > n) {
        return {};
    }
    if (k == 0) {
        return {ints{}};
    }
    auto code = combinations(n - 1, k);
    const auto rest = combinations(n - 1, k - 1);
    for (auto it = rest.rbegin(); it != rest.rend(); ++it) {
        code.emplace_back(*it).push_back(n - 1);
    }
    return code;
}

/// The largest item crosses each shorter permutation: leftwards and rightwards by turns.
inline std::vector<ints> permutations(int n) {
    if (n == 0) {
        return {ints{}};
    }
    std::vector<ints> code;
    bool leftwards = true;
    for (const ints& rest : permutations(n - 1)) {
        for (int i = 0; i != n; ++i) {
            ints& items = code.emplace_back(rest);
            items.insert(leftwards ? items.end() - i : items.begin() + i, n - 1);
        }
        leftwards = !leftwards;
    }
    return code;
}

} // namespace plain
