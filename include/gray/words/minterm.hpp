// `minterm`: a word together with its width.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/format.hpp>
#include <gray/ranges/detail/cursor_view.hpp>
#include <gray/words/detail/bare_word.hpp>
#include <gray/words/detail/names.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/hamming.hpp>
#include <gray/words/neighbours.hpp>

#include <array>
#include <bit>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <istream>
#include <iterator>
#include <ostream>
#include <string>
#include <string_view>

namespace gray {
namespace detail {

inline constexpr int max_minterm_width = 64;

/// Reads the index of the lowest set bit, and clears that bit to move on.
struct member_cursor {
    using category = std::forward_iterator_tag;

    std::uint64_t bits = 0;

    GRAY_DETAIL_INLINE constexpr int read() const {
        GRAY_DETAIL_ASSUME(bits != 0);
        return std::countr_zero(bits);
    }
    GRAY_DETAIL_INLINE constexpr void next() { bits &= bits - 1; }
    GRAY_DETAIL_INLINE constexpr member_cursor position() const { return *this; }

    friend bool operator==(const member_cursor&, const member_cursor&) = default;
    friend constexpr int operator-(member_cursor a, member_cursor b) {
        return count_any_bits_64(b.bits) - count_any_bits_64(a.bits);
    }
};

/// The function from a position to its bit, for `formula_cursor`. Position 0 is the top bit.
struct bit_formula {
    std::uint64_t bits = 0;
    std::uint64_t width = 0;

    GRAY_DETAIL_INLINE constexpr bool operator()(std::uint64_t position) const {
        return (bits >> (width - 1 - position) & 1U) != 0;
    }
};

template <class R>
concept bit_list = input_range<R> && (integer<value_t<R>> || std::same_as<value_t<R>, bool>);

} // namespace detail

/// A word of up to 64 bits together with its width. It can be written in binary ("110"), by name
/// ("m6") or as a product ("ABC'"), and prints in binary. A format can also ask for `{:d}`,
/// `{:x}` or `{:#b}`. Minterms are ordered by number, and then by width.
class minterm {
public:
    /// Constructs the only minterm of width 0.
    minterm() = default;

    /// The minterm `number` of `width` variables. Throws `std::invalid_argument` unless 0 <= width
    /// <= 64, and `std::out_of_range` if `number` has more than `width` bits.
    template <word W>
    constexpr explicit minterm(W number, detail::integer auto width)
        : width_(detail::checked("minterm", "width", width, 0, detail::max_minterm_width)) {
        const int used = width_ < detail::bits_in<W> ? this->width() : detail::bits_in<W>;
        number_ = detail::low_64(detail::checked_pattern<W>("minterm", "number", number, used));
    }

    /// The minterm that has the number of `other`, and `width` variables. Throws
    /// `std::invalid_argument` unless 0 <= width <= 64, and `std::out_of_range` if that number has
    /// more than `width` bits.
    constexpr explicit minterm(std::same_as<minterm> auto other, detail::integer auto width)
        : minterm(other.number_, width) {}

    /// The minterm whose binary digits are `bits`, such as "110". Throws `std::invalid_argument`
    /// for more than 64 characters, or for a character other than 0 and 1.
    static constexpr minterm parse(std::string_view bits) {
        const auto width =
            detail::checked("minterm::parse", "width", bits.size(), 0, detail::max_minterm_width);
        std::uint64_t value = 0;
        for (const char digit : bits) {
            if (digit != '0' && digit != '1') {
                if (static_cast<unsigned char>(digit) < ' ') { // A terminal would not show it.
                    detail::fail<std::invalid_argument>("minterm::parse",
                                                        "the text has the control character ",
                                                        +digit, "; remove line ends and tabs");
                }
                detail::fail<std::invalid_argument>(
                    "minterm::parse", "\"", [bits] { return std::string(bits); },
                    "\" has a character other than 0 and 1");
            }
            value = value << 1U | (digit == '1' ? 1U : 0U);
        }
        return minterm(value, width);
    }

