// Draws binary codes as encoder discs or as stripes, and prints statistics for each bit.
#include "support/cli.hpp"
#include "support/code_choice.hpp"
#include "support/svg.hpp"
#include "support/text.hpp"

#include <gray/order/cyclic_steps.hpp>
#include <gray/order/steps.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <numbers>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: disc [OPTIONS]
Draws a code as an encoder disc. Set bits are dark, bit 0 is the outer track, and position 0 is at
the top. For each bit, prints the number of flips and the fewest steps between two flips.
)";

const std::vector<support::option> options{
    {"--code NAMES", "cycle (the default), sequence, long_run, balanced, monotone, single_track\n"
                     "or gillham. Up to 8 names, separated by commas, are drawn side by side"},
    support::width_option,
    {"--positions N", "The number of positions; the default is 360 for cycle and single_track.\n"
                      "A drawing can have at most 65536 positions in total"},
    {"--stripes", "Draw a straight row for each bit instead of a disc, with bit 0 at the top"},
    {"--svg FILE", "The file to write the drawing to; the default is disc.svg"}};

constexpr std::uint64_t most_positions = 65536;
constexpr double panel = 320;
constexpr double radius = 135;

using words = std::vector<std::uint64_t>;

void print_bits(const support::chosen_code& code) {
    std::vector<words> flips(static_cast<std::size_t>(code.width));
    const auto note = [&, rank = std::uint64_t{0}](auto step) mutable {
        flips[static_cast<std::size_t>(step.bit)].push_back(rank++);
    };
    if (code.wraps) {
        std::ranges::for_each(gray::cyclic_steps(code.words), note);
    } else {
        std::ranges::for_each(gray::steps(code.words), note);
    }
    std::cout << code.name << ", " << code.words.size() << " positions\nbit  flips  shortest run\n";
    for (int bit = 0; words & ranks : flips) {
        std::cout << std::setw(3) << bit++ << std::setw(7) << ranks.size();
        if (code.wraps && !ranks.empty()) {
            ranks.push_back(ranks.front() + code.words.size());
        }
        std::uint64_t shortest = code.words.size();
        for (std::size_t i = 1; i < ranks.size(); ++i) {
            shortest = std::min(shortest, ranks[i] - ranks[i - 1]);
        }
        std::cout << std::setw(14) << (ranks.size() < 2 ? "-" : std::to_string(shortest)) << '\n';
    }
}

/// Converts track coordinates to page coordinates. `along` goes from 0 to 1 along a track, and
/// `across` goes from 0 to 1 across all the tracks.
struct layout {
    double middle = 0;
    bool stripes = false;

    static double radius_at(double across) { return radius * (1 - 0.8 * across); }

    double x(double along, double across) const {
        return middle + (stripes ? radius * (2 * along - 1)
                                 : radius_at(across) * std::sin(2 * std::numbers::pi * along));
    }
    double y(double along, double across) const {
        return panel / 2 + (stripes ? radius * (2 * across - 1)
                                    : -radius_at(across) * std::cos(2 * std::numbers::pi * along));
    }

    /// Draws one edge of a band in two halves, because one SVG arc cannot be a full circle.
    void trace(support::svg& out, const char* start, double from, double to, double across) const {
        out.add(start, x(from, across), ' ', y(from, across));
        for (const double along : {(from + to) / 2, to}) {
            stripes ? out.add('L')
                    : out.add('A', radius_at(across), ' ', radius_at(across), " 0 0 ",
                              from < to ? "1 " : "0 ");
            out.add(x(along, across), ' ', y(along, across));
        }
    }

    void band(support::svg& out, double from, double to, double outer, double inner,
              const char* fill) const {
        trace(out, "<path d=\"M", from, to, outer);
        trace(out, "L", to, from, inner);
        out.add("Z\" fill=\"", fill, "\"/>\n");
    }
};

void draw(support::svg& out, const support::chosen_code& code, layout page) {
    const words all(code.words.begin(), code.words.end());
    const auto size = static_cast<double>(all.size());
    const bool one_track = code.name == "single_track";
    const double pitch = one_track ? 0.3 : 1.0 / code.width;
    for (int bit = 0; bit != (one_track ? 1 : code.width); ++bit) {
        const double outer = bit * pitch;
        const double inner = outer + 0.92 * pitch;
        const auto is_set = [bit](std::uint64_t word) { return (word >> bit & 1U) != 0; };
        page.band(out, 0, 1, outer, inner, "#e4e8ee");
        for (auto end = all.begin(), at = end;
             (at = std::find_if(end, all.end(), is_set)) != all.end();) {
            end = std::find_if_not(at, all.end(), is_set);
            page.band(out, static_cast<double>(at - all.begin()) / size,
                      static_cast<double>(end - all.begin()) / size, outer, inner, "#1f3550");
        }
    }
    // When the disc is at position 0, sensor j is above position j * positions / sensors of the
    // track.
    for (int sensor = 0; one_track && sensor != code.width; ++sensor) {
        const double along = 1.0 * sensor / code.width + 0.5 / size;
        out.add("<circle cx=\"", page.x(along, pitch / 2), "\" cy=\"", page.y(along, pitch / 2),
                "\" r=\"5\" fill=\"#ee6633\" stroke=\"white\"/>\n");
        out.text(page.x(along, pitch + 0.1), page.y(along, pitch + 0.1) + 5,
                 std::to_string(sensor));
    }
    out.text(page.middle, panel,
             support::text_of(code.name, ", ", code.width, " bits, ", all.size(), " positions"));
}

void draw_codes(support::arguments& given) {
    const auto names = support::parts_of(given.option("--code").value_or("cycle"), ", ");
    given.finish();
    if (names.empty() || names.size() > 8) {
        support::refuse("--code takes 1 to 8 names, not ", names.size());
    }

    std::vector<support::chosen_code> codes;
    std::uint64_t positions = 0;
    for (const std::string& name : names) {
        positions += codes.emplace_back(support::choose_code(name, given)).words.size();
        if (positions > most_positions) {
            support::refuse(positions, " positions make a drawing too large to open; the limit is ",
                            most_positions);
        }
    }
    support::svg out(panel * static_cast<double>(codes.size()), panel + 15);
    for (double middle = panel / 2; const support::chosen_code& code : codes) {
        draw(out, code, {middle, given.flag("--stripes")});
        middle += panel;
    }
    out.save(given.option("--svg").value_or("disc.svg"));
    std::ranges::for_each(codes, print_bits);
}

} // namespace

int main(int argc, char** argv) {
    return support::run("disc", help, options, argc, argv, draw_codes);
}
