// Copies of values that refer to other data: views such as spans, reference wrappers, and tuples of
// references. Whatever gray keeps after its input has advanced is such a copy, because advancing
// may change or free that data.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/parts.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail::helpers {

/// `type` owns a copy of everything that a `T` refers to, and `refers` says whether there is any.
/// A specialisation may have its own `copy(value)`.
template <class T>
struct ownership {
    using type = T;
    static constexpr bool refers = false;
};

/// For a span, this is a vector. For a `std::tie`, it is a tuple of values.
template <class T>
using owned_t = typename ownership<std::remove_cvref_t<T>>::type;

template <class T>
inline constexpr bool is_non_owning =
    std::is_reference_v<T> || ownership<std::remove_cvref_t<T>>::refers;

template <class Owned, bool Refers = true>
struct owned_as {
    using type = Owned;
    static constexpr bool refers = Refers;
};

template <class T>
concept library_view = std::ranges::view<T> || v3::view<T> || borrowed_range<T>;

/// A view that computes its elements, and so refers to nothing.
template <class T>
concept self_contained = is_instance<T, std::ranges::iota_view> || has_parts<T>;

/// A copy of such a type is the whole object.
template <class T>
concept copies_whole =
    std::copy_constructible<T> && (!std::is_polymorphic_v<T> || std::is_final_v<T>);

template <class T>
    requires std::is_class_v<T> && forward_range<T> && (!self_contained<T>) &&
             (!std::same_as<value_t<T>, T>) && std::copy_constructible<value_t<T>> &&
             (library_view<T> || is_non_owning<value_t<T>>)
struct ownership<T> : owned_as<std::vector<owned_t<value_t<T>>>> {};

template <class Character, class Traits>
struct ownership<std::basic_string_view<Character, Traits>>
    : owned_as<std::basic_string<Character, Traits>> {};

template <class T>
struct ownership<std::reference_wrapper<T>>
    : owned_as<std::conditional_t<copies_whole<T>, owned_t<T>, std::reference_wrapper<T>>> {};

template <class A, class B>
struct ownership<std::pair<A, B>>
    : owned_as<std::pair<owned_t<A>, owned_t<B>>, is_non_owning<A> || is_non_owning<B>> {};

template <class... T>
struct ownership<std::tuple<T...>>
    : owned_as<std::tuple<owned_t<T>...>, (is_non_owning<T> || ...)> {};

template <class T, std::size_t N>
struct ownership<std::array<T, N>> : owned_as<std::array<owned_t<T>, N>, is_non_owning<T>> {};

template <class T>
struct ownership<std::optional<T>> : owned_as<std::optional<owned_t<T>>, is_non_owning<T>> {};

/// `std::bitset<N>::reference` cannot be named without its N. So this is the interface that the
/// standard gives it: only its owner can construct it, and its complement is a `bool`.
template <class T>
concept bitset_reference =
    requires(T bit) {
        bit.flip();
        bit = true;
        { ~bit } -> std::same_as<bool>;
    } && std::convertible_to<T, bool> && !std::default_initializable<T> &&
    !std::constructible_from<T, bool>;

template <class T>
concept bit_vector_reference = requires(T bit) {
    bit.flip();
} && std::same_as<T, typename std::vector<dependent_t<bool, T>>::reference>;

template <class T>
    requires bitset_reference<T> || bit_vector_reference<T>
struct ownership<T> : owned_as<bool> {};

/// Returns `from` as a `To`, which is the `owned_t` of its type.
template <class To, class From>
constexpr To owned_copy(From&& from);

/// Replaces the entries of `copy`, and reuses its memory. Some views cannot be read as constants.
template <class Container>
constexpr void copy_entries(auto view, Container& copy) {
    copy.clear();
    for (auto&& entry : view) {
        // NOLINTNEXTLINE(performance-inefficient-vector-operation): not every range has a size
        copy.push_back(detail::owned_copy<typename Container::value_type>(entry));
    }
}

template <class To, class From>
constexpr To owned_copy(From&& from) {
    using plain = std::remove_cvref_t<From>;
    if constexpr (!is_non_owning<plain> || std::same_as<To, plain>) {
        return static_cast<To>(static_cast<From&&>(from));
    } else if constexpr (requires { ownership<plain>::copy(from); }) {
        return ownership<plain>::copy(from);
    } else if constexpr (is_instance<plain, std::reference_wrapper>) {
        return detail::owned_copy<To>(from.get());
    } else if constexpr (is_instance<To, std::optional>) {
        return from ? To(std::in_place, detail::owned_copy<typename To::value_type>(*from)) : To();
    } else if constexpr (requires { std::tuple_size<To>::value; }) {
        return [&from]<std::size_t... Index>(std::index_sequence<Index...>) {
            return To{
                detail::owned_copy<std::tuple_element_t<Index, To>>(std::get<Index>(from))...};
        }(std::make_index_sequence<std::tuple_size_v<To>>{});
    } else if constexpr (input_range<To>) {
        To copy;
        detail::copy_entries(from, copy);
        return copy;
    } else {
        return static_cast<To>(from);
    }
}

template <class T>
inline constexpr bool is_span = is_instance<T, std::basic_string_view>;

template <class T, std::size_t Extent>
inline constexpr bool is_span<std::span<T, Extent>> = true;

template <class T>
inline constexpr bool is_subrange = false;

template <class I, std::ranges::subrange_kind Kind>
inline constexpr bool is_subrange<std::ranges::subrange<I, I, Kind>> = std::contiguous_iterator<I>;

template <class T>
concept from_iterators = requires(owned_t<T>& copy) { T(copy.begin(), copy.end()); };

template <class T>
concept from_pointers = requires(owned_t<T>& copy) { T(copy.data(), copy.data()); };

/// The standard's views that can be constructed to refer to a copy of their entries.
template <class T>
concept rebindable_view = (is_span<T> || is_subrange<T>) && !is_non_owning<value_t<T>> &&
                          (from_pointers<T> || from_iterators<T>);

/// Whether `view_of<T>` can make a `T` that refers to an `owned_t<T>`.
template <class T>
inline constexpr bool is_rebindable = !is_non_owning<T> || rebindable_view<T>;

template <class T>
inline constexpr bool is_rebindable<T&> =
    copies_whole<T> && std::same_as<owned_t<T>, std::remove_const_t<T>>;

template <class T>
inline constexpr bool is_rebindable<std::reference_wrapper<T>> = is_rebindable<T&>;

template <template <class...> class Tuple, class... T>
    requires pair_or_tuple<Tuple<T...>>
inline constexpr bool is_rebindable<Tuple<T...>> = (is_rebindable<T> && ...);

template <class T>
constexpr T view_of(owned_t<T>& copy) {
    if constexpr (pair_or_tuple<T>) {
        return [&copy]<std::size_t... Index>(std::index_sequence<Index...>) {
            return T(detail::view_of<std::tuple_element_t<Index, T>>(std::get<Index>(copy))...);
        }(std::make_index_sequence<std::tuple_size_v<T>>{});
    } else if constexpr (std::is_reference_v<T> || !rebindable_view<T>) {
        return copy;
    } else if constexpr (from_pointers<T>) {
        return T(copy.data(), copy.data() + copy.size());
    } else {
        return T(copy.begin(), copy.end());
    }
}

} // namespace gray::detail::helpers
