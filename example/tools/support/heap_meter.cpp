#include "heap_meter.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <functional>
#include <new>

namespace {

/// Each block starts with its size, because `operator delete` does not always receive the size.
struct alignas(std::max_align_t) header {
    std::size_t size;
};

std::size_t allocations = 0;
std::size_t held = 0;
std::size_t peak = 0;

} // namespace

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    void* const block = size + sizeof(header) < size ? nullptr : std::malloc(size + sizeof(header));
    if (block == nullptr) {
        return nullptr;
    }
    ++allocations;
    held += size;
    peak = std::max(peak, held);
    return new (block) header{size} + 1;
}

void* operator new(std::size_t size) {
    void* memory = operator new(size, std::nothrow);
    return memory != nullptr ? memory : throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
    if (memory != nullptr) {
        header* const block = static_cast<header*>(memory) - 1;
        held -= block->size;
        std::free(block);
    }
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

support::heap_use support::heap_use_of(const std::function<void()>& work) {
    allocations = 0;
    const std::size_t before = peak = held;
    work();
    return {allocations, peak - before};
}
