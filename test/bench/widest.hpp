// A search that is built with -O3 -march=x86-64-v4. It is in a shared library, so that the linker
// does not mix its instantiations with those of the other benchmarks.
#pragma once

#include <functional>
#include <vector>

namespace bench {

[[gnu::visibility("default")]] std::function<int()>
least_with_widest_vectors(const std::vector<std::vector<int>>& form);

} // namespace bench
