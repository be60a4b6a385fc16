// The position of the best element of a range, found in one pass.
#pragma once

#include <gray/algorithms/for_each.hpp>
#include <gray/base/text.hpp>
#include <gray/ranges/any_range.hpp>
#include <gray/ranges/drive.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

namespace gray {

/// The result of `argmin` and `argmax`: a position in a range, and the key of the element there.
/// It prints as "17 at rank 5".
template <std::movable K>
struct ranked {
    std::uint64_t rank; ///< The position in the range that was searched, counted from 0.
    K value;            ///< The key of the element at that position.

    friend bool operator==(const ranked&, const ranked&) = default;
};

/// Lets you write `ranked{5, 17}` without naming the type of the key.
template <std::movable K>
ranked(std::uint64_t, K) -> ranked<K>;

namespace detail {

template <class K>
struct printer<ranked<K>> {
    static std::string text(const ranked<K>& best) {
        return detail::concatenate(best.value, " at rank ", best.rank);
    }
};

/// A key such as `std::tie(a, b)` is stored as values, because its references could dangle.
template <class T>
struct without_references : std::type_identity<T> {};

template <class T>
using without_references_t = typename without_references<std::remove_cvref_t<T>>::type;

template <class... T>
struct without_references<std::tuple<T...>>
    : std::type_identity<std::tuple<without_references_t<T>...>> {};

template <class A, class B>
struct without_references<std::pair<A, B>>
    : std::type_identity<std::pair<without_references_t<A>, without_references_t<B>>> {};

/// The result of `[]` on a `std::vector<bool>` or a `std::bitset`.
template <std::convertible_to<bool> T>
    requires requires(T bit) { bit.flip(); }
struct without_references<T> : std::type_identity<bool> {};

template <class Key, class R>
using key_result_t = std::remove_cvref_t<std::invoke_result_t<Key&, reference_t<R>>>;

/// The type in which the best key is stored. If the key is the range's own proxy for an element,
/// this is the element's value type.
template <class Key, class R>
using stored_key_t = without_references_t<
    std::conditional_t<std::same_as<key_result_t<Key, R>, std::remove_cvref_t<reference_t<R>>>,
                       value_t<R>, key_result_t<Key, R>>>;

template <class Key, class R>
concept key_for =
    visitor<Key, R> && std::movable<stored_key_t<Key, R>> &&
    std::constructible_from<stored_key_t<Key, R>, std::invoke_result_t<Key&, reference_t<R>>> &&
    requires(const stored_key_t<Key, R>& key) { static_cast<bool>(key < key); };

template <bool Largest, class R, class Key>
GRAY_DETAIL_INLINE constexpr std::optional<ranked<stored_key_t<Key, R>>> find_best(R& range,
                                                                                   Key& key) {
    using stored = stored_key_t<Key, R>;
    auto it = detail::begin_of(range);
    const auto end = detail::end_of(range);
    if (it == end) {
        return std::nullopt;
    }
    std::optional<ranked<stored>> best(ranked<stored>{0, stored(std::invoke(key, *it))});
    std::uint64_t rank = 0;
    const auto consider = [&]<class T>(T&& value) GRAY_DETAIL_INLINE {
        // Copies nothing unless the key has to be converted.
        const stored& candidate =
            static_cast<std::conditional_t<std::same_as<std::remove_cvref_t<T>, stored>,
                                           const stored&, stored>>(value);
        ++rank;
        if (Largest ? best->value < candidate : candidate < best->value) [[unlikely]] {
            // An assignment to a key that is a proxy would overwrite the user's data.
            best.emplace(ranked<stored>{rank, stored(std::forward<T>(value))});
        }
    };
    detail::drive(++it, end, [&]<class T>(T&& element) GRAY_DETAIL_INLINE {
        if constexpr (!std::same_as<Key, std::identity> && needs_own_copy<Key, reference_t<R>, T>) {
            consider(std::invoke(key, reference_t<R>(element)));
        } else {
            consider(std::invoke(key, std::forward<T>(element)));
        }
        return true;
    });
    return best;
}

} // namespace detail

/// The position and the key of the element with the smallest `key(element)`, as a
/// `std::optional<ranked<K>>`, which is empty for an empty range. Keys are compared with `<`, and
/// the first of equal keys wins. It makes one pass, with the loop of `for_each`, and copies only
/// keys. No key may be NaN. A key such as a `std::string_view` must stay valid after the range has
/// advanced.
template <detail::input_range R, detail::key_for<R> Key = std::identity>
[[nodiscard]] GRAY_DETAIL_INLINE constexpr auto argmin(R&& range, Key key = {}) {
    return detail::find_best<false>(range, key);
}

/// The position and the key of the element with the largest `key(element)`, as a
/// `std::optional<ranked<K>>`, which is empty for an empty range. Keys are compared with `<`, and
/// the first of equal keys wins. It makes one pass, with the loop of `for_each`, and copies only
/// keys. No key may be NaN. A key such as a `std::string_view` must stay valid after the range has
/// advanced.
template <detail::input_range R, detail::key_for<R> Key = std::identity>
[[nodiscard]] GRAY_DETAIL_INLINE constexpr auto argmax(R&& range, Key key = {}) {
    return detail::find_best<true>(range, key);
}

} // namespace gray
