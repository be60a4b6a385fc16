// Room for a user's value in an iterator, which must have a default and an assignment even where
// the value has neither.
#pragma once

#include <gray/base/compiler.hpp>

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// An optional that is assigned by making its value anew.
template <class T>
struct reconstructing_optional : std::optional<T> {
    using std::optional<T>::optional;

    reconstructing_optional() = default;
    reconstructing_optional(const reconstructing_optional&) = default;
    reconstructing_optional(reconstructing_optional&&) = default;

    constexpr reconstructing_optional& operator=(reconstructing_optional other) {
        this->reset();
        if (other) {
            this->emplace(std::move(*other));
        }
        return *this;
    }
};

/// A user's own assignment is never called: it may write through a reference.
template <class T>
using movable_box = std::conditional_t<std::is_trivially_copy_assignable_v<T>, std::optional<T>,
                                       reconstructing_optional<T>>;

/// An optional that belongs to one object: a copy or a move starts without the value.
template <class T>
struct non_propagating_cache : std::optional<T> {
    non_propagating_cache() = default;
    constexpr non_propagating_cache(const non_propagating_cache& /*other*/) noexcept
        : std::optional<T>() {}
    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment)
    constexpr non_propagating_cache& operator=(const non_propagating_cache& /*other*/) noexcept {
        this->reset();
        return *this;
    }
};

/// `assign` a value, and `get` it later.
template <class T>
struct semiregular_box {
    movable_box<T> value{};

    constexpr void assign(auto&& given) { value.emplace(std::forward<decltype(given)>(given)); }
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): it is read only once assigned
    constexpr const T& get() const { return *value; }
};

template <std::semiregular T>
struct semiregular_box<T> {
    T value = T();

    GRAY_DETAIL_INLINE constexpr void assign(auto&& given) {
        value = std::forward<decltype(given)>(given);
    }
    GRAY_DETAIL_INLINE constexpr const T& get() const { return value; }
};

} // namespace gray::detail
