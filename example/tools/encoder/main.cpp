// A position encoder: position, direction and glitches, from words or from a log.
#include "log_file.hpp"
#include "shaft.hpp"
#include "support/cli.hpp"
#include "support/code_choice.hpp"
#include "word_reader.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: encoder [OPTIONS] [WORD...]
Reads the words of a position encoder, in decimal, 0x or 0b, and prints the position and direction.
By default they are those of gray::cycle(360): 106 at 0 degrees, then 107, 105, 104, and 362 at 359.
Without words or a file it plays a turn across the wrap, with each kind of glitch.

  --file PATH      read a log instead, or standard input for -
  --column NAME    the log's column, by its name or by its number from 1. A list such as 4,3,2
                   has one column for each bit, the top bit first
  --separator C    what parts the log's cells, where that is in doubt: a character, tab or space
  --binary         words are bare binary, such as 001101010
  --hex            words are bare hex, such as 6A
  --decimal        words are decimal, whatever they look like
  --max-step N     a move of up to N positions between two words is no glitch; 1 by default
  --code NAME      cycle, sequence, long_run, balanced, monotone, single_track or gillham
  --width N        the bits of a word; by default the fewest that serve
  --positions N    360 by default for cycle and single_track; the others have all their words
)";

std::optional<int> base_from(support::arguments& given) {
    std::optional<int> base;
    for (const auto& [flag, its_base] :
         {std::pair{"--binary", 2}, {"--decimal", 10}, {"--hex", 16}}) {
        if (given.flag(flag) && std::exchange(base, its_base)) {
            support::refuse("give only one of --binary, --decimal and --hex");
        }
    }
    return base;
}

std::vector<std::uint64_t> turn_with_glitches(const support::chosen_code& code) {
    const std::uint64_t size = code.words.size();
    const auto at = [&](std::uint64_t position) { return code.words[position % size]; };
    const std::uint64_t top_bit = std::uint64_t{1} << (code.width - 1);
    return {at(size - 2),    at(size - 1), at(0), at(1), at(1),
            at(1) ^ top_bit, at(3),        0,     at(0), at(size - 1)};
}

void follow(support::arguments& given) {
    const auto path = given.option("--file");
    const auto code = support::code_options(given).choose(given.option("--code").value_or("cycle"));
    // Past half a turn, forward could not be told from backward.
    const std::uint64_t farthest = code.wraps() ? code.words.size() / 2 : code.words.size() - 1;
    encoder::shaft shaft(code, given.number_option("--max-step", 1, farthest, 1));
    const encoder::word_format format{code.width, base_from(given)};
    if (path) {
        const encoder::log_options options(*path, given);
        given.finish();
        encoder::log_file log(options, format);
        while (const auto word = log.next()) {
            shaft.read(*word);
        }
        return;
    }
    std::vector<std::uint64_t> words;
    for (encoder::word_reader reader(format); const std::string& text : given.remaining()) {
        words.push_back(reader.read(text));
    }
    for (const std::uint64_t word : words.empty() ? turn_with_glitches(code) : words) {
        shaft.read(word);
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("encoder", help, argc, argv, follow);
}
