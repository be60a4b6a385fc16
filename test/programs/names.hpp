// A generator whose elements own memory, for programs that are linked from several parts.
#pragma once

#include <gray/coroutines/generator.hpp>

#include <string>

static gray::generator<std::string> names() {
    for (char letter = 'a'; letter != 'd'; ++letter) {
        co_yield std::string(40, letter);
    }
}

[[maybe_unused]] static int count_with_post_increment() {
    int count = 0;
    auto all = names();
    for (auto it = all.begin(); it != all.end(); it++) {
        ++count;
    }
    return count;
}
