// Each order by its recursive definition, written without the library.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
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

inline std::vector<std::uint64_t> subsets(int n, int lo, int hi) {
    auto code = reflected(n);
    std::erase_if(code, [=](std::uint64_t word) {
        return std::popcount(word) < lo || std::popcount(word) > hi;
    });
    return code;
}

inline std::vector<ints> compositions(int total, ints caps) {
    for (int& cap : caps) {
        ++cap;
    }
    auto code = tuples(caps);
    std::erase_if(code, [=](const ints& each) {
        return std::accumulate(each.begin(), each.end(), 0) != total;
    });
    return code;
}

inline std::vector<std::string> mark_rows(int n, int k) {
    if (k < 0 || k > n) {
        return {};
    }
    if (k == 0 || k == n) {
        return {std::string(static_cast<std::size_t>(n), k == 0 ? '0' : '1')};
    }
    std::vector<std::string> rows;
    const auto append = [&rows](const std::vector<std::string>& part, const char* ending) {
        for (const std::string& row : part) {
            rows.push_back(row + ending);
        }
    };
    auto middle = mark_rows(n - 2, k - 1);
    std::ranges::reverse(middle);
    append(mark_rows(n - 1, k), "0");
    append(middle, "01");
    append(mark_rows(n - 2, k - 2), "11");
    return rows;
}

/// The largest symbol takes the zeros of each row of marks: forwards and backwards by turns.
inline std::vector<ints> multiset_permutations(ints counts) {
    if (counts.empty()) {
        return {ints{}};
    }
    const int n = std::accumulate(counts.begin(), counts.end(), 0);
    auto rows = mark_rows(n, n - counts.back());
    counts.pop_back();
    std::vector<ints> code;
    for (const ints& rest : multiset_permutations(counts)) {
        for (const std::string& row : rows) {
            auto smaller = rest.begin();
            ints& items = code.emplace_back();
            for (const char mark : row) {
                items.push_back(mark == '1' ? *smaller++ : static_cast<int>(counts.size()));
            }
        }
        std::ranges::reverse(rows);
    }
    return code;
}

inline std::vector<ints> set_partitions(int n) {
    if (n == 0) {
        return {ints{}};
    }
    std::vector<ints> code;
    bool backwards = false;
    for (const ints& rest : set_partitions(n - 1)) {
        ints blocks{0};
        for (int block = rest.empty() ? 0 : std::ranges::max(rest) + 1; block != 0; --block) {
            blocks.push_back(block);
        }
        for (std::size_t i = 0; i != blocks.size(); ++i) {
            code.emplace_back(rest).push_back(blocks[backwards ? blocks.size() - 1 - i : i]);
        }
        backwards = !backwards;
    }
    return code;
}

/// The first digit goes on round its radix from wherever it stands.
inline std::vector<ints> modular_tuples(const ints& radices) {
    if (radices.empty()) {
        return {ints{}};
    }
    std::vector<ints> code;
    for (const ints& rest : modular_tuples(ints(radices.begin() + 1, radices.end()))) {
        const int start = code.empty() ? 0 : code.back()[0];
        for (int i = 0; i != radices[0]; ++i) {
            ints& digits = code.emplace_back(rest);
            digits.insert(digits.begin(), (start + i) % radices[0]);
        }
    }
    return code;
}

/// For each corner in reflected order, the smaller curve, mirrored and turned by that corner.
inline std::vector<ints> hilbert(int dimensions, int bits) {
    const auto axes = static_cast<std::size_t>(dimensions);
    if (bits == 0) {
        return {ints(axes)};
    }
    const int half = 1 << (bits - 1);
    std::vector<ints> code;
    auto smaller = hilbert(dimensions, bits - 1);
    for (const std::uint64_t corner : reflected(dimensions)) {
        const auto is_far = [&](std::size_t axis) {
            return (corner >> (axes - 1 - axis) & 1U) != 0;
        };
        for (ints point : smaller) {
            for (std::size_t axis = axes; axis-- != 0;) {
                if (is_far(axis)) {
                    point[0] = half - 1 - point[0];
                } else {
                    std::swap(point[0], point[axis]);
                }
            }
            for (std::size_t axis = 0; axis != axes; ++axis) {
                point[axis] += is_far(axis) ? half : 0;
            }
            code.push_back(point);
        }
        std::ranges::reverse(smaller);
    }
    return code;
}

} // namespace plain
