// Tracks a shaft from the words of its encoder, and prints the position, direction and glitches.
#pragma once

#include "support/code_choice.hpp"

#include <gray/algorithms/displacement.hpp>
#include <gray/words/hamming.hpp>

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <utility>

namespace encoder {

class shaft {
public:
    /// The shaft may move up to `max_step` positions between two readings.
    shaft(support::chosen_code code, std::uint64_t max_step)
        : code_(std::move(code)), max_step_(max_step) {}

    /// Prints the result for one word. A glitch does not change the tracked position. If the next
    /// reading confirms a distant position, the move was real, and tracking continues from there.
    void read(std::uint64_t word) {
        std::cout << word << ": ";
        const auto unconfirmed = std::exchange(unconfirmed_, std::nullopt);
        const auto position = code_.words.try_rank(word);
        if (!position) {
            std::cout << "glitch, no position has this word\n";
            return;
        }
        const char* motion = last_ ? motion_between(*last_, *position) : "start";
        if (motion == nullptr && unconfirmed &&
            motion_between(*unconfirmed, *position) != nullptr) {
            motion = "found again";
        }
        if (motion != nullptr) {
            print(*position) << ", " << motion << '\n';
            last_ = position;
            last_word_ = word;
            return;
        }
        // A one-bit change can still be a glitch. A word has one such neighbour for each bit, and
        // only two of those neighbours are next to it on the disc.
        const int changed = gray::hamming(last_word_, word);
        if (changed == 1) {
            std::cout << "glitch, one bit changed but jumps to ";
            print(*position) << '\n';
        } else {
            std::cout << "glitch, " << changed << " bits changed\n";
        }
        unconfirmed_ = position;
    }

private:
    /// The order 0, 1, 2 and so on. It lets `gray::displacement` work on positions, so that no word
    /// is ranked twice.
    struct identity_order {
        std::uint64_t count;

        std::uint64_t size() const { return count; }
        std::uint64_t unrank(std::uint64_t position) const { return position; }
        std::optional<std::uint64_t> rank(std::uint64_t position) const {
            return position < count ? std::optional(position) : std::nullopt;
        }
    };

    std::ostream& print(std::uint64_t position) const {
        if (code_.name == "gillham") {
            return std::cout << 100 * static_cast<int>(position) - 1200 << " feet";
        }
        return code_.words.size() == 360 ? std::cout << position << " degrees"
                                         : std::cout << "position " << position;
    }

    const char* motion_between(std::uint64_t from, std::uint64_t to) const {
        const std::int64_t moved =
            wraps_ ? gray::displacement(gray::code(identity_order{code_.words.size()}), from, to)
                   : static_cast<std::int64_t>(to - from);
        if (std::cmp_greater(std::abs(moved), max_step_)) {
            return nullptr;
        }
        return moved == 0 ? "at rest" : moved > 0 ? "forward" : "backward";
    }

    support::chosen_code code_;
    bool wraps_ = code_.wraps();
    std::uint64_t max_step_;
    std::uint64_t last_word_ = 0;       ///< The last word that was accepted.
    std::optional<std::uint64_t> last_; ///< The position of `last_word_`.
    std::optional<std::uint64_t> unconfirmed_;
};

} // namespace encoder
