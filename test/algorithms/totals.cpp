// `count_if`, `sum_of` and `histogram`, and the loop over blocks that they share with `argmin`. The
// file is built with and without the choice of AVX2 at run time, and once with FMA.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <bit>
#include <cmath>
#include <complex>

using namespace test;

BOOST_AUTO_TEST_SUITE(totals_tests)

namespace {

namespace views = gray::views;

static_assert(gray::count_if(gray::sequence(9), [](auto word) { return word % 2 == 0; }) == 256);
enum small : std::uint8_t { most = 255 };
static_assert(gray::sum_of(std::array{most, most}) == 510);
static_assert(gray::sum_of(gray::sequence(9)) == 511ULL * 256);
static_assert(std::same_as<decltype(gray::sum_of(std::vector<std::int8_t>())), std::int64_t> &&
              std::same_as<decltype(gray::sum_of(std::vector<bool>())), std::uint64_t> &&
              std::same_as<decltype(gray::sum_of(std::vector<float>())), double>);

/// Compares a range that has blocks with plain loops, and with the same elements in a vector.
template <class T>
void check_against_loops(auto draw) {
    std::vector<T> weights(11);
    std::ranges::generate(weights, draw);
    const auto sums = gray::sequence(11).slice(77, 2000) | views::subset_sums(weights);
    const auto all = collect(sums);
    const auto is_positive = [](T sum) { return sum > 0; };
    REQUIRE(gray::count_if(sums, is_positive) ==
            static_cast<std::uint64_t>(std::ranges::count_if(all, is_positive)));
    const auto least = std::ranges::min_element(all);
    REQUIRE(gray::argmin(sums) ==
            gray::ranked{static_cast<std::uint64_t>(least - all.begin()), *least});
    long double plain = 0;
    for (const T sum : all) {
        plain += static_cast<long double>(sum);
    }
    const auto total = gray::sum_of(sums);
    REQUIRE(total == gray::sum_of(all) &&
            std::abs(static_cast<long double>(total) - plain) < 1e-6L);
}

} // namespace

BOOST_AUTO_TEST_CASE(blocks_give_the_results_of_plain_loops) {
    auto random = seeded();
    const auto draw = [&] { return static_cast<int>(random() % 2001) - 1000; };
    for (int round = 0; round != 5; ++round) {
        check_against_loops<int>(draw);
        check_against_loops<long long>([&] { return draw() * 5'000'000'000LL; });
        check_against_loops<double>([&] { return draw() / 7.0; });
        check_against_loops<double>([&] { return draw() / 10.0; });
    }
}

BOOST_AUTO_TEST_CASE(the_golay_code_has_its_published_weights) {
    const auto rows = std::views::iota(0U, 12U) |
                      std::views::transform([](unsigned shift) { return 0xc75U << shift; });
    const auto weights =
        gray::sequence(12) | views::subset_sums(rows, std::bit_xor{}) | views::hamming_to(0U);
    BOOST_TEST(text(gray::histogram(weights, 24)) ==
               "1 0 0 0 0 0 0 253 506 0 0 1288 1288 0 0 506 253 0 0 0 0 0 0 1");
}

BOOST_AUTO_TEST_CASE(the_function_is_called_once_for_each_element_in_order) {
    const auto code = gray::sequence(10).slice(5, 1000);
    words seen;
    const auto note = [&](std::uint64_t word) { return seen.push_back(word), 1; };
    CHECK(gray::count_if(code, note) == 995 && std::exchange(seen, {}) == collect(code));
    CHECK(gray::sum_of(code, note) == 995 && std::exchange(seen, {}) == collect(code));
    CHECK(gray::histogram(code, 2, note) == words{0, 995} && seen == collect(code));
    CHECK(gray::count_if(gray::generate(3), std::identity{}) == 7 &&
          gray::histogram(words{}, 2) == words{0, 0});
}

BOOST_AUTO_TEST_CASE(real_terms_are_added_pairwise) {
    BOOST_TEST(std::abs(gray::sum_of(gray::sequence(24), [](auto) { return 0.1; }) / 1677721.6 -
                        1) < 1e-14);
    BOOST_TEST(gray::sum_of(std::array{1.0, HUGE_VAL, 2.0}) == HUGE_VAL);
    BOOST_TEST(gray::sum_of(std::array{1e8F, 1.0F, -1e8F}) == 1.0);
    CHECK(gray::sum_of(std::vector<double>()) == 0 &&
          gray::sum_of(std::vector(5, std::complex(1.0, 2.0))) == std::complex(5.0, 10.0));
    BOOST_TEST(gray::sum_of(std::array<std::string, 3>{"a", "b", "c"}) == "abc");
}

BOOST_AUTO_TEST_CASE(only_the_final_sum_of_integers_must_fit) {
    const auto extreme = [](std::uint64_t word) { return word < 512 ? INT64_MAX : -INT64_MAX; };
    BOOST_TEST(gray::sum_of(gray::sequence(10), extreme) == 0);
    CHECK_ERROR(overflow_error,
                "gray::sum_of: the sum -4722366482869645213184 is outside -9223372036854775808 to "
                "9223372036854775807",
                gray::sum_of(gray::sequence(10).slice(512, 1024), extreme));
    CHECK_ERROR(overflow_error,
                "gray::sum_of: the sum 2361183241434822606848 is outside 0 to 18446744073709551615",
                gray::sum_of(gray::sequence(8), [](auto) { return top_bit; }));
    __extension__ using int128 = __int128;
    const auto huge = [](auto) { return int128{1} << 118U; };
    CHECK(gray::sum_of(gray::sequence(8), huge) == int128{1} << 126U);
    BOOST_CHECK_THROW(static_cast<void>(gray::sum_of(gray::sequence(9), huge)),
                      std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_bad_key_or_count_is_named) {
    CHECK_ERROR(out_of_range, "gray::histogram: key 384 is outside 0 to 255",
                gray::histogram(gray::sequence(9), 256));
    CHECK_ERROR(out_of_range, "gray::histogram: key -1 is outside 0 to 299",
                gray::histogram(std::array{std::int8_t{-1}}, 300));
    CHECK_ERROR(invalid_argument, "gray::histogram: bin count 0 is outside 1 to 1073741824",
                gray::histogram(words{}, 0));
}

BOOST_AUTO_TEST_CASE(a_complex_sum_has_the_same_bits_in_a_block_and_alone) {
    std::vector<std::complex<double>> weights(12);
    std::ranges::generate(weights, [angle = 0.0]() mutable { return std::polar(1.1, ++angle); });
    const auto sums = gray::sequence(12) | views::subset_sums(weights);
    std::uint64_t rank = 0;
    BOOST_TEST(gray::count_if(
                   sums, [&](std::complex<double> sum) { return sum == sums[rank++]; }) == 4096U);
}

BOOST_AUTO_TEST_SUITE_END()
