// The promise type of `generator`.
//
// Nested generators form a chain of coroutine frames. The outermost frame is the *root*. Only the
// innermost frame runs, and the root's `pull` resumes it.
#pragma once

#include <gray/coroutines/detail/frame_allocator.hpp>
#include <gray/coroutines/elements_of.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/any_range.hpp>

#include <concepts>
#include <coroutine>
#include <cstdint>
#include <exception>
#include <iterator>
#include <memory>
#include <ranges>
#include <type_traits>
#include <utility>
#include <version>

namespace gray::detail {

/// Contiguous elements that a coroutine has yielded. Both pointers are null at the end.
template <class T>
struct yielded_block {
    T* first = nullptr;
    T* last = nullptr;
};

/// Counts the blocks of one generator, from 1. It has a type of its own, so that the compiler knows
/// that the stores in a user's loop cannot change it.
enum class block_number : std::uint64_t {};

template <class Generator, class Reference>
class generator_cursor;

/// The promise is a nested class, which keeps the element type out of argument-dependent lookup.
/// That lookup would instantiate `wrap<incomplete>` for elements of type `wrap<incomplete>*`.
template <class Generator, class Reference>
struct promise_of {
    class promise;
};

/// `Generator` owns the frame, and its elements are read as `Reference`.
template <class Generator, class Reference>
class promise_of<Generator, Reference>::promise : public frame_allocator {
    using target = std::remove_reference_t<Reference>;
    using value = std::remove_cv_t<target>;

    static constexpr bool yields_rvalues = std::is_rvalue_reference_v<Reference>;
    static constexpr bool yields_constants = std::same_as<Reference, const value&>;

    /// Rethrows an exception from a nested generator at the `co_yield` that nested it.
    struct nested_awaiter : std::suspend_always {
        promise* self;
        void await_resume() const { self->rethrow(); }
    };

    /// Keeps a copy of a yielded lvalue alive while the coroutine is suspended.
    struct copy_awaiter : std::suspend_always {
        value copy;

        explicit copy_awaiter(const value& original) : copy(original) {}
        void await_suspend(std::coroutine_handle<promise> frame) noexcept {
            frame.promise().set_current(copy);
        }
    };

    /// Whether the range `R` can be yielded as one block.
    template <class R>
    static constexpr bool reads_in_place = !yields_rvalues && requires(R& range) {
        requires std::ranges::contiguous_range<R> && std::ranges::sized_range<R>;
        requires std::same_as<value_t<R>, value>;
        { std::ranges::data(range) } -> std::convertible_to<target*>;
    };

    /// Whether elements that are read as `Given`, and have the value type `Value`, can be yielded.
    template <class Given, class Value>
    static constexpr bool accepts =
        yields_constants
            ? std::convertible_to<Given, value> || std::convertible_to<Given, Reference> ||
                  std::same_as<Value, value>
            : std::convertible_to<Given, Reference> ||
                  (yields_rvalues &&
                   (std::convertible_to<Given, value> ||
                    (std::same_as<Value, value> && std::constructible_from<value, Given>)));

public:
    Generator get_return_object() noexcept { return Generator(*this); }
    std::suspend_always initial_suspend() const noexcept { return {}; }
    std::suspend_always final_suspend() const noexcept { return {}; }
    void return_void() const noexcept {}
    void unhandled_exception() noexcept { error_ = std::current_exception(); }
    void await_transform() = delete;

    std::suspend_always yield_value(Reference element) noexcept {
        set_current(element);
        return {};
    }

    /// Yields a copy of an lvalue, because the reader may move from the element.
    copy_awaiter yield_value(const value& element)
        requires yields_rvalues && std::constructible_from<value, const value&>
    {
        return copy_awaiter(element);
    }

    template <class R, class Allocator>
        requires accepts<std::iter_reference_t<iterator_t<R>>, value_t<R>>
    auto yield_value(elements_of<R, Allocator> elements) {
        auto& range = access::range(elements);
        if constexpr (std::same_as<std::remove_cvref_t<R>, Generator>) {
            return nest(std::move(range));
        } else if constexpr (reads_in_place<R>) {
            target* const first = std::ranges::data(range);
            block_ = {first, first + std::ranges::size(range)};
            return std::suspend_always{};
        } else {
            return nest(
                each_of(std::allocator_arg, access::allocator_of(elements), std::addressof(range)));
        }
    }

#ifdef __cpp_lib_generator
    template <class R, class Allocator>
        requires accepts<std::ranges::range_reference_t<R>, std::ranges::range_value_t<R>>
    auto yield_value(const std::ranges::elements_of<R, Allocator>& elements) {
        return yield_value(elements_of(elements.range, elements.allocator));
    }
#endif

private:
    friend Generator;
    friend generator_cursor<Generator, Reference>;

    /// A generator of the elements of any other range.
    template <class Allocator, class R>
    static Generator each_of(std::allocator_arg_t /*tag*/, Allocator /*source*/, R* range) {
        const auto end = detail::end_of(*range);
        for (auto it = detail::begin_of(*range); it != end; ++it) {
            if constexpr (yields_constants) {
                co_yield static_cast<Reference>(*it);
            } else {
                co_yield *it;
            }
        }
    }

    void set_current(target& element) noexcept {
        block_ = {std::addressof(element), std::addressof(element) + 1};
    }

    std::coroutine_handle<promise> handle() noexcept {
        return std::coroutine_handle<promise>::from_promise(*this);
    }

    /// Takes over the frame of `inner`. Throws if `inner` has already been started.
    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved)
    nested_awaiter nest(Generator&& inner) {
        inner_ = inner.hand_over();
        if (inner_ != nullptr) {
            inner_->outer_ = this;
        }
        return {{}, this};
    }

    void rethrow() {
        if (error_) {
            std::rethrow_exception(std::exchange(error_, nullptr));
        }
    }

    void outdate_iterators() noexcept {
        number_ = block_number{static_cast<std::uint64_t>(number_) + 1};
    }

    /// Called on the root. Runs the coroutines until one yields a block that is not empty, and
    /// returns that block, or a null block at the end. Frames never resume each other, because that
    /// would grow the stack in builds without tail calls.
    yielded_block<target> pull() {
        outdate_iterators();
        while (true) {
            promise& frame = *innermost_;
            frame.block_ = {};
            frame.handle().resume();
            if (frame.block_.first != frame.block_.last) {
                return frame.block_;
            }
            if (frame.inner_ != nullptr) {
                innermost_ = std::exchange(frame.inner_, nullptr);
            } else if (frame.handle().done()) {
                if (&frame == this) {
                    rethrow();
                    return {};
                }
                innermost_ = frame.outer_;
                innermost_->error_ = std::move(frame.error_);
                frame.handle().destroy();
            }
        }
    }

    /// Called on the root. Destroys the innermost frame first, because it may refer to local
    /// variables of the outer frames. It uses a loop, so that deep nesting cannot overflow the
    /// stack.
    void destroy() noexcept {
        for (promise* frame = innermost_; frame != nullptr;) {
            std::exchange(frame, frame->outer_)->handle().destroy();
        }
    }

    yielded_block<target> block_;
    promise* innermost_ = this; ///< Used only in the root, which owns the whole chain.
    promise* outer_ = nullptr;
    promise* inner_ = nullptr; ///< Set only between `nest` and the return to `pull`.
    std::exception_ptr error_;
    block_number number_{};
    bool started_ = false;
};

} // namespace gray::detail
