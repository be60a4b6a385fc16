// The loop over blocks, which is built with optimisation. matrix/ has more sources and views.
#include "support/blocks.hpp"

#include <optional>

using namespace test;

BOOST_AUTO_TEST_SUITE(loops)

namespace {

namespace views = gray::views;

struct four_powers {
    double values __attribute__((vector_size(32)));
};

// g++ warns that the calling convention depends on AVX, which is the point.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpsabi"
[[gnu::noinline]] four_powers powers(double s) {
    return {decltype(four_powers::values){1, s, s * s, s * s * s}};
}
#pragma GCC diagnostic pop

constexpr std::array weights{31, 4, 15, 92, 65, 35, 89, 79, 3, 23, 84, 62};

std::vector<int> plain_sums(const words& subsets, bool quadratic) {
    std::vector<int> sums(subsets.size());
    for (std::size_t rank = 0; rank != sums.size(); ++rank) {
        for (std::size_t item = 0; item != weights.size(); ++item) {
            const int times = quadratic ? std::popcount(subsets[rank]) : 1;
            sums[rank] += (subsets[rank] >> item & 1U) != 0 ? weights[item] * times : 0;
        }
    }
    return sums;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_sink_takes_sums_with_a_boundary_at_each_position) {
    const auto expected = plain_sums(plain_words<std::uint64_t>(1024), false);
    const auto sums = views::subset_sums(weights);
    at_each_position(300, [&](std::size_t first) {
        const std::size_t last = 1024 - first * 7 % 300;
        return sinks_agree([&] { return gray::sequence(12).slice(first, last) | sums; },
                           std::span(expected).subspan(first, last - first));
    });
}

BOOST_AUTO_TEST_CASE(tables_give_the_sums_of_each_slice) {
    std::vector<std::vector<int>> matrix;
    matrix.reserve(weights.size());
    for (const int weight : weights) {
        matrix.emplace_back(weights.size(), weight);
    }
    const auto check = [](const auto& code, const auto& sums, bool quadratic) {
        const auto expected = plain_sums(collect(code), quadratic);
        at_each_position(270, [&](std::size_t first) {
            const auto part = std::span(expected).subspan(first, 600);
            return gray::sum_of(code.slice(first, first + 600) | sums) ==
                   std::accumulate(part.begin(), part.end(), 0);
        });
    };
    check(gray::sequence(10), views::quadratic_sums(matrix), true);
    check(gray::subsets(12, 6), views::quadratic_sums(matrix), true);
    check(gray::subsets(12, 6), views::subset_sums(weights), false);
}

BOOST_AUTO_TEST_CASE(a_check_finds_a_bad_step_at_each_position) {
    auto all = plain_words<std::uint32_t>(1100);
    at_each_position(all.size() - 1, [&](std::size_t step) {
        const std::uint32_t good =
            std::exchange(all[step + 1], step % 2 == 0 ? all[step] : all[step] ^ 0x8000'0001U);
        const auto in_vector = gray::first_violation(all);
        const auto in_blocks = gray::first_violation(in_two_blocks(std::span(all), 333));
        all[step + 1] = good;
        return in_vector && in_vector->index == step && in_blocks == in_vector;
    });
    in_each_copy([] {
        BOOST_TEST(gray::sum_of(gray::generate<gray::minterm>(11) | views::decode |
                                views::hamming) == 4083);
    });
}

BOOST_AUTO_TEST_CASE(a_word_that_is_too_wide_is_refused_at_each_position) {
    auto all = plain_words<std::uint32_t>(300);
    at_each_position(all.size(), [&](std::size_t position) {
        const std::uint32_t good =
            std::exchange(all[position], 512 | all[position - (position == 0 ? 0 : 1)]);
        const std::string message = message_of<std::out_of_range>(
            [&] { return gray::is_single_distance(all | views::minterms(9)); });
        all[position] = good;
        return message.ends_with("is outside 0 to 2^9 - 1");
    });
}

BOOST_AUTO_TEST_CASE(a_vector_may_cross_a_call_in_the_function_of_a_user) {
    const auto sums = gray::sequence(12) | views::subset_sums(std::views::iota(1, 13));
    in_each_copy([&] {
        BOOST_TEST(gray::sum_of(sums, [](int sum) { return powers(sum).values[2]; }) == 6895616);
    });
}

BOOST_AUTO_TEST_CASE(an_optional_key_is_found_at_each_position) {
    at_each_position(600, [](std::size_t rank) {
        const auto key = [rank](std::uint64_t word) {
            const std::uint64_t own = gray::decode(word);
            return own < rank ? std::nullopt : std::optional(-static_cast<int>(own));
        };
        return gray::argmax(gray::sequence(10), key) ==
               gray::ranked{rank, std::optional(-static_cast<int>(rank))};
    });
}

BOOST_AUTO_TEST_SUITE_END()
