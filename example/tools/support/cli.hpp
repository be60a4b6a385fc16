// Command-line handling that all the tools share: arguments, --help, errors and exit codes.
#pragma once

#include "hints.hpp"
#include "platform.hpp"
#include "text.hpp"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <exception>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace support {

inline std::uint64_t parse_number(const std::string& what, const std::string& text,
                                  std::uint64_t low, std::uint64_t high) {
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc{} || stop != end || value < low || value > high) {
        refuse(what, " must be a whole number from ", low, " to ", high, ", not ", in_quotes(text));
    }
    return value;
}

/// Splits each of the `texts` at any of the `separators`, and returns the non-empty parts.
inline std::vector<std::string> parts_of(const std::vector<std::string>& texts,
                                         const char* separators) {
    std::vector<std::string> parts;
    for (const std::string& text : texts) {
        for (std::size_t end = 0, at = 0;
             (at = text.find_first_not_of(separators, end)) != std::string::npos;) {
            end = text.find_first_of(separators, at);
            parts.push_back(text.substr(at, end - at));
        }
    }
    return parts;
}

/// The command-line arguments. Each member function removes the arguments that it reads. Read the
/// options first, then the positional numbers, and then call `finish` to reject any other argument.
class arguments {
public:
    arguments(int argc, char** argv) : rest_(utf8_arguments(argc, argv)) {}

    bool flag(const std::string& name) { return std::erase(rest_, name) != 0; }

    /// The value in `--name VALUE` or `--name=VALUE`.
    std::optional<std::string> option(const std::string& name) {
        for (auto it = rest_.begin(); it != rest_.end(); ++it) {
            if (it->starts_with(name + '=')) {
                return take(it).substr(name.size() + 1);
            }
            if (*it == name) {
                if (it + 1 == rest_.end()) {
                    throw std::invalid_argument(name + " needs a value");
                }
                return take(rest_.erase(it));
            }
        }
        return std::nullopt;
    }

    /// The values after each `--name`. A list ends at the next option, or at the first argument for
    /// which `belongs` returns false.
    template <std::predicate<const std::string&> Test>
    std::vector<std::string> list_option(const std::string& name, Test belongs) {
        std::vector<std::string> values;
        while (true) {
            const auto at =
                std::ranges::find_if(rest_,
                                     [&name](const std::string& each) {
                                         return each == name || each.starts_with(name + '=');
                                     }) -
                rest_.begin();
            const auto first = option(name);
            if (!first) {
                return values;
            }
            values.push_back(*first);
            while (at != std::ssize(rest_) && !rest_.begin()[at].starts_with("--") &&
                   belongs(rest_.begin()[at])) {
                values.push_back(take(rest_.begin() + at));
            }
        }
    }

    /// Returns all remaining arguments. Throws `std::invalid_argument` if one of them is an option.
    std::vector<std::string> remaining() {
        std::vector<std::string> values;
        while (!rest_.empty() && !rest_.front().starts_with("--")) {
            values.push_back(take(rest_.begin()));
        }
        finish();
        return values;
    }

    std::uint64_t number_option(const std::string& name, std::uint64_t low, std::uint64_t high,
                                std::uint64_t fallback) {
        const auto text = option(name);
        return text ? parse_number(name, *text, low, high) : fallback;
    }

    /// Reads the next positional argument as a number. The argument is required unless `fallback`
    /// is given.
    std::uint64_t number(const std::string& what, std::uint64_t low, std::uint64_t high,
                         std::optional<std::uint64_t> fallback = std::nullopt) {
        if (!rest_.empty()) {
            if (rest_.front().starts_with("--")) {
                finish();
            }
            return parse_number(what, take(rest_.begin()), low, high);
        }
        if (!fallback) {
            throw std::invalid_argument(what + " is missing: give a whole number from " +
                                        std::to_string(low) + " to " + std::to_string(high) +
                                        ", or --help");
        }
        return *fallback;
    }

    bool empty() const { return rest_.empty(); }

    void finish() const {
        if (!rest_.empty()) {
            refuse("unexpected argument ", in_quotes(rest_.front()), "; try --help");
        }
    }

private:
    std::string take(std::vector<std::string>::iterator it) {
        std::string text = std::move(*it);
        rest_.erase(it);
        return text;
    }

    std::vector<std::string> rest_;
};

/// Runs `body(arguments)` and returns the exit status. Bad input gives one line on stderr and
/// status 2. A failed write or any other error gives status 1. It is not an error if the reading
/// process closes the pipe early, as `head` does.
template <class Body>
int run(const char* name, const char* help, int argc, char** argv, Body body) {
    prepare_output();
    std::ios::sync_with_stdio(false);
    program_name = name;
    const auto report = [name](const std::string& message, int status) {
        std::cout.exceptions(std::ios::goodbit); // Writing to cerr flushes cout.
        std::cerr << name + (": " + message + '\n');
        return status;
    };
    try {
        std::cout.exceptions(std::ios::badbit | std::ios::failbit);
        arguments given(argc, argv);
        if (given.flag("--help") || given.flag("-h")) {
            std::cout << help;
        } else {
            body(given);
        }
        std::cout.flush();
        show_hints();
        return 0;
    } catch (const std::ios::failure&) {
        const int cause = errno;
        std::cout.exceptions(std::ios::goodbit);
        if (!is_closed_pipe(cause)) {
            return report(text_of("cannot write: ", std::strerror(cause)), 1);
        }
        show_hints();
        return 0;
    } catch (const std::logic_error& error) {
        return report(error.what(), 2);
    } catch (const std::exception& error) {
        return report(error.what(), 1);
    }
}

} // namespace support
