// Each code of arrays against its run-time form.
#include "support/properties.hpp"

#include <algorithm>
#include <array>

using namespace test;

BOOST_AUTO_TEST_SUITE(array_codes)

namespace {

/// What a code says of itself, in a type that is the same for both forms.
struct account {
    std::vector<ints> elements;
    std::vector<std::string> steps;
    std::vector<int> distances;

    bool operator==(const account&) const = default;
};

template <class Code>
account account_of(const Code& code) {
    account told;
    gray::for_each(code,
                   [&](const auto& each) { told.elements.emplace_back(each.begin(), each.end()); });
    gray::for_each(gray::steps(code),
                   [&](auto step) { told.steps.push_back(text(std::array{step})); });
    std::size_t rank = 0;
    for (const auto& each : code) {
        REQUIRE(std::ranges::equal(each, told.elements.at(rank)) && each == code[rank] &&
                code.rank(each) == rank && code.rank(told.elements[rank]) == rank);
        told.distances.push_back(code.metric()(each, code[++rank * 7 % code.size()]));
    }
    for (const auto step : gray::steps(code)) {
        told.steps.push_back(text(std::array{step}));
    }
    return told;
}

template <class Fixed, class Vectors>
void check_forms(const Fixed& fixed, const Vectors& vectors) {
    static_assert(std::ranges::random_access_range<Fixed> && ranges::random_access_range<Fixed> &&
                  std::is_trivially_destructible_v<Fixed> &&
                  std::same_as<std::ranges::range_reference_t<Fixed>, typename Fixed::value_type>);
    REQUIRE(fixed.size() == vectors.size());
    for (const std::uint64_t first : {std::uint64_t{0}, fixed.size() / 3, fixed.size() / 7 * 6}) {
        const std::uint64_t last = std::min(first + 300, fixed.size());
        REQUIRE(account_of(fixed.slice(first, last)) == account_of(vectors.slice(first, last)));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(tuples_match_their_run_time_form) {
    for (ints radices : shapes(30, 4, 1, 5)) {
        const auto reflected = gray::tuples<4>(radices);
        const auto modular = gray::modular_tuples<4>(radices);
        radices.resize(4, 1);
        check_forms(reflected, gray::tuples(radices));
        check_forms(modular, gray::modular_tuples(radices));
    }
    check_forms(gray::tuples<0>({}), gray::tuples({}));
    check_forms(gray::tuples<1>({7}), gray::tuples({7}));
    check_forms(gray::modular_tuples<1>({7}), gray::modular_tuples({7}));
    check_forms(gray::tuples<4>({INT_MAX, 1, INT_MAX, 2}), gray::tuples({INT_MAX, 1, INT_MAX, 2}));
}

BOOST_AUTO_TEST_CASE(combinations_match_their_run_time_form) {
    for (const int n : {0, 1, 2, 5, 6, 11, 100}) {
        check_forms(gray::combinations<0>(n), gray::combinations(n, 0));
        check_forms(gray::combinations<1>(n), gray::combinations(n, 1));
        check_forms(gray::combinations<2>(n), gray::combinations(n, 2));
        check_forms(gray::combinations<6>(n), gray::combinations(n, 6));
    }
}

BOOST_AUTO_TEST_CASE(permutations_and_curves_match_their_run_time_form) {
    check_forms(gray::permutations<0>(), gray::permutations(0));
    check_forms(gray::permutations<1>(), gray::permutations(1));
    check_forms(gray::permutations<5>(), gray::permutations(5));
    check_forms(gray::permutations<20>(), gray::permutations(20));
    for (const int bits : {0, 1, 3, 15}) {
        check_forms(gray::hilbert<0>(bits), gray::hilbert(0, bits));
        check_forms(gray::hilbert<2>(2 * bits), gray::hilbert(2, 2 * bits));
        check_forms(gray::hilbert<3>(bits), gray::hilbert(3, bits));
        check_forms(gray::hilbert<4>(bits), gray::hilbert(4, bits));
    }
}

BOOST_AUTO_TEST_SUITE_END()
