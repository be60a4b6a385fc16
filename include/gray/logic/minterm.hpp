// `minterm`: a word together with its width, in the notations of logic design.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/base/text.hpp>
#include <gray/logic/detail/names.hpp>
#include <gray/words/hamming.hpp>

#include <compare>
#include <concepts>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>

namespace gray {
namespace detail {

inline constexpr int max_minterm_width = 64;

struct to_minterm;

} // namespace detail

/// A word of up to 64 bits together with its width. It can be written in binary ("110"), by name
/// ("m6") or as a product ("ABC'"), and prints in binary. Minterms are ordered by number, and then
/// by width.
class minterm {
public:
    /// Constructs the only minterm of width 0.
    minterm() = default;

    /// The minterm `number` of `width` variables. Throws `std::invalid_argument` unless 0 <= width
    /// <= 64, and `std::out_of_range` if `number` has more than `width` bits.
    template <word W>
    constexpr explicit minterm(W number, detail::integer auto width)
        : width_(detail::checked("minterm", "width", width, 0, detail::max_minterm_width)) {
        const int used = width_ < detail::bits_in<W> ? width_ : detail::bits_in<W>;
        number_ = detail::low_64(detail::checked_pattern<W>("minterm", "number", number, used));
    }

    /// The minterm whose binary digits are `bits`, such as "110". Throws `std::invalid_argument`
    /// for more than 64 characters, or for a character other than 0 and 1.
    static constexpr minterm parse(std::string_view bits) {
        const auto width =
            detail::checked("minterm::parse", "width", bits.size(), 0, detail::max_minterm_width);
        std::uint64_t value = 0;
        for (const char digit : bits) {
            if (digit != '0' && digit != '1') {
                detail::fail<std::invalid_argument>(
                    "minterm::parse", "\"", [bits] { return std::string(bits); },
                    "\" has a character other than 0 and 1");
            }
            value = value << 1U | (digit == '1' ? 1U : 0U);
        }
        return minterm(value, width);
    }

    /// The word as a number: 6 for "110".
    constexpr std::uint64_t number() const noexcept { return number_; }

    /// The number of variables: 3 for "110".
    constexpr int width() const noexcept { return width_; }

    /// The word as `width()` binary digits, with the top bit first: "110".
    std::string binary() const {
        std::string digits(static_cast<std::size_t>(width_), '0');
        int bit = width_;
        for (char& digit : digits) {
            digit = detail::test_bit(number_, --bit) ? '1' : '0';
        }
        return digits;
    }

    /// The letter m followed by the number: "m6".
    std::string name() const { return std::string("m").append(std::to_string(number_)); }

    /// The minterm as a product such as "ABC'". A is the top bit, and `'` marks a 0. After Z, the
    /// names are A1, B1 and so on. A minterm of width 0 gives "1".
    std::string product() const {
        return detail::product_of(binary(), detail::default_names(width_));
    }

    /// The minterm as a product with your own variable names, the top bit's name first, as in
    /// `product({"x2", "x1", "x0"})`. Throws `std::invalid_argument` unless there are `width()`
    /// names.
    template <detail::name_list Names = detail::braced_names>
    std::string product(Names&& names) const {
        return detail::product_of(binary(),
                                  detail::checked_names("minterm::product", names, width_));
    }

    friend auto operator<=>(const minterm&, const minterm&) = default;

    /// Prints the minterm's binary digits.
    friend std::ostream& operator<<(std::ostream& out, const minterm& term) {
        return out << term.binary();
    }

private:
    friend detail::to_minterm;

    std::uint64_t number_ = 0;
    int width_ = 0;
};

template <>
struct detail::printer<minterm> {
    static std::string text(const minterm& term) { return term.binary(); }
};

/// The number of variables in which two minterms differ.
/// Throws `std::invalid_argument` if their widths differ.
template <std::same_as<minterm> Minterm>
[[nodiscard]] constexpr int hamming(const Minterm& a, const Minterm& b) {
    if (a.width() != b.width()) {
        detail::fail<std::invalid_argument>("hamming", "the widths must be equal, but are ",
                                            a.width(), " and ", b.width());
    }
    return gray::hamming(a.number(), b.number());
}

} // namespace gray
