// What a generator yields in place of a single element.
#pragma once

#include <gray/coroutines/detail/frame_allocator.hpp>
#include <gray/ranges/access.hpp>
#include <gray/ranges/any_range.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace gray {

/// `co_yield elements_of(range)` yields each element of a range or of a nested generator, in O(1)
/// whatever the depth. A contiguous range of the generator's own type is read in place, without a
/// resume; a generator is taken over; any other range costs one frame, which `allocator` places.
template <detail::input_range R, detail::allocator Allocator = std::allocator<std::byte>>
class elements_of {
public:
    /// Keeps only a pointer: a temporary lives until the `co_yield` is over.
    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved)
    explicit elements_of(R&& elements) noexcept : range_(std::addressof(elements)), allocator_() {}

    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved)
    elements_of(R&& elements, Allocator allocator) noexcept
        : range_(std::addressof(elements)), allocator_(std::move(allocator)) {}

private:
    friend detail::access;

    std::remove_reference_t<R>* range_;
    [[no_unique_address]] Allocator allocator_;
};

template <detail::input_range R>
elements_of(R&&) -> elements_of<R>;

template <detail::input_range R, detail::allocator Allocator>
elements_of(R&&, Allocator) -> elements_of<R, Allocator>;

} // namespace gray
