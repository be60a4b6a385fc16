// A word of each family and width, and a way to build and read one bit by bit.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <tuple>
#include <type_traits>
#include <vector>

namespace test {

__extension__ using uint128 = unsigned __int128;
__extension__ using int128 = __int128;
using boost::multiprecision::cpp_int;
using boost::multiprecision::uint256_t;

using word_types =
    std::tuple<std::uint8_t, std::int8_t, std::uint16_t, int, std::uint64_t, long long, uint128,
               int128, std::bitset<9>, std::bitset<1000>, uint256_t, cpp_int>;

/// How many bits the tests use: all that there are, or 300 of a word that grows.
template <class W>
inline constexpr int width_of = std::is_same_v<W, cpp_int>     ? 300
                                : std::is_same_v<W, uint256_t> ? 256
                                                               : static_cast<int>(sizeof(W)) * 8;

template <std::size_t N>
inline constexpr int width_of<std::bitset<N>> = N;

/// The lowest first.
using bits = std::vector<bool>;

template <class W>
W word_from(const bits& digits) {
    W word(0);
    for (auto it = digits.rbegin(); it != digits.rend(); ++it) {
        word = static_cast<W>(static_cast<W>(word << 1U) | W(*it ? 1 : 0));
    }
    return word;
}

inline bits random_bits(std::mt19937_64& random, int width) {
    bits digits(static_cast<std::size_t>(width));
    for (auto&& digit : digits) {
        digit = random() % 2 != 0;
    }
    return digits;
}

/// The paper's Eqs. 1-3: each bit XOR its upper neighbour.
inline bits encoded(bits digits) {
    for (std::size_t i = 1; i < digits.size(); ++i) {
        digits[i - 1] = digits[i - 1] != digits[i];
    }
    return digits;
}

/// Adds 1, and wraps round.
inline bits incremented(bits digits) {
    for (auto&& digit : digits) {
        digit = !digit;
        if (digit) {
            break;
        }
    }
    return digits;
}

} // namespace test
