// An exception that is caught now and thrown later.
#pragma once

#include <exception>
#include <utility>

namespace gray::detail {

/// Holds an exception, or nothing. It differs from `std::exception_ptr` in two ways: an empty one
/// can exist at compile time, and code that is built without exceptions needs no C++ runtime for
/// it. The layout is the same with and without exceptions, so that one program can mix both.
class saved_exception {
public:
    saved_exception() = default;

    constexpr saved_exception(const saved_exception& other)
        : held_(other.held_ == nullptr ? nullptr : other.held_->copy()) {}

    constexpr saved_exception& operator=(saved_exception other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }

    constexpr ~saved_exception() {
        if (held_ != nullptr) {
            delete held_;
        }
    }

#ifdef __cpp_exceptions
    /// Saves the exception that is being handled. Call it once, inside a `catch` block.
    void save_current() {
        struct current final : holder {
            std::exception_ptr error = std::current_exception();

            holder* copy() const override { return new current(*this); }
            void rethrow() const override { std::rethrow_exception(error); }
        };
        held_ = new current; // NOLINT(bugprone-throw-keyword-missing): it is thrown later
    }
#endif

    constexpr void rethrow_if_saved() const {
        if (held_ != nullptr) {
            held_->rethrow();
        }
    }

private:
    struct holder {
        virtual ~holder() = default;
        virtual holder* copy() const = 0;
        virtual void rethrow() const = 0;
    };

    holder* held_ = nullptr;
};

} // namespace gray::detail
