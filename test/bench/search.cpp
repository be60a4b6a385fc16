// The codes for search against the plain successor loops that visit the same elements.
#include "checksum.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <vector>

namespace bench {
namespace {

using std::uint64_t;

uint64_t gosper(int n, int k) {
    uint64_t sum = 0;
    for (uint64_t mask = (uint64_t{1} << k) - 1, end = uint64_t{1} << n; mask < end;) {
        sum += opaque(mask);
        const uint64_t filled = mask | (mask - 1);
        mask = (filled + 1) | (((~filled & (filled + 1)) - 1) >> (std::countr_zero(mask) + 1));
    }
    return sum;
}

uint64_t next_permutations(std::vector<int> items) {
    checksum visit;
    do {
        visit(items.data());
    } while (std::next_permutation(items.begin(), items.end()));
    return visit.sum;
}

/// The first position that has any gives one to the next, and the rest to position 0.
uint64_t plain_compositions(int total, int parts) {
    checksum visit;
    scratch storage{total};
    int* const share = storage.data();
    while (true) {
        visit(share);
        int i = 0;
        while (share[i] == 0) {
            ++i;
        }
        if (i == parts - 1) {
            return visit.sum;
        }
        const int rest = share[i] - 1;
        share[i] = 0;
        share[0] = rest;
        ++share[i + 1];
    }
}

/// Restricted growth strings, with the count of blocks before each item kept beside them.
uint64_t plain_partitions(int n) {
    checksum visit;
    std::array<scratch, 2> storage{};
    int* const block = storage[0].data();
    int* const used = storage[1].data();
    std::fill_n(used + 1, n, 1);
    while (true) {
        visit(block);
        int i = n - 1;
        while (i != 0 && block[i] == used[i]) {
            --i;
        }
        if (i == 0) {
            return visit.sum;
        }
        const int now_used = std::max(used[i], ++block[i] + 1);
        while (++i != n) {
            block[i] = 0;
            used[i] = now_used;
        }
    }
}

uint64_t odometer(const std::vector<int>& radices) {
    checksum visit;
    scratch digit{};
    while (true) {
        visit(digit.data());
        std::size_t i = 0;
        while (++digit[i] == radices[i]) {
            digit[i] = 0;
            if (++i == radices.size()) {
                return visit.sum;
            }
        }
    }
}

/// Registers a baseline, and returns what compares a loop with it.
auto against(const std::string& name, uint64_t size, auto plain) {
    const auto items = static_cast<double>(size);
    return [=, baseline = measure("search/" + name + "/plain", items, repeating(plain)),
            expected = plain()](const char* path, double at_most, auto loop) {
        require_same_result(loop() == expected, name);
        compare(measure("search/" + name + '/' + path, items, repeating(loop)), baseline, at_most);
    };
}

void add_lists(const std::string& name, double at_most, auto make, auto plain) {
    const auto with_plain = against(name, make().size(), plain);
    with_plain("range-for", no_target, [make] {
        checksum visit;
        for (const std::vector<int>& each : make()) {
            visit(each.data());
        }
        return visit.sum;
    });
    with_plain("for_each", at_most, [make] {
        checksum visit;
        gray::for_each(make(), [&](const std::vector<int>& each) { visit(each.data()); });
        return visit.sum;
    });
}

/// The masks of `lo` to `hi` bits out of `n`, against Gosper's loop for each of those sizes.
void add_subsets(int n, int lo, int hi, double for_each_at_most, double range_for_at_most) {
    const auto masks = [=] { return gray::subsets(opaque(n), opaque(lo), opaque(hi)); };
    const std::string sizes = std::to_string(lo) + (lo == hi ? "" : ", " + std::to_string(hi));
    const auto with_gosper =
        against("subsets(" + std::to_string(n) + ", " + sizes + ')', masks().size(), [=] {
            uint64_t sum = 0;
            for (int k = lo; k <= hi; ++k) {
                sum += gosper(opaque(n), opaque(k));
            }
            return sum;
        });
    with_gosper("for_each", for_each_at_most, [masks] {
        uint64_t sum = 0;
        gray::for_each(masks(), [&](uint64_t mask) { sum += opaque(mask); });
        return sum;
    });
    with_gosper("range-for", range_for_at_most, [masks] {
        uint64_t sum = 0;
        for (const uint64_t mask : masks()) {
            sum += opaque(mask);
        }
        return sum;
    });
    if (lo != hi) {
        return;
    }
    with_gosper("incremental", no_target, [masks] {
        const auto rebuilt = gray::views::incremental([](uint64_t first) { return first; },
                                                      [](uint64_t& mask, auto step) {
                                                          mask ^= uint64_t{1} << step.removed |
                                                                  uint64_t{1} << step.added;
                                                      });
        uint64_t sum = 0;
        gray::for_each(masks() | rebuilt, [&](uint64_t mask) { sum += opaque(mask); });
        return sum;
    });
}

} // namespace

void add_search() {
    add_subsets(22, 10, 10, 0.5, 1.1);
    add_subsets(30, 12, 12, 1.0, 1.5);
    add_subsets(32, 5, 5, 0.85, 1.1);
    add_subsets(63, 3, 3, 1.05, 1.1);
    add_subsets(20, 8, 10, no_target, no_target);

    const auto multiset = [] { return gray::multiset_permutations({opaque(3), 3, 3, 3, 2}); };
    add_lists("multiset", 2.0, multiset,
              [multiset] { return next_permutations(multiset().front()); });
    add_lists(
        "compositions", 1.5, [] { return gray::compositions(opaque(20), opaque(10)); },
        [] { return plain_compositions(opaque(20), opaque(10)); });
    add_lists(
        "set_partitions", 1.5, [] { return gray::set_partitions(opaque(13)); },
        [] { return plain_partitions(opaque(13)); });
    const auto radices = [] { return std::vector<int>(opaque(std::size_t{13}), opaque(4)); };
    add_lists(
        "modular_tuples", 1.5, [radices] { return gray::modular_tuples(radices()); },
        [radices] { return odometer(radices()); });

    const auto curve = [] { return gray::hilbert(opaque(2), opaque(11)); };
    against("hilbert", curve().size(), [curve] {
        const auto code = curve();
        uint64_t sum = 0;
        for (uint64_t rank = 0; rank != code.size(); ++rank) {
            const std::vector<int> point = code[rank];
            sum = 3 * sum + static_cast<unsigned>(point[0] - 2 * point[1]);
        }
        return sum;
    })("for_each", 0.25, [curve] {
        uint64_t sum = 0;
        gray::for_each(curve(), [&](const std::vector<int>& point) {
            sum = 3 * sum + static_cast<unsigned>(point[0] - 2 * point[1]);
        });
        return sum;
    });
}

} // namespace bench
