// The module `gray`. It exports everything that <gray/gray.hpp> and <gray/parallel.hpp> declare.
module;

// Every header from outside gray must come first, so that the module does not export it.
// test/programs/builds.py checks that this list is complete.
#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cfloat>
#include <compare>
#include <concepts>
#include <condition_variable>
#include <coroutine>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <functional>
#include <initializer_list>
#include <istream>
#include <iterator>
#include <limits>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <numeric>
#include <optional>
#include <ostream>
#include <ranges>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <thread>
#include <tuple>
#include <type_traits>
#include <unordered_set>
#include <utility>
#include <vector>
#include <version>

#ifdef __linux__
#include <sched.h>
#endif

#ifdef __cpp_lib_format
#include <format>
#endif

#ifndef GRAY_NO_RANGE_V3
#if defined(__apple_build_version__) && !defined(META_NO_STD_FORWARD_DECLARATIONS)
#define META_NO_STD_FORWARD_DECLARATIONS // As in <gray/ranges/detail/range_v3.hpp>.
#endif
#include <range/v3/range/concepts.hpp>
#include <range/v3/range_fwd.hpp>
#endif

export module gray;

#ifdef __clang__
#pragma clang diagnostic ignored "-Winclude-angled-in-module-purview"
#endif

// With this linkage, the names are the same entities as in a file that includes the headers.
export extern "C++" {
#include <gray/gray.hpp>
#include <gray/parallel.hpp>
}

// gray's templates look these names up where they are instantiated, which is in the importer. The
// importer would not see them there unless it included <array>, <coroutine> and so on itself.
export extern "C++" {
    namespace std {
    using std::coroutine_handle;
    using std::coroutine_traits;
    using std::operator==;
    using std::operator<=>;
    } // namespace std
}