    /// The minterm of a range or a braced list of zeros and ones, or of `bool`, with the top bit
    /// first: "110" for {1, 1, 0}. Throws `std::invalid_argument` for any other entry, or for more
    /// than 64 entries.
    template <detail::bit_list Bits = std::initializer_list<int>>
    static constexpr minterm from_bits(Bits&& bits) {
        constexpr const char* where = "minterm::from_bits";
        minterm term;
        for (const detail::value_t<Bits> entry : bits) {
            if (term.width_ == detail::max_minterm_width) {
                detail::fail<std::invalid_argument>(where, "the list has more than 64 entries");
            }
            if (!detail::is_between(+entry, 0, 1)) {
                detail::fail<std::invalid_argument>(where, "the entry at position ", term.width_,
                                                    " is ", +entry, ", not 0 or 1");
            }
            term.number_ = term.number_ << 1U | static_cast<std::uint64_t>(entry);
            ++term.width_;
        }
        return term;
    }

    /// The word as a number: 6 for "110".
    constexpr std::uint64_t number() const noexcept { return number_; }

    /// The number of variables: 3 for "110".
    constexpr int width() const noexcept { return static_cast<int>(width_); }

    /// Whether `bit` is set; bit 0 is the lowest. The index is not checked, and must be less than
    /// `width()`. Use `test` for a checked access.
    constexpr bool operator[](detail::integer auto bit) const noexcept {
        return detail::test_bit(number_, static_cast<int>(bit));
    }

    /// Whether `bit` is set; bit 0 is the lowest. Throws `std::out_of_range` unless 0 <= bit <
    /// `width()`.
    constexpr bool test(detail::integer auto bit) const {
        return (number_ & mask_of("minterm::test", bit)) != 0;
    }

    /// The number of set bits: 2 for "110".
    constexpr int count() const noexcept { return detail::count_any_bits_64(number_); }

    /// The indices of the set bits in ascending order, as a sized forward view of `int`: 1 and 2
    /// for "110". The view stays valid after the minterm is destroyed.
    template <detail::deferred Deferred = void>
    constexpr auto members() const noexcept {
        return detail::cursor_view<detail::dependent_t<detail::member_cursor, Deferred>>({number_},
                                                                                         {});
    }

    /// The bits with the top bit first, as a sized random-access view of `bool`: 1, 1 and 0 for
    /// "110". The view stays valid after the minterm is destroyed. Unlike `[]` of the minterm, `[]`
    /// of the view counts from the top bit.
    template <detail::deferred Deferred = void>
    constexpr auto bits() const noexcept {
        const auto size = static_cast<std::uint64_t>(width_);
        return detail::tabulate(detail::dependent_t<detail::bit_formula, Deferred>{number_, size},
                                0, size);
    }

    /// The `width` bits from `first_bit` upwards, as a minterm; bit 0 is the lowest. `field(1, 2)`
    /// of "110" is "11". Throws `std::out_of_range` if one of those bits is outside this minterm.
    [[nodiscard]] constexpr minterm field(detail::integer auto first_bit,
                                          detail::integer auto width) const {
        constexpr const char* where = "minterm::field";
        const auto first =
            detail::checked<std::out_of_range>(where, "first bit", first_bit, 0, width_);
        minterm part;
        part.width_ = detail::checked<std::out_of_range>(where, "width", width, 0, width_ - first);
        part.number_ = part.width_ == 0 ? 0 : number_ >> first & (~part).number_;
        return part;
    }

    /// A copy in which `bit` has the value `on`. Throws `std::out_of_range` unless 0 <= bit <
    /// `width()`.
    [[nodiscard]] constexpr minterm with(detail::integer auto bit, bool on = true) const {
        const std::uint64_t mask = mask_of("minterm::with", bit);
        minterm copy = *this;
        copy.number_ = on ? number_ | mask : number_ & ~mask;
        return copy;
    }

