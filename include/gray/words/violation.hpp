// What counts as a bad step, and the record of one.
#pragma once

#include <gray/base/text.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray {

struct rules {
    bool cyclic = false;      ///< Also check from the last element to the first, given two or more.
    bool at_most_one = false; ///< Accept a repeated element, as a sampled sensor gives.
};

/// Step `index` goes from element `index` to the next.
template <std::copy_constructible T>
struct violation {
    std::uint64_t index = 0;
    T from{};
    T to{};
    int distance = 0;

    friend bool operator==(const violation&, const violation&) = default;
};

/// For elements without a default, where clang would reject the `{}` above.
template <std::copy_constructible T>
    requires(!std::default_initializable<T>)
struct violation<T> {
    std::uint64_t index = 0;
    T from;
    T to;
    int distance = 0;

    friend bool operator==(const violation&, const violation&) = default;
};

namespace detail {

constexpr bool allows(rules chosen, int distance) noexcept {
    return distance == 1 || (distance == 0 && chosen.at_most_one);
}

template <class T>
concept buffer_view =
    std::semiregular<T> && std::ranges::contiguous_range<T> && std::ranges::borrowed_range<T>;

} // namespace detail

/// For elements such as spans. Where the input reuses its buffer, `from` and `to` show copies that
/// live as long as this record or a copy of it.
template <detail::buffer_view T>
struct violation<T> {
    std::uint64_t index = 0;
    T from{};
    T to{};
    int distance = 0;
    /// Not part of the value. A vector, because an empty one may exist at compile time.
    std::vector<std::shared_ptr<const void>> owners{};

    friend constexpr bool operator==(const violation& a, const violation& b)
        requires std::equality_comparable<T>
    {
        return a.index == b.index && a.from == b.from && a.to == b.to && a.distance == b.distance;
    }

    /// Structured bindings see four members, as in any other violation.
    template <std::size_t Member, class Self>
        requires std::same_as<std::remove_cvref_t<Self>, violation>
    friend constexpr auto&& get(Self&& self) {
        auto& member = std::get<Member>(std::tie(self.index, self.from, self.to, self.distance));
        if constexpr (std::is_lvalue_reference_v<Self>) {
            return member;
        } else {
            return std::move(member);
        }
    }
};

template <class T>
struct detail::printer<violation<T>> {
    static std::string text(const violation<T>& bad) {
        return detail::concatenate("step ", bad.index, ": ", bad.from, " -> ", bad.to,
                                   ", distance ", bad.distance);
    }
};

} // namespace gray

template <gray::detail::buffer_view T>
struct std::tuple_size<gray::violation<T>> : std::integral_constant<std::size_t, 4> {};

template <std::size_t Member, gray::detail::buffer_view T>
struct std::tuple_element<Member, gray::violation<T>>
    : std::tuple_element<Member, std::tuple<std::uint64_t, T, T, int>> {};
