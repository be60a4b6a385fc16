// The reducers of `sum_of` for whole numbers; see reduce.hpp.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/detail/text.hpp>
#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/block.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>

namespace gray::detail {

template <class T>
concept whole_number = integer<T> || std::integral<T>;

/// Adds integers without any loss. Only the final sum must fit the result, so the order of the
/// additions does not matter.
template <whole_number T>
class integer_total {
    static constexpr bool is_signed = T(-1) < T(1) && !std::same_as<T, bool>;
    using low_type = std::conditional_t<sizeof(T) <= 8, std::uint64_t, longest_unsigned>;
    using signed_type = std::conditional_t<sizeof(T) <= 8, std::int64_t, longest_signed>;
    using total_type = std::conditional_t<is_signed, signed_type, low_type>;

public:
    GRAY_DETAIL_INLINE constexpr void add(T term) {
        const auto wide = static_cast<total_type>(term); // NOLINT(bugprone-signed-char-misuse)
        add_wide(static_cast<low_type>(wide), is_negative(wide) ? -1 : 0);
    }

    template <class Term>
    static constexpr bool takes_blocks_of = sizeof(T) <= 8;

    GRAY_DETAIL_INLINE void add_block(const auto& terms, auto /*target*/) {
        // The sum of a block of 32-bit numbers cannot overflow, so a longer term is split in two.
        constexpr bool splits = sizeof(T) > 4;
        constexpr std::uint64_t bias = splits && is_signed ? std::uint64_t{1} << 63U : 0;
        std::uint64_t all = 0;
        std::uint64_t tops = 0;
        detail::vector_loop(terms.size, [&](std::size_t index) GRAY_DETAIL_INLINE {
            const auto bits =
                static_cast<std::uint64_t>(static_cast<total_type>(terms[index])) ^ bias;
            all += bits;
            tops += splits ? bits >> 32U : 0;
        });
        if constexpr (splits) {
            add_wide(all - (tops << 32U), 0);
            add_wide(tops << 32U, static_cast<std::int64_t>(tops >> 32U));
            if constexpr (bias != 0) { // Subtract it once for each term.
                add_wide(terms.size % 2 * bias, -static_cast<std::int64_t>((terms.size + 1) / 2));
            }
        } else {
            add_wide(all, is_negative(static_cast<signed_type>(all)) ? -1 : 0);
        }
    }

    integer_total later_part() const { return {}; }
    void merge(const integer_total& later) { add_wide(later.low_, later.high_); }

    /// Throws if the sum does not fit.
    constexpr total_type result(const char* where) const {
        const auto total = static_cast<total_type>(low_);
        if (high_ != (is_negative(total) ? -1 : 0)) {
            constexpr auto largest = static_cast<total_type>(~low_type{0} >> (is_signed ? 1U : 0U));
            const auto exact = [high = high_, low = low_] {
                if constexpr (sizeof(low_type) < sizeof(longest_signed)) {
                    return detail::describe(static_cast<longest_signed>(
                        static_cast<longest_unsigned>(high) << bits_in<low_type> | low));
                } else {
                    return detail::concatenate(high, " * 2^", bits_in<low_type>, " + ", low);
                }
            };
            fail<std::overflow_error>(where, "the sum ", exact, " is outside ",
                                      static_cast<total_type>(~largest), " to ", largest);
        }
        return total;
    }

private:
    GRAY_DETAIL_INLINE constexpr void add_wide(low_type low, std::int64_t high) {
        low_ += low;
        high_ += high + (low_ < low ? 1 : 0);
    }

    low_type low_ = 0;
    std::int64_t high_ = 0; ///< The sum is `high_` * 2^(bits of `low_`) + `low_`.
};

/// Adds durations whose counts are integers. The sum has the type of a term.
template <duration T>
struct duration_total : integer_total<number_t<T>> {
    using counts = integer_total<number_t<T>>;

    GRAY_DETAIL_INLINE constexpr void add(T term) { counts::add(term.count()); }

    GRAY_DETAIL_INLINE void add_block(const auto& terms, auto target) {
        const auto count_of = [](T term) GRAY_DETAIL_INLINE { return term.count(); };
        counts::add_block(detail::mapped(terms, count_of), target);
    }

    duration_total later_part() const { return {}; }

    constexpr T result(const char* where) const {
        const auto total = counts::result(where);
        if (total < T::min().count() || total > T::max().count()) {
            fail<std::overflow_error>(where, "the sum ", total, " is outside ", T::min().count(),
                                      " to ", T::max().count());
        }
        return T(static_cast<number_t<T>>(total));
    }
};

} // namespace gray::detail
