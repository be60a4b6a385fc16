#include "heap_meter.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

namespace {

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

/// Each block starts with its size, because `operator delete` does not always receive the size.
constexpr std::size_t header = alignof(std::max_align_t);

std::size_t allocations = 0;
std::size_t held = 0;
std::size_t peak = 0;
std::size_t largest_request = unlimited;

} // namespace

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    if (size > std::min(largest_request, unlimited - header)) {
        return nullptr;
    }
    auto* block = static_cast<char*>(std::malloc(header + size));
    if (block == nullptr) {
        return nullptr;
    }
    std::memcpy(block, &size, sizeof size);
    ++allocations;
    held += size;
    peak = std::max(peak, held);
    return block + header;
}

void* operator new(std::size_t size) {
    void* memory = operator new(size, std::nothrow);
    return memory != nullptr ? memory : throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
    if (memory != nullptr) {
        char* block = static_cast<char*>(memory) - header;
        std::size_t size = 0;
        std::memcpy(&size, block, sizeof size);
        held -= size;
        std::free(block);
    }
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

namespace support {

heap_meter::heap_meter(std::size_t largest)
    : allocations_before_(allocations), bytes_before_(held) {
    peak = held;
    largest_request = largest;
}

heap_meter::~heap_meter() {
    largest_request = unlimited;
}

heap_use heap_meter::used() const {
    return {allocations - allocations_before_, peak - bytes_before_};
}

} // namespace support
