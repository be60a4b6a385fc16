// Chooses one of the binary codes from the command-line options.
#pragma once

#include "cli.hpp"
#include "text.hpp"

#include <gray/codes/balanced.hpp>
#include <gray/codes/cycle.hpp>
#include <gray/codes/gillham.hpp>
#include <gray/codes/long_run.hpp>
#include <gray/codes/monotone.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/codes/single_track.hpp>
#include <gray/order/code_view.hpp>

#include <bit>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <ranges>
#include <string>

namespace support {

/// A type-erased order, so that a tool can hold any code in one type.
struct any_order {
    std::uint64_t count = 0;
    std::function<std::uint64_t(std::uint64_t)> unrank;
    std::function<std::optional<std::uint64_t>(std::uint64_t)> rank;

    std::uint64_t size() const { return count; }
};

any_order order_of(const std::ranges::sized_range auto& code) {
    return {code.size(), [code](std::uint64_t rank) { return code[rank]; },
            [code](std::uint64_t word) { return code.try_rank(word); }};
}

struct chosen_code {
    std::string name;
    int width = 0;
    decltype(gray::code(any_order{})) words;
    bool wraps = name != "monotone" && name != "gillham"; ///< Whether the code is a cycle.
};

inline constexpr const char* code_names =
    "cycle, sequence, long_run, balanced, monotone, single_track or gillham";

inline const option width_option{
    "--width N", "The bits in a word; the default is the fewest that hold the positions"};

/// Builds the named code. Throws if the name is unknown, or if that code cannot have the given
/// --width or --positions.
inline chosen_code choose_code(const std::string& name, const arguments& given) {
    const auto width = given.number_option("--width", 1, 64);
    const auto positions = given.number_option("--positions", 2, std::uint64_t{1} << 62U);
    const std::uint64_t count = positions.value_or(360);
    const auto n = static_cast<int>(width.value_or(std::bit_width(count - 1)));
    const std::map<std::string, std::function<any_order()>> orders{
        {"cycle", [=] { return order_of(gray::cycle(count, n)); }},
        {"sequence", [=] { return order_of(gray::sequence(n)); }},
        {"long_run", [=] { return order_of(gray::long_run(n)); }},
        {"balanced", [=] { return order_of(gray::balanced(n)); }},
        {"monotone", [=] { return order_of(gray::monotone(n)); }},
        {"single_track", [=] { return order_of(gray::single_track(n, count)); }},
        {"gillham", [] { return order_of(gray::gillham()); }}};
    if (!orders.contains(name)) {
        refuse("--code must be ", code_names, ", not ", in_quotes(name));
    }
    const chosen_code code{name, name == "gillham" ? 11 : n, gray::code(orders.at(name)())};
    if ((width && code.width != n) || (positions && code.words.size() != *positions)) {
        refuse(name, " of ", code.width, " bits has ", code.words.size(),
               " positions, which --width or --positions contradicts");
    }
    return code;
}

} // namespace support
