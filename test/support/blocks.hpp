// Compares the sinks with plain loops. A test passes its own sources and views.
#pragma once

#include "support/check.hpp"
#include "support/loops.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace test {

/// The first words of the reflected code, without gray.
template <class W>
std::vector<W> plain_words(std::size_t count) {
    std::vector<W> all(count);
    for (std::size_t i = 0; i != count; ++i) {
        all[i] = static_cast<W>(i ^ i >> 1U);
    }
    return all;
}

/// Yields the words as two blocks, of which the first ends at `cut`.
template <class W>
gray::generator<W> in_two_blocks(std::span<W> all, std::size_t cut) {
    co_yield gray::elements_of(all.first(cut));
    co_yield gray::elements_of(all.subspan(cut));
}

template <class T>
std::vector<gray::ranked<T>> three_smallest(std::span<const T> values) {
    std::vector<gray::ranked<T>> best;
    for (std::size_t rank = 0; rank != values.size(); ++rank) {
        best.insert(std::ranges::upper_bound(best, values[rank], {}, &gray::ranked<T>::value),
                    {rank, values[rank]});
        best.resize(std::min<std::size_t>(best.size(), 3));
    }
    return best;
}

/// `make()` gives a range of the integers `expected`, which lie between 0 and 4095.
template <class T>
bool sinks_agree(auto make, std::span<const T> expected) {
    const auto is_odd = [](T each) { return each % 2 == 1; };
    std::vector<std::uint64_t> bins(4096);
    for (const T each : expected) {
        ++bins[static_cast<std::size_t>(each)];
    }
    const auto best = three_smallest(expected);
    return std::ranges::equal(driven(make()), expected) && gray::smallest(make(), 3) == best &&
           gray::argmin(make()) == (best.empty() ? std::nullopt : std::optional(best[0])) &&
           std::cmp_equal(gray::count_if(make(), is_odd),
                          std::ranges::count_if(expected, is_odd)) &&
           std::cmp_equal(gray::sum_of(make()),
                          std::accumulate(expected.begin(), expected.end(), T{})) &&
           gray::histogram(make(), bins.size()) == bins;
}

/// Calls `holds(position)` for each position below `count`, in each copy of the loop.
void at_each_position(std::size_t count, auto holds) {
    in_each_copy([&] {
        std::size_t position = 0;
        while (position != count && holds(position)) {
            ++position;
        }
        BOOST_TEST(position == count);
    });
}

} // namespace test