    /// A copy in which `bit` has the other value. Throws `std::out_of_range` unless 0 <= bit <
    /// `width()`.
    [[nodiscard]] constexpr minterm flipped(detail::integer auto bit) const {
        minterm copy = *this;
        copy.number_ ^= mask_of("minterm::flipped", bit);
        return copy;
    }

    /// Keeps the bits in which the minterms differ. Throws `std::invalid_argument` if the widths
    /// differ.
    friend constexpr minterm& operator^=(minterm& a, const minterm& b) {
        a.number_ ^= a.number_of("operator^", b);
        return a;
    }

    /// Keeps the bits that both minterms have. Throws `std::invalid_argument` if the widths differ.
    friend constexpr minterm& operator&=(minterm& a, const minterm& b) {
        a.number_ &= a.number_of("operator&", b);
        return a;
    }

    /// Keeps the bits that either minterm has. Throws `std::invalid_argument` if the widths differ.
    friend constexpr minterm& operator|=(minterm& a, const minterm& b) {
        a.number_ |= a.number_of("operator|", b);
        return a;
    }

    /// The bits in which two minterms differ. Throws `std::invalid_argument` if the widths differ.
    friend constexpr minterm operator^(minterm a, const minterm& b) { return a ^= b; }

    /// The bits that both minterms have. Throws `std::invalid_argument` if the widths differ.
    friend constexpr minterm operator&(minterm a, const minterm& b) { return a &= b; }

    /// The bits that either minterm has. Throws `std::invalid_argument` if the widths differ.
    friend constexpr minterm operator|(minterm a, const minterm& b) { return a |= b; }

    /// The minterm of the same width in which every bit has the other value.
    friend constexpr minterm operator~(minterm term) noexcept {
        term.number_ ^= term.width_ == 0 ? 0 : ~std::uint64_t{0} >> (64 - term.width_);
        return term;
    }

    /// The word as `width()` binary digits, with the top bit first: "110".
    std::string binary() const {
        std::array<char, detail::max_minterm_width> buffer; // NOLINT(*-member-init)
        return std::string(digits_in(buffer));
    }

    /// The letter m followed by the number: "m6".
    std::string name() const { return std::string("m").append(std::to_string(number_)); }

    /// The minterm as a product such as "ABC'". A is the top bit, and `'` marks a 0. After Z, the
    /// names are A1, B1 and so on. A minterm of width 0 gives "1".
    std::string product() const {
        std::array<char, std::size_t{3} * detail::max_minterm_width> text; // NOLINT(*-member-init)
        char* end = text.data();
        for (int index = 0; index != width(); ++index) {
            end = detail::write_default_name(end, index);
            *end = '\'';
            end += (*this)[width() - 1 - index] ? 0 : 1;
        }
        return width_ == 0 ? std::string("1") : std::string(text.data(), end);
    }

    /// The minterm as a product with your own variable names, the top bit's name first, as in
    /// `product({"req", "ack", "busy"}, " & ")`. `separator` stands between the variables. Throws
    /// `std::invalid_argument` unless there are `width()` names.
    template <detail::name_list Names = detail::braced_names>
    std::string product(Names&& names, std::string_view separator = {}) const {
        return detail::product_of(
            binary(), detail::checked_names("minterm::product", names, width()), separator);
    }

    friend auto operator<=>(const minterm&, const minterm&) = default;

    /// Prints the binary digits.
    friend std::ostream& operator<<(std::ostream& out, const minterm& term) {
        std::array<char, detail::max_minterm_width> buffer; // NOLINT(*-member-init)
        return out << term.digits_in(buffer);
    }

    /// Reads one token of binary digits, as `parse` does. For any other token it sets `failbit`,
    /// and leaves `term` as it was. `eof()` is then false, so that a bad last token is not taken
    /// for the end of the input.
    friend std::istream& operator>>(std::istream& in, minterm& term) {
        std::string token;
        while (token.empty() && in >> token) {
            token.erase(0, token.starts_with("\xef\xbb\xbf") ? 3 : 0); // A byte-order mark.
        }
        if (in) {
            if (token.size() <= detail::max_minterm_width &&
                token.find_first_not_of("01") == token.npos) {
                term = parse(token);
            } else {
                in.clear(std::ios_base::failbit);
            }
        }
        return in;
    }

private:
    friend detail::minterm_access;

