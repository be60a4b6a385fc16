// Functions that process whole buffers with the CPU's vector instructions. This is the only part of
// gray that needs linking. A buffer is a contiguous range of unsigned 8-, 16-, 32- or 64-bit words.
#pragma once

#include <gray/bulk/detail/kernels.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/spatial/hilbert_key.hpp>
#include <gray/words/hamming.hpp>
#include <gray/words/violation.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>
#include <string_view>
#include <type_traits>

namespace gray {
namespace detail::helpers {

template <class R>
concept integer_buffer =
    std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
    integer<std::ranges::range_value_t<R>> &&
    !std::is_volatile_v<std::remove_reference_t<std::ranges::range_reference_t<R>>>;

template <class R>
concept word_buffer = integer_buffer<R> && std::unsigned_integral<std::ranges::range_value_t<R>> &&
                      (bits_in<std::ranges::range_value_t<R>> <= 64);

template <class R>
concept output_buffer =
    word_buffer<R> && std::ranges::output_range<R, std::ranges::range_value_t<R>>;

template <class Out, class In>
concept output_buffer_for =
    output_buffer<Out> &&
    (sizeof(std::ranges::range_value_t<In>) == sizeof(std::ranges::range_value_t<Out>));

template <class R>
concept coordinate_buffer = integer_buffer<R> && (bits_in<std::ranges::range_value_t<R>> == 32);

template <class R>
concept key_buffer = output_buffer<R> && (bits_in<std::ranges::range_value_t<R>> == 64);

template <word_buffer R>
using kernels_for = kernels<bits_in<std::ranges::range_value_t<R>>>;

/// The address of a buffer as a number, so that two unrelated buffers can be compared.
std::uintptr_t address_of(integer_buffer auto& buffer) {
    return reinterpret_cast<std::uintptr_t>(std::ranges::data(buffer));
}

std::uintptr_t bytes_apart(integer_buffer auto& a, integer_buffer auto& b) {
    return std::max(detail::address_of(a), detail::address_of(b)) -
           std::min(detail::address_of(a), detail::address_of(b));
}

/// Returns the size of two buffers. Throws if their sizes differ, or if they partly overlap.
std::size_t common_size(const char* where, word_buffer auto& in, word_buffer auto& out) {
    const auto count = static_cast<std::size_t>(std::ranges::size(in));
    if (count != static_cast<std::size_t>(std::ranges::size(out))) {
        fail<std::invalid_argument>(where, "the sizes must be equal, but the input has ", count,
                                    " words and the output ", std::ranges::size(out));
    }
    const auto bytes = detail::bytes_apart(in, out);
    const auto apart = bytes / sizeof(*std::ranges::data(in));
    if (bytes != 0 && apart < count) {
        fail<std::invalid_argument>(where, "the buffers overlap: they start ", apart,
                                    " words apart, which must be 0 or at least ", count);
    }
    return count;
}

/// Throws if the sizes of the two buffers differ, or if they overlap.
void require_apart(const char* where, coordinate_buffer auto& in, key_buffer auto& keys) {
    const auto count = static_cast<std::size_t>(std::ranges::size(keys));
    if (count != static_cast<std::size_t>(std::ranges::size(in))) {
        fail<std::invalid_argument>(where, "the sizes must be equal, but there are ",
                                    std::ranges::size(in), " coordinates on an axis and ", count,
                                    " keys");
    }
    const auto apart = detail::bytes_apart(in, keys);
    const bool keys_follow = detail::address_of(in) < detail::address_of(keys);
    const auto needed = count * (keys_follow ? sizeof(std::uint32_t) : sizeof(std::uint64_t));
    if (apart < needed) {
        fail<std::invalid_argument>(where, "the keys overlap the coordinates: they start ", apart,
                                    " bytes apart, which must be at least ", needed);
    }
}

/// Throws for the first coordinate of the axis `name` that does not have `bits` bits.
template <coordinate_buffer R>
void require_coordinates(const char* where, const char* name, R& axis, int bits) {
    using coordinate = std::ranges::range_value_t<R>;
    const coordinate* const first = std::ranges::data(axis);
    const auto count = static_cast<std::size_t>(std::ranges::size(axis));
    const int width = std::min(bits, std::numeric_limits<coordinate>::digits);
    if (width == 32 || all_bits(first, count) >> width == 0) {
        return;
    }
    const coordinate* const bad = std::find_if_not(first, first + count, [bits](coordinate each) {
        return detail::is_coordinate(each, bits);
    });
    fail<std::out_of_range>(where, name, "[", bad - first, "] = ", *bad, " is outside 0 to 2^",
                            bits, " - 1");
}

} // namespace detail::helpers

namespace detail {

struct bit_errors_fn {
    template <word_buffer A, word_buffer B>
        requires(sizeof(std::ranges::range_value_t<A>) == sizeof(std::ranges::range_value_t<B>))
    [[nodiscard]] std::uint64_t operator()(A&& a, B&& b) const {
        const auto count = static_cast<std::size_t>(std::ranges::size(a));
        if (count != static_cast<std::size_t>(std::ranges::size(b))) {
            fail<std::invalid_argument>("bulk::bit_errors", "the sizes must be equal, but are ",
                                        count, " and ", std::ranges::size(b));
        }
        return bit_error_kernel(std::ranges::data(a), std::ranges::data(b),
                                count * sizeof(std::ranges::range_value_t<A>));
    }
};

} // namespace detail

namespace bulk {

/// `bit_errors(a, b)` is the number of bits in which two buffers of one unsigned word type differ,
/// as a `std::uint64_t`. The buffers may overlap. Throws `std::invalid_argument` if their sizes
/// differ.
inline constexpr detail::bit_errors_fn bit_errors{};

/// The name of the vector instruction set that `gray::bulk` uses on this CPU, such as "AVX2",
/// "AVX3" (AVX-512) or "NEON". It is "portable" in a build without Highway.
inline std::string_view target() noexcept {
    return detail::kernel_target();
}

/// Fills a buffer of unsigned words with the reflected Gray code:
/// `out[i] = encode(first_rank + i)`. Throws `std::out_of_range`, before it writes, if a rank does
/// not fit the word type.
template <detail::output_buffer Out, detail::integer Rank = int>
void fill(Out&& out, Rank first_rank = 0) {
    constexpr std::uint64_t last_rank = std::numeric_limits<std::ranges::range_value_t<Out>>::max();
    const auto first =
        detail::checked<std::out_of_range>("bulk::fill", "rank", first_rank, 0, last_rank);
    const auto count = static_cast<std::size_t>(std::ranges::size(out));
    if (count != 0 && count - 1 > last_rank - first) {
        detail::fail<std::out_of_range>("bulk::fill", count, " words from rank ", first,
                                        " run past the last rank, ", last_rank);
    }
    detail::kernels_for<Out>::fill(std::ranges::data(out), count, first);
}

/// Converts a buffer of unsigned binary numbers to Gray code: `out[i] = encode(in[i])`. `in` and
/// `out` may be the same buffer. Throws `std::invalid_argument`, before it writes, if their sizes
/// differ or they partly overlap.
template <detail::word_buffer In, detail::output_buffer_for<In> Out>
void encode(In&& in, Out&& out) {
    const std::size_t count = detail::common_size("bulk::encode", in, out);
    detail::kernels_for<In>::encode(std::ranges::data(in), std::ranges::data(out), count);
}

/// Converts a buffer of unsigned Gray-coded words to binary: `out[i] = decode(in[i])`. `in` and
/// `out` may be the same buffer. Throws `std::invalid_argument`, before it writes, if their sizes
/// differ or they partly overlap.
template <detail::word_buffer In, detail::output_buffer_for<In> Out>
void decode(In&& in, Out&& out) {
    const std::size_t count = detail::common_size("bulk::decode", in, out);
    detail::kernels_for<In>::decode(std::ranges::data(in), std::ranges::data(out), count);
}

/// The first pair of neighbours in a buffer of unsigned words that are not one bit apart, or
/// nothing if there is no such pair. It is the vectorised form of `gray::first_violation`.
template <detail::word_buffer In>
[[nodiscard]] std::optional<violation<std::ranges::range_value_t<In>>>
first_violation(In&& in, rules chosen = {}) {
    const auto count = static_cast<std::size_t>(std::ranges::size(in));
    if (count < 2) {
        return std::nullopt;
    }
    const auto* words = std::ranges::data(in);
    const std::size_t index =
        detail::kernels_for<In>::find_bad_step(words, count - 1, chosen.at_most_one);
    const bool closing = index == count - 1;
    const auto to = words[closing ? 0 : index + 1];
    const int distance = gray::hamming(words[index], to);
    if (closing && (!chosen.cyclic || detail::allows(chosen, distance))) {
        return std::nullopt;
    }
    return violation<std::ranges::range_value_t<In>>{index, words[index], to, distance};
}

/// Computes two-dimensional Hilbert keys: `keys[i] = hilbert_key({x[i], y[i]}, bits)`. The
/// coordinates are signed or unsigned 32-bit integers, and the keys are unsigned 64-bit integers.
///
/// All checks come before the first write. Throws `std::out_of_range` for a coordinate outside 0 to
/// 2^bits - 1. Throws `std::invalid_argument` unless 0 <= bits <= 32, if the sizes differ, or if
/// `keys` overlaps `x` or `y`.
template <detail::coordinate_buffer X, detail::coordinate_buffer Y, detail::key_buffer Keys>
void hilbert_keys(X&& x, Y&& y, Keys&& keys, detail::integer auto bits) {
    constexpr const char* where = "bulk::hilbert_keys";
    const int levels = detail::checked_key_bits(where, 2, bits);
    detail::require_apart(where, x, keys);
    detail::require_apart(where, y, keys);
    detail::require_coordinates(where, "x", x, levels);
    detail::require_coordinates(where, "y", y, levels);
    detail::hilbert_kernel(std::ranges::data(x), std::ranges::data(y), std::ranges::data(keys),
                           static_cast<std::size_t>(std::ranges::size(keys)), levels);
}

} // namespace bulk
} // namespace gray
