// The matrix of speeds: each source, with each view, into each sink. A view and a sink each come
// with their hand-written form, and the baseline of a cell is one loop that is made from those.
//
// A hand-written loop is a function `loop(f)`, which calls `f` on each number.
#pragma once

#include "hand_loops.hpp"
#include "ratios.hpp"

#include <gray/gray.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace bench {
namespace {

namespace views = gray::views;

/// What a sink's function reads from an element of gray's pipeline.
template <class T>
[[gnu::always_inline]] inline auto number(const T& element) {
    if constexpr (std::same_as<T, gray::minterm>) {
        return element.number();
    } else if constexpr (requires { element.result; }) {
        if constexpr (requires { element.input.back(); }) {
            return element.input.back() + element.result;
        } else {
            return static_cast<int>(number(element.input)) + element.result;
        }
    } else if constexpr (requires { std::get<1>(element); }) {
        return std::get<0>(element) - std::get<1>(element);
    } else {
        return element;
    }
}

/// Keeps the bits of a mask that the compiler does not know, so that no loop is folded away.
auto masked(unsigned mask) {
    return [mask = opaque(mask)](const auto& element) {
        const auto value = number(element);
        return value & static_cast<decltype(value)>(mask);
    };
}

/// One row of the matrix. `make(n)` gives gray's range, and `by_hand(n)` the hand-written loop. For
/// subsets of one size, n is only the logarithm of about their number.
template <class Make, class ByHand>
struct pipeline {
    std::string name;
    Make make;
    ByHand by_hand;

    void add(const char* sink, auto with_gray, auto plain) const {
        for (const int n : {8, 20}) {
            const auto own = [=, make = make] { return uint64_t(with_gray(make(opaque(n)), n)); };
            const auto other = [=, by_hand = by_hand] {
                return uint64_t(plain(by_hand(opaque(n)), n));
            };
            const std::string cell = "matrix/2^" + std::to_string(n) + '/' + name + '/' + sink;
            require_same_result(own() == other(), cell);
            add_cell(cell, 1 << n, repeating(own), repeating(other), n == 20 ? 1.3 : no_target);
        }
    }

    const pipeline& into_searches() const {
        const auto distance = [] {
            return [key = masked(0xfffff), salt = opaque(0x5a5a5)](const auto& element) {
                return key(element) ^ static_cast<decltype(key(element))>(salt);
            };
        };
        add(
            "argmin",
            [=](auto&& range, int) { return gray::argmin(range, distance()).value().value; },
            [=](auto loop, int) { return least_by_hand(loop, distance()); });
        add(
            "smallest",
            [=](auto&& range, int) { return gray::smallest(range, 10, distance()).back().value; },
            [=](auto loop, int) { return last_of_smallest_by_hand(loop, distance(), 10); });
        add(
            "count_if",
            [](auto&& range, int) {
                return gray::count_if(
                    range, [key = masked(0x11)](const auto& each) { return key(each) == 1; });
            },
            [](auto loop, int) {
                return total_by_hand(loop,
                                     [key = masked(0x11)](auto each) { return key(each) == 1; });
            });
        add(
            "histogram",
            [](auto&& range, int) { return gray::histogram(range, 64, masked(63))[1]; },
            [](auto loop, int) {
                std::vector<uint64_t> counts(64);
                loop([bins = counts.data(), key = masked(63)](auto each) { ++bins[key(each)]; });
                return counts[1];
            });
        const auto total = [](auto loop, int) { return total_by_hand(loop, masked(0xfff)); };
        add("sum_of", [](auto&& range, int) { return gray::sum_of(range, masked(0xfff)); }, total);
        add(
            "for_each",
            [](auto&& range, int) {
                return total_by_hand([&](auto f) { gray::for_each(range, f); }, masked(0xfff));
            },
            total);
        add(
            "range-for",
            [](auto&& range, int) {
                uint64_t sum = 0;
                const auto key = masked(0xfff);
                for (const auto& element : range) {
                    sum += static_cast<uint64_t>(key(element));
                }
                return sum;
            },
            total);
        return *this;
    }

