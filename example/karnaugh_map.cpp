// Draws the Karnaugh map of a Boolean function, and finds the function's shortest forms.
#include <gray/gray.hpp>

#include <iostream>

int main() {
    // Segment "a" of a seven-segment display is lit for these decimal digits. The inputs 10 to 15
    // never occur, so they are don't-cares.
    const gray::truth_table segment(4, {0, 2, 3, 5, 6, 7, 8, 9}, {10, 11, 12, 13, 14, 15});

    // The rows and columns are in Gray order, so adjacent cells differ in one variable.
    const gray::karnaugh_map map(4);
    std::cout << map << '\n' << map.show(segment) << '\n';

    const auto sum = gray::minimal_sum(segment);
    for (const gray::implicant& term : sum.terms) {
        std::cout << term << " is " << term.product() << '\n';
    }
    std::cout << "Sum of products: " << sum << '\n'
              << "Product of sums: " << gray::minimal_product(segment) << '\n'
              << "With your names: " << sum.expression({"w", "x", "y", "z"}) << '\n';
}
