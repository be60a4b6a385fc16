// Defines a new code, the Johnson counter, and uses gray's interface on it.
#include <gray/gray.hpp>

#include <bit>
#include <cstdint>
#include <iostream>
#include <optional>

// An order defines a code. In this one, ones enter from the right until the word is full, and then
// zeros enter. n may be 1 to 31.
struct johnson {
    unsigned n = 1;

    // Required: the number of elements.
    constexpr std::uint64_t size() const { return 2 * std::uint64_t{n}; }

    // Required: the element at a position, which is below size().
    constexpr unsigned unrank(std::uint64_t position) const {
        return position <= n ? (1U << position) - 1 : (1U << n) - (1U << (position - n));
    }

    // Optional: the position of an element. It enables rank, contains and displacement.
    constexpr std::optional<std::uint64_t> rank(unsigned word) const {
        const auto ones = static_cast<std::uint64_t>(std::popcount(word));
        const std::uint64_t position = word == 0 || word % 2 == 1 ? ones : size() - ones;
        if (position >= size() || unrank(position) != word) {
            return std::nullopt;
        }
        return position;
    }
};

// gray::code turns the order into a range with [], slices and steps. It works at compile time too.
constexpr unsigned width = 3;
constexpr auto counter = gray::code(johnson{width});
static_assert(gray::is_single_distance(counter, {.cyclic = true}));

int main() {
    for (const auto& step : gray::cyclic_steps(counter)) {
        std::cout << gray::minterm(step.word, width) << " after bit " << step.bit << " flips\n";
    }
    std::cout << "The rank of 110: " << counter.rank(0b110) << '\n'
              << "Contains 101: " << (counter.contains(0b101) ? "yes" : "no") << '\n'
              << "From 100 to 001: " << gray::displacement(counter, 0b100, 0b001) << " steps\n";
}
