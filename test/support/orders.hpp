// Orders as a user would write them, one for each optional part of the protocol.
#pragma once

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace test {

/// A ring counter: ones enter from below, then zeros do.
struct johnson {
    unsigned n = 0;

    constexpr std::uint64_t size() const { return std::uint64_t{2} * n; }
    constexpr unsigned unrank(std::uint64_t rank) const {
        return rank <= n ? (1U << rank) - 1 : (1U << n) - (1U << (rank - n));
    }
    constexpr std::optional<std::uint64_t> rank(unsigned word) const {
        const auto ones = static_cast<std::uint64_t>(std::popcount(word));
        const std::uint64_t guess = word % 2 != 0 || word == 0 ? ones : size() - ones;
        return guess < size() && unrank(guess) == word ? std::optional(guess) : std::nullopt;
    }
};

/// No default constructor, and a walker that gives words by value and returns no step.
struct walked_johnson : johnson {
    constexpr explicit walked_johnson(unsigned bits) : johnson{bits} {}

    struct walker {
        unsigned word;
        unsigned n;

        constexpr unsigned element() const { return word; }
        constexpr void next() { word = (word << 1U | (~word >> (n - 1) & 1U)) & ((1U << n) - 1); }
    };

    constexpr walker walk(std::uint64_t index) const { return {unrank(index), n}; }
};

struct letter_step {
    char to = 0;

    friend bool operator==(const letter_step&, const letter_step&) = default;
};

/// A dial of letters, as one-letter strings: no words, and an order that owns memory.
struct dial {
    std::string letters;

    std::size_t size() const { return letters.size(); }
    std::string unrank(std::uint64_t index) const { return letters.substr(index, 1); }
    std::optional<std::size_t> rank(const std::string& shown) const {
        const std::size_t found = shown.size() == 1 ? letters.find(shown) : std::string::npos;
        return found == std::string::npos ? std::nullopt : std::optional(found);
    }
    std::size_t distance(const std::string& a, const std::string& b) const {
        const std::size_t ahead = (letters.find(b) + size() - letters.find(a)) % size();
        return 2 * ahead < size() ? ahead : size() - ahead;
    }
    static letter_step step(const std::string& /*from*/, const std::string& to) { return {to[0]}; }
};

/// Its walker lends one buffer, and returns each step if `Steps`.
template <bool Steps>
struct walked_dial : dial {
    struct walker {
        std::string rest;
        std::string shown = rest.substr(0, 1);

        const std::string& element() const { return shown; }
        auto next() {
            shown[0] = rest.erase(0, 1)[0];
            if constexpr (Steps) {
                return letter_step{shown[0]};
            }
        }
    };

    walker walk(std::uint64_t index) const { return {letters.substr(index)}; }
};

} // namespace test
