// A lazy, single-pass range written as a coroutine, which can yield whole ranges and recurse.
#pragma once

#include <gray/base/error.hpp>
#include <gray/coroutines/detail/promise.hpp>
#include <gray/coroutines/elements_of.hpp>
#include <gray/ranges/drive.hpp>
#include <gray/ranges/iterator.hpp>
#include <gray/ranges/share.hpp> // Its pipe operators serve every range of ours.

#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace gray {

/// The return type of a coroutine that yields `T`s, read as `const T&`. With `T&` it lends its
/// objects, and with `T&&` it hands them over. Nothing runs before `begin()`, and exceptions come
/// out of `begin()` or `++`. Leading parameters `std::allocator_arg_t, Allocator` place the frame.
///
/// Like a container, and unlike a view, it can be piped by name without being moved.
template <class T>
    requires std::is_object_v<std::remove_reference_t<T>> && (!std::is_volatile_v<T>)
class [[nodiscard]] generator {
    struct cursor;

public:
    using value_type = std::remove_cvref_t<T>;
    using reference = std::conditional_t<std::is_reference_v<T>, T, const T&>;
    using iterator = detail::iterator<cursor>;
    using difference_type = std::int64_t;
    using promise_type = typename detail::promise_of<generator, reference>::promise;

    /// Has no elements.
    generator() = default;

    generator(generator&& other) noexcept
        : root_(std::exchange(other.root_, nullptr)), moved_(std::exchange(other.moved_, true)) {}
    generator& operator=(generator&& other) noexcept {
        generator taken(std::move(other));
        std::swap(root_, taken.root_);
        moved_ = taken.moved_;
        return *this;
    }
    generator(const generator&) = delete;
    generator& operator=(const generator&) = delete;

    ~generator() {
        if (root_ != nullptr) {
            root_->destroy();
        }
    }

    /// Runs to the first element. Throws `std::logic_error` the second time, or after a move.
    iterator begin() {
        start("generator::begin");
        cursor first{root_};
        if (root_ != nullptr) {
            first.refill();
        }
        return iterator(first);
    }

    iterator end() const noexcept { return {}; }

private:
    friend promise_type;

    explicit generator(promise_type& root) noexcept : root_(&root) {}

    void start(const char* where) {
        if (moved_) {
            detail::fail<std::logic_error>(where, "the generator has been moved from");
        }
        if (root_ != nullptr && std::exchange(root_->started_, true)) {
            detail::fail<std::logic_error>(where, "a generator can be started only once");
        }
    }

    promise_type* hand_over() {
        start("elements_of");
        moved_ = true;
        return std::exchange(root_, nullptr);
    }

    /// Walks the block last yielded by itself, so that the hot loop needs two registers.
    struct cursor {
        using category = std::input_iterator_tag;

        promise_type* root = nullptr;
        detail::block<std::remove_reference_t<reference>> ahead{};

        reference read() const noexcept { return static_cast<reference>(*ahead.first); }
        const volatile void* position() const { return ahead.last; }

        void next() {
            if (++ahead.first == ahead.last) [[unlikely]] {
                refill();
            }
        }

        /// Only the end can follow a single-pass iterator, so there is no limit to look for.
        GRAY_DETAIL_INLINE bool drive(const cursor& end, auto f) {
            for (; position() != end.position(); refill()) {
                if (!detail::drive_block<reference>(ahead.first, ahead.last, f)) {
                    return false;
                }
            }
            return true;
        }

        void refill() {
            ahead = {}; // An exception leaves the iterator at the end.
            // Assigned straight from the call, g++ 12 drops the store above as a dead one.
            const auto pulled = root->pull();
            ahead = {pulled.first, pulled.last};
        }
    };

    promise_type* root_ = nullptr;
    bool moved_ = false;
};

} // namespace gray
