// A copy of a single-pass iterator gives its own element or throws, and such pipes can be
// collected.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <range/v3/iterator/operations.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/drop.hpp>
#include <range/v3/view/filter.hpp>

#include <algorithm>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(single_pass)

#define CHECK_STALE_GENERATOR(...)                                                                 \
    CHECK_ERROR(logic_error,                                                                       \
                "gray::generator: this iterator is stale, because a copy of it has advanced",      \
                __VA_ARGS__)

namespace {

constexpr auto is_odd = [](std::uint64_t word) { return word % 2 != 0; };

gray::generator<int> falling() {
    for (int number = 3; number != 0; --number) {
        co_yield number;
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(a_copy_of_a_generators_iterator_has_its_own_element_or_throws) {
#ifndef _LIBCPP_VERSION // libc++ refuses an input iterator here at compile time.
    auto long_code = gray::generate(8);
    CHECK_STALE_GENERATOR(*std::max_element(long_code.begin(), long_code.end()));
#endif
    auto numbers = falling();
    CHECK_STALE_GENERATOR(std::is_sorted(numbers.begin(), numbers.end()));

    auto code = gray::generate(10);
    auto first = code.begin();
    const auto third = std::ranges::next(first, 2);
    CHECK(*first == 0 && *third == 3 && first != third && std::ranges::next(first, 2) == third);
    BOOST_TEST(gray::sum_of(std::ranges::subrange(first, third)) == 1U);
    auto ahead = first;
    std::ranges::advance(ahead, 256);
    CHECK(first != ahead && *ahead == 384);
    CHECK_STALE_GENERATOR(*first);
    CHECK_STALE_GENERATOR(std::ranges::advance(first, 256));
    BOOST_TEST(*++ahead == 385U);
    CHECK_STALE_GENERATOR(gray::for_each(std::ranges::subrange(ahead, code.end()),
                                         [&](auto) { std::ranges::advance(ahead, 256); }));
}

BOOST_AUTO_TEST_CASE(a_cached_begin_throws_in_the_second_pass) {
    auto rest = gray::generate(3) | ranges::views::drop(1);
    BOOST_TEST(text(rest) == "1 3 2 6 7 5 4");
    CHECK_STALE_GENERATOR(text(rest));
    auto odd = gray::generate(3) | ranges::views::filter(is_odd);
    BOOST_TEST(ranges::distance(odd) == 4);
    CHECK_STALE_GENERATOR(text(odd));
}

BOOST_AUTO_TEST_CASE(a_copy_of_an_iterator_over_a_stream_throws) {
    std::istringstream stream("1 3 2");
    auto numbers = std::views::istream<int>(stream) | gray::views::decode;
    const auto first = numbers.begin();
    BOOST_TEST(*std::ranges::next(first) == 2);
    CHECK_ERROR(logic_error,
                "gray::views: this iterator is stale, because a copy of it has advanced", *first);
}

BOOST_AUTO_TEST_CASE(a_temporary_iterator_of_a_code_of_vectors_gives_a_value) {
    const auto code = gray::permutations(3);
    std::string seen;
    for (const int item :
         *std::ranges::find_if(code, [](const auto& items) { return items[0] == 2; })) {
        seen += std::to_string(item);
    }
    const auto& first = *code.begin();
    const auto& shared = *gray::share(code).begin();
    CHECK(seen == "201" && first == std::vector{0, 1, 2} && shared == first);
}

BOOST_AUTO_TEST_CASE(a_pipe_through_the_standards_views_can_be_collected) {
    const auto odd = std::views::filter(is_odd);
    BOOST_TEST(text(gray::generate(4) | odd | ranges::to_vector) == "1 3 7 5 13 15 11 9");
    BOOST_TEST(
        text(ranges::to<std::vector>(gray::generate(3) | odd | std::views::transform(gray::decode) |
                                     std::views::take(3))) == "1 2 5");
    BOOST_TEST(text(gray::generate(3) |
                    std::views::take_while([](auto word) { return word != 6; }) |
                    std::views::drop(1) | ranges::to<std::vector>()) == "1 3 2");
    const auto front =
        std::views::transform([](const auto& items) { return std::pair(items[0], 0); });
    BOOST_TEST(text(gray::permutations(3) | front | std::views::keys | ranges::to_vector) ==
               "0 0 2 2 1 1");
    BOOST_TEST(text(gray::permutations(2) | std::views::join | ranges::to_vector) == "0 1 1 0");
    BOOST_TEST(text(gray::generate(2) | std::views::take(3) | std::views::common |
                    ranges::to_vector) == "0 1 3");
    BOOST_TEST(text(gray::sequence(3) | odd | std::views::reverse | ranges::to_vector) ==
               "5 7 3 1");
}

BOOST_AUTO_TEST_CASE(a_frame_is_aligned_for_vector_registers) {
    struct alignas(64) wide {
        char byte = 0;
    };
    const auto addresses = []() -> gray::generator<std::uintptr_t> {
        const wide local;
        co_yield reinterpret_cast<std::uintptr_t>(&local);
        co_yield reinterpret_cast<std::uintptr_t>(&local);
    };
    std::vector<gray::generator<std::uintptr_t>> alive(16);
    for (auto& each : alive) {
        each = addresses();
        const volatile std::uintptr_t address = *each.begin();
        BOOST_TEST(address % 64 == 0U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
