// How a view keeps the range that it was given. Every holder is default-constructible, as range-v3
// demands, and has get() and `borrowed`.
#pragma once

#include <gray/ranges/any_range.hpp>
#include <gray/ranges/iterator.hpp>
#include <gray/ranges/relay_cursor.hpp>
#include <gray/ranges/slot.hpp>

#include <concepts>
#include <initializer_list>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class R>
class reference_holder {
public:
    static constexpr bool borrowed = true;

    reference_holder() = default;
    constexpr explicit reference_holder(R& range) : range_(std::addressof(range)) {}

    constexpr R& get() const { return *range_; }

private:
    R* range_ = nullptr;
};

/// A view, or a temporary container. A container makes the holder move-only, so that no copy of a
/// view costs more than O(1).
template <class R>
class value_holder {
public:
    static constexpr bool borrowed = borrowed_range<R>;

    constexpr value_holder() {
        if constexpr (std::default_initializable<R>) {
            range_.emplace();
        }
    }
    constexpr explicit value_holder(R range) : range_(std::move(range)) {}

    value_holder(const value_holder&)
        requires copyable_view<R>
    = default;
    value_holder& operator=(const value_holder&)
        requires copyable_view<R>
    = default;
    value_holder(value_holder&&) = default;
    value_holder& operator=(value_holder&&) = default;
    ~value_holder() = default;

    // NOLINTBEGIN(bugprone-unchecked-optional-access): only a placeholder view is empty
    constexpr R& get() { return *range_; }
    constexpr const R& get() const { return *range_; }
    // NOLINTEND(bugprone-unchecked-optional-access)

private:
    std::optional<R> range_;
};

template <class R>
class shared_holder {
public:
    static constexpr bool borrowed = false;

    shared_holder() = default;
    explicit shared_holder(R range) : range_(std::make_shared<R>(std::move(range))) {}

    R& get() const { return *range_; }

private:
    std::shared_ptr<R> range_;
};

/// Keeps a move-only iterator, such as that of std::views::istream, and hands out pointers to it:
/// range-v3 copies iterators freely.
template <class Holder>
class move_only_iterator_holder {
    using base = std::remove_reference_t<decltype(std::declval<Holder&>().get())>;

    using cursor = relay_cursor<iterator_t<base>, true>;

public:
    static constexpr bool borrowed = false;

    move_only_iterator_holder() = default;
    constexpr explicit move_only_iterator_holder(Holder holder) : holder_(std::move(holder)) {}

    constexpr move_only_iterator_holder& get() { return *this; }
    constexpr const move_only_iterator_holder& get() const { return *this; }

    constexpr iterator<cursor> begin() {
        return iterator<cursor>({std::addressof(cache_.emplace(detail::begin_of(holder_.get())))});
    }
    constexpr sentinel<sentinel_t<base>> end() { return {detail::end_of(holder_.get())}; }
    constexpr std::uint64_t size()
        requires sized_range<base>
    {
        return detail::size_of(holder_.get());
    }

private:
    Holder holder_;
    non_propagating_cache<iterator_t<base>> cache_;
};

template <class R>
inline constexpr bool is_initializer_list = false;

template <class T>
inline constexpr bool is_initializer_list<std::initializer_list<T>> = true;

/// A range that a view can keep: any by name, or a temporary that takes its elements with it.
template <class R>
concept holdable_range = input_range<R> && (std::is_lvalue_reference_v<R> ||
                                            (std::constructible_from<std::remove_cvref_t<R>, R> &&
                                             !is_initializer_list<std::remove_cvref_t<R>>));

template <class Holder, class R>
constexpr auto hold_in(R&& range) {
    if constexpr (std::semiregular<iterator_t<R>>) {
        return Holder(std::forward<R>(range));
    } else {
        return move_only_iterator_holder<Holder>(Holder(std::forward<R>(range)));
    }
}

/// Copies a copyable view, refers to anything else by name, and puts other temporaries in `Owner`.
template <template <class> class Owner = value_holder, holdable_range R>
constexpr auto hold(R&& range) {
    using plain = std::remove_cvref_t<R>;
    using holder = std::conditional_t<
        copyable_view<plain>, value_holder<plain>,
        std::conditional_t<std::is_lvalue_reference_v<R>,
                           reference_holder<std::remove_reference_t<R>>, Owner<plain>>>;
    return detail::hold_in<holder>(std::forward<R>(range));
}

} // namespace gray::detail
