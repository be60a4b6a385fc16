// Uses `it++` before, while and after a plugin is loaded. Usage: plugin_host PLUGIN
#include "names.hpp"

#include <cstdio>
#include <dlfcn.h>

int main(int /*count*/, char** arguments) {
    std::printf("%d", count_with_post_increment());
    void* const plugin = dlopen(arguments[1], RTLD_NOW);
    if (plugin == nullptr) {
        return 1;
    }
    const auto read = reinterpret_cast<int (*)()>(dlsym(plugin, "plugin_reads_the_first_name"));
    std::printf(" %d", read());
    std::printf(" %d", count_with_post_increment());
    dlclose(plugin);
    std::printf(dlopen(arguments[1], RTLD_NOW | RTLD_NOLOAD) == nullptr ? " unloaded" : " loaded");
    std::printf(" %d", count_with_post_increment());
}
