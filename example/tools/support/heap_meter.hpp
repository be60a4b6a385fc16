// Counts what a piece of code allocates. Linking heap_meter.cpp replaces the global allocator with
// a counting one, so nothing escapes the count. For single-threaded programs.
#pragma once

#include <cstddef>
#include <limits>

namespace support {

struct heap_use {
    std::size_t allocations = 0;
    std::size_t peak_bytes = 0; ///< The most that was held at once, beyond what was held before.
};

/// Measures from its construction on; one at a time.
class heap_meter {
public:
    /// While the meter lives, a request for more than `largest` bytes throws `std::bad_alloc`.
    explicit heap_meter(std::size_t largest = std::numeric_limits<std::size_t>::max());
    heap_meter(const heap_meter&) = delete;
    heap_meter& operator=(const heap_meter&) = delete;
    ~heap_meter();

    heap_use used() const;

private:
    std::size_t allocations_before_;
    std::size_t bytes_before_;
};

template <class F>
heap_use heap_use_of(F work) {
    const heap_meter meter;
    work();
    return meter.used();
}

} // namespace support
