// What makes a class of ours a view to both range libraries.
#pragma once

#include <gray/base/word_types.hpp>
#include <gray/ranges/range_v3.hpp>

#include <cstdint>
#include <ranges>

namespace gray::detail {

template <class View>
// NOLINTNEXTLINE(bugprone-crtp-constructor-accessibility): views default their constructors
struct view_base : std::ranges::view_interface<View>, v3::view_base {
    /// Takes any integer type, so that neither `int` nor `std::size_t` draws a warning.
    template <integer I, std::ranges::random_access_range Self = View>
    constexpr decltype(auto) operator[](I index) {
        return static_cast<Self&>(*this).begin()[static_cast<std::int64_t>(index)];
    }

    template <integer I, std::ranges::random_access_range Self = const View>
    constexpr decltype(auto) operator[](I index) const {
        return static_cast<Self&>(*this).begin()[static_cast<std::int64_t>(index)];
    }
};

} // namespace gray::detail
