// Sums over the subsets of one size, with their set-up, against a recursion with a running sum.
#include "hand_loops.hpp"
#include "race.hpp"

#include <gray/parallel.hpp>

#include <cmath>
#include <string>
#include <vector>

namespace bench {
namespace {

namespace views = gray::views;

template <class T>
struct counter {
    T limit;
    uint64_t count = 0;

    void operator()(T sum) { count += sum > limit ? 1U : 0U; }
};

std::string job_of(const std::string& kind, int n, int k) {
    return "one size/" + kind + " (" + std::to_string(n) + "; " + std::to_string(k) + ')';
}

/// `make()` gives the adaptor.
template <class T>
void add_counts(const std::string& kind, int n, int k, T limit, double at_most, auto make,
                auto plain) {
    const auto with_recursion =
        against(job_of(kind, n, k), static_cast<double>(gray::combinations(n, k).size()), plain);
    const auto count_in = [=](auto code) {
        return gray::count_if(code | make(), [limit](T sum) { return sum > limit; });
    };
    if (n <= 64) {
        with_recursion("subsets", at_most,
                       [=] { return count_in(gray::subsets(opaque(n), opaque(k))); });
    }
    with_recursion("combinations", at_most,
                   [=] { return count_in(gray::combinations(opaque(n), opaque(k))); });
}

template <class T>
std::vector<T> drawn(int n, T divisor) {
    static std::mt19937_64 random(2008);
    std::vector<T> weights(static_cast<std::size_t>(n));
    std::ranges::generate(weights, [=] { return static_cast<T>(random() % 1000) / divisor; });
    return weights;
}

template <class T>
auto recursion(const std::vector<T>& weights, int k, auto visit) {
    return recur(
        opaque(static_cast<int>(weights.size())), opaque(k), T{},
        [data = weights.data()](T sum, int item) { return sum + data[item]; }, visit);
}

/// Each weight is a whole number divided by `divisor`. No sum is near the limit.
template <class T>
void add_linear(const std::string& kind, int n, int k, T divisor, double at_most) {
    const auto weights = drawn(n, divisor);
    const auto limit = static_cast<T>((500 * k + 0.5) / divisor);
    add_counts(
        kind, n, k, limit, at_most, [weights] { return views::subset_sums(weights); },
        [=] { return recursion(weights, k, counter<T>{limit}).count; });
}

void add_quadratic_counts(int n, int k, double at_most) {
    std::vector<std::vector<int>> form(static_cast<std::size_t>(n));
    std::ranges::generate(form, [n] { return drawn(n, 1); });
    const int limit = 500 * k * k;
    add_counts(
        "quadratic", n, k, limit, at_most, [form] { return views::quadratic_sums(form); },
        [=] { return energies_of_subsets(form, opaque(n), opaque(k), counter<int>{limit}).count; });
}

void add_range_for(int n, int k) {
    const auto count_in = [k, sums = views::subset_sums(drawn(n, 1))](auto code) {
        counter<int> over{500 * k};
        for (const int sum : code | sums) {
            over(sum);
        }
        return over.count;
    };
    against(job_of("range-for", n, k), static_cast<double>(gray::subsets(n, k).size()), [=] {
        return count_in(gray::subsets(opaque(n), opaque(k)));
    })("combinations", 1.5, [=] { return count_in(gray::combinations(opaque(n), opaque(k))); });
}

void add_two_threads() {
    const auto sums = gray::subsets(opaque(30), opaque(15)) | views::subset_sums(drawn(30, 1));
    const auto is_over = [limit = opaque(7500)](int sum) { return sum > limit; };
    against(job_of("one thread", 30, 15), static_cast<double>(sums.size()), [=] {
        return gray::count_if(sums, is_over);
    })("two threads", 0.6, [=] { return gray::parallel::count_if(sums, is_over, 2); });
}

} // namespace

void add_one_size() {
    add_linear("int", 22, 11, 1, 0.15);
    add_linear("int", 30, 6, 1, 0.4);
    add_linear("int", 60, 4, 1, 1.0);
    add_linear("int", 200, 3, 1, 1.0);
    add_linear("exact", 22, 11, 8.0, 0.2);
    add_linear("exact", 30, 6, 8.0, 0.5);
    add_linear("exact", 60, 4, 8.0, 1.0);
    add_linear("exact", 200, 3, 8.0, 1.0);
    add_linear("decimals", 22, 11, 10.0, no_target);
    add_linear("rounding", 22, 11, 7.0, 0.4);
    add_linear("rounding", 30, 6, 7.0, 1.5);
    add_linear("rounding", 60, 4, 7.0, no_target);
    add_quadratic_counts(24, 12, 0.25);
    add_quadratic_counts(60, 4, 1.0);
    add_range_for(22, 11);
    add_range_for(30, 6);
    add_range_for(60, 4);
    add_two_threads();
}

} // namespace bench
