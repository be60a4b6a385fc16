#include "support/check.hpp"

#include <gray/parallel.hpp>

#include <atomic>
#include <chrono>
#include <cmath>
#include <set>

#ifdef __GLIBC__
#include <pthread.h>
#include <sched.h>
#endif

using namespace test;

BOOST_AUTO_TEST_SUITE(parallel_smallest)

BOOST_AUTO_TEST_CASE(the_result_is_that_of_one_thread_even_with_ties) {
    const auto check = [](const auto& range, auto key) {
        for (const int threads : {1, 2, 7}) {
            REQUIRE(gray::parallel::argmin(range, key, threads) == gray::argmin(range, key));
            REQUIRE(gray::parallel::argmax(range, key, threads) == gray::argmax(range, key));
            for (const int count : {0, 10, 5000}) {
                REQUIRE(gray::parallel::smallest(range, count, key, threads) ==
                        gray::smallest(range, count, key));
                REQUIRE(gray::parallel::largest(range, count, key, threads) ==
                        gray::largest(range, count, key));
            }
        }
    };
    const auto sums = gray::views::subset_sums(std::views::iota(1, 13));
    for (const int n : {0, 3, 12}) {
        check(gray::sequence(n) | sums, [](int sum) { return std::abs(sum - 30); });
    }
    check(gray::permutations(5), std::identity{});
    CHECK(gray::parallel::smallest(words{}, 3).empty());
    BOOST_TEST(text(gray::parallel::largest(words{4, 9, 2}, 2)) == "9 at rank 1 4 at rank 0");
}

BOOST_AUTO_TEST_CASE(a_state_that_drifts_does_not_depend_on_how_many_threads_share_it) {
    const auto start = [](std::uint64_t word) { return static_cast<float>(word) / 7; };
    const auto update = [](float& sum, auto step) {
        sum += std::ldexp(step.on ? 1.0F : -1.0F, step.bit) / 7;
    };
    auto drifting = gray::sequence(12) |
                    gray::views::incremental(start, update, {.exact = true}); // That is not true.
    const auto expected = gray::parallel::smallest(drifting, 4096, {}, 2);
    CHECK(gray::parallel::smallest(drifting, 4096, {}, 5) == expected &&
          gray::smallest(drifting, 4096) != expected);
    CHECK(gray::parallel::smallest(drifting, 4096, {}, 1) == gray::smallest(drifting, 4096));

    auto restarting =
        gray::sequence(12) | gray::views::incremental(start, update, {.restart_every = 100});
    CHECK(gray::parallel::smallest(restarting, 4096, {}, 5) == gray::smallest(restarting, 4096));
}

BOOST_AUTO_TEST_CASE(the_earliest_exception_is_rethrown) {
    const auto key = [](int number) {
        return number < 1000 ? number : throw std::domain_error(std::to_string(number));
    };
    for (const int threads : {1, 7}) {
        CHECK_ERROR(domain_error, "1000",
                    gray::parallel::smallest(std::views::iota(0, 9000), 3, key, threads));
    }
    CHECK_ERROR(invalid_argument,
                "gray::parallel::smallest: count -1 is outside 0 to 18446744073709551615",
                gray::parallel::smallest(words{}, -1));
    CHECK_ERROR(invalid_argument, "gray::parallel::largest: thread count 1025 is outside 1 to 1024",
                gray::parallel::largest(words{}, 1, {}, 1025));
}

BOOST_AUTO_TEST_CASE(sixteen_slow_keys_run_at_once) {
    std::atomic<int> waiting = 0;
    const auto meet = [&](int number) {
        const auto limit = std::chrono::steady_clock::now() + std::chrono::seconds(60);
        for (++waiting; waiting != 16 && std::chrono::steady_clock::now() < limit;) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        return waiting == 16 ? number : -1;
    };
    CHECK(gray::parallel::argmin(std::views::iota(0, 16), meet, 16) == gray::ranked{0, 0});
}

BOOST_AUTO_TEST_CASE(a_count_that_cannot_fit_is_refused_before_the_search) {
    std::atomic<int> calls = 0;
    const auto key = [&](std::uint64_t word) { return ++calls, word; };
    // The sanitizers stop a program whose allocation fails, so this count is beyond `max_size`.
    BOOST_CHECK_THROW(static_cast<void>(gray::parallel::smallest(gray::sequence(62), top_bit, key)),
                      std::length_error);
    BOOST_TEST(calls == 0);
}

#ifdef __GLIBC__
BOOST_AUTO_TEST_CASE(without_threads_the_search_still_works_and_the_view_throws) {
    pthread_attr_t usual;
    pthread_attr_t impossible;
    REQUIRE(pthread_getattr_default_np(&usual) == 0 && pthread_attr_init(&impossible) == 0 &&
            pthread_attr_setstacksize(&impossible, SIZE_MAX / 4) == 0 &&
            pthread_setattr_default_np(&impossible) == 0);
    BOOST_TEST(text(gray::parallel::largest(words{1, 7, 2}, 1, {}, 3)) == "7 at rank 1");
    CHECK(message_of<std::system_error>([] {
              collect(words{1} | gray::views::parallel_transform(std::identity{}, 9));
          }).starts_with("gray::views::parallel_transform: cannot start thread 1 of 9 threads"));
    pthread_setattr_default_np(&usual);
    pthread_attr_destroy(&usual);
    pthread_attr_destroy(&impossible);
}

BOOST_AUTO_TEST_CASE(by_default_there_is_one_thread_for_each_allowed_cpu) {
    std::size_t threads = 0;
    std::thread([&threads] {
        cpu_set_t one{};
        CPU_SET(static_cast<unsigned>(sched_getcpu()), &one);
        if (sched_setaffinity(0, sizeof one, &one) == 0) {
            const auto ids =
                collect(std::views::iota(0, 200) | gray::views::parallel_transform([](int) {
                            return std::this_thread::sleep_for(std::chrono::microseconds(50)),
                                   std::this_thread::get_id();
                        }));
            threads = std::set(ids.begin(), ids.end()).size();
        }
    }).join();
    BOOST_TEST(threads == 1U);
}
#endif

BOOST_AUTO_TEST_CASE(long_restarts_add_less_than_half_to_the_updates) {
    for (const int period : {1000, 4096, 65536}) {
        std::atomic<int> updates = 0;
        auto sizes = gray::sequence(17).slice(77, 77 + 65536) |
                     gray::views::incremental(
                         [](std::uint64_t word) { return std::popcount(word); },
                         [&](int& size, auto step) { size += step.on ? 1 : -1, ++updates; },
                         {.restart_every = period}) |
                     gray::views::encode;
        const auto found = gray::parallel::largest(sizes, 3, {}, 2);
        BOOST_TEST(updates < 65536 * 3 / 2);
        CHECK(found == gray::largest(sizes, 3));
    }
}

BOOST_AUTO_TEST_SUITE_END()
