// The version of gray. meson, CMake and pkg-config report the same numbers.
#pragma once

/// The first number of gray's version, for use in `#if`.
#define GRAY_VERSION_MAJOR 0
/// The second number of gray's version, for use in `#if`.
#define GRAY_VERSION_MINOR 3
/// The third number of gray's version, for use in `#if`.
#define GRAY_VERSION_PATCH 0
