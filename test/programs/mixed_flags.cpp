// Compiled twice into one program: once with exceptions, and once without.
#include "names.hpp"

#include <cstdio>

int count_without_exceptions();
std::size_t size_without_exceptions();

#ifdef __cpp_exceptions
int main() {
    const bool same_size = sizeof(names().begin()++) == size_without_exceptions();
    std::printf("%d %d %d", count_with_post_increment(), count_without_exceptions(), same_size);
}
#else
int count_without_exceptions() {
    return count_with_post_increment();
}

std::size_t size_without_exceptions() {
    return sizeof(names().begin()++);
}
#endif
