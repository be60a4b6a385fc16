// Allocates coroutine frames, with the user's allocator if the coroutine takes std::allocator_arg.
#pragma once

#include <gray/detail/compiler.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <memory>
#include <new>
#include <utility>

namespace gray::detail {

template <class A>
concept allocator = std::copy_constructible<A> && requires(A source, std::size_t count) {
    typename A::value_type;
    source.deallocate(source.allocate(count), count);
};

/// A base class for promise types. `operator delete` receives only an address and a size. So the
/// allocator is stored after the frame, together with a function that knows its type:
///
///     [ padding ][ frame ][ footer ][ allocator ]
///
/// The compiler does not say which alignment a frame needs. So the padding aligns every frame for
/// the widest vector registers, whatever the allocator does.
class frame_allocator {
public:
    static void* operator new(std::size_t size) { return allocate(std::allocator<unit>{}, size); }

    // Forced inline, because g++ otherwise warns that this template does not match `delete`.
    template <class A, class... Arguments>
    GRAY_DETAIL_ALWAYS_INLINE static void* operator new(std::size_t size, std::allocator_arg_t,
                                                        const A& source, const Arguments&...) {
        return allocate(source, size);
    }

    /// The overload for member functions and lambdas, whose first argument is the object.
    template <class Object, class A, class... Arguments>
    GRAY_DETAIL_ALWAYS_INLINE static void* operator new(std::size_t size, const Object&,
                                                        std::allocator_arg_t, const A& source,
                                                        const Arguments&...) {
        return allocate(source, size);
    }

    static void operator delete(void* frame, std::size_t size) noexcept {
        footer_of(frame, size).release(frame, size);
    }

private:
    struct alignas(__STDCPP_DEFAULT_NEW_ALIGNMENT__) unit {
        std::array<std::byte, __STDCPP_DEFAULT_NEW_ALIGNMENT__> bytes;
    };

    struct footer {
        void (*release)(void* frame, std::size_t size) noexcept;
        unit* memory; ///< What the allocator returned.
    };

    static constexpr std::size_t frame_alignment = 64;

    static constexpr std::size_t units(std::size_t bytes) {
        return (bytes + sizeof(unit) - 1) / sizeof(unit);
    }

    static void* footer_slot(void* frame, std::size_t size) {
        return static_cast<unit*>(frame) + units(size);
    }

    static footer footer_of(void* frame, std::size_t size) {
        return *std::launder(static_cast<footer*>(footer_slot(frame, size)));
    }

    /// Includes padding, in case the allocator needs a stricter alignment than the frame.
    template <class A>
    static constexpr std::size_t allocator_room = sizeof(A) + alignof(A) - 1;

    template <class A>
    static void* allocator_slot(void* frame, std::size_t size) {
        void* slot = static_cast<std::byte*>(footer_slot(frame, size)) + sizeof(footer);
        std::size_t room = allocator_room<A>;
        return std::align(alignof(A), sizeof(A), slot, room);
    }

    template <class A>
    static constexpr std::size_t total_units(std::size_t size) {
        return units(frame_alignment) + units(size) + units(sizeof(footer) + allocator_room<A>);
    }

    template <class A>
    static void release(void* frame, std::size_t size) noexcept {
        A* stored = std::launder(static_cast<A*>(allocator_slot<A>(frame, size)));
        A source(std::move(*stored)); // The allocator is stored in the memory that it will free.
        std::destroy_at(stored);
        source.deallocate(footer_of(frame, size).memory, total_units<A>(size));
    }

    template <class Given>
    static void* allocate(const Given& given, std::size_t size) {
        // This is not a constraint on `operator new`. If that failed, the compiler would silently
        // allocate the frame on the heap.
        static_assert(allocator<Given>,
                      "gray: std::allocator_arg must be followed by an allocator");
        using A = typename std::allocator_traits<Given>::template rebind_alloc<unit>;
        A source(given);
        unit* const memory = source.allocate(total_units<A>(size));
        void* frame = memory;
        std::size_t room = frame_alignment + size;
        std::align(frame_alignment, size, frame, room);
        ::new (footer_slot(frame, size)) footer{&release<A>, memory};
        ::new (allocator_slot<A>(frame, size)) A(std::move(source));
        return frame;
    }
};

} // namespace gray::detail
