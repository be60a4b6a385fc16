// `for_each` hands its loop to the source, and must see just what range-for does.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(drive_tests)

namespace views = gray::views;

namespace {

void check_loops(auto make) {
    const auto all = collect(make());
    for (const std::size_t wanted : {std::size_t{1}, all.size() / 2 + 1, all.size() + 1}) {
        auto seen = decltype(all)();
        const bool finished = gray::for_each_while(make(), [&](const auto& each) {
            seen.push_back(each);
            return seen.size() != wanted;
        });
        REQUIRE(finished == (wanted > all.size()) && seen.size() == std::min(wanted, all.size()));
        REQUIRE(std::equal(seen.begin(), seen.end(), all.begin()));
    }
}

void check_pipelines(auto source) {
    check_loops(source);
    check_loops([&] { return source() | views::decode | views::hamming; });
    check_loops([&] {
        return gray::share(source()) | views::minterms(8) | views::hamming_to(gray::minterm(5, 8));
    });
    check_loops([&] { return source() | views::steps; });
}

/// Tells whether its own loop was used.
struct watched {
    int* loops;

    static int size() { return 4; }
    static std::uint64_t unrank(std::uint64_t rank) { return gray::encode(rank); }
    bool visit(std::uint64_t first, std::uint64_t last, auto f) const {
        for (++*loops; first != last && f(unrank(first));) {
            ++first;
        }
        return first == last;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(each_source_gives_the_same_through_each_view) {
    for (const int n : {0, 1, 8}) {
        check_pipelines([n] { return gray::sequence(n); });
        check_pipelines([n] { return gray::generate(n, n / 2 * 3); });
        check_pipelines([n] {
            return gray::table(n) | std::views::take_while([](auto word) { return word != 77; });
        });
    }
}

BOOST_AUTO_TEST_CASE(a_loop_ends_where_its_subrange_does) {
    const auto distances = gray::sequence(7) | views::decode | views::hamming;
    check_loops([&] { return std::ranges::subrange(distances.begin() + 5, distances.end() - 9); });
}

BOOST_AUTO_TEST_CASE(the_loop_of_the_source_reaches_through_views_and_checks) {
    int loops = 0;
    const auto code = gray::code(watched{&loops});
    gray::for_each(code | views::decode | views::minterms(2) | views::hamming,
                   [](int /*distance*/) {});
    CHECK(gray::is_single_distance(code) && gray::is_gray_code(code | views::minterms(2), 2));
    BOOST_TEST(loops == 3);
}

BOOST_AUTO_TEST_SUITE_END()
