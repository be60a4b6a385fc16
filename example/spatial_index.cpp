// Finds the places in a box of longitude and latitude, using a vector sorted by Hilbert key.
#include <gray/gray.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

using point = std::array<double, 2>; // Longitude, latitude.

struct place {
    std::string name;
    point at;
    std::uint64_t key = 0;
};

// 31 bits on each axis give keys below 2^62, which also fit a signed column in a database.
constexpr gray::hilbert_grid<2> world({-180, -90}, {180, 90}, 31);

void print_places_in(const std::vector<place>& sorted, point low, point high) {
    // The cover has at most 4 runs of keys. They hold every point of the box, and some others.
    for (const auto [first, last] : world.cover(low, high, 4)) {
        auto it = std::ranges::lower_bound(sorted, first, {}, &place::key);
        for (; it != sorted.end() && it->key <= last; ++it) {
            const auto [x, y] = it->at;
            if (x >= low[0] && x <= high[0] && y >= low[1] && y <= high[1]) {
                std::cout << ' ' << it->name;
            }
        }
    }
    std::cout << '\n';
}

int main() {
    std::vector<place> places{{"Lima", {-77.0, -12.0}},  {"Oslo", {10.7, 59.9}},
                              {"Quito", {-78.5, -0.2}},  {"Muscat", {58.4, 23.6}},
                              {"Sucre", {-65.3, -19.0}}, {"Dubai", {55.3, 25.2}}};
    for (place& each : places) {
        each.key = world.key(each.at);
    }
    std::ranges::sort(places, {}, &place::key);

    std::cout << "From 80 to 60 west, 15 south to 5 north:";
    print_places_in(places, {-80, -15}, {-60, 5});
    std::cout << "North of 25:";
    print_places_in(places, {-180, 25}, {180, 90});
}
