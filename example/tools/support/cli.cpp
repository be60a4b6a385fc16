// CLI11 takes long to compile, so no other file includes it.
#include "cli.hpp"
#include "platform.hpp"
#include "text.hpp"

#include <CLI/CLI.hpp>
#include <boost/nowide/args.hpp>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstring>
#include <exception>
#include <functional>
#include <ios>
#include <iostream>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace support {
namespace {

std::string message_prefix;
std::string pending_hints;

/// Returns nothing if the user asked for help.
std::optional<arguments> parse(const char* help, const std::vector<option>& options, int argc,
                               char** argv) {
    const boost::nowide::args in_utf8(argc, argv);
    char** const end_of_options = std::find(argv + 1, argv + argc, std::string_view("--"));
    CLI::App app;
    // The positionals are CLI11's extras, which it leaves alone even if they look like [0,1] or -X.
    app.allow_extras()->allow_windows_style_options(false);
    arguments given;
    std::ptrdiff_t collected = 0;
    const auto collect_extras = [&] {
        for (const auto extras = app.remaining(); collected != std::ssize(extras); ++collected) {
            if (given.positionals.emplace_back(extras.begin()[collected]).starts_with("--")) {
                refuse("unknown option ", in_quotes(given.positionals.back()), "; try --help");
            }
        }
    };
    for (const option& each : options) {
        const auto usage = parts_of(each.usage, " ");
        const auto store = [&, name = usage[0]](const std::vector<std::string>& texts) {
            // CLI11 gives a list every argument up to the next option.
            const auto end = std::find_if_not(texts.begin() + 1, texts.end(), each.continues);
            given.options[name].insert(given.options[name].end(), texts.begin(), end);
            collect_extras();
            given.positionals.insert(given.positionals.end(), end, texts.end());
            return true;
        };
        CLI::Option* const added = app.add_option(usage[0], store, each.help);
        added->option_text(usage.size() == 1 ? " " : usage[1])->type_name("value");
        if (usage.size() == 1) {
            added->expected(0)->take_last()->disable_flag_override();
        } else if (each.continues != nullptr) {
            added->expected(1, -1)->allow_extra_args()->trigger_on_parse();
        }
        if (each.needs != nullptr) {
            added->needs(each.needs);
        }
    }
    try {
        app.parse(static_cast<int>(end_of_options - argv), argv);
    } catch (const CLI::CallForHelp&) {
        CLI::Formatter layout;
        layout.column_width(24);
        std::cout << help << layout.make_groups(&app, CLI::AppFormatMode::Normal);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        refuse(error.what(), "; try --help");
    }
    collect_extras();
    if (end_of_options != argv + argc) {
        given.positionals.insert(given.positionals.end(), end_of_options + 1, argv + argc);
    }
    return given;
}

} // namespace

void hint(const std::string& text) {
    pending_hints += message_prefix + text + '\n';
}

void flush_output() {
    std::cout.flush();
    std::cerr << std::exchange(pending_hints, "");
}

int run(const char* name, const char* help, const std::vector<option>& options, int argc,
        char** argv, const std::function<void(arguments&)>& body) {
    prepare_output();
    std::ios::sync_with_stdio(false);
    message_prefix = text_of(name, ": ");
    const auto fail = [](const std::string& message, int status) {
        pending_hints = message_prefix + message + '\n';
        return status;
    };
    int status = 0;
    try {
        std::cout.exceptions(std::ios::badbit | std::ios::failbit);
        if (auto given = parse(help, options, argc, argv)) {
            body(*given);
        }
        std::cout.flush();
    } catch (const std::ios::failure&) {
        const int code = errno;
        status = is_closed_pipe(code) ? 0 : fail(text_of("cannot write: ", std::strerror(code)), 1);
    } catch (const std::logic_error& error) {
        status = fail(error.what(), 2);
    } catch (const std::exception& error) {
        status = fail(error.what(), 1);
    }
    std::cout.exceptions(std::ios::goodbit);
    flush_output();
    return status;
}

} // namespace support
