// Counts the subsets that fit a knapsack, on all cores. Usage: long_search [ITEMS [FILE]]
// Try 40 items. Ctrl-C saves the state to FILE, and the same command then resumes from there.
#include <gray/parallel.hpp>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <unistd.h>
#ifdef _WIN32
#define fsync _commit
#define SIGHUP SIGBREAK
#endif

struct state {
    std::uint64_t items = 0; // This defines the whole search, so it tells searches apart.
    std::uint64_t done = 0;  // The number of parts that have been counted.
    std::uint64_t count = 0;
    auto check() const { return ((items + 1) * 1'000'003 + done) * 998'244'353 + count; }
};

void require(bool holds, const std::string& problem) {
    if (!holds) {
        throw std::runtime_error(problem);
    }
}

// The state first reaches the disk in a new file, which then replaces the old file in one step.
// That step is safe once the folder is on the disk too. Windows cannot open a folder.
void save(const state& now, const std::string& file) {
    const std::string text = std::to_string(now.items) + ' ' + std::to_string(now.done) + ' ' +
                             std::to_string(now.count) + ' ' + std::to_string(now.check()) + '\n';
    std::string fresh = file + ".XXXXXX";
    const int out = mkstemp(fresh.data());
    const bool whole = write(out, text.data(), unsigned(text.size())) == std::ssize(text);
    if (std::error_code ignored; whole && fsync(out) == 0 && close(out) == 0) {
        std::filesystem::rename(fresh, file, ignored);
    }
    require(out >= 0 && !std::filesystem::remove(fresh), "cannot write " + file);
    const std::string place = std::filesystem::absolute(file).parent_path().string();
    const std::unique_ptr<FILE, int (*)(FILE*)> folder(fopen(place.c_str(), "r"), fclose);
    require(!folder || fsync(fileno(folder.get())) == 0, "cannot write " + place);
}

state load(const std::string& file, std::uint64_t items) {
    state old;
    std::uint64_t sum = 0;
    std::ifstream in(file);
    const bool whole = in >> old.items >> old.done >> old.count >> sum && (in >> std::ws).eof();
    require(whole && sum == old.check(), file + " is damaged, or is not a saved search");
    require(old.items == items, file + " is from a search of " + std::to_string(old.items) +
                                    " items, not " + std::to_string(items));
    return old;
}

int main(int argc, char** argv) try {
    const std::string given = argc > 1 ? argv[1] : "22";
    const std::string file = argc > 2 ? argv[2] : "long_search.state";
    const std::uint64_t items = given.size() == 2 ? std::strtoul(given.c_str(), nullptr, 10) : 0;
    require(argc <= 3, "there are too many arguments; the usage is long_search [ITEMS [FILE]]");
    require(items >= 20 && items <= 62, "ITEMS must be from 20 to 62, not '" + given + "'");
    state now = std::filesystem::exists(file) ? load(file, items) : state{items};
    save(now, file); // If the file cannot be written, find out before the search.
    const auto weights = std::views::iota(0, static_cast<int>(items)) |
                         std::views::transform([](int i) { return 1 + i * i % 97; });
    const auto sums = gray::sequence(items) | gray::views::subset_sums(weights);
    const auto count_part = [capacity = 15 * static_cast<int>(items)](const auto& part) {
        return gray::count_if(part, [capacity](int sum) { return sum <= capacity; });
    };

    static std::atomic<bool> interrupted = false;
    const auto stop = +[](int) { interrupted = true; };
    std::signal(SIGINT, stop);
    std::signal(SIGTERM, stop);
    std::signal(SIGHUP, std::signal(SIGHUP, SIG_IGN) == SIG_IGN ? SIG_IGN : stop); // For nohup.
    const auto parts = gray::split(sums, sums.size() >> 20U);
    const auto rest = parts | std::views::drop(static_cast<std::int64_t>(now.done));
    for (const std::uint64_t count : rest | gray::views::parallel_transform(count_part)) {
        now.count += count;
        if (++now.done % 1024 == 1 && isatty(STDERR_FILENO) != 0) {
            std::cerr << "Part " << now.done << " of " << parts.size() << '\r';
        }
        const bool stops = interrupted;
        if (stops || now.done % 65536 == 0 || now.done == parts.size()) {
            save(now, file);
        }
        if (stops) {
            std::cerr << "\nStopped. The state is in " << file << ".\n";
            return 130;
        }
    }
    std::cout << now.count << " of " << sums.size() << " subsets fit the knapsack." << std::endl;
    require(std::cout.good(), "cannot write the result; the state is in " + file);
    std::filesystem::remove(file);
} catch (const std::exception& error) {
    std::cerr << "long_search: " << error.what() << '\n';
    return 2;
}
