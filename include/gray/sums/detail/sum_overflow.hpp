// Refuses integer weights whose sum or product could overflow.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>

namespace gray::detail {

template <class Sum>
concept signed_integer = integer<Sum> && is_negative(static_cast<Sum>(-1));

/// Follows the most extreme results that a subset of the weights so far can have.
template <integer Sum>
class overflow_guard {
    using magnitude = pattern_t<Sum>;

public:
    explicit overflow_guard(const char* where) : where_(where) {}

    /// An operation such as `std::plus<int>` can be narrower than the weights.
    template <integer Weight>
    void require_fits(Weight weight) const {
        if (!is_word_of_width<Sum>(weight, bits_in<Sum> - (is_negative(weight) ? 0 : 1))) {
            fail<std::invalid_argument>(
                where_, "weight ", weight, " does not fit the ", bits_in<Sum>,
                " bits of the operation's result; give the operation a wider type");
        }
    }

    void add(Sum weight) {
        const bool negative = is_negative(weight);
        magnitude& total = negative ? below_ : above_;
        const auto limit = static_cast<magnitude>(largest + (negative ? 1U : 0U));
        if (size_of(weight) > limit - total) {
            refuse("sum", weight, negative);
        }
        total = static_cast<magnitude>(total + size_of(weight));
    }

    void multiply(Sum weight) {
        // Long multiplication, because not every platform can divide 128-bit numbers.
        magnitude result = 0;
        for (int bit = bits_in<Sum>; weight != 0 && bit-- != 0;) {
            const magnitude addend = test_bit(size_of(weight), bit) ? product_ : magnitude{0};
            if (result > largest / 2 || addend > largest - 2 * result) {
                refuse("product", weight, false);
            }
            result = static_cast<magnitude>(2 * result + addend);
        }
        product_ = weight == 0 ? product_ : result;
    }

private:
    static constexpr auto largest = static_cast<magnitude>(static_cast<magnitude>(~magnitude{0}) >>
                                                           (signed_integer<Sum> ? 1U : 0U));

    static magnitude size_of(Sum weight) {
        const auto bits = static_cast<magnitude>(weight);
        return is_negative(weight) ? static_cast<magnitude>(0U - bits) : bits;
    }

    [[noreturn]] void refuse(const char* result, Sum weight, bool negative) const {
        fail<std::invalid_argument>(where_, "with the weight ", weight, ", a ", result,
                                    " could pass ", static_cast<Sum>(negative ? ~largest : largest),
                                    "; give the weights a wider type");
    }

    const char* where_;
    magnitude above_ = 0;   ///< The sum of the positive weights.
    magnitude below_ = 0;   ///< The same for the negative weights, without its sign.
    magnitude product_ = 1; ///< The product of all weights other than 0, without its sign.
};

} // namespace gray::detail