    /// For a range that is a Gray code.
    void into_checks() const {
        add(
            "is_single_distance", [](auto&& range, int) { return gray::is_single_distance(range); },
            [](auto loop, int) { return is_single_distance_by_hand(loop); });
        add(
            "is_gray_code", [](auto&& range, int n) { return gray::is_gray_code(range, n); },
            [](auto loop, int n) { return is_gray_code_by_hand(loop, n); });
    }
};

/// `source(n)` gives gray's range, and `words(n)` the hand-written loop over its words.
template <class Source, class Words>
struct source_row {
    std::string name;
    Source source;
    Words words;

    auto through(const char* view, auto adaptor_for, auto by_hand) const {
        const auto make = [=, source = source](int n) { return adaptor_for(source(n), n); };
        return pipeline<decltype(make), decltype(by_hand)>{name + view, make, by_hand};
    }

    auto mapped(const char* view, auto adaptor_for, auto convert) const {
        return through(view, adaptor_for, [=, words = words](int n) {
            return [=](auto f) { words(n)([&](auto word) { f(convert(word)); }); };
        });
    }

    /// The views of one word, which has `n + spare_bits` bits. `then(pipeline)` gets those that
    /// keep a Gray code.
    void add_word_views(int spare_bits, auto then) const {
        const auto same = [](auto word) { return word; };
        const auto encode = [](auto word) { return word ^ word >> 1U; };
        const auto decode = [](auto word) {
            for (unsigned shift = 4 * sizeof word; shift != 0; shift /= 2) {
                word ^= word >> shift;
            }
            return word;
        };
        then(mapped("", [](auto range, int) { return range; }, same).into_searches());
        then(mapped(
                 "|minterms",
                 [spare_bits](auto range, int n) {
                     return std::move(range) | views::minterms(n + spare_bits);
                 },
                 same)
                 .into_searches());
        mapped("|encode", piped(views::encode), encode).into_searches();
        mapped("|decode", piped(views::decode), decode).into_searches();
        mapped("|hamming_to", piped(views::hamming_to(0x3c3cU)), [](auto word) {
            return std::popcount(word ^ 0x3c3cU);
        }).into_searches();
    }

    /// `sums(n, pick, f)` and `energies(n, f)` are the hand-written loops.
    void add_sum_views(auto sums, auto energies) const {
        const auto first = views::subset_sums(weights_by_hand[0]);
        const auto second = views::subset_sums(weights_by_hand[1]);
        const auto of_sums = [sums](auto pick) {
            return [=](int n) { return [=](auto f) { sums(n, pick, f); }; };
        };
        through("|subset_sums", piped(first), of_sums(one_sum{})).into_searches();
        through("|with_input", piped(views::with_input(first)), of_sums(sum_and_input{}))
            .into_searches();
        through("|results_of", piped(views::results_of(first, second)), of_sums(two_sums{}))
            .into_searches();
        through("|quadratic_sums", piped(views::quadratic_sums(form_by_hand)), [energies](int n) {
            return [=](auto f) { energies(n, f); };
        }).into_searches();
    }

    /// All views of a source that gives the reflected code.
    void add_code_views() const {
        add_word_views(0, [](const auto& code) { code.into_checks(); });
        through("|hamming", piped(views::hamming), [words = words](int n) {
            return [=](auto f) { distances_by_hand(words(n), f); };
        }).into_searches();
        add_sum_views(
            [words = words](int n, auto pick, auto f) { step_sums_by_hand(words(n), pick, f); },
            [words = words](int n, auto f) { step_energies_by_hand(words(n), f); });
    }

    static auto piped(auto adaptor) {
        return [adaptor](auto range, int) { return std::move(range) | adaptor; };
    }
};

template <class Source, class Words>
source_row(const char*, Source, Words) -> source_row<Source, Words>;

constexpr auto reflected_by_hand = [](int n) {
    return [n](auto f) {
        for (uint64_t i = 0, size = uint64_t{1} << n; i != size; ++i) {
            f(i ^ i >> 1U);
        }
    };
};

} // namespace
} // namespace bench
