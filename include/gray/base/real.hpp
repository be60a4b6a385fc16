// Checks and error messages for arguments of type `double`.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace gray::detail {

// These tests read the bits. Unlike those of <cmath>, they work at compile time and with
// -ffast-math.

inline constexpr std::uint64_t bits_of_infinity = std::uint64_t{0x7ff} << 52U;

constexpr std::uint64_t bits_without_sign(std::same_as<double> auto value) {
    return std::bit_cast<std::uint64_t>(value) << 1U >> 1U;
}

constexpr bool is_finite(std::same_as<double> auto value) {
    return detail::bits_without_sign(value) < bits_of_infinity;
}

constexpr bool is_nan(std::same_as<double> auto value) {
    return detail::bits_without_sign(value) > bits_of_infinity;
}

/// A part of an error message. It shows 15 digits, or 17 if 15 would name another number.
constexpr auto real_text(std::same_as<double> auto value) {
    return [value] {
        std::array<char, 32> text{};
        std::snprintf(text.data(), text.size(), "%.15g", value);
        if (std::strtod(text.data(), nullptr) != value) {
            std::snprintf(text.data(), text.size(), "%.17g", value);
        }
        return std::string(text.data());
    };
}

} // namespace gray::detail
