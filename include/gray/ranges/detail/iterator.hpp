// `detail::iterator<Cursor>`, the library's only iterator class. It wraps a *cursor*, which is a
// small class with the basic operations, and adds all that an iterator needs.
//
// A cursor has these members:
//   category       An iterator tag.
//   read()         Returns the element.
//   next()         Moves to the next element.
//   prev()         Moves back. Only a bidirectional cursor needs it.
//   advance(n)     Moves by n elements. Only a random-access cursor needs it.
//   position()     Returns a value by which iterators are compared. If two such values can be
//                  subtracted, their difference must be the distance between the iterators.
//   value_type     Optional: the type in which to store an element, if `read` returns a proxy.
//   drive(...)     Optional: a faster loop over the elements; see drive.hpp.
//   owns_buffer    Optional: true if `read` refers to a buffer that belongs to this cursor. A
//                  copy of the cursor then keeps its element, even if the range is single pass.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/owned.hpp>
#include <gray/ranges/detail/range_v3.hpp>

#include <compare>
#include <concepts>
#include <cstdint>
#include <iterator>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class Cursor, class Tag>
concept has_category = std::derived_from<typename Cursor::category, Tag>;

template <class Cursor>
using position_t = decltype(std::declval<const Cursor&>().position());

template <class Cursor>
struct cursor_value : std::remove_cvref<decltype(std::declval<const Cursor&>().read())> {};

template <class Cursor>
    requires requires { typename Cursor::value_type; }
struct cursor_value<Cursor> : std::type_identity<typename Cursor::value_type> {};

/// Whether `a - b` is a distance: it compiles, and neither std::ranges nor range-v3 disables it.
template <class A, class B>
concept subtractable =
    requires(const A& a, const B& b) { a - b; } &&
    !std::disable_sized_sentinel_for<std::remove_cvref_t<A>, std::remove_cvref_t<B>> &&
    !v3::disables_difference<std::remove_cvref_t<A>, std::remove_cvref_t<B>>;

namespace helpers {
/// `a - b` as a 64-bit number. Throws if it does not fit. The check is needed because
/// `views::iota` over `std::uint64_t` has a wider difference type, in std::ranges and in range-v3.
template <class A, class B>
constexpr std::int64_t difference(const A& a, const B& b) {
    const auto distance = a - b;
    if constexpr (sizeof(distance) > sizeof(std::int64_t)) {
        constexpr auto limit = std::numeric_limits<std::int64_t>::max();
        if (distance > limit || distance < -limit) {
            fail<std::out_of_range>("views", "distance ",
                                    static_cast<std::uint64_t>(distance > 0 ? distance : -distance),
                                    " is outside 0 to ", limit);
        }
    }
    return static_cast<std::int64_t>(distance);
}
} // namespace helpers

/// The end of a range that is not common. An iterator equals it if `position() == end`.
template <class End>
struct sentinel {
    End end{};
};

/// The result of `->` for an element that is returned by value.
template <class T>
struct arrow_proxy {
    T element;

    constexpr const T* operator->() const { return std::addressof(element); }
};

template <class Cursor>
concept owns_buffer = Cursor::owns_buffer;

template <class I>
using cursor_t = std::remove_cvref_t<decltype(access::cursor(std::declval<I&>()))>;

template <class I>
concept iterator_owns_buffer = owns_buffer<cursor_t<I>>;

/// An element that `it++` can save without a side effect, and without a large stack frame.
template <class Value, class Reference>
concept cheap_to_save = std::is_trivially_copyable_v<Value> && std::copy_constructible<Value> &&
                        std::constructible_from<Value, Reference> && !is_non_owning<Value> &&
                        sizeof(Value) <= 65536; // NOLINT(bugprone-sizeof-expression)

/// The iterator is a nested class, which keeps the cursor's template arguments out of
/// argument-dependent lookup. Otherwise g++ 12 cannot compile `iota(0) | encode | take(3)`: it
/// finds the `==` of `std::unreachable_sentinel_t`, whose constraint then depends on itself.
template <class Cursor>
struct adl_barrier {
    class iterator;

    /// The result of `it++` on a single-pass iterator.
    struct old_element {
        typename cursor_value<Cursor>::type element;

        constexpr const auto& operator*() const& { return element; }
        /// The result is constant, so that `*it++ = x` cannot assign to the copy.
        constexpr std::conditional_t<std::is_class_v<decltype(element)>, const decltype(element),
                                     decltype(element)>
        operator*() const&& {
            return element;
        }
    };
};

template <class Cursor>
class adl_barrier<Cursor>::iterator {
    static constexpr bool is_multi_pass = has_category<Cursor, std::forward_iterator_tag>;
    static constexpr bool is_bidirectional = has_category<Cursor, std::bidirectional_iterator_tag>;
    static constexpr bool is_random_access = has_category<Cursor, std::random_access_iterator_tag>;

public:
    using reference = decltype(std::declval<const Cursor&>().read());
    using value_type = typename cursor_value<Cursor>::type;
    using pointer = std::conditional_t<
        std::is_reference_v<reference>, std::add_pointer_t<reference>,
        std::conditional_t<std::is_class_v<reference>, arrow_proxy<reference>, void>>;
    using difference_type = std::int64_t;
    using iterator_concept = typename Cursor::category;
    // C++17 allows only `input_iterator_tag` here if elements are returned by value. We ignore that
    // rule, as std::vector<bool> does. The parallel algorithms read this tag, and use one thread
    // unless it is random access.
    using iterator_category = iterator_concept;
    using is_gray_iterator = void;

