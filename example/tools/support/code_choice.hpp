// Chooses one of the binary codes from the command-line options.
#pragma once

#include "cli.hpp"

#include <gray/codes/balanced.hpp>
#include <gray/codes/cycle.hpp>
#include <gray/codes/gillham.hpp>
#include <gray/codes/long_run.hpp>
#include <gray/codes/monotone.hpp>
#include <gray/codes/single_track.hpp>

#include <bit>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace support {

/// A type-erased order, so that a tool can hold any code in one type.
struct any_order {
    std::uint64_t count = 0;
    std::function<std::uint64_t(std::uint64_t)> unrank;
    std::function<std::optional<std::uint64_t>(std::uint64_t)> rank;

    std::uint64_t size() const { return count; }
};

struct chosen_code {
    std::string name;
    int width = 0;
    decltype(gray::code(any_order{})) words;

    /// Whether the last position is next to the first.
    bool wraps() const { return name != "monotone" && name != "gillham"; }
};

class code_options {
public:
    explicit code_options(arguments& given) {
        if (const auto text = given.option("--width")) {
            width_ = static_cast<int>(parse_number("--width", *text, 1, 64));
        }
        if (const auto text = given.option("--positions")) {
            positions_ = parse_number("--positions", *text, 2, std::uint64_t{1} << 62U);
        }
    }

    /// Builds the named code. Throws if the name is unknown, or if that code cannot have the
    /// requested width or number of positions.
    chosen_code choose(const std::string& name) const {
        const chosen_code code = make(name);
        if (code.width != width_.value_or(code.width) ||
            code.words.size() != positions_.value_or(code.words.size())) {
            throw std::invalid_argument(name + " of " + std::to_string(code.width) + " bits has " +
                                        std::to_string(code.words.size()) +
                                        " positions, which --width or --positions contradicts");
        }
        return code;
    }

private:
    chosen_code make(const std::string& name) const {
        const auto chosen = [&name](int width, const auto& code) {
            return chosen_code{
                name, width,
                gray::code(any_order{code.size(), [code](std::uint64_t rank) { return code[rank]; },
                                     [code](std::uint64_t word) { return code.try_rank(word); }})};
        };
        const std::uint64_t positions = positions_.value_or(360);
        const int n = width_.value_or(static_cast<int>(std::bit_width(positions - 1)));
        if (name == "cycle") {
            return chosen(n, gray::cycle(positions, n));
        }
        if (name == "single_track") {
            return chosen(n, gray::single_track(n, positions));
        }
        if (name == "sequence") {
            return chosen(n, gray::sequence(n));
        }
        if (name == "long_run") {
            return chosen(n, gray::long_run(n));
        }
        if (name == "balanced") {
            return chosen(n, gray::balanced(n));
        }
        if (name == "monotone") {
            return chosen(n, gray::monotone(n));
        }
        if (name == "gillham") {
            return chosen(11, gray::gillham());
        }
        throw std::invalid_argument("--code must be cycle, sequence, long_run, balanced, monotone, "
                                    "single_track or gillham, not '" +
                                    name + "'");
    }

    std::optional<int> width_;
    std::optional<std::uint64_t> positions_;
};

} // namespace support
