// A product term: the minterms that agree on some variables.
#pragma once

#include <gray/base/error.hpp>
#include <gray/base/text.hpp>
#include <gray/logic/detail/names.hpp>

#include <bit>
#include <cstdint>
#include <string>

namespace gray {
namespace detail {

/// The numbers that have `value` in the bits of `fixed`.
struct cube {
    unsigned fixed = 0;
    unsigned value = 0;

    friend bool operator==(const cube&, const cube&) = default;
};

} // namespace detail

class implicant {
public:
    /// The term "1" of width 0.
    implicant() = default;

    /// For `prime_implicants`. A template, so that no braced list makes one.
    constexpr implicant(std::same_as<detail::cube> auto cube, int width)
        : cube_(cube), width_(width) {}

    constexpr int width() const noexcept { return width_; }

    /// The count of variables in the product.
    constexpr int literals() const noexcept { return std::popcount(cube_.fixed); }

    /// False for a number of more than `width()` bits.
    constexpr bool covers(detail::integer auto number) const noexcept {
        return detail::is_between(number, 0, (1U << width_) - 1) &&
               (static_cast<unsigned>(number) & cube_.fixed) == cube_.value;
    }

    /// "-0-0", the top bit first.
    std::string pattern() const {
        std::string digits;
        for (int bit = width_; bit-- != 0;) {
            digits += (cube_.fixed >> bit & 1U) == 0   ? '-'
                      : (cube_.value >> bit & 1U) == 0 ? '0'
                                                       : '1';
        }
        return digits;
    }

    /// "B'D'", with names as for `minterm`.
    std::string product() const {
        return detail::product_of(pattern(), detail::default_names(width_));
    }

    /// Throws `std::invalid_argument` unless there are `width()` names.
    template <detail::name_list Names = detail::braced_names>
    std::string product(Names&& names) const {
        return detail::product_of(pattern(),
                                  detail::checked_names("implicant::product", names, width_));
    }

    friend bool operator==(const implicant&, const implicant&) = default;

private:
    detail::cube cube_;
    int width_ = 0;
};

/// As a minterm prints its digits.
template <>
struct detail::printer<implicant> {
    static std::string text(const implicant& term) { return term.pattern(); }
};

} // namespace gray
