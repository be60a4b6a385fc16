// Stops a build on an older standard with a clear first error.
// A compiler carries on after #error, so gray.hpp hides its body behind the macro.
#pragma once

#if __cplusplus >= 202002L || (defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#define GRAY_DETAIL_CXX20
#else
#error "gray needs C++20: compile with -std=c++20 or later (in meson, cpp_std=c++20)"
#endif
