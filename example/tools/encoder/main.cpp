// Decodes the words of a position encoder, from arguments or a log, into positions, directions and
// glitches.
#include "options.hpp"
#include "parse_word.hpp"
#include "read_log.hpp"
#include "shaft.hpp"
#include "support/cli.hpp"
#include "support/code_choice.hpp"
#include "support/text.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: encoder [OPTIONS] [WORD...]
Reads the words of a position encoder, and prints the position and direction for each word.
A word is a decimal number, or starts with 0x or 0b. The default code is gray::cycle(360): its words
are 106 at 0 degrees, then 107, 105, 104 and so on, and 362 at 359 degrees.
Without words or a file, it shows a demonstration that passes 0 degrees and has each kind of glitch.
)";

const std::vector<support::option> options{
    {"--file PATH", "Read the words from a log; - means standard input"},
    {"--column NAME",
     "A name in the log's header, a position (the first is 1), or the label\n"
     "before each word, as gray in gray:106. If each bit has its own column,\n"
     "give a list such as 4,3,2 or D2,D1,D0, with the top bit first",
     "--file"},
    {"--by-name", "The numbers in --column are names in the header", "--column"},
    {"--by-position", "The numbers in --column are positions", "--column"},
    {"--one-series", "The words are one series, even if the text before them changes", "--column"},
    {"--first-row LINE", "The line of the log that has the first reading; the first line is 1",
     "--file"},
    {"--separator C", "The character between the log's cells, or the word tab or space", "--file"},
    {"--binary", "Words are binary without a prefix, such as 001101010"},
    {"--hex", "Words are hex without a prefix, such as 6A"},
    {"--decimal", "Words are decimal, even if they look like binary or hex"},
    {"--invert", "The outputs are active low: invert each bit, and print the inverted word"},
    {"--max-step N",
     "A move of up to N positions between two words is no glitch; the default is 1"},
    {"--code NAME", support::code_names},
    support::width_option,
    {"--positions N", "The number of positions of cycle and single_track; the default is 360"}};

std::optional<int> base_from(const support::arguments& given) {
    if (given.flag("--binary") + given.flag("--decimal") + given.flag("--hex") > 1) {
        support::refuse("give only one of --binary, --decimal and --hex");
    }
    const int base = given.flag("--binary") ? 2 : given.flag("--hex") ? 16 : 10;
    return base != 10 || given.flag("--decimal") ? std::optional(base) : std::nullopt;
}

std::optional<char> separator_from(const support::arguments& given) {
    const auto name = given.option("--separator");
    const auto text = name == "tab" ? "\t" : name == "space" ? " " : name;
    if (text && text->size() != 1) {
        support::refuse("--separator must be one character, tab or space, not ",
                        support::in_quotes(*text));
    }
    return text ? std::optional(text->front()) : std::nullopt;
}

encoder::log_options log_options_from(const support::arguments& given,
                                      encoder::word_format format) {
    if (given.flag("--by-name") && given.flag("--by-position")) {
        support::refuse("give only one of --by-name and --by-position");
    }
    return {.format = format,
            .column = given.option("--column"),
            .first_row = given.number_option("--first-row", 1, 1'000'000'000),
            .separator = separator_from(given),
            .by_name = given.flag("--by-name"),
            .by_position = given.flag("--by-position"),
            .one_series = given.flag("--one-series")};
}

std::vector<std::uint64_t> turn_with_glitches(const support::chosen_code& code) {
    const std::uint64_t size = code.words.size();
    const auto at = [&](std::uint64_t position) { return code.words[position % size]; };
    const std::uint64_t top_bit = std::uint64_t{1} << (code.width - 1);
    return {at(size - 2),    at(size - 1), at(0), at(1), at(1),
            at(1) ^ top_bit, at(3),        0,     at(0), at(size - 1)};
}

void follow(support::arguments& given) {
    const auto code = support::choose_code(given.option("--code").value_or("cycle"), given);
    // Beyond half a turn, a forward move would look like a backward move.
    const std::uint64_t farthest = code.wraps ? code.words.size() / 2 : code.words.size() - 1;
    encoder::shaft shaft(code, given.number_option("--max-step", 1, farthest).value_or(1));
    const encoder::word_format format{code.width, base_from(given), given.flag("--invert")};
    if (const auto path = given.option("--file")) {
        given.finish();
        encoder::read_log(*path, log_options_from(given, format),
                          [&shaft](std::uint64_t word) { shaft.read(word); });
        return;
    }
    std::vector<std::uint64_t> words;
    encoder::word_parser parser(format, {},
                                [&words](std::uint64_t word) { words.push_back(word); });
    for (const std::string& text : given.positionals) {
        parser.parse({text});
    }
    parser.finish();
    for (const std::uint64_t word : words.empty() ? turn_with_glitches(code) : words) {
        shaft.read(word);
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("encoder", help, options, argc, argv, follow);
}