    /// Writes the binary digits to the end of `buffer`, four at a time.
    std::string_view digits_in(std::array<char, detail::max_minterm_width>& buffer) const {
        constexpr const char* nibbles =
            "0000000100100011010001010110011110001001101010111100110111101111";
        char* const end = buffer.data() + buffer.size();
        for (std::ptrdiff_t bit = 0; bit < width_; bit += 4) {
            std::char_traits<char>::copy(end - bit - 4, nibbles + 4 * (number_ >> bit & 15U), 4);
        }
        return {end - width_, static_cast<std::size_t>(width_)};
    }

    constexpr std::uint64_t mask_of(const char* where, detail::integer auto bit) const {
        if (width_ == 0) {
            detail::fail<std::out_of_range>(where, "bit ", bit, " is outside a minterm of width 0");
        }
        return std::uint64_t{1} << detail::checked<std::out_of_range>(where, "bit", bit, 0,
                                                                      width() - 1);
    }

    constexpr std::uint64_t number_of(const char* where, const minterm& other) const {
        detail::require_same_width(where, width(), other.width());
        return other.number_;
    }

    std::uint64_t number_ = 0;
    /// It leaves no padding on a 64-bit target; see detail/minterm_cells.hpp.
    std::ptrdiff_t width_ = 0;
};

namespace detail {

template <>
inline constexpr bool is_built_in<minterm> = true;

// The views of `members()` and `bits()` have their own bits.

template <>
struct helpers::ownership<cursor_view<member_cursor>>
    : owned_as<cursor_view<member_cursor>, false> {};

template <>
struct helpers::ownership<cursor_view<formula_cursor<bit_formula>>>
    : owned_as<cursor_view<formula_cursor<bit_formula>>, false> {};

template <>
struct printer<minterm> {
    using formatted_type = std::string_view;
    static constexpr std::string_view own_types = "bdxX";

    static std::string text(const minterm& term) { return term.binary(); }

    /// The options are those of a string, with the flag # and the type b, d, x or X.
    static std::string formatted(const minterm& term, std::string options, auto format) {
        const char type = options.find_last_of(own_types) + 1 == options.size() && !options.empty()
                              ? options.back()
                              : 'b';
        options.resize(options.size() - (options.ends_with(type) ? 1 : 0));
        std::string digits;
        if (options.starts_with('#')) {
            options.erase(0, 1);
            digits = type == 'd' ? std::string() : std::string{'0', type};
        }
        if (type == 'x' || type == 'X') {
            const char* const names = type == 'x' ? "0123456789abcdef" : "0123456789ABCDEF";
            for (int digit = (term.width() + 3) / 4; digit-- != 0;) {
                digits += names[term.number() >> 4 * digit & 15U];
            }
        } else {
            digits += type == 'd' ? describe(term.number()) : text(term);
        }
        return format(digits, options);
    }
};

/// Makes and changes minterms without checks. The number must always fit the width.
struct minterm_access {
    GRAY_DETAIL_INLINE static constexpr minterm make(std::uint64_t number, int width) noexcept {
        minterm term;
        term.number_ = number;
        term.width_ = width;
        return term;
    }

    GRAY_DETAIL_INLINE static constexpr std::uint64_t& number(minterm& term) noexcept {
        return term.number_;
    }
};

} // namespace detail
} // namespace gray

/// Hashes the number and the width of a minterm.
template <>
struct std::hash<gray::minterm> {
    constexpr std::size_t operator()(const gray::minterm& term) const noexcept {
        constexpr std::uint64_t odd = 0x9e3779b97f4a7c15U; // 2^64 divided by the golden ratio.
        const std::uint64_t mixed =
            (term.number() + static_cast<std::uint64_t>(term.width()) * odd) * odd;
        return static_cast<std::size_t>(mixed ^ mixed >> 32U);
    }
};
