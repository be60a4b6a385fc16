// The one way that errors leave the library, and the argument checks built on it.
#pragma once

#include <gray/base/word_types.hpp>

#include <concepts>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace gray::detail {

inline std::string describe(const char* text) {
    return text;
}

inline std::string describe(const std::string& text) {
    return text;
}

template <any_word W>
std::string describe(const W& value) {
    if constexpr (bit_set<W>) {
        return "0b" + value.to_string();
    } else if constexpr (multiprecision<W>) {
        return value.str();
    } else {
        // std::to_string stops at 64 bits.
        auto rest = static_cast<longest_unsigned>(+value);
        rest = is_negative(value) ? 0 - rest : rest;
        std::string backwards;
        for (; rest != 0 || backwards.empty(); rest /= 10) {
            backwards += static_cast<char>('0' + rest % 10);
        }
        backwards += is_negative(value) ? "-" : "";
        return {backwards.rbegin(), backwards.rend()};
    }
}

/// A part whose text takes memory to make, and is made only if there is to be a message.
template <std::invocable Later>
std::string describe(const Later& part) {
    return part();
}

#ifdef GRAY_TRAP_ON_ERROR

inline constexpr bool avoids_heap = true;

template <class Error>
[[noreturn]] GRAY_DETAIL_INLINE inline void fail(const char* /*where*/, const auto&... /*parts*/) {
    GRAY_DETAIL_TRAP();
}

#else

inline constexpr bool avoids_heap = false;

/// Throws an `Error` that reads "gray::<where>: <parts...>". Without exceptions, prints the same
/// line and aborts. The parts come by value so that a caller's variables can stay in registers.
template <class Error, class... Parts>
[[noreturn]] GRAY_DETAIL_COLD void fail(const char* where, Parts... parts) {
    std::string message = "gray::";
    message.append(where).append(": ");
    (message.append(detail::describe(parts)), ...);
#ifdef __cpp_exceptions
    throw Error(message);
#else
    std::fprintf(stderr, "%s\n", message.c_str());
    std::abort();
#endif
}

#endif

/// The most elements that a sized range can have: its size must fit its difference type.
inline constexpr std::uint64_t max_size = (std::numeric_limits<std::int64_t>::max)();

template <integer I>
constexpr bool is_between(I value, std::uint64_t low, std::uint64_t high) noexcept {
    const auto magnitude = static_cast<pattern_t<I>>(value);
    return !is_negative(value) && magnitude >= low && magnitude <= high;
}

/// `value` in the type of its limits, which are not negative. It is compared before it is narrowed.
template <class Error = std::invalid_argument, integer Limit>
constexpr Limit checked(const char* where, const char* what, integer auto value,
                        std::type_identity_t<Limit> low, Limit high, const char* advice = "") {
    if (!is_between(value, static_cast<std::uint64_t>(low), static_cast<std::uint64_t>(high))) {
        fail<Error>(where, what, " ", value, " is outside ", low, " to ", high, advice);
    }
    return static_cast<Limit>(value);
}

/// `value` as an index into `size` things.
constexpr std::uint64_t checked_index(const char* where, const char* what, integer auto value,
                                      std::uint64_t size) {
    if (size == 0) {
        fail<std::out_of_range>(where, what, " ", value, " is outside a range of size 0");
    }
    return checked<std::out_of_range>(where, what, value, 0, size - 1);
}

} // namespace gray::detail
