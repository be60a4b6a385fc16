// A plugin that reads `*it++` on a type whose `*it++` its host never reads.
#include "names.hpp"

extern "C" int plugin_reads_the_first_name() {
    auto all = names();
    auto it = all.begin();
    return *it++ == std::string(40, 'a') && *it == std::string(40, 'b') ? 1 : 0;
}
