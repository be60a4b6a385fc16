// Command-line handling that all the tools share: arguments, --help, hints, errors and exit codes.
#pragma once

#include "text.hpp"

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace support {

struct option {
    std::string usage; ///< "--stripes" for a flag, and "--svg FILE" for an option with a value.
    std::string help;
    const char* needs = nullptr; ///< An earlier option, without which this option is refused.
    /// Set only for a list. It tells whether a further argument still belongs to the list.
    bool (*continues)(const std::string&) = nullptr;
};

/// The parsed command line. All values are text, because CLI11 would read the number 010 as 8.
struct arguments {
    std::map<std::string, std::vector<std::string>> options;
    std::vector<std::string> positionals;

    bool flag(const std::string& name) const { return options.contains(name); }
    std::optional<std::string> option(const std::string& name) const {
        return flag(name) ? std::optional(options.at(name).front()) : std::nullopt;
    }
    std::optional<std::uint64_t> number_option(const std::string& name, std::uint64_t low,
                                               std::uint64_t high) const {
        const auto text = option(name);
        return text ? std::optional(parse_number(name, *text, low, high)) : std::nullopt;
    }

    /// Removes the first positional argument, and returns it as a number.
    std::uint64_t number(const std::string& what, std::uint64_t low, std::uint64_t high) {
        if (positionals.empty()) {
            refuse(what, " is missing: give a number from ", low, " to ", high, ", or --help");
        }
        const std::uint64_t value = parse_number(what, positionals.front(), low, high);
        positionals.erase(positionals.begin());
        return value;
    }

    /// Throws `std::invalid_argument` if a positional argument remains.
    void finish() const {
        if (!positionals.empty()) {
            refuse("unexpected argument ", in_quotes(positionals.front()), "; try --help");
        }
    }
};

/// Tells the user on stderr about a part of the input that was left out. The text is kept until
/// `flush_output` or the end of the run, so that a refusal of the same input is the only message.
void hint(const std::string& text);
void flush_output();

/// Runs `body` and returns the exit status. --help prints `help` above the options. Bad input gives
/// one line on stderr and status 2. A failed write or any other error gives status 1. It is not an
/// error if the reading process closes the pipe early, as `head` does.
int run(const char* name, const char* help, const std::vector<option>& options, int argc,
        char** argv, const std::function<void(arguments&)>& body);

} // namespace support
