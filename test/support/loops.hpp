// For tests of the loop over blocks.
#pragma once

#include <gray/algorithms/for_each.hpp>
#include <gray/detail/target.hpp>

#include <boost/test/unit_test.hpp>

#include <ranges>
#include <vector>

namespace test {

/// The elements as `for_each` gives them. `collect` gives them as a range-for does.
template <class R>
auto driven(R&& range) {
    std::vector<std::ranges::range_value_t<R>> all;
    gray::for_each(range, [&](const auto& each) { all.push_back(each); });
    return all;
}

/// Calls `check` once for each copy of a loop. A copy that the CPU cannot run gives way to an
/// older one. The last call leaves the limit as it was.
void in_each_copy(auto check) {
    using enum gray::detail::instruction_set;
    for (const auto set : {of_build, sse4, avx2, avx512}) {
        gray::detail::newest_allowed_set = set;
        BOOST_TEST_CONTEXT("instruction set " << static_cast<int>(set)) {
            check();
        }
    }
}

} // namespace test
