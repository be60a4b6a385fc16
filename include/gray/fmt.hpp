// Prints gray's values through {fmt}, with the options of a string. gray.hpp leaves it out.
#pragma once

#include <gray/base/text.hpp>

#include <fmt/format.h>

template <gray::detail::printable T>
struct fmt::formatter<T> : gray::detail::text_formatter<fmt::formatter<fmt::string_view>> {};
