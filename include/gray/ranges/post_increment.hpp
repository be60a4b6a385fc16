// `it++` on a single-pass iterator, whose copy cannot be read once it has moved on.
//
// `*it++` must give the old element, yet a plain `it++` must neither allocate nor throw where
// `++it` would not. So a small element that we make ourselves is copied at once. For any other, the
// step waits until the result of `it++` is read or dropped, or the iterator is used again.
#pragma once

#include <gray/base/error.hpp>
#include <gray/ranges/access.hpp>

#include <concepts>
#include <exception>
#include <optional>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

template <class T>
concept small_value =
    std::is_trivially_copyable_v<T> && std::copy_constructible<T> && sizeof(T) <= 256;

/// The traits cannot tell: a class that holds a vector of `unique_ptr` claims a copy, and has none.
template <class T>
concept surely_copyable =
    small_value<T> || (std::copy_constructible<T> && sizeof(T) <= 256 && requires(T& list) {
        requires small_value<std::ranges::range_value_t<T>>;
        list.shrink_to_fit();
    });

/// A cursor has `calls_user` if its `read()` may run a user's code, which `it++` must not.
template <class Cursor>
concept calls_user = requires { requires Cursor::calls_user; };

template <class I>
inline constexpr bool reading_calls_user = true;

template <class I>
    requires requires(I& it) { access::cursor(it); }
inline constexpr bool reading_calls_user<I> =
    calls_user<std::remove_cvref_t<decltype(access::cursor(std::declval<I&>()))>>;

/// The cursor of an iterator that steps at once.
template <class Cursor, class Value>
class prompt_cursor {
public:
    /// An element, or what reading it threw.
    class earlier {
    public:
        constexpr explicit earlier(Cursor& moving) {
#ifdef __cpp_exceptions
            try {
                value_.emplace(moving.read());
            } catch (...) {
                error_.push_back(std::current_exception());
            }
#else
            value_.emplace(moving.read());
#endif
            moving.next();
        }

        constexpr Value operator*() const {
            if (!value_) {
                std::rethrow_exception(error_.front());
            }
            return *value_;
        }

    private:
        std::optional<Value> value_;
        /// A vector, because an empty one may exist at compile time.
        std::vector<std::exception_ptr> error_;
    };

    prompt_cursor() = default;
    GRAY_DETAIL_INLINE constexpr explicit prompt_cursor(Cursor start) : cursor_(std::move(start)) {}

    GRAY_DETAIL_INLINE constexpr Cursor& get() { return cursor_; }
    GRAY_DETAIL_INLINE constexpr const Cursor& get() const { return cursor_; }

    constexpr auto post_increment() {
        if constexpr (small_value<Value>) {
            return earlier(cursor_);
        } else {
            cursor_.next();
        }
    }

private:
    Cursor cursor_{};
};

/// The cursor of an iterator that may owe a step.
template <class Cursor, class Value>
class owing_cursor {
    /// Constant where the element is lent, so that `*it++ = x` does not write to a copy.
    using copy_type =
        std::conditional_t<std::same_as<decltype(std::declval<const Cursor&>().read()), Value&>,
                           const Value, Value>;

public:
    class earlier {
    public:
        constexpr explicit earlier(owing_cursor& debtor) : debtor_(&debtor) {
            debtor.creditor_ = this;
        }
        earlier(const earlier&) = delete;
        earlier& operator=(const earlier&) = delete;

        // NOLINTNEXTLINE(performance-noexcept-destructor): it throws what `++` would
        GRAY_DETAIL_INLINE constexpr ~earlier() noexcept(false) {
            if (debtor_ == nullptr) {
                return;
            }
#ifdef __cpp_exceptions
            try {
                release().next();
            } catch (...) {
                if (std::uncaught_exceptions() == 0) { // A second one would end the program.
                    throw;
                }
            }
#else
            release().next();
#endif
        }

        constexpr copy_type operator*() && {
            if (debtor_ == nullptr) {
                return kept();
            }
            Cursor& moving = release();
            Value element(moving.read());
            moving.next();
            return element;
        }

        constexpr const Value& operator*() const&
            requires surely_copyable<Value>
        {
            if (debtor_ != nullptr) {
                debtor_->settle();
            }
            return kept();
        }

    private:
        friend owing_cursor;

        GRAY_DETAIL_INLINE constexpr Cursor& release() {
            debtor_->creditor_ = nullptr;
            return std::exchange(debtor_, nullptr)->cursor_;
        }

        /// The iterator is needed before this object has been read.
        constexpr Cursor& keep_and_release() {
            Cursor& moving = release();
            if constexpr (surely_copyable<Value>) {
                value_.emplace(moving.read());
            }
            return moving;
        }

        constexpr std::conditional_t<surely_copyable<Value>, const Value&, Value> kept() const {
            if constexpr (surely_copyable<Value>) {
                if (value_) {
                    return *value_;
                }
            }
            fail<std::logic_error>(
                "iterator", "the result of it++ must be read before the iterator is used again");
        }

        // Both change when the iterator is used, even if this object is constant.
        mutable owing_cursor* debtor_;
        mutable std::optional<std::conditional_t<surely_copyable<Value>, Value, bool>> value_;
    };

    owing_cursor() = default;
    GRAY_DETAIL_INLINE constexpr explicit owing_cursor(Cursor start) : cursor_(std::move(start)) {}
    GRAY_DETAIL_INLINE constexpr owing_cursor(const owing_cursor& other) : cursor_(other.get()) {}
    GRAY_DETAIL_INLINE constexpr owing_cursor(owing_cursor&& other) noexcept
        : cursor_(std::move(other.cursor_)), creditor_(std::exchange(other.creditor_, nullptr)) {
        if (creditor_ != nullptr) {
            creditor_->debtor_ = this;
        }
    }
    GRAY_DETAIL_INLINE constexpr owing_cursor& operator=(owing_cursor other) {
        get() = std::move(other.get());
        return *this;
    }
    GRAY_DETAIL_INLINE constexpr ~owing_cursor() {
        if (creditor_ != nullptr) [[unlikely]] {
            creditor_->keep_and_release();
        }
    }

    GRAY_DETAIL_INLINE constexpr Cursor& get() { return settle(), cursor_; }
    GRAY_DETAIL_INLINE constexpr const Cursor& get() const { return settle(), cursor_; }

    GRAY_DETAIL_INLINE constexpr earlier post_increment() {
        settle();
        return earlier(*this);
    }

private:
    GRAY_DETAIL_INLINE constexpr void settle() const {
        if (creditor_ != nullptr) [[unlikely]] {
            creditor_->keep_and_release().next();
        }
    }

    Cursor cursor_{};
    earlier* creditor_ = nullptr;
};

} // namespace gray::detail
