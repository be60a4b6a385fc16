#include "support/check.hpp"
#include "support/loops.hpp"

#include <gray/gray.hpp>

#include <bitset>
#include <climits>
#include <cmath>
#include <list>

using namespace test;

BOOST_AUTO_TEST_SUITE(quadratic_sums)

namespace {

namespace views = gray::views;

template <class T>
using matrix = std::vector<std::vector<T>>;

auto random_matrix(std::size_t n, auto draw) {
    matrix<decltype(draw())> rows(n);
    for (auto& row : rows) {
        std::generate_n(std::back_inserter(row), n, draw);
    }
    return rows;
}

template <class T>
T plain_form(const matrix<T>& rows, std::uint64_t word, auto operation, T sum = {}) {
    for (std::size_t i = 0; i != rows.size(); ++i) {
        for (std::size_t j = 0; j != rows.size(); ++j) {
            sum = (word >> i & word >> j & 1U) != 0 ? operation(sum, rows[i][j]) : sum;
        }
    }
    return sum;
}

/// Up to 600 words of the n-bit code. They start inside a block, and cross a multiple of 4,096.
gray::sequence_view<> some_words(std::size_t n, std::mt19937_64& random) {
    const auto code = gray::sequence(std::min<std::size_t>(n, 62));
    const std::uint64_t first = n <= 12 ? random() % code.size() / 2
                                        : (random() % (code.size() / 4096 - 1) + 1) * 4096 - 300;
    return code.slice(first, std::min(first + 600, code.size()));
}

/// The matrix for a periodic square lattice in which each pair of unequal neighbours costs `cost`.
template <class T>
matrix<T> lattice(std::size_t side, auto cost) {
    matrix<T> rows(side * side, std::vector<T>(side * side));
    for (std::size_t i = 0; i != rows.size(); ++i) {
        for (const std::size_t j : {i / side * side + (i + 1) % side, (i + side) % rows.size()}) {
            const T own = cost();
            rows[i][i] += own;
            rows[j][j] += own;
            rows[i][j] -= 2 * own;
        }
    }
    return rows;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_sum_is_that_of_a_plain_double_loop) {
    auto random = seeded();
    for (std::size_t n = 0; n <= 64; ++n) {
        const auto rows =
            random_matrix(n, [&] { return static_cast<int>(random() % 2001) - 1000; });
        const auto sums = views::quadratic_sums(rows);
        const auto code = some_words(n, random);
        const auto found = driven(code | sums);
        for (std::size_t i = 0; i < found.size(); i += 37) {
            const std::uint64_t word = n == 0 ? 0 : random() >> (64 - n);
            REQUIRE(found[i] == plain_form(rows, code[i], std::plus{}));
            REQUIRE((std::array{word} | sums)[0] == plain_form(rows, word, std::plus{}));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_sum_has_the_same_bits_however_it_is_read) {
    auto random = seeded();
    for (const std::size_t n : {1U, 5U, 8U, 9U, 13U, 17U, 40U, 64U}) {
        const auto sums = views::quadratic_sums(random_matrix(n, [&] {
            return std::ldexp((static_cast<double>(random() % 2001) - 1000) / 7,
                              static_cast<int>(random() % 40));
        }));
        const auto code = some_words(n, random);
        const auto expected = collect(collect(code) | sums);
        REQUIRE(collect(code | sums) == expected && driven(code | sums) == expected);
        REQUIRE(collect(code | views::minterms(n) |
                        std::views::transform(&gray::minterm::members<>) | sums) == expected);
        REQUIRE(driven(gray::generate<std::bitset<99>>(n, gray::decode(code[0])) |
                       std::views::take(std::ssize(code)) | sums) == expected);
        REQUIRE(
            std::ranges::equal(code | sums | std::views::reverse, expected | std::views::reverse));
        std::vector<double> of_parts;
        for (const auto& part : gray::split(code | views::with_input(sums), 7)) {
            gray::for_each(part, [&](auto pair) { of_parts.push_back(pair.result); });
        }
        REQUIRE(of_parts == expected);
    }
}

BOOST_AUTO_TEST_CASE(any_operation_and_any_type_of_entry) {
    auto random = seeded();
    const auto check = [](const auto& rows, auto operation, auto identity) {
        const auto code = gray::sequence(rows.size());
        const auto found = driven(views::quadratic_sums(code, rows, operation, identity));
        for (std::size_t i = 0; i < found.size(); i += 7) {
            REQUIRE(found[i] == plain_form(rows, code[i], operation, identity));
        }
    };
    check(random_matrix(13, [&] { return static_cast<unsigned>(random()); }), std::bit_xor{}, 0U);
    check(random_matrix(9, [&] { return std::to_string(random()); }), std::ranges::max,
          std::string());
    BOOST_TEST(text(gray::sequence(2) | views::quadratic_sums({{1, 10}, {100, 1000}})) ==
               "0 1 1111 1000");
    BOOST_TEST(text(views::quadratic_sums(gray::sequence(2), {{1.0, HUGE_VAL}, {0.0, 2.0}})) ==
               "0 1 inf 2");
    const int plain[2][2]{{1, 2}, {4, 8}};
    BOOST_TEST(text(gray::sequence(2) | views::quadratic_sums(plain, std::bit_or{})) == "0 1 15 8");
}

// These are the exact numbers against which Wang-Landau programs are commonly tested.
BOOST_AUTO_TEST_CASE(the_4_by_4_ising_model_has_its_known_density_of_states) {
    const auto unequal =
        gray::sequence(16) | views::quadratic_sums(lattice<int>(4, [] { return 1; }));
    BOOST_TEST(text(gray::histogram(unequal, 17, [](int pairs) { return pairs / 2; })) ==
               "2 0 32 64 424 1728 6688 13568 20524 13568 6688 1728 424 64 32 0 2");
}

BOOST_AUTO_TEST_CASE(with_couplings_in_tenths_mirror_images_have_the_same_energy) {
    auto random = seeded();
    const auto tenths = lattice<int>(4, [&] { return static_cast<int>(random() % 39) - 19; });
    matrix<double> rows;
    for (const auto& row : tenths) {
        rows.push_back(
            collect(row | std::views::transform([](int count) { return count / 10.0; })));
    }
    const auto best = gray::smallest(gray::sequence(16) | views::quadratic_sums(rows), 2);
    const auto states = gray::minterms(16);
    CHECK(states[best[0].rank] == ~states[best[1].rank] && best[0].value == best[1].value);
    BOOST_TEST(best[0].value ==
               plain_form(tenths, states[best[0].rank].number(), std::plus{}) / 10.0);
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused) {
    CHECK_ERROR(invalid_argument,
                "gray::views::quadratic_sums: row 1 has 3 entries, but the matrix has 2 rows; it "
                "must be square",
                views::quadratic_sums({{1, 2}, {3, 4, 5}}));
    CHECK_ERROR(invalid_argument,
                "gray::views::quadratic_sums: row 0 has 99 entries, but the matrix has 1 rows; it "
                "must be square",
                views::quadratic_sums(matrix<int>{std::vector<int>(99)}));
    CHECK_ERROR(invalid_argument, "gray::views::quadratic_sums: row count 65 is outside 0 to 64",
                views::quadratic_sums(matrix<int>(65, std::vector<int>(65))));
    CHECK_ERROR(invalid_argument, "gray::views::quadratic_sums: row 0 has more than 64 entries",
                views::quadratic_sums(std::array{std::views::iota(0)}));
    BOOST_CHECK_THROW(views::quadratic_sums({{0, INT_MAX}, {1, 0}}), std::invalid_argument);
    BOOST_CHECK_THROW(views::quadratic_sums({{1}}, std::plus{}, 7), std::invalid_argument);
    const std::string message =
        "gray::views::quadratic_sums: member 1 has no weight; there are 1 rows";
    CHECK_ERROR(out_of_range, message, driven(gray::sequence(2) | views::quadratic_sums({{1}})));
    CHECK_ERROR(out_of_range, message,
                collect(gray::combinations(2, 1) | views::quadratic_sums({{1}})));
}

BOOST_AUTO_TEST_SUITE_END()
