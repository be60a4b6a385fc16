// Doubts about an input that is read all the same. They go to stderr.
//
// A hint is held back until the program ends or waits for input, so that a refusal of the same
// input stands alone.
#pragma once

#include "text.hpp"

#include <iostream>
#include <string>

namespace support {

inline std::string program_name;
inline std::string held_hints;

void hint(const printable auto&... doubt) {
    held_hints += text_of(program_name, ": ", doubt..., '\n');
}

inline void show_hints() {
    if (!held_hints.empty()) {
        std::cerr << held_hints;
        held_hints.clear();
    }
}

} // namespace support
