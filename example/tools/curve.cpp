// A box query on a Hilbert curve. Prints the runs of keys that a database index would scan.
#include "support/cli.hpp"
#include "support/svg.hpp"

#include <gray/spatial/hilbert_key.hpp>
#include <gray/spatial/hilbert_runs.hpp>

#include <array>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: curve BITS X0 Y0 X1 Y1 [--svg FILE]
Prints the runs of consecutive Hilbert keys that lie in a box. The box has the corners (X0, Y0) and
(X1, Y1), and includes both. The grid has 2^BITS by 2^BITS cells, and BITS is 0 to 32.
)";

const std::vector<support::option> options{
    {"--svg FILE", "Also draw the curve, the box and the runs, with y up; BITS is 0 to 7"}};

using point = std::array<std::uint64_t, 2>;

void draw(const std::string& path, const point& low, const point& high, int bits) {
    constexpr double side = 400;
    constexpr double border = 10;
    const double cell = side / (1 << bits);
    const auto x_of = [&](auto x) { return border + cell * static_cast<double>(x); };
    const auto y_of = [&](auto y) { return border + side - cell * static_cast<double>(y); };

    support::svg out(side + 2 * border, side + 2 * border);
    out.rectangle(x_of(low[0]), y_of(high[1] + 1), x_of(high[0] + 1) - x_of(low[0]),
                  y_of(low[1]) - y_of(high[1] + 1), R"(fill="#fdf0d5" stroke="#c9a24b")");
    const auto trace = [&](gray::key_run run, const char* colour, double width) {
        for (std::uint64_t key = run.first; key <= run.last; ++key) {
            const auto [x, y] = gray::hilbert_point<2>(key, bits);
            out.add(key == run.first ? "<path d=\"M" : "L", x_of(x + 0.5), ' ', y_of(y + 0.5));
        }
        // The zero-length segment "h0" makes a run of one key visible as a dot.
        out.add(R"(h0" fill="none" stroke-linecap="round" stroke-linejoin="round" stroke=")",
                colour, R"(" stroke-width=")", cell * width, "\"/>\n");
    };
    trace({0, (std::uint64_t{1} << 2 * bits) - 1}, "#aab2bd", 0.07);
    for (bool odd = false; const gray::key_run run : gray::hilbert_runs(low, high, bits)) {
        trace(run, (odd = !odd) ? "#4477aa" : "#cc3311", 0.28);
    }
    out.save(path);
}

void query(support::arguments& given) {
    const auto path = given.option("--svg");
    const auto bits =
        static_cast<int>(given.number(path ? "BITS of a drawing" : "BITS", 0, path ? 7 : 32));
    const std::uint64_t last = (std::uint64_t{1} << bits) - 1;
    const point low{given.number("X0", 0, last), given.number("Y0", 0, last)};
    const point high{given.number("X1", low[0], last), given.number("Y1", low[1], last)};
    given.finish();

    if (path) {
        draw(*path, low, high, bits);
    }
    for (const gray::key_run run : gray::hilbert_runs(low, high, bits)) {
        std::cout << run << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("curve", help, options, argc, argv, query);
}
