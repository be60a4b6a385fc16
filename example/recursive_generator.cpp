// The reflected Gray code, written as a recursive coroutine.
//
// The n-bit code is the (n-1)-bit code, followed by its mirror image with bit n-1 set.
// gray::generate gives the same words faster. This program shows how to write your own generator.
#include <gray/gray.hpp>

#include <algorithm>
#include <iostream>
#include <stdexcept>
#include <string>

// Yields the n-bit code, forwards or backwards, with `prefix` added to each word.
// Take a coroutine's parameters by value, because its body runs after the call has returned.
gray::generator<unsigned> mirror(int n, bool backwards = false, unsigned prefix = 0) {
    if (n < 0 || n > 32) {
        throw std::invalid_argument("width " + std::to_string(n) + " is outside 0 to 32");
    }
    if (n == 0) {
        co_yield prefix;
        co_return;
    }
    const unsigned top_bit = 1U << (n - 1);
    // elements_of yields all elements of another generator, in O(1) each at any depth.
    co_yield gray::elements_of(mirror(n - 1, false, backwards ? prefix | top_bit : prefix));
    co_yield gray::elements_of(mirror(n - 1, true, backwards ? prefix : prefix | top_bit));
}

int main() {
    for (const auto term : mirror(3) | gray::views::minterms(3)) {
        std::cout << term << '\n';
    }
    const bool same = std::ranges::equal(mirror(10), gray::sequence(10));
    std::cout << "Equal to gray::sequence at 10 bits: " << (same ? "yes" : "no") << '\n';
}
