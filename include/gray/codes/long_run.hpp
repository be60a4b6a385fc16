// Cycles in which no bit flips twice within a short run.
//
// Two cycles, of a and of b <= a bits, make one of a + b bits. For an odd s, the wider one takes s
// of every 2^b steps, evenly spread, and the narrower one the rest. That stretches the runs of
// both.
#pragma once

#include <gray/codes/detail/long_run_seeds.hpp>
#include <gray/codes/detail/word_walker.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace gray {
namespace detail {

/// How the cycle of one width is made.
struct run_recipe {
    std::size_t lower = 0;   ///< b, the width of the low bits' cycle; 0 for a seed.
    std::uint64_t share = 0; ///< s.
    std::uint64_t run = 0;   ///< No run is shorter.
    std::size_t seeds = 1;   ///< How many go into it.
};

constexpr std::uint64_t ones_below(std::size_t width) {
    return (std::uint64_t{1} << width) - 1;
}

/// The first recipe that is best, by ascending b and s. That choice is part of the order.
template <deferred>
constexpr std::array<run_recipe, max_sized_width + 1> best_run_recipes() {
    std::array<run_recipe, max_sized_width + 1> best{};
    best[1].run = 1;
    best[2].run = best[3].run = 2;
    best[5].run = best[6].run = 4;
    best[widest_seed].run = 8;
    for (std::size_t n = 4; n != best.size(); ++n) {
        for (std::size_t b = 1; 2 * b <= n && long_run_seed(static_cast<int>(n)).empty(); ++b) {
            const run_recipe& upper = best[n - b];
            const run_recipe& lower = best[b];
            const std::uint64_t period = ones_below(b) + 1;
            // One bound falls with s and the other rises, so the best s is next to their crossing.
            const std::uint64_t above = (period * upper.run / (upper.run + lower.run) + 1) | 1U;
            for (const std::uint64_t s : {above - 2, above}) {
                const std::uint64_t run =
                    s >= period
                        ? 0
                        : (std::min)(upper.run * period / s, lower.run * period / (period - s));
                if (run > best[n].run) {
                    best[n] = {b, s, run, upper.seeds + lower.seeds};
                }
            }
        }
    }
    return best;
}

/// Each seed's words by rank, and ranks by word, from index 2^width on.
template <deferred>
struct seed_tables {
    std::array<std::uint16_t, std::size_t{2} << widest_seed> words{};
    std::array<std::uint16_t, std::size_t{2} << widest_seed> ranks{};

    constexpr seed_tables() {
        for (int width = 1; width <= widest_seed; ++width) {
            const std::size_t start = std::size_t{1} << width;
            std::uint16_t bits = 0;
            std::uint16_t rank = 0;
            for (const char digit : long_run_seed(width)) {
                words[start + rank] = bits;
                ranks[start + bits] = rank++;
                flip_bit(bits, digit - '0');
            }
        }
    }
};

template <word W>
struct long_run_order {
    static constexpr auto recipes = best_run_recipes<dependent_t<void, W>>();
    static constexpr seed_tables<dependent_t<void, W>> seeds{};

    std::size_t n = 0;

    constexpr std::uint64_t size() const { return ones_below(n) + 1; }
    constexpr W unrank(std::uint64_t index) const { return static_cast<W>(word_at(n, index)); }

    constexpr std::optional<std::uint64_t> rank(const W& element) const {
        const auto bits = low_64_within("rank", element, static_cast<int>(n));
        return bits ? std::optional(rank_of(n, *bits)) : std::nullopt;
    }

    /// How many of the first `steps` the wider cycle takes.
    static constexpr std::uint64_t upper_steps(const run_recipe& recipe, std::uint64_t steps) {
        return (steps >> recipe.lower) * recipe.share +
               ((steps & ones_below(recipe.lower)) * recipe.share >> recipe.lower);
    }