    iterator() = default;
    GRAY_DETAIL_INLINE constexpr explicit iterator(Cursor start) : cursor_(std::move(start)) {}

    /// Constructs the cursor in place. Some cursors are too large to move cheaply.
    GRAY_DETAIL_INLINE constexpr iterator(std::in_place_t /*tag*/, const auto&... arguments)
        : cursor_(arguments...) {}

    // The destructor is forced inline. A call to it, even on the path of an exception, would take
    // the cursor's address and keep the cursor out of registers. Declaring a destructor removes the
    // move operations, so all five members are declared.
    iterator(const iterator&) = default;
    iterator(iterator&&) = default;
    iterator& operator=(const iterator&) = default;
    iterator& operator=(iterator&&) = default;
    GRAY_DETAIL_INLINE ~iterator() = default;

    GRAY_DETAIL_INLINE constexpr reference operator*() const& { return cursor_.read(); }

    /// A reference to the buffer of a temporary iterator would dangle.
    constexpr value_type operator*() const&&
        requires owns_buffer<Cursor>
    {
        return cursor_.read();
    }

    constexpr pointer operator->() const
        requires(!std::is_void_v<pointer>)
    {
        if constexpr (std::is_reference_v<reference>) {
            auto&& element = **this;
            return std::addressof(element);
        } else {
            return {**this};
        }
    }

    constexpr reference operator[](difference_type n) const
        requires is_random_access
    {
        return *(*this + n);
    }

    GRAY_DETAIL_INLINE constexpr iterator& operator++() {
        cursor_.next();
        return *this;
    }

    GRAY_DETAIL_INLINE constexpr auto operator++(int) {
        if constexpr (is_multi_pass || owns_buffer<Cursor>) {
            auto before = *this;
            ++*this;
            return before;
        } else if constexpr (cheap_to_save<value_type, reference>) {
            const old_element before{static_cast<value_type>(**this)};
            ++*this;
            return before;
        } else {
            ++*this;
        }
    }

    constexpr iterator& operator--()
        requires is_bidirectional
    {
        cursor_.prev();
        return *this;
    }

    constexpr iterator operator--(int)
        requires is_bidirectional
    {
        auto before = *this;
        --*this;
        return before;
    }

    constexpr iterator& operator+=(difference_type n)
        requires is_random_access
    {
        cursor_.advance(n);
        return *this;
    }

    constexpr iterator& operator-=(difference_type n)
        requires is_random_access
    {
        return *this += -n;
    }

    friend constexpr iterator operator+(iterator it, difference_type n)
        requires is_random_access
    {
        return it += n;
    }

    friend constexpr iterator operator+(difference_type n, iterator it)
        requires is_random_access
    {
        return it += n;
    }

    friend constexpr iterator operator-(iterator it, difference_type n)
        requires is_random_access
    {
        return it -= n;
    }

    GRAY_DETAIL_INLINE friend constexpr bool operator==(const iterator& a, const iterator& b)
        requires std::equality_comparable<position_t<Cursor>>
    {
        return a.cursor_.position() == b.cursor_.position();
    }

    friend constexpr std::strong_ordering operator<=>(const iterator& a, const iterator& b)
        requires is_random_access
    {
        if (a.cursor_.position() < b.cursor_.position()) {
            return std::strong_ordering::less;
        }
        return a == b ? std::strong_ordering::equal : std::strong_ordering::greater;
    }

    friend constexpr difference_type operator-(const iterator& a, const iterator& b)
        requires subtractable<position_t<Cursor>, position_t<Cursor>>
    {
        return detail::difference(a.cursor_.position(), b.cursor_.position());
    }

    template <class End>
    friend constexpr bool operator==(const iterator& it, const sentinel<End>& last) {
        return it.cursor_.position() == last.end;
    }

    template <subtractable<position_t<Cursor>> End>
    friend constexpr difference_type operator-(const sentinel<End>& last, const iterator& it) {
        return detail::difference(last.end, it.cursor_.position());
    }

    template <subtractable<position_t<Cursor>> End>
    friend constexpr difference_type operator-(const iterator& it, const sentinel<End>& last) {
        return -(last - it);
    }

private:
    friend access;

    Cursor cursor_{};
};

template <class Cursor>
using iterator = typename adl_barrier<Cursor>::iterator;

namespace helpers {
template <class Cursor>
GRAY_DETAIL_INLINE constexpr iterator<Cursor> make_iterator(Cursor start) {
    return iterator<Cursor>(std::move(start));
}
} // namespace helpers

} // namespace gray::detail
