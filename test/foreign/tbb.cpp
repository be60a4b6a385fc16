#include "support/check.hpp"

#include <gray/codes/combinations.hpp>
#include <gray/codes/sequence.hpp>

#include <tbb/task.h>

#include <algorithm>
#include <execution>
#include <functional>
#include <numeric>

BOOST_AUTO_TEST_CASE(a_sequence_runs_under_the_parallel_algorithms) {
    const auto code = gray::sequence(20);
    const std::uint64_t sum = std::reduce(std::execution::par, code.begin(), code.end());
    BOOST_TEST(sum == code.size() * (code.size() - 1) / 2);

    test::words copy(code.size());
    std::transform(std::execution::par, code.begin(), code.end(), copy.begin(), std::identity{});
    CHECK(copy == test::collect(code));
}

// An iterator that is not seen as random access would quietly run on the caller's thread.
BOOST_AUTO_TEST_CASE(the_work_goes_to_tbb) {
    const auto code = gray::sequence(10);
    const auto outside_tbb = [](std::uint64_t /*word*/) {
        return tbb::task::current_context() == nullptr;
    };
    BOOST_TEST(std::count_if(std::execution::par, code.begin(), code.end(), outside_tbb) == 0);
    BOOST_TEST(std::count_if(code.begin(), code.end(), outside_tbb) == 1024);
}

BOOST_AUTO_TEST_CASE(a_code_of_arrays_is_open_to_them_as_it_is) {
    const auto teams = gray::combinations<6>(20);
    BOOST_TEST(std::count_if(std::execution::par, teams.begin(), teams.end(), [](auto team) {
                   return team[0] == 0 && tbb::task::current_context() != nullptr;
               }) == 11628);
}

BOOST_AUTO_TEST_CASE(random_access_opens_any_code_to_the_parallel_algorithms) {
    const auto teams = gray::random_access(gray::combinations(20, 6));
    static_assert(std::same_as<std::iterator_traits<decltype(teams.begin())>::iterator_category,
                               std::random_access_iterator_tag>);
    // 19 choose 5.
    BOOST_TEST(std::count_if(std::execution::par, teams.begin(), teams.end(),
                             [](const std::vector<int>& team) { return team[0] == 0; }) == 11628);
}
