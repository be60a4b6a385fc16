// Cuts a sized code into even parts, for threads or machines.
#pragma once

#include <gray/base/error.hpp>
#include <gray/order/code_view.hpp>
#include <gray/ranges/cursor_view.hpp>

#include <cstdint>

namespace gray {
namespace detail {

template <sized_code Code>
struct part_formula {
    Code code;
    std::uint64_t parts = 1;

    /// Never forms size * part, which would overflow.
    constexpr std::uint64_t start(std::uint64_t part) const {
        const std::uint64_t longer = code.size() % parts;
        return code.size() / parts * part + (part < longer ? part : longer);
    }

    constexpr Code operator()(std::uint64_t part) const {
        return code.slice(start(part), start(part + 1));
    }
};

} // namespace detail

/// Exactly `parts` slices of `code` in order, as a random-access view. Their sizes differ by one at
/// most, the longer ones first. Throws `std::invalid_argument` unless 1 <= parts < 2^63.
template <detail::sized_code Code>
constexpr auto split(const Code& code, detail::integer auto parts) {
    const auto count = detail::checked("split", "part count", parts, 1, detail::max_size);
    return detail::tabulate(detail::part_formula<Code>{code, count}, 0, count);
}

} // namespace gray