    /// `steps` may go round more than once.
    static constexpr std::uint64_t word_at(std::size_t width, std::uint64_t steps) {
        const run_recipe& recipe = recipes[width];
        if (recipe.lower == 0) {
            return seeds.words[static_cast<std::size_t>(ones_below(width) + 1 +
                                                        (steps & ones_below(width)))];
        }
        const std::uint64_t upper = upper_steps(recipe, steps);
        return word_at(width - recipe.lower, upper) << recipe.lower |
               word_at(recipe.lower, steps - upper);
    }

    static constexpr std::uint64_t rank_of(std::size_t width, std::uint64_t bits) {
        const run_recipe& recipe = recipes[width];
        if (recipe.lower == 0) {
            return seeds.ranks[static_cast<std::size_t>(ones_below(width) + 1 + bits)];
        }
        const std::uint64_t mask = ones_below(recipe.lower);
        const std::uint64_t upper = rank_of(width - recipe.lower, bits >> recipe.lower);
        const std::uint64_t rest = (upper + rank_of(recipe.lower, bits & mask)) & mask;
        // Newton's method for 1 / s modulo 2^64: each round doubles the right bits, from three.
        std::uint64_t inverse = recipe.share;
        for (int round = 0; round != 5; ++round) {
            inverse *= 2 - inverse * recipe.share;
        }
        return ((upper - upper_steps(recipe, rest)) * inverse << recipe.lower | rest) &
               ones_below(width);
    }

    /// The tree of recipes. A step goes down it, to the seed whose turn it is.
    class flips {
    public:
        constexpr flips(std::size_t width, std::uint64_t steps) { plant(0, width, 0, steps); }

        constexpr int operator()() {
            node* at = nodes_.data();
            while (at->seed == nullptr) {
                const std::uint32_t phase = at->phase + at->share;
                at->phase = phase & at->mask;
                at += phase > at->mask ? 1 : at->offset;
            }
            return at->seed[at->phase++ & at->mask] + at->offset;
        }

    private:
        struct node {
            const char* seed = nullptr;
            std::uint32_t phase = 0;
            std::uint32_t mask = 0;
            std::uint32_t share = 0;
            /// To the narrower cycle's node; the wider one's is next. In a seed, from digit to bit.
            int offset = 0;
        };

        constexpr void plant(std::size_t index, std::size_t width, std::size_t lowest,
                             std::uint64_t steps) {
            const run_recipe& recipe = recipes[width];
            const auto narrow = [](std::uint64_t value) {
                return static_cast<std::uint32_t>(value);
            };
            if (recipe.lower == 0) {
                nodes_[index] = {long_run_seed(static_cast<int>(width)).data(), narrow(steps),
                                 narrow(ones_below(width)), 0, static_cast<int>(lowest) - '0'};
                return;
            }
            const std::size_t offset = 2 * recipes[width - recipe.lower].seeds;
            const std::uint64_t mask = ones_below(recipe.lower);
            const std::uint64_t upper = upper_steps(recipe, steps);
            nodes_[index] = {nullptr, narrow(steps * recipe.share & mask), narrow(mask),
                             narrow(recipe.share), static_cast<int>(offset)};
            plant(index + 1, width - recipe.lower, lowest + recipe.lower, upper);
            plant(index + offset, recipe.lower, lowest, steps - upper);
        }

        std::array<node, 2 * (std::ranges::max)(recipes, {}, &run_recipe::seeds).seeds> nodes_{};
    };

    constexpr word_walker<W, flips> walk(std::uint64_t index) const {
        return {{n, index}, word_at(n, index)};
    }
};

} // namespace detail

/// A cycle of all n-bit words in which each bit stays still for long: at least 8 steps at n = 10,
/// and 15 at n = 20. A step takes O(log n), and `[]` and `rank` O(n); nothing allocates.
/// Throws `std::invalid_argument` unless 0 <= n <= min(62, bits of W).
template <word W = std::uint64_t>
constexpr auto long_run(detail::integer auto n) {
    return gray::code(detail::long_run_order<W>{
        static_cast<std::size_t>(detail::checked_width<W>("long_run", n))});
}

} // namespace gray
