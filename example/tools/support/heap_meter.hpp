// Counts the heap allocations of a piece of code. Linking heap_meter.cpp replaces the global
// `operator new` with a version that counts every call. Use it only in single-threaded programs.
#pragma once

#include <cstddef>
#include <functional>

namespace support {

struct heap_use {
    std::size_t allocations = 0;
    std::size_t peak_bytes = 0; ///< The peak heap use, minus the use when measuring began.
};

/// Runs and measures `work`. Calls must not be nested.
heap_use heap_use_of(const std::function<void()>& work);

} // namespace support
