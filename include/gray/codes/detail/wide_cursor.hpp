// The cursors of `wide_sequence`, and arithmetic on its ranks.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/words/mirror.hpp>

#include <iterator>
#include <tuple>

namespace gray::detail {

// A std::bitset has no arithmetic, so carries and borrows ripple through XOR and AND.

template <word P>
constexpr P add(const P& a, const P& b) {
    if constexpr (bit_set<P>) {
        P sum = a;
        for (P carry = b; carry.any(); carry = (~sum & carry) << 1U) {
            sum ^= carry;
        }
        return sum;
    } else {
        return static_cast<P>(a + b);
    }
}

template <word P>
constexpr P subtract(const P& a, const P& b) {
    if constexpr (bit_set<P>) {
        return ~detail::add(~a, b);
    } else {
        return static_cast<P>(a - b);
    }
}

template <word P>
constexpr bool less(const P& a, const P& b) {
    if constexpr (bit_set<P>) {
        for (int bit = bits_in<P> - 1; bit >= 0; --bit) {
            if (test_bit(a, bit) != test_bit(b, bit)) {
                return test_bit(b, bit);
            }
        }
        return false;
    } else {
        return a < b;
    }
}

/// No word is left to mark the end of a full-width code, so the end is the last word and a flag.
template <word W>
struct wide_cursor {
    using category = std::bidirectional_iterator_tag;
    using walk_type = mirror_walk<pattern_t<W>>;

    walk_type walk;
    int width = 0;
    bool past_end = false;

    static constexpr wide_cursor at(const pattern_t<W>& bits, int n) {
        return {walk_type::at(bits), n};
    }

    static constexpr wide_cursor end(int n) {
        wide_cursor last{{}, n, true};
        if (n != 0) {
            last.walk.cross(n - 1);
        }
        return last;
    }

    constexpr W read() const { return static_cast<W>(walk.bits); }
    constexpr auto position() const { return std::tie(past_end, walk.bits); }

    constexpr void next() {
        const int bit = walk.bit_ahead();
        if (bit == width) {
            past_end = true;
        } else {
            walk.cross(bit);
        }
    }

    constexpr void prev() {
        if (past_end) {
            past_end = false;
        } else {
            walk.cross(walk.bit_behind());
        }
    }
};

/// Reads the step that arrives at `at`. Past the code's end that is `closing`; a cyclic walk ends
/// one further, with `closed` set.
template <word W>
struct wide_step_cursor {
    using category = std::bidirectional_iterator_tag;

    wide_cursor<W> at;
    binary_step<W> closing{};
    bool closed = false;

    constexpr binary_step<W> read() const {
        if (at.past_end) {
            return closing;
        }
        const int bit = at.walk.bit_behind();
        return {at.read(), bit, test_bit(at.walk.bits, bit)};
    }

    constexpr auto position() const { return std::tie(closed, at.past_end, at.walk.bits); }

    constexpr void next() {
        closed = at.past_end;
        if (!closed) {
            at.next();
        }
    }

    constexpr void prev() {
        if (!closed) {
            at.prev();
        }
        closed = false;
    }
};

} // namespace gray::detail
