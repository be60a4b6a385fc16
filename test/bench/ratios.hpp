// Benchmarks as ratios: each of ours is registered together with its baseline and its target.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>
#include <string_view>

namespace bench {

using body = std::function<void(benchmark::State&)>;

inline constexpr double no_target = 0;

/// Registers a benchmark that handles `items` things in each iteration. Returns `name`.
std::string measure(const std::string& name, double items, const body& run);

/// Has the time of `name` reported as a multiple of the time of `baseline`.
void compare(const std::string& name, const std::string& baseline, double at_most = no_target);

/// Registers one cell of the matrix of speeds. The cells are reported last, with the worst first.
void add_cell(const std::string& name, double items, const body& run, const body& baseline,
              double at_most);

/// Has the time of `name` reported as a share of a time limit.
void within(const std::string& name, double seconds);

/// `value`, which the compiler now knows only at run time.
template <class T>
T opaque(T value) {
    asm volatile("" : "+r"(value));
    return value;
}

/// A benchmark that times `work()` and keeps its result.
template <class F>
body repeating(F work) {
    return [work](benchmark::State& state) {
        for ([[maybe_unused]] auto iteration : state) {
            benchmark::DoNotOptimize(work());
        }
    };
}

/// Stops the run: a ratio between two loops that disagree means nothing.
void require_same_result(bool same, std::string_view name);

void add_words();
void add_sums();
void add_sums_with_popcnt();
void add_sums_with_avx2();
void add_totals();
void add_totals_with_avx2();
void add_quadratic();
void add_threads();
void add_wide();
void add_checks();
void add_codes();
void add_sensors();
void add_search();
void add_logic();
void add_bulk();
void add_arrays();
void add_keys();
void add_queries();
void add_standard();
void add_permanent();
void add_compile_times();
void add_pipelines();
void add_one_size();
void add_small_jobs();
void add_matrix_of_codes();
void add_matrix_of_generators();
void add_matrix_of_subsets();
void add_matrix_of_vectors();

} // namespace bench
