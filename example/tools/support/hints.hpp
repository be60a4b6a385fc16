// Hints are warnings on stderr about input that was accepted and may have been misunderstood.
//
// A hint is buffered until the program ends or waits for input. If the same input is refused before
// that, the user sees only the error message.
#pragma once

#include "text.hpp"

#include <iostream>
#include <string>

namespace support {

inline std::string program_name;
inline std::string pending_hints;

void hint(const printable auto&... doubt) {
    pending_hints += text_of(program_name, ": ", doubt..., '\n');
}

inline void show_hints() {
    if (!pending_hints.empty()) {
        std::cerr << pending_hints;
        pending_hints.clear();
    }
}

} // namespace support
