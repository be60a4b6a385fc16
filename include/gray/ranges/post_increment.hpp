// `it++` on a single-pass iterator, whose copy cannot be read once it has moved on.
//
// `*it++` must give the old element, yet a plain `it++` must neither allocate nor throw where
// `++it` would not. So an element that is cheap to copy is copied at once. For any other, the step
// waits until the result of `it++` is read or dropped, or the iterator is used again.
#pragma once

#include <gray/base/compiler.hpp>

#include <concepts>
#include <exception>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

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
        if constexpr (std::is_trivially_copyable_v<Value> && std::copy_constructible<Value>) {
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
            if (debtor_ != nullptr) {
                release().next();
            }
        }

        // NOLINTBEGIN(bugprone-unchecked-optional-access): empty only after a read has thrown
        constexpr Value operator*() && { return std::move(**this); }
        constexpr Value& operator*() & {
            collect();
            return value_.value();
        }
        constexpr const Value& operator*() const& {
            if (debtor_ != nullptr) {
                debtor_->get();
            }
            return value_.value();
        }
        // NOLINTEND(bugprone-unchecked-optional-access)

    private:
        friend owing_cursor;

        GRAY_DETAIL_INLINE constexpr Cursor& release() {
            debtor_->creditor_ = nullptr;
            return std::exchange(debtor_, nullptr)->cursor_;
        }

        constexpr void collect() {
            if (debtor_ != nullptr) {
                Cursor& moving = release();
                value_.emplace(moving.read());
                moving.next();
            }
        }

        // Both change when the iterator is used, even if this object is constant.
        mutable owing_cursor* debtor_;
        mutable std::optional<Value> value_;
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
    GRAY_DETAIL_INLINE constexpr ~owing_cursor() { settle(); }

    GRAY_DETAIL_INLINE constexpr Cursor& get() { return settle(), cursor_; }
    GRAY_DETAIL_INLINE constexpr const Cursor& get() const { return settle(), cursor_; }

    GRAY_DETAIL_INLINE constexpr earlier post_increment() {
        settle();
        return earlier(*this);
    }

private:
    GRAY_DETAIL_INLINE constexpr void settle() const {
        if (creditor_ != nullptr) [[unlikely]] {
            creditor_->collect();
        }
    }

    Cursor cursor_{};
    earlier* creditor_ = nullptr;
};

} // namespace gray::detail
