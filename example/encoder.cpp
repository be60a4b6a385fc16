// A shaft encoder with 360 positions: angle, direction and glitches.
#include "support/cli.hpp"

#include <gray/codes/cycle.hpp>
#include <gray/words/hamming.hpp>

#include <cstdint>
#include <iostream>
#include <optional>
#include <utility>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: encoder [WORD...]
Reads the 9-bit words of a 360-position shaft, given in decimal, and prints the angle and direction.
The words are those of gray::cycle(360): 106 at 0 degrees, then 107, 105, 104, and 362 at 359.
Without words it plays a turn across the wrap, with each kind of glitch.
)";

constexpr std::uint64_t positions = 360;
constexpr auto disc = gray::cycle(positions);

class shaft {
public:
    /// A glitch leaves the angle where it was. A far reading that the next one bears out is no
    /// glitch but a move that was missed, and the shaft follows it.
    void read(std::uint64_t word) {
        std::cout << word << ": ";
        const auto doubted = std::exchange(doubted_, std::nullopt);
        if (!disc.contains(word)) {
            std::cout << "glitch, no position has this word\n";
            return;
        }
        const std::uint64_t angle = disc.rank(word);
        const char* motion = angle_ ? motion_between(*angle_, angle) : "start";
        if (motion == nullptr && doubted && motion_between(*doubted, angle) != nullptr) {
            motion = "found again";
        }
        if (motion != nullptr) {
            std::cout << angle << " degrees, " << motion << '\n';
            angle_ = angle;
            return;
        }
        // One changed bit is not enough: each word has up to nine such neighbours, and only two
        // are next to it on the disc.
        const int changed = gray::hamming(disc[angle_.value_or(0)], word);
        if (changed == 1) {
            std::cout << "glitch, one bit changed but jumps to " << angle << " degrees\n";
        } else {
            std::cout << "glitch, " << changed << " bits changed\n";
        }
        doubted_ = angle;
    }

private:
    static const char* motion_between(std::uint64_t from, std::uint64_t to) {
        switch ((to + positions - from) % positions) {
        case 0:
            return "at rest";
        case 1:
            return "forward";
        case positions - 1:
            return "backward";
        default:
            return nullptr;
        }
    }

    std::optional<std::uint64_t> angle_;
    std::optional<std::uint64_t> doubted_;
};

void follow(support::arguments& given) {
    std::vector<std::uint64_t> words;
    while (!given.empty()) {
        words.push_back(given.number("WORD", 0, 511));
    }
    if (words.empty()) {
        words = {disc[358], disc[359], disc[0], disc[1],  disc[1], disc[1] ^ 0b1'0000'0000,
                 disc[3],   0,         disc[0], disc[359]};
    }
    shaft encoder;
    for (const std::uint64_t word : words) {
        encoder.read(word);
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("encoder", help, argc, argv, follow);
}
