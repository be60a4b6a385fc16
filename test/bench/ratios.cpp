// Runs the benchmarks, then prints each ratio beside its target and writes them to ratios.csv.
#include "ratios.hpp"

#include <gray/bulk.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <utility>
#include <vector>

namespace bench {
namespace {

struct ratio {
    std::string name;
    std::string baseline;
    double at_most;
};

struct timing {
    double items = 1;
    std::vector<double> nanoseconds;

    /// The fastest repetition: on a shared machine, noise only ever adds time.
    double best() const { return std::ranges::min(nanoseconds) / items; }
};

std::vector<ratio> ratios;
std::vector<ratio> cells;
std::map<std::string, timing> timings;

class collector : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override {
        PrintBasicContext(&std::cerr, context);
        std::cerr << "Vector unit: " << gray::bulk::target() << '\n';
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type == Run::RT_Iteration) {
                timings[run.run_name.function_name].nanoseconds.push_back(
                    run.GetAdjustedRealTime());
            }
        }
    }
};

bool has_run(const ratio& row) {
    return !timings[row.name].nanoseconds.empty() && !timings[row.baseline].nanoseconds.empty();
}

double value_of(const ratio& row) {
    return timings[row.name].best() / timings[row.baseline].best();
}

void print(const ratio& row, const std::string& label) {
    std::cout << std::left << std::setw(80) << label << std::right << std::setw(16)
              << timings[row.name].best() << std::setw(16) << timings[row.baseline].best()
              << std::setw(8) << value_of(row);
    if (row.at_most != no_target) {
        std::cout << std::setw(9) << row.at_most
                  << (value_of(row) <= row.at_most ? "  met" : "  MISSED");
    }
    std::cout << '\n';
}

void report() {
    std::erase_if(ratios, std::not_fn(has_run));
    std::erase_if(cells, std::not_fn(has_run));
    std::ofstream csv("ratios.csv");
    csv << "benchmark,baseline,ratio,target\n";
    std::cout << std::fixed << std::setprecision(3) << std::left << std::setw(44) << "benchmark"
              << std::setw(36) << "baseline" << std::right << std::setw(16) << "ns/item"
              << std::setw(16) << "baseline" << std::setw(8) << "ratio" << std::setw(9) << "at most"
              << '\n';
    for (const ratio& row : ratios) {
        std::string label = row.name + ' ';
        label.resize(std::max<std::size_t>(label.size(), 44), ' ');
        print(row, label + row.baseline);
        csv << row.name << ',' << row.baseline << ',' << value_of(row) << ',';
        if (row.at_most != no_target) {
            csv << row.at_most;
        }
        csv << '\n';
    }
    // The cells that have a target come before the others.
    std::ranges::sort(cells, std::greater{},
                      [](const ratio& cell) { return std::pair(cell.at_most, value_of(cell)); });
    for (const ratio& cell : cells) {
        print(cell, cell.name);
    }
}

} // namespace

std::string measure(const std::string& name, double items, const body& run) {
    timings[name].items = items;
    benchmark::RegisterBenchmark(name.c_str(), run)->UseRealTime();
    return name;
}

void compare(const std::string& name, const std::string& baseline, double at_most) {
    ratios.push_back({name, baseline, at_most});
}

void add_cell(const std::string& name, double items, const body& run, const body& baseline,
              double at_most) {
    cells.push_back({name, name + " by hand", at_most});
    for (const auto& [own, loop] :
         {std::pair(name, run), std::pair(cells.back().baseline, baseline)}) {
        timings[own].items = items;
        // There are about a thousand cells, so each gets little time.
        benchmark::RegisterBenchmark(own.c_str(), loop)->UseRealTime()->MinTime(0.001);
    }
}

void within(const std::string& name, double seconds) {
    const std::string limit = "limit of " + std::to_string(std::lround(1000 * seconds)) + " ms";
    timings[limit].nanoseconds = {seconds * 1e9};
    compare(name, limit, 1);
}

void require_same_result(bool same, std::string_view name) {
    if (!same) {
        std::cerr << name << " and its baseline give different results\n";
        std::exit(1);
    }
}

} // namespace bench

int main(int argc, char** argv) {
    // Defaults come first, so that the same flags on the command line win.
    std::vector<std::string> flags{argv[0], "--benchmark_repetitions=9",
                                   "--benchmark_min_time=0.05",
                                   "--benchmark_enable_random_interleaving=true"};
    flags.insert(flags.end(), argv + 1, argv + argc);
    std::vector<char*> pointers;
    pointers.reserve(flags.size());
    for (std::string& flag : flags) {
        pointers.push_back(flag.data());
    }
    int count = static_cast<int>(pointers.size());
    benchmark::Initialize(&count, pointers.data());
    if (benchmark::ReportUnrecognizedArguments(count, pointers.data())) {
        return 2;
    }

    bench::add_words();
    bench::add_sums();
#ifdef __x86_64__
    if (__builtin_cpu_supports("popcnt")) {
        bench::add_sums_with_popcnt();
        bench::add_wide();
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
        __builtin_cpu_supports("fma")) {
        bench::add_sums_with_avx2();
        bench::add_totals_with_avx2();
    }
#else
    bench::add_wide();
#endif
    bench::add_totals();
    bench::add_quadratic();
    bench::add_threads();
    bench::add_checks();
    bench::add_codes();
    bench::add_sensors();
    bench::add_search();
    bench::add_logic();
    bench::add_bulk();
    bench::add_arrays();
    bench::add_keys();
    bench::add_queries();
    bench::add_standard();
    bench::add_permanent();
    bench::add_compile_times();
    bench::add_pipelines();
    bench::add_one_size();
    bench::add_small_jobs();
    bench::add_matrix_of_codes();
    bench::add_matrix_of_generators();
    bench::add_matrix_of_subsets();
    bench::add_matrix_of_vectors();
    bench::collector reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    bench::report();
}
