// The loops that gray::bulk replaces, on 32-bit words. plain_loops.cpp is compiled twice.
#pragma once

#include <cstddef>
#include <cstdint>

namespace bench {

struct plain_loops {
    using loop = std::size_t (*)(const std::uint32_t* in, std::uint32_t* out, std::size_t count);

    loop fill;
    loop encode;
    loop decode;
    loop first_violation;
};

extern const plain_loops at_o2;
extern const plain_loops at_o3_native;

} // namespace bench
