// Functions, their primes and their minimal forms, against exhaustive search and by evaluation.
#include "support/check.hpp"
#include "support/function_of.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

using namespace test;

BOOST_AUTO_TEST_SUITE(minimal_tests)

using gray::truth_table;

namespace {

std::string shown(const auto& value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

truth_table symmetric(int n, int low, int high) {
    return function_of(n, [=](unsigned number) {
        return std::popcount(number) >= low && std::popcount(number) <= high;
    });
}

using cost = std::pair<int, int>;

/// The cheapest way to cover each set of numbers, from every cube, prime or not. Up to 4 variables.
cost least_cost(const truth_table& f, bool wanted) {
    const unsigned size = 1U << f.width();
    std::vector<unsigned> needed;
    for (unsigned number = 0; number != size; ++number) {
        if (f.at(number) == wanted) {
            needed.push_back(number);
        }
    }
    std::vector<cost> best(std::size_t{1} << needed.size(), {99, 0});
    best[0] = {0, 0};
    for (unsigned cube = 0; cube != size * size; ++cube) {
        const unsigned fixed = cube / size;
        unsigned covered = 0;
        bool allowed = true;
        for (unsigned number = 0; number != size; ++number) {
            allowed = allowed && ((number & fixed) != cube % size || f.at(number) != !wanted);
        }
        for (std::size_t i = 0; i != needed.size(); ++i) {
            covered |= (needed[i] & fixed) == cube % size ? 1U << i : 0U;
        }
        for (std::size_t set = 0; allowed && covered != 0 && set != best.size(); ++set) {
            const cost rest = best[set & ~covered];
            best[set] = std::min(best[set], {rest.first + 1, rest.second + std::popcount(fixed)});
        }
    }
    return best.back();
}

/// Requires that the form equals the function and has no spare term. Returns what it costs.
cost evaluate(const truth_table& f, bool wanted, const auto& form) {
    std::set<const gray::implicant*> needed;
    int wrong = 0;
    for (int number = 0; number != 1 << f.width(); ++number) {
        std::vector<const gray::implicant*> covering;
        for (const gray::implicant& term : form.terms) {
            if (term.covers(number)) {
                covering.push_back(&term);
            }
        }
        wrong += f.at(number) == (covering.empty() ? wanted : !wanted) ? 1 : 0;
        if (f.at(number) == wanted && covering.size() == 1) {
            needed.insert(covering[0]);
        }
    }
    REQUIRE(wrong == 0 && needed.size() == form.terms.size() &&
            (form.proven_minimal || f.width() > 6));
    cost total;
    for (const gray::implicant& term : form.terms) {
        total = {total.first + 1, total.second + term.literals()};
    }
    return total;
}

void require_minimal(const truth_table& f) {
    REQUIRE(evaluate(f, true, gray::minimal_sum(f)) == least_cost(f, true));
    REQUIRE(evaluate(f, false, gray::minimal_product(f)) == least_cost(f, false));
}

std::string both(const truth_table& f) {
    return shown(gray::minimal_sum(f)) + " = " + shown(gray::minimal_product(f));
}

} // namespace

BOOST_AUTO_TEST_CASE(minimal_on_every_function_of_three_variables_and_a_sample_of_four) {
    for (const std::vector<int>& values : gray::tuples(std::vector(8, 3))) {
        require_minimal(function_of(3, [&](unsigned number) { return values[number]; }));
    }
    auto random = seeded();
    for (int round = 0; round != 1500; ++round) {
        require_minimal(
            function_of(4, [&](unsigned /*number*/) { return (random() % 5 + 1) / 2 % 3; }));
    }
}

BOOST_AUTO_TEST_CASE(unused_variables_do_not_change_the_cost) {
    auto random = seeded();
    for (int round = 0; round != 60; ++round) {
        const truth_table small =
            function_of(4, [&](unsigned /*number*/) { return (random() % 5 + 1) / 2 % 3; });
        const truth_table wide = function_of(5 + round % 4, [&](unsigned number) {
            const std::optional<bool> value = small.at(number % 16);
            return value ? int{*value} : 2;
        });
        const auto form = gray::minimal_sum(wide);
        REQUIRE(form.proven_minimal && evaluate(wide, true, form) == least_cost(small, true));
    }
}

BOOST_AUTO_TEST_CASE(right_up_to_twelve_variables) {
    auto random = seeded();
    for (int n = 5; n <= 12; ++n) {
        const truth_table f = function_of(n, [&](unsigned /*number*/) { return random() % 3; });
        n % 2 == 0 ? evaluate(f, true, gray::minimal_sum(f))
                   : evaluate(f, false, gray::minimal_product(f));
    }
    const truth_table parity =
        function_of(12, [](unsigned number) { return std::popcount(number) % 2; });
    CHECK(gray::minimal_sum(parity).proven_minimal &&
          gray::minimal_sum(parity).terms.size() == 2048);
}

BOOST_AUTO_TEST_CASE(symmetric_functions) {
    const truth_table six = symmetric(6, 2, 4);
    CHECK(gray::prime_implicants(six).size() == 90 &&
          evaluate(six, true, gray::minimal_sum(six)) == cost{15, 60});
    const truth_table nine = symmetric(9, 3, 6);
    BOOST_TEST(gray::prime_implicants(nine).size() == 1680U);
    BOOST_TEST(evaluate(nine, true, gray::minimal_sum(nine)).first <= 92);
}

BOOST_AUTO_TEST_CASE(the_cases_that_trip_such_tools) {
    BOOST_TEST(both({4, {0, 2, 5, 7, 8, 10, 13, 15}, {1}}) == "B'D' + BD = (B + D')(B' + D)");
    BOOST_TEST(both({4, {0, 2, 8, 10}}) == "B'D' = B'D'");
    BOOST_TEST(both({5, {1, 5, 25, 29}}) == "A'B'D'E + ABD'E = (A + B')(A' + B)D'E");
    BOOST_TEST(both({6, {9, 13, 41, 45}}) == "B'CE'F = B'CE'F");
    const truth_table ring(3, {0, 1, 2, 5, 6, 7}); // No prime is essential.
    BOOST_TEST(text(gray::prime_implicants(ring)) == "00- 0-0 11- 1-1 -01 -10");
    BOOST_TEST(gray::minimal_sum(ring).terms.size() == 3U);
    BOOST_TEST(both({2, {}}) == "0 = 0");
    BOOST_TEST(both({2, {0, 1, 2, 3}}) == "1 = 1");
    BOOST_TEST(both({2, {}, {0, 1, 2, 3}}) == "0 = 1");
    BOOST_TEST(both({0, {}}) + ", " + both({0, {0}}) == "0 = 0, 1 = 1");
    BOOST_TEST(text(gray::prime_implicants({2, {0}, {3}})) == "00");
}

BOOST_AUTO_TEST_CASE(tables_and_terms) {
    const truth_table f(3, gray::encoder_minterms(3, 0), {gray::minterm(7, 3), 0U, 0});
    CHECK(f == truth_table(3, {6, 5, 2, 1, 1}, std::vector{7, 0} | gray::views::minterms(3)));
    CHECK(f.width() == 3 && f.at(1) == true && f.at(3) == false && !f.at(7).has_value());
    BOOST_TEST(shown(f) == "m(1, 2, 5, 6) + d(0, 7)");
    const gray::implicant term = gray::prime_implicants({4, {0, 2, 8, 10}}).at(0);
    CHECK(term.pattern() == "-0-0" && term.product() == "B'D'" && term.literals() == 2);
    CHECK(term.covers(10) && !term.covers(1) && !term.covers(16) && !term.covers(-16));
    BOOST_TEST(term.product({"w", "x", "y", "z"}) == "x'z'");
    BOOST_TEST(gray::minimal_product({2, {1, 2}}).expression({"p", "q"}) == "(p + q)(p' + q')");
    BOOST_TEST(gray::minimal_product({2, {1, 2}}).expression() == "(A + B)(A' + B')");
    CHECK_ERROR(invalid_argument, "gray::implicant::product: 1 names given for width 4",
                term.product({"w"}));
    CHECK_ERROR(invalid_argument, "gray::truth_table: width 13 is outside 0 to 12",
                truth_table(13, {}));
    CHECK_ERROR(invalid_argument, "gray::truth_table: number 1 is both a one and a don't-care",
                truth_table(2, {1}, {1}));
    CHECK_ERROR(invalid_argument, "gray::truth_table: minterm 1 has width 3, not 2",
                truth_table(2, {gray::minterm(1, 3)}));
    CHECK_ERROR(out_of_range, "gray::truth_table: number -1 is outside 0 to 3",
                truth_table(2, {-1}));
    CHECK_ERROR(out_of_range, "gray::truth_table::at: number 8 is outside 0 to 7", f.at(8));
}

BOOST_AUTO_TEST_CASE(maps_that_show_a_function) {
    const auto textbook = gray::karnaugh_map(3, 2).transposed();
    BOOST_TEST(shown(textbook) ==
               "C\\AB  00  01  11  10\n   0  m0  m2  m6  m4\n   1  m1  m3  m7  m5\n");
    CHECK(textbook.at(1, 2) == 7 && gray::is_gray_code(textbook.reading(), 3));
    BOOST_TEST(shown(textbook.transposed()) == shown(gray::karnaugh_map(3, 2)));
    const truth_table f(2, {1}, {2});
    BOOST_TEST(gray::karnaugh_map(2).show(f) == "A\\B  0  1\n  0  0  1\n  1  X  0\n");
    BOOST_TEST(gray::karnaugh_map(2).transposed().show(f, {"α", "x1"}) ==
               "x1\\α  0  1\n   0  0  X\n   1  1  0\n");
    BOOST_TEST(gray::karnaugh_map(2, 2).show(f, {"", ""}) ==
               " \\   \n00  0\n01  1\n11  0\n10  X\n");
    CHECK_ERROR(invalid_argument, "gray::karnaugh_map::show: the function has width 2, not 3",
                textbook.show(f));
    CHECK_ERROR(invalid_argument, "gray::karnaugh_map: row variable count 4 is outside 0 to 3",
                gray::karnaugh_map(3, 4));
}

BOOST_AUTO_TEST_CASE(a_form_is_the_predicate_of_its_table) {
    auto random = test::seeded();
    for (int n = 0; n <= 8; ++n) {
        std::vector<std::uint64_t> draws(std::size_t{1} << n);
        std::ranges::generate(draws, [&] { return random() % 8; });
        const auto f = gray::truth_table::where(
            n, [&](gray::minterm term) { return draws[term.number()] < 3; },
            [&](gray::minterm term) { return draws[term.number()] == 0; });
        const auto sum = gray::minimal_sum(f);
        const auto product = gray::minimal_product(f);
        for (const gray::minterm term : gray::minterms(n)) {
            const bool is_one = draws[term.number()] < 3;
            REQUIRE(draws[term.number()] == 0
                        ? !f.at(term).has_value()
                        : f.at(term) == is_one && sum(term) == is_one && product(term) == is_one);
        }
    }
    const gray::truth_table majority(3, {3, 5, 6, 7});
    CHECK(gray::truth_table::where(3, gray::minimal_product(majority)) == majority);
    CHECK_ERROR(invalid_argument, "gray::minimal_form: minterm 1 has width 2, not 3",
                gray::minimal_sum(gray::truth_table(3, {}))(gray::minterm(1, 2)));
    CHECK_ERROR(invalid_argument, "gray::truth_table::where: width 13 is outside 0 to 12",
                gray::truth_table::where(13, gray::minimal_sum(majority)));
}

BOOST_AUTO_TEST_CASE(a_table_cannot_be_misread) {
    const gray::truth_table f(2, {1}, {2});
    static_assert(!std::is_constructible_v<bool, decltype(f.at(0))>);
    const std::optional<bool> zero = f.at(0);
    const std::optional<bool> open(f.at(2));
    CHECK(f.at(1) == true && false == f.at(0) && f.at(2) != true && f.at(2) == std::nullopt);
    CHECK(zero == false && !open.has_value() && f.at(2) == open && open == f.at(2) &&
          zero != f.at(2));
    CHECK_ERROR(invalid_argument,
                "gray::truth_table: the list has 8 zeros and ones, like an output column; list the "
                "inputs that give 1, or use truth_table::where",
                gray::truth_table(3, {0, 0, 0, 1, 0, 1, 1, 1}));
    CHECK(gray::truth_table(1, {0, 1}).at(1) == true &&
          gray::truth_table(2, {0, 1, 1}).at(1) == true);
}

BOOST_AUTO_TEST_SUITE_END()
