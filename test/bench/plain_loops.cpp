#include "plain_loops.hpp"

namespace bench {
namespace {

using std::size_t;
using std::uint32_t;

size_t fill(const uint32_t* /*in*/, uint32_t* out, size_t count) {
    uint32_t rank = 0;
    for (size_t i = 0; i != count; ++i, ++rank) {
        out[i] = rank ^ (rank >> 1U);
    }
    return count;
}

size_t encode(const uint32_t* in, uint32_t* out, size_t count) {
    for (size_t i = 0; i != count; ++i) {
        out[i] = in[i] ^ (in[i] >> 1U);
    }
    return count;
}

size_t decode(const uint32_t* in, uint32_t* out, size_t count) {
    for (size_t i = 0; i != count; ++i) {
        uint32_t word = in[i];
        word ^= word >> 16U;
        word ^= word >> 8U;
        word ^= word >> 4U;
        word ^= word >> 2U;
        out[i] = word ^ (word >> 1U);
    }
    return count;
}

size_t first_violation(const uint32_t* in, uint32_t* /*out*/, size_t count) {
    for (size_t i = 1; i != count; ++i) {
        const uint32_t change = in[i - 1] ^ in[i];
        if (change == 0 || (change & (change - 1)) != 0) {
            return i - 1;
        }
    }
    return count;
}

} // namespace

const plain_loops PLAIN_LOOPS_NAME{fill, encode, decode, first_violation};

} // namespace bench
