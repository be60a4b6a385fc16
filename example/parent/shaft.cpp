// Decodes a capture from a shaft encoder, then prints the first positions.
#include <gray/gray.hpp>

#include <cstdint>
#include <iostream>
#include <ranges>
#include <vector>

int main() {
    std::vector<std::uint16_t> capture{0, 1, 3, 2, 6, 7, 5, 4};
    gray::bulk::decode(capture, capture);
    for (const auto position : capture | std::views::take(5)) {
        std::cout << position;
    }
    std::cout << '\n';
}
