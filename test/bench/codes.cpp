// Tuples, combinations and permutations against the successor loops in Knuth's volume 4A.
#include "checksum.hpp"

#include <gray/gray.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace bench {
namespace {

/// Algorithm 7.2.1.1H: loopless reflected mixed radix, with focus pointers.
std::uint64_t algorithm_h(int n, int radix) {
    checksum visit;
    std::array<scratch, 4> storage{};
    int* const digit = storage[0].data();
    int* const focus = storage[1].data();
    int* const direction = storage[2].data();
    int* const top = storage[3].data();
    for (int j = 0; j <= n; ++j) {
        focus[j] = j;
        direction[j] = 1;
        top[j] = radix - 1;
    }
    while (true) {
        visit(digit);
        const int j = focus[0];
        focus[0] = 0;
        if (j == n) {
            return visit.total;
        }
        const int value = digit[j] += direction[j];
        if (value == 0 || value == top[j]) {
            direction[j] = -direction[j];
            focus[j] = focus[j + 1];
            focus[j + 1] = j + 1;
        }
    }
}

/// Algorithm 7.2.1.3R: the revolving door, with entries numbered from 1.
template <class Consumer = checksum>
std::uint64_t algorithm_r(int n, int k) {
    Consumer visit;
    scratch storage{};
    int* const c = storage.data();
    for (int j = 1; j <= k; ++j) {
        c[j] = j - 1;
    }
    c[k + 1] = n;
    const bool odd = k % 2 != 0;
    while (true) {
        visit(c + 1);
        if (odd ? c[1] + 1 < c[2] : c[1] > 0) {
            c[1] += odd ? 1 : -1;
            continue;
        }
        int j = 2;
        for (bool decrease = odd;; decrease = true) {
            if (decrease) {
                if (c[j] >= j) {
                    c[j] = c[j - 1];
                    c[j - 1] = j - 2;
                    break;
                }
                ++j;
            }
            if (c[j] + 1 < c[j + 1]) {
                c[j - 1] = c[j]++;
                break;
            }
            if (++j > k) {
                return visit.total;
            }
        }
    }
}

/// Algorithm 7.2.1.2P: plain changes, with entries numbered from 1.
std::uint64_t algorithm_p(int n) {
    checksum visit;
    std::array<scratch, 3> storage{};
    int* const item = storage[0].data();
    int* const inversions = storage[1].data();
    int* const direction = storage[2].data();
    for (int j = 1; j <= n; ++j) {
        item[j] = j - 1;
        direction[j] = 1;
    }
    while (true) {
        visit(item + 1);
        for (int j = n, shift = 0;; --j) {
            const int next = inversions[j] + direction[j];
            if (next >= 0 && next != j) {
                std::swap(item[j - inversions[j] + shift], item[j - next + shift]);
                inversions[j] = next;
                break;
            }
            if (next == j) {
                if (j == 1) {
                    return visit.total;
                }
                ++shift;
            }
            direction[j] = -direction[j];
        }
    }
}

/// Reads entries 0 and 2 of each element. Unlike with `checksum`, the compiler knows the positions.
struct fixed_checksum {
    std::uint64_t sum = 0;
    std::uint64_t total = 0;

    void operator()(const int* element) {
        sum += static_cast<unsigned>(element[0] + element[2]);
        total += sum;
    }
};

template <class Consumer = checksum>
void add_code(const std::string& name, double range_for_at_most, auto make_code, auto knuth) {
    const auto size = static_cast<double>(make_code().size());
    const std::string baseline = measure("codes/" + name + "/Knuth", size, repeating(knuth));
    const std::uint64_t expected = knuth();
    const auto against = [&](const std::string& path, double at_most, auto loop) {
        require_same_result(loop() == expected, name);
        compare(measure("codes/" + name + '/' + path, size, repeating(loop)), baseline, at_most);
    };
    against("for_each", 1.0, [make_code] {
        Consumer visit;
        gray::for_each(make_code(), [&](const auto& each) { visit(each.data()); });
        return visit.total;
    });
    against("range-for", range_for_at_most, [make_code] {
        Consumer visit;
        for (const auto& each : make_code()) {
            visit(each.data());
        }
        return visit.total;
    });
}

} // namespace

void add_codes() {
    add_code(
        "tuples", 1.3,
        [] { return gray::tuples(std::vector<int>(opaque(std::size_t{13}), opaque(4))); },
        [] { return algorithm_h(opaque(13), opaque(4)); });
    add_code(
        "combinations", 1.3, [] { return gray::combinations(opaque(30), opaque(12)); },
        [] { return algorithm_r(opaque(30), opaque(12)); });
    add_code(
        "permutations", 1.3, [] { return gray::permutations(opaque(11)); },
        [] { return algorithm_p(opaque(11)); });

    const auto knuth = [] { return algorithm_r<fixed_checksum>(opaque(27), opaque(12)); };
    add_code<fixed_checksum>(
        "combinations(27, 12)", 1.2, [] { return gray::combinations(opaque(27), opaque(12)); },
        knuth);
    add_code<fixed_checksum>(
        "combinations<12>(27)", 1.2, [] { return gray::combinations<12>(opaque(27)); }, knuth);
}

} // namespace bench
