// The header-only part where Boost.Test cannot go: without exceptions, and on a 32-bit target.
// With any argument it makes an error. Both units include everything, so that they clash if a
// header defines something twice.
#include <gray/gray.hpp>

bool every_part_works(); // In firmware_checks.cpp

int main(int argc, char** /*argv*/) {
    if (argc > 1) {
        return static_cast<int>(gray::sequence(3).at(8));
    }
    return every_part_works() ? 0 : 1;
}
