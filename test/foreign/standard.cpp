// gray beside C++23's generator and views. meson reports it as skipped without <generator>.
#include "support/check.hpp"

#include <gray/gray.hpp>

#ifdef __cpp_lib_generator // For the linter, which reads this file as C++20.
#include <generator>
#include <list>
#include <memory_resource>

using namespace test;

BOOST_AUTO_TEST_SUITE(standard)

namespace {

std::generator<std::uint64_t> counting(std::uint64_t count) {
    for (std::uint64_t i = 0; i != count; ++i) {
        co_yield i;
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(our_generator_takes_the_standard_elements_of) {
    std::pmr::monotonic_buffer_resource arena;
    const auto body = [&]() -> gray::generator<std::uint64_t> {
        const words block{7, 8};
        const std::list<std::uint64_t> linked{9};
        co_yield std::ranges::elements_of(block);
        co_yield std::ranges::elements_of(gray::generate(2));
        co_yield std::ranges::elements_of(gray::sequence(1));
        co_yield std::ranges::elements_of(counting(3));
        co_yield std::ranges::elements_of(linked, std::pmr::polymorphic_allocator<>(&arena));
        const auto named = std::ranges::elements_of(block);
        co_yield named;
        co_yield gray::elements_of(counting(2));
    };
    BOOST_TEST(text(body()) == "7 8 0 1 3 2 0 1 0 1 2 9 7 8 0 1");
}

BOOST_AUTO_TEST_CASE(the_standard_generator_takes_our_ranges) {
    const auto lending = []() -> std::generator<const std::uint64_t&> {
        co_yield std::ranges::elements_of(gray::generate(2));
        co_yield std::ranges::elements_of(gray::sequence(1));
    };
    BOOST_TEST(text(lending()) == "0 1 3 2 0 1");
    const auto by_value = []() -> std::generator<std::uint64_t> {
        co_yield std::ranges::elements_of(gray::sequence(2));
    };
    BOOST_TEST(text(by_value()) == "0 1 3 2");
}

BOOST_AUTO_TEST_CASE(our_views_take_the_standard_generator) {
    BOOST_TEST(text(counting(4) | gray::views::encode) == "0 1 3 2");
    BOOST_TEST(text(counting(4) | gray::views::encode | gray::views::steps) == "1+0 3+1 2-0");
    auto named = counting(4);
    BOOST_TEST(text(named | gray::views::hamming) == "1 2 1");
    CHECK(gray::first_violation(counting(4)) == gray::violation<std::uint64_t>{1, 1, 2, 2});
    CHECK(gray::is_gray_code(counting(8) | gray::views::encode, 3));
    BOOST_TEST(gray::from_table(counting(3)).size() == 3U);
    std::uint64_t sum = 0;
    gray::for_each(counting(5), [&](std::uint64_t each) { sum += each; });
    BOOST_TEST(sum == 10U);
}

BOOST_AUTO_TEST_CASE(the_newer_views_take_our_ranges) {
    CHECK((gray::generate(2) | std::ranges::to<std::vector>()) == words{0, 1, 3, 2});
    BOOST_TEST(text(gray::generate(3) | std::views::stride(3)) == "0 2 5");
    BOOST_TEST(text(gray::generate(2) | std::views::enumerate | std::views::values |
                    std::views::as_const | gray::views::decode) == "0 1 2 3");
    BOOST_TEST(text(gray::sequence(2) | std::views::pairwise_transform(std::bit_xor{})) == "1 2 1");
    BOOST_TEST(text(gray::permutations(2) | std::views::join) == "0 1 1 0");
}

BOOST_AUTO_TEST_SUITE_END()
#endif
