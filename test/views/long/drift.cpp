// Long floating-point walks, in which a running state drifts. They need an optimised build.
#include "support/check.hpp"

#include <gray/algorithms/argmin.hpp>
#include <gray/algorithms/split.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/codes/subsets.hpp>
#include <gray/views/incremental.hpp>
#include <gray/views/subset_sums.hpp>

#include <array>
#include <numeric>

BOOST_AUTO_TEST_SUITE(drift)

namespace {

constexpr std::size_t variables = 28;
using coefficients = std::array<std::array<float, variables>, variables>;

/// The value of a quadratic form, and by how much each variable would change it.
template <class Real>
struct form_state {
    Real value = 0;
    std::array<Real, variables> field{};

    void flip(const coefficients& form, std::size_t variable, Real sign) {
        value +=
            sign * (field[variable] + (sign > 0 ? 1 : -1) * Real{form[variable][variable]} / 2);
        for (std::size_t other = 0; other != variables; ++other) {
            field[other] += sign * form[variable][other];
        }
    }
};

template <class Real>
auto least_of(const coefficients& form, auto make_view) {
    const auto start = [&form](std::uint64_t word) {
        form_state<Real> state;
        for (std::size_t variable = 0; variable != variables; ++variable) {
            if ((word >> variable & 1U) != 0) {
                state.flip(form, variable, 1);
            }
        }
        return state;
    };
    const auto update = [&form](form_state<Real>& state, auto step) {
        state.flip(form, static_cast<std::size_t>(step.bit), step.on ? 1 : -1);
    };
    return gray::argmin(gray::sequence(variables) | make_view(start, update),
                        &form_state<Real>::value)
        .value_or(gray::ranked<Real>{})
        .rank;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_permutation_test_has_one_count_for_any_number_of_slices) {
    std::mt19937 random(3);
    std::array<double, 28> weights{};
    for (double& weight : weights) {
        weight = static_cast<double>(random() % 100) / 10.0;
    }
    const double limit = std::accumulate(weights.begin(), weights.begin() + 14, 0.0) - 1e-9;
    const auto sums = gray::views::subset_sums(weights);
    for (const int slices : {1, 7}) {
        int count = 0;
        for (const auto slice : gray::split(gray::subsets(28, 14), slices)) {
            gray::for_each(slice | sums, [&](double sum) { count += sum >= limit ? 1 : 0; });
        }
        BOOST_TEST(count == 9'038'828);
    }
}

BOOST_AUTO_TEST_CASE(with_restarts_a_quadratic_form_in_float_finds_what_double_finds) {
    auto random = test::seeded();
    coefficients form{};
    for (std::size_t row = 0; row != variables; ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            form[row][column] = form[column][row] =
                static_cast<float>(random() % 2'000'001) / 1e6F - 1;
        }
    }
    const auto plain = [](auto start, auto update) {
        return gray::views::incremental(start, update, {.exact = true}); // That is not true.
    };
    const auto restarting = [](auto start, auto update) {
        return gray::views::incremental(start, update, {.restart_every = 4096});
    };
    const std::uint64_t expected = least_of<double>(form, plain);
    BOOST_TEST(least_of<float>(form, restarting) == expected);
    BOOST_TEST(least_of<float>(form, plain) != expected); // This instance does drift.
}

BOOST_AUTO_TEST_SUITE_END()
