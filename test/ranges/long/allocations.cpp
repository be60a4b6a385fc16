#include "support/check.hpp"
#include "support/heap_meter.hpp"

#include <gray/gray.hpp>

#include <array>
#include <cstddef>
#include <memory_resource>
#include <ranges>

using support::heap_use_of;
namespace views = gray::views;

namespace {

/// Makes the range and reads it all. The empty assembly keeps every element from being dropped.
support::heap_use cost_of_reading(auto make) {
    return heap_use_of([&] {
        auto range = make();
        asm volatile("" : : "r"(&range) : "memory");
        for (const auto& element : range) {
            asm volatile("" : : "r"(&element) : "memory");
        }
    });
}

} // namespace

BOOST_AUTO_TEST_CASE(ranges_and_views_allocate_nothing_and_a_generator_once) {
    for (const int n : {4, 24}) {
        const auto code = gray::sequence(n);
        const auto allocations = [](auto make) { return cost_of_reading(make).allocations; };
        BOOST_TEST(allocations([&] { return gray::sequence(n); }) == 0U);
        BOOST_TEST(allocations([&] { return gray::cyclic_steps(n); }) == 0U);
        BOOST_TEST(allocations([&] { return gray::steps(gray::wide_sequence(n)); }) == 0U);
        BOOST_TEST(allocations([&] { return gray::split(code, 5); }) == 0U);
        BOOST_TEST(allocations([&] { return gray::decoder_minterms(n, 1); }) == 0U);
        BOOST_TEST(allocations([&] { return gray::minterms(n) | views::violations; }) == 0U);
        BOOST_TEST(allocations([&] {
                       return gray::sequence(n - 1) | views::reflect(n - 1) | views::decode |
                              views::hamming;
                   }) == 0U);
        BOOST_TEST(allocations([&] { return gray::generate(n); }) == 1U);
        BOOST_TEST(allocations([&] {
                       return gray::generate(n) | views::encode | views::hamming_to(0);
                   }) == 1U);
    }
    BOOST_TEST(cost_of_reading([] { return gray::generate(4); }).peak_bytes ==
               cost_of_reading([] { return gray::generate(24); }).peak_bytes);
}

BOOST_AUTO_TEST_CASE(a_generator_with_an_allocator_leaves_the_heap_alone) {
    std::array<std::byte, 2048> stack{};
    std::pmr::monotonic_buffer_resource arena(stack.data(), stack.size(),
                                              std::pmr::null_memory_resource());
    const std::pmr::polymorphic_allocator<> source(&arena);
    BOOST_TEST(cost_of_reading([&] {
                   return gray::generate(std::allocator_arg, source, 10, 3);
               }).allocations == 0U);
}

BOOST_AUTO_TEST_CASE(a_step_of_a_walked_code_allocates_nothing) {
    const auto check = [](const auto& code) {
        const auto few = code.slice(0, 3);
        const auto same_cost = [&](auto adapt) {
            return cost_of_reading([&] { return adapt(code); }).allocations ==
                   cost_of_reading([&] { return adapt(few); }).allocations;
        };
        BOOST_TEST(same_cost([](const auto& part) { return part; }));
        BOOST_TEST(same_cost([](const auto& part) { return gray::steps(part); }));
        BOOST_TEST(same_cost([](const auto& part) { return part | views::hamming; }));
    };
    check(gray::tuples({5, 4, 3, 2}));
    check(gray::combinations(12, 5));
    check(gray::permutations(6));
    check(gray::compositions(7, 5));
    check(gray::multiset_permutations({2, 3, 2}));
    check(gray::set_partitions(6));
    check(gray::modular_tuples({5, 4, 3}));
    check(gray::hilbert(3, 3));
    check(gray::subsets(12, 3, 5));
    check(gray::balanced(12));
}

BOOST_AUTO_TEST_CASE(codes_of_arrays_keys_and_states_allocate_nothing) {
    const auto check = [](auto make) {
        BOOST_TEST(cost_of_reading([&] {
                       return make() | views::incremental([](auto) { return 0; },
                                                          [](int& count, auto) { ++count; });
                   }).allocations == 0U);
        BOOST_TEST(cost_of_reading([&] { return make() | views::rank_in(make()); }).allocations ==
                   0U);
    };
    check([] { return gray::tuples<4>({5, 4, 3}); });
    check([] { return gray::modular_tuples<3>({5, 4, 3}); });
    check([] { return gray::combinations<5>(12); });
    check([] { return gray::permutations<6>(); });
    check([] { return gray::hilbert<3>(3); });
    check([] { return gray::from_table<std::array{0, 2, 3, 1}>(); });
    BOOST_TEST(cost_of_reading([] {
                   return gray::hilbert<2>(3) | views::rank_in(gray::hilbert(2, 3));
               }).allocations == 0U);
    BOOST_TEST(cost_of_reading([] {
                   return gray::hilbert_runs(std::array{3, 3}, std::array{80, 99}, 9);
               }).allocations == 0U);
}

BOOST_AUTO_TEST_CASE(minimising_twelve_variables_stays_within_256_mib) {
    const auto ones = gray::subsets(12, 3, 9); // 18,480 primes of 64 numbers each.
    const auto used = heap_use_of([&] { gray::minimal_sum({12, ones}); });
    BOOST_TEST(used.peak_bytes < 256U << 20U);
}

BOOST_AUTO_TEST_CASE(the_widest_codes_for_sensors_hold_no_large_table) {
    const auto bytes = [](const auto& code) {
        return cost_of_reading([&] { return code.slice(1 << 30, (1 << 30) + 999); }).peak_bytes;
    };
    BOOST_TEST(
        bytes(gray::long_run(62)) + bytes(gray::monotone(62)) + bytes(gray::subsets(64, 9)) == 0U);
    BOOST_TEST(bytes(gray::balanced(62)) < 65536U);
}

BOOST_AUTO_TEST_CASE(a_table_is_one_allocation_of_its_exact_size) {
    const auto cost = cost_of_reading([] { return gray::table<std::uint16_t>(10); });
    BOOST_TEST(cost.allocations == 1U);
    BOOST_TEST(cost.peak_bytes == 2048U);
}

BOOST_AUTO_TEST_CASE(a_table_that_memory_cannot_hold_throws) {
    BOOST_CHECK_THROW(test::text(gray::table(56)), std::bad_alloc); // 2^59 bytes
}

BOOST_AUTO_TEST_CASE(is_gray_code_takes_memory_in_proportion_to_its_input) {
    const auto bytes = [](int words_of, int n) {
        bool whole = false;
        const auto used =
            heap_use_of([&] { whole = gray::is_gray_code(gray::generate(words_of), n); });
        BOOST_TEST(whole == (words_of == n));
        return used.peak_bytes;
    };
    BOOST_TEST(bytes(4, 60) < 4096U);
    BOOST_TEST(bytes(20, 20) < (1U << 20U) / 8 * 3 / 2);
}
