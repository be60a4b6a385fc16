# For parents that take gray with FetchContent or add_subdirectory: defines gray::gray and nothing
# else. The tests, the examples and installing are meson's.
cmake_minimum_required(VERSION 3.16...3.25)

file(STRINGS meson.build gray_version REGEX "^  version: ")
string(REGEX MATCH "[0-9.]+" gray_version "${gray_version}")
project(gray VERSION ${gray_version} LANGUAGES CXX)

if(NOT TARGET hwy::hwy AND NOT TARGET hwy)
  find_package(hwy 1.0.3 CONFIG QUIET)
endif()
if(TARGET hwy::hwy OR TARGET hwy)
  add_library(gray src/highway.cpp)
  target_link_libraries(gray PRIVATE $<IF:$<TARGET_EXISTS:hwy::hwy>,hwy::hwy,hwy>)
else()
  add_library(gray src/portable.cpp)
endif()
add_library(gray::gray ALIAS gray)

target_compile_features(gray PUBLIC cxx_std_20)
target_include_directories(gray SYSTEM PUBLIC include PRIVATE src)
set_target_properties(gray PROPERTIES POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION})
# Unoptimised, the kernels are slower than a plain loop.
target_compile_options(gray PRIVATE
  $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<OR:$<CONFIG:>,$<CONFIG:Debug>>>:-O2>)

include(src/gray-range-v3.cmake)
gray_use_range_v3(gray gray_problem)
if(gray_problem)
  message(FATAL_ERROR "${gray_problem}")
endif()
