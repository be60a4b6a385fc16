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
    /// Older standard libraries leave it out for a single-pass range that has a size.
    template <class Self = View>
        requires std::ranges::forward_range<Self> || std::ranges::sized_range<Self>
    constexpr bool empty() {
        return is_empty(static_cast<Self&>(*this));
    }

    template <class Self = const View>
        requires std::ranges::forward_range<Self> || std::ranges::sized_range<Self>
    constexpr bool empty() const {
        return is_empty(static_cast<Self&>(*this));
    }

    /// Takes any integer type, so that neither `int` nor `std::size_t` draws a warning.
    template <integer I, std::ranges::random_access_range Self = View>
    constexpr decltype(auto) operator[](I index) {
        return static_cast<Self&>(*this).begin()[static_cast<std::int64_t>(index)];
    }

    template <integer I, std::ranges::random_access_range Self = const View>
    constexpr decltype(auto) operator[](I index) const {
        return static_cast<Self&>(*this).begin()[static_cast<std::int64_t>(index)];
    }

private:
    template <class Self>
    static constexpr bool is_empty(Self& self) {
        if constexpr (std::ranges::forward_range<Self>) {
            return self.begin() == self.end();
        } else {
            return std::ranges::size(self) == 0;
        }
    }
};

} // namespace gray::detail
