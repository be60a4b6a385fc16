// Finds the floating-point weights that are short decimals. They can be added without rounding, as
// whole numbers of a unit such as 0.01.
#pragma once

#include <gray/detail/real.hpp>

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace gray::detail::helpers {

/// Every whole number below this limit is a `Real`.
template <std::floating_point Real>
inline constexpr std::int64_t exact_limit = std::int64_t{1} << std::numeric_limits<Real>::digits;

template <std::floating_point Real>
struct decimal_limits {
    static constexpr bool is_double = std::numeric_limits<Real>::digits > 24;

    /// 10^d is a `Real` up to this d.
    static constexpr int places = is_double ? 22 : 10;

    /// With more significant digits, almost every number would be a decimal.
    static constexpr int digits = is_double ? 15 : 7;

    /// The limit in a list that also has other weights. A random number rarely passes it.
    static constexpr int digits_among_others = is_double ? 9 : 4;
};

inline constexpr double powers_of_ten[]{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                        1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                        1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/// A weight that is the nearest `Real` to +-`units` / 10^`places`, with as few places as possible.
/// It is a template so that including this header instantiates no vector of it.
template <std::floating_point Real>
struct decimal_weight {
    std::size_t index;
    bool is_negative;
    std::int64_t units;
    int places;

    /// Whether its digits, without zeros at the end, are at most that many.
    constexpr bool has_at_most(int digits) const {
        std::int64_t rest = units;
        for (; rest % 10 == 0; rest /= 10) {
        }
        return static_cast<double>(rest) < powers_of_ten[digits];
    }

    /// Whether it is also a binary fraction, such as 0.25, which needs no unit.
    constexpr bool is_binary() const {
        std::int64_t fives = 1;
        for (int place = 0; place != places; ++place) {
            fives *= 5;
        }
        return units % fives == 0;
    }
};

/// Reads a finite weight other than 0 as a decimal, if it is one.
template <std::floating_point Real>
std::optional<decimal_weight<Real>> as_decimal(std::size_t index, Real weight) {
    using limits = decimal_limits<Real>;
    const Real size = weight < 0 ? -weight : weight;
    // Two decimals of the most digits can have the same nearest `float`, so fewer come first.
    for (const int digits : {limits::digits - 1, limits::digits}) {
        int places = limits::places;
        while (places >= 0 && size * powers_of_ten[places] >= powers_of_ten[digits]) {
            --places;
        }
        if (places < 0) {
            continue;
        }
        auto units = static_cast<std::int64_t>(size * powers_of_ten[places] + 0.5);
        const volatile Real quotient = // The x87 unit must round it.
            static_cast<Real>(units) / static_cast<Real>(powers_of_ten[places]);
        if (quotient == size) {
            for (; places != 0 && units % 10 == 0; --places) {
                units /= 10;
            }
            return decimal_weight<Real>{index, weight < 0, units, places};
        }
    }
    return std::nullopt;
}

/// The first `decimals` that are whole numbers of 10^-`places`, and whose sums stay below the limit
/// in that unit. The result is empty if none of them needs a unit.
template <std::floating_point Real>
std::vector<decimal_weight<Real>> fitting(const std::vector<decimal_weight<Real>>& decimals,
                                          int places) {
    std::vector<decimal_weight<Real>> chosen;
    double room[]{exact_limit<Real>, exact_limit<Real>}; // For each sign.
    bool needs_unit = false;
    for (decimal_weight<Real> each : decimals) {
        if (each.places > places) {
            continue;
        }
        const double units = static_cast<double>(each.units) * powers_of_ten[places - each.places];
        if (double& left = room[each.is_negative ? 1 : 0]; units < left) {
            left -= units;
            needs_unit = needs_unit || !each.is_binary();
            chosen.push_back(
                {each.index, each.is_negative, static_cast<std::int64_t>(units), places});
        }
    }
    return needs_unit ? chosen : std::vector<decimal_weight<Real>>();
}

/// The most short decimals that share a unit, for a list in which not all weights do.
template <std::floating_point Real>
std::vector<decimal_weight<Real>> most_that_fit(std::vector<decimal_weight<Real>> decimals,
                                                const std::vector<Real>& weights) {
    std::erase_if(decimals, [](const decimal_weight<Real>& each) {
        return !each.has_at_most(decimal_limits<Real>::digits_among_others);
    });
    std::vector<decimal_weight<Real>> best;
    if (decimals.size() < 2) { // One decimal alone has no sum to round.
        return best;
    }
    const auto size_of_weight = [&weights](const decimal_weight<Real>& each) {
        return each.is_negative ? -weights[each.index] : weights[each.index];
    };
    // The smallest come first, because they leave the most room.
    std::sort(decimals.begin(), decimals.end(), [&](const auto& a, const auto& b) {
        return size_of_weight(a) != size_of_weight(b) ? size_of_weight(a) < size_of_weight(b)
                                                      : a.index < b.index;
    });
    for (int places = 1; places <= decimal_limits<Real>::places; ++places) {
        if (auto chosen = detail::fitting<Real>(decimals, places); chosen.size() > best.size()) {
            best.swap(chosen);
        }
    }
    return best;
}

/// Each weight is its entry in `units` divided by `divisor`, or its entry in `others`.
template <std::floating_point Real>
struct decimal_split {
    std::vector<Real> units;
    Real divisor = 1;
    std::vector<Real> others{}; ///< It is empty if no weight needs it.
};

/// Converts as many weights as possible to one unit. If none needs that, `units` are the weights.
template <std::floating_point Real>
decimal_split<Real> split_decimals(const std::vector<Real>& weights) {
    const auto counts = [](Real weight) { return weight != 0 && detail::is_finite(weight); };
    std::vector<decimal_weight<Real>> decimals;
    std::size_t counted = 0;
    int places = 0;
    for (std::size_t index = 0; index != weights.size(); ++index) {
        if (counts(weights[index])) {
            ++counted;
            if (const auto found = detail::as_decimal(index, weights[index])) {
                decimals.push_back(*found);
                places = std::max(places, found->places);
            }
        }
    }
    std::vector<decimal_weight<Real>> chosen = detail::fitting<Real>(decimals, places);
    if (chosen.size() != counted) {
        chosen = detail::most_that_fit(std::move(decimals), weights);
    }
    decimal_split<Real> split{weights};
    if (chosen.empty()) {
        return split;
    }
    split.divisor = static_cast<Real>(powers_of_ten[chosen.front().places]);
    if (chosen.size() != counted) {
        split.others = weights;
        std::fill(split.units.begin(), split.units.end(), Real(0));
    }
    for (const decimal_weight<Real>& each : chosen) {
        split.units[each.index] = static_cast<Real>(each.is_negative ? -each.units : each.units);
        if (!split.others.empty()) {
            split.others[each.index] = 0;
        }
    }
    return split;
}

/// Whether no sum of these numbers rounds, so that the order of the additions does not matter.
template <std::floating_point Real>
bool sums_are_exact(const auto& numbers) {
    double totals[]{0, 0}; // For each sign.
    double unit = std::numeric_limits<double>::max();
    for (const Real number : numbers) {
        if (!detail::is_finite(number)) {
            return false;
        }
        if (const std::uint64_t bits = detail::bits_without_sign(number); bits != 0) {
            const auto size = std::bit_cast<double>(bits);
            const bool is_power_of_two = bits << 12U == 0;
            const double lowest_bit =
                is_power_of_two ? size : size - std::bit_cast<double>(bits & (bits - 1));
            unit = std::min(unit, lowest_bit);
            totals[number < 0 ? 1 : 0] += size;
        }
    }
    const double largest = std::max(totals[0], totals[1]);
    return largest / unit < static_cast<double>(exact_limit<Real>) &&
           largest <= std::numeric_limits<Real>::max();
}

} // namespace gray::detail::helpers
