// Lets the library read private members of its own classes, which declare `access` a friend.
#pragma once

#include <gray/detail/compiler.hpp>

#include <cstdint>

namespace gray::detail {

struct access {
    GRAY_DETAIL_INLINE static constexpr auto cursor(auto&& it) -> decltype((it.cursor_)) {
        return it.cursor_;
    }
    static constexpr auto ranks(const auto& view) -> decltype((view.ranks_)) { return view.ranks_; }
    static constexpr std::uint64_t rank(const char* where, const auto& view, const auto& element) {
        return view.checked_rank_(where, element);
    }
    static constexpr auto part(const auto& view, std::uint64_t first, std::uint64_t last)
        -> decltype(view.part_(first, last)) {
        return view.part_(first, last);
    }
    static constexpr auto starts_late(const auto& view) -> decltype(view.starts_late_()) {
        return view.starts_late_();
    }
    static constexpr auto restart_period(const auto& view) -> decltype(view.restart_period_()) {
        return view.restart_period_();
    }
    static constexpr auto& input(auto& view) { return view.input_(); }
    static constexpr auto& range(const auto& elements) { return *elements.range_; }
    static constexpr auto& allocator_of(const auto& elements) { return elements.allocator_; }
};

} // namespace gray::detail
