// A lazy, single-pass range written as a coroutine, which can yield whole ranges and recurse.
#pragma once

#include <gray/base/error.hpp>
#include <gray/coroutines/detail/frame_allocator.hpp>
#include <gray/ranges/access.hpp>
#include <gray/ranges/any_range.hpp>
#include <gray/ranges/iterator.hpp>
#include <gray/ranges/share.hpp> // Its pipe operators serve every range of ours.

#include <concepts>
#include <coroutine>
#include <exception>
#include <memory>
#include <ranges>
#include <span>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace gray {

/// `co_yield elements_of(range)` yields each element of a range or of a nested generator, in O(1)
/// whatever the depth. A contiguous range of the generator's own type is read in place, without a
/// resume; a generator is taken over; any other range costs one frame allocation.
template <detail::input_range R>
class elements_of {
public:
    /// Keeps only a pointer: a temporary lives until the `co_yield` is over.
    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved)
    explicit elements_of(R&& elements) noexcept : range_(std::addressof(elements)) {}

private:
    friend detail::access;

    std::remove_reference_t<R>* range_;
};

template <detail::input_range R>
elements_of(R&&) -> elements_of<R>;

/// The return type of a coroutine that yields `T`s, read as `const T&`. Nothing runs before
/// `begin()`, and exceptions come out of `begin()` or `++`. Leading parameters
/// `std::allocator_arg_t, Allocator` place the frame.
///
/// Like a container, and unlike a view, it can be piped by name without being moved.
template <class T>
    requires std::is_object_v<T> && std::same_as<T, std::remove_cv_t<T>>
class [[nodiscard]] generator {
    struct cursor;

public:
    class promise_type;

    generator(generator&& other) noexcept : root_(std::exchange(other.root_, nullptr)) {}
    generator& operator=(generator&& other) noexcept {
        generator taken(std::move(other));
        std::swap(root_, taken.root_);
        return *this;
    }
    generator(const generator&) = delete;
    generator& operator=(const generator&) = delete;

    /// Innermost frame first, since it may refer to the locals of those around it; in a loop, so
    /// that no depth overflows the stack.
    ~generator() {
        for (promise_type* frame = root_ ? root_->innermost_ : nullptr; frame != nullptr;) {
            std::exchange(frame, frame->outer_)->handle().destroy();
        }
    }

    /// Runs to the first element. Throws `std::logic_error` the second time, or after a move.
    detail::iterator<cursor> begin() {
        start("generator::begin");
        cursor first{root_};
        first.refill();
        return detail::iterator<cursor>(first);
    }

    detail::iterator<cursor> end() const noexcept { return {}; }

private:
    explicit generator(promise_type& root) noexcept : root_(&root) {}

    void start(const char* where) {
        if (root_ == nullptr) {
            detail::fail<std::logic_error>(where, "the generator has been moved from");
        }
        if (std::exchange(root_->started_, true)) {
            detail::fail<std::logic_error>(where, "a generator can be started only once");
        }
    }

    /// Walks the block last yielded by itself, so that the hot loop needs two registers.
    struct cursor {
        using category = std::input_iterator_tag;

        promise_type* root = nullptr;
        const T* current = nullptr; ///< Null at the end.
        const T* block_end = nullptr;

        const T& read() const { return *current; }
        const void* position() const { return block_end; }

        void next() {
            if (++current == block_end) [[unlikely]] {
                refill();
            }
        }

        /// Only the end can follow a single-pass iterator, so there is no limit to look for.
        GRAY_DETAIL_INLINE bool drive(const cursor& last, auto f) {
            for (; block_end != last.block_end; refill()) {
                if (!detail::drive_block(current, block_end, f)) {
                    return false;
                }
            }
            return true;
        }

        void refill() {
            block_end = nullptr; // An exception leaves the iterator at the end.
            const std::span<const T> block = root->pull();
            current = block.data();
            block_end = block.data() + block.size();
        }
    };

    promise_type* root_;
};

template <class T>
    requires std::is_object_v<T> && std::same_as<T, std::remove_cv_t<T>>
class generator<T>::promise_type : public detail::frame_allocator {
    /// Rethrows, at the `co_yield`, what a nested generator let escape.
    struct nested_awaiter : std::suspend_always {
        promise_type* self;
        void await_resume() const { self->rethrow(); }
    };

public:
    generator get_return_object() noexcept { return generator(*this); }
    std::suspend_always initial_suspend() const noexcept { return {}; }
    std::suspend_always final_suspend() const noexcept { return {}; }
    void return_void() const noexcept {}
    void unhandled_exception() noexcept { error_ = std::current_exception(); }
    void await_transform() = delete;

    std::suspend_always yield_value(const T& value) noexcept {
        block_ = {std::addressof(value), 1};
        return {};
    }

    template <class R>
        requires std::convertible_to<std::iter_reference_t<detail::iterator_t<R>>, T> ||
                 std::same_as<detail::value_t<R>, T>
    auto yield_value(elements_of<R> elements) {
        auto& range = detail::access::range(elements);
        if constexpr (std::same_as<std::remove_cvref_t<R>, generator>) {
            return nest(std::move(range));
        } else if constexpr (std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
                             std::same_as<detail::value_t<R>, T>) {
            block_ = {std::ranges::data(range), static_cast<std::size_t>(std::ranges::size(range))};
            return std::suspend_always{};
        } else {
            return nest(each_of(std::addressof(range)));
        }
    }

private:
    friend generator;

    template <class R>
    static generator each_of(R* range) {
        const auto end = detail::end_of(*range);
        for (auto it = detail::begin_of(*range); it != end; ++it) {
            co_yield static_cast<const T&>(*it);
        }
    }

    std::coroutine_handle<promise_type> handle() noexcept {
        return std::coroutine_handle<promise_type>::from_promise(*this);
    }

    /// Takes over the frame, unless the generator has been started.
    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved)
    nested_awaiter nest(generator&& inner) {
        inner.start("elements_of");
        inner_ = std::exchange(inner.root_, nullptr);
        inner_->outer_ = this;
        return {{}, this};
    }

    void rethrow() {
        if (error_) {
            std::rethrow_exception(std::exchange(error_, nullptr));
        }
    }

    /// On the root: runs to the next block that is not empty, or returns a null one at the end.
    /// Frames never resume each other, which would grow the stack in builds without tail calls.
    std::span<const T> pull() {
        while (true) {
            promise_type& frame = *innermost_;
            frame.block_ = {};
            frame.handle().resume();
            if (!frame.block_.empty()) {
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

    std::span<const T> block_;
    promise_type* innermost_ = this; ///< On the root: it owns the chain from here outwards.
    promise_type* outer_ = nullptr;
    promise_type* inner_ = nullptr; ///< Set only between `nest` and the return to `pull`.
    std::exception_ptr error_;
    bool started_ = false;
};

} // namespace gray
