// Tracks a shaft from the words of its encoder, and prints the position, direction and glitches.
#pragma once

#include "support/code_choice.hpp"

#include <gray/algorithms/displacement.hpp>
#include <gray/order/code_view.hpp>
#include <gray/words/hamming.hpp>

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <optional>
#include <string>
#include <utility>

namespace encoder {

class shaft {
public:
    /// The shaft may move up to `max_step` positions between two readings.
    shaft(support::chosen_code code, std::uint64_t max_step)
        : code_(std::move(code)), max_step_(max_step) {}

    /// Prints the result for one word.
    void read(std::uint64_t word) {
        std::cout << std::to_string(word) + ": " + verdict(word) + '\n';
    }

private:
    /// A glitch does not change the tracked position. If the next reading confirms a distant
    /// position, the move was real, and tracking continues from there.
    std::string verdict(std::uint64_t word) {
        const auto unconfirmed = std::exchange(unconfirmed_, std::nullopt);
        const auto position = code_.words.try_rank(word);
        if (!position) {
            return "glitch, no position has this word";
        }
        const std::uint64_t last = last_.value_or(*position);
        const char* motion = last_ ? motion_between(last, *position) : "start";
        if (motion == nullptr && unconfirmed &&
            motion_between(*unconfirmed, *position) != nullptr) {
            motion = "found again";
        }
        if (motion != nullptr) {
            last_ = position;
            return name_of(*position) + ", " + motion;
        }
        unconfirmed_ = position;
        // A one-bit change can still be a glitch. A word has one such neighbour for each bit, and
        // only two of those neighbours are next to it on the disc.
        const int changed = gray::hamming(code_.words[last], word);
        return changed == 1 ? "glitch, one bit changed but jumps to " + name_of(*position)
                            : "glitch, " + std::to_string(changed) + " bits changed";
    }

    std::string name_of(std::uint64_t position) const {
        if (code_.name == "gillham") {
            return std::to_string(100 * static_cast<int>(position) - 1200) + " feet";
        }
        const std::string number = std::to_string(position);
        return code_.words.size() == 360 ? number + " degrees" : "position " + number;
    }

    const char* motion_between(std::uint64_t from, std::uint64_t to) const {
        const std::int64_t moved = code_.wraps ? gray::displacement(positions_, from, to)
                                               : static_cast<std::int64_t>(to - from);
        if (std::cmp_greater(std::abs(moved), max_step_)) {
            return nullptr;
        }
        return moved == 0 ? "at rest" : moved > 0 ? "forward" : "backward";
    }

    support::chosen_code code_;
    /// The code 0, 1, 2 and so on, so that `gray::displacement` need not rank a word again.
    decltype(code_.words) positions_ =
        gray::code(support::any_order{code_.words.size(), std::identity{}, std::identity{}});
    std::uint64_t max_step_;
    std::optional<std::uint64_t> last_; ///< The last position that was accepted.
    std::optional<std::uint64_t> unconfirmed_;
};

} // namespace encoder
