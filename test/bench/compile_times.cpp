// The time to compile a file that only includes one header.
#include "ratios.hpp"

#include <cstdlib>
#include <string>

void bench::add_compile_times() {
    const auto including = [](const std::string& header) {
        const std::string command =
            COMPILE_COMMAND " -std=c++20 -O2 -c -o /dev/null -x c++ /dev/null -include " + header;
        return measure("compile/" + header, 1, [command](benchmark::State& state) {
            for ([[maybe_unused]] auto iteration : state) {
                require_same_result(std::system(command.c_str()) == 0, command);
            }
        });
    };
    compare(including("gray/gray.hpp"), including("range/v3/all.hpp"), 1.0);
    compare(including("gray/words/encode.hpp"), including("ranges"), 1.0);
}
