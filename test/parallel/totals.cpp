#include "support/check.hpp"

#include <gray/parallel.hpp>

#include <atomic>
#include <bit>
#include <cmath>
#include <complex>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(parallel_totals)

BOOST_AUTO_TEST_CASE(each_result_has_the_bits_of_the_serial_form) {
    const auto check = [](const auto& range) {
        const auto is_large = [](int sum) { return sum > 40; };
        const auto rough = [](int sum) { return std::exp(sum / 7.0); };
        const auto turning = [](int sum) { return std::polar(1.0, sum / 7.0); };
        for (const int threads : {1, 2, 7}) {
            REQUIRE(gray::parallel::count_if(range, is_large, threads) ==
                    gray::count_if(range, is_large));
            REQUIRE(gray::parallel::sum_of(range, {}, threads) == gray::sum_of(range));
            REQUIRE(gray::parallel::sum_of(range, rough, threads) == gray::sum_of(range, rough));
            REQUIRE(gray::parallel::sum_of(range, turning, threads) ==
                    gray::sum_of(range, turning));
            REQUIRE(gray::parallel::histogram(range, 200, {}, threads) ==
                    gray::histogram(range, 200));
        }
    };
    const auto sums = gray::views::subset_sums(std::views::iota(1, 17));
    for (const std::uint64_t size : words{0, 1, 300, 5000, 40000}) {
        check(gray::sequence(16).slice(77, 77 + size) | sums);
    }
    CHECK(gray::parallel::histogram(gray::combinations(16, 3) | sums | gray::views::encode, 64) ==
          gray::histogram(gray::subsets(16, 3) | sums | gray::views::encode, 64));
}

BOOST_AUTO_TEST_CASE(there_is_at_most_one_set_of_bins_for_each_thread) {
    using bins = gray::detail::bin_counts<void>;
    struct counted_bins : bins {
        std::atomic<int>* sets;

        counted_bins later_part() const { return ++*sets, counted_bins{bins::later_part(), sets}; }
    };
    std::atomic<int> sets = 1;
    counted_bins total{{"histogram", 4096}, &sets};
    gray::detail::reduce_in_parallel(gray::sequence(12), std::identity{}, total, 3);
    const words counts = std::move(total).result();
    CHECK(sets <= 3 && counts == words(4096, 1));
}

BOOST_AUTO_TEST_CASE(errors_name_the_parallel_form) {
    CHECK_ERROR(out_of_range, "gray::parallel::histogram: key 500 is outside 0 to 499",
                gray::parallel::histogram(std::views::iota(0, 9000), 500, {}, 7));
    CHECK_ERROR(
        overflow_error,
        "gray::parallel::sum_of: the sum 18446744073709551616 is outside 0 to 18446744073709551615",
        gray::parallel::sum_of(words{top_bit, top_bit}));
    CHECK_ERROR(invalid_argument, "gray::parallel::count_if: thread count 0 is outside 1 to 1024",
                gray::parallel::count_if(words{}, std::identity{}, 0));
}

BOOST_AUTO_TEST_SUITE_END()
