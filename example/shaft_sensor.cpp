// Follows a rotating shaft through the readings of a Gray-coded disc, and rejects bad readings.
#include <gray/gray.hpp>

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <vector>

// A disc with one position for each degree. Its words have 9 bits, and the last is one bit away
// from the first.
constexpr auto disc = gray::cycle(360);

// The shaft cannot turn further than this between two readings.
constexpr int max_degrees = 2;

int main() {
    // The word 0 is not on the disc. The word 123 is one bit away from 107, but 5 degrees away.
    const std::vector readings{363, 362, 106, 106, 0, 107, 123, 105, 107};

    std::optional<int> last_good;
    std::int64_t travelled = 0;
    std::int64_t reach = 0; // How far the shaft may have turned since the last good reading.
    for (const int word : readings) {
        reach += max_degrees;
        std::cout << gray::minterm(word, word >= 0 && word < 512 ? 9 : 32) << ": ";
        if (!disc.contains(word)) {
            std::cout << "not on the disc\n";
            continue;
        }
        // displacement takes the short way round, so 359 to 0 is a move of +1.
        const std::int64_t moved = last_good ? gray::displacement(disc, *last_good, word) : 0;
        if (std::abs(moved) > reach) {
            std::cout << "glitch, a jump of " << moved << " degrees\n";
            continue;
        }
        last_good = word;
        reach = 0;
        travelled += moved;
        std::cout << "at " << disc.rank(word) << " degrees, travelled " << travelled << '\n';
    }
}
