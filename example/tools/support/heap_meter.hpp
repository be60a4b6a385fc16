// Counts the heap allocations of a piece of code. Linking heap_meter.cpp replaces the global
// `operator new` with a version that counts every call. Use it only in single-threaded programs.
#pragma once

#include <cstddef>
#include <limits>

namespace support {

struct heap_use {
    std::size_t allocations = 0;
    std::size_t peak_bytes = 0; ///< The peak heap use, minus the use when measuring began.
};

/// Measures heap use from its construction onwards. Only one meter may exist at a time.
class heap_meter {
public:
    /// While the meter exists, a request for more than `largest` bytes throws `std::bad_alloc`.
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
