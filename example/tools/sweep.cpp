// Visits a grid of parameters so that each run changes one setting to a neighbouring value.
#include "support/cli.hpp"

#include <gray/codes/tuples.hpp>
#include <gray/order/steps.hpp>

#include <cstddef>
#include <iostream>
#include <ranges>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: sweep
Visits every combination of three settings. Only one setting changes from one run to the next.
)";

struct setting {
    std::string name;
    std::vector<std::string> values;

    const std::string& operator[](int index) const {
        return values[static_cast<std::size_t>(index)];
    }
};

void sweep(support::arguments& given) {
    given.finish();
    // The first setting changes most often, so put the setting that takes longest to change last.
    const std::vector<setting> settings{{"voltage", {"1.0V", "1.1V", "1.2V"}},
                                        {"clock", {"1GHz", "2GHz"}},
                                        {"oven", {"25C", "85C"}}};
    const auto grid = gray::tuples(
        settings | std::views::transform([](const setting& each) { return each.values.size(); }));

    std::cout << "start:";
    for (const setting& each : settings) {
        std::cout << ' ' << each.name << ' ' << each[0];
    }
    std::cout << '\n';
    for (const auto [position, from, to] : gray::steps(grid)) {
        const setting& changed = settings[static_cast<std::size_t>(position)];
        std::cout << changed.name << ' ' << changed[from] << " -> " << changed[to] << '\n';
    }
    std::cout << grid.size() << " runs, " << gray::steps(grid).size() << " changes\n";
}

} // namespace

int main(int argc, char** argv) {
    return support::run("sweep", help, {}, argc, argv, sweep);
}
