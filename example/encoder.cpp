// A position encoder: position, direction and glitches, from words or from a log.
#include "support/cli.hpp"
#include "support/code_choice.hpp"
#include "support/table_file.hpp"

#include <gray/algorithms/displacement.hpp>
#include <gray/words/hamming.hpp>

#include <charconv>
#include <cstdint>
#include <iostream>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: encoder [OPTIONS] [WORD...]
Reads the words of a position encoder, given in decimal, and prints the position and direction.
By default they are those of gray::cycle(360): 106 at 0 degrees, then 107, 105, 104, and 362 at 359.
Without words or a file it plays a turn across the wrap, with each kind of glitch.

  --file PATH      read a log instead, or standard input for -. Its words are decimal, 0x or 0b
  --column NAME    the log's column, by its name or by its number from 1
  --binary         the log's words are bare binary, such as 001101010
  --code NAME      cycle, sequence, long_run, balanced, monotone, single_track or gillham
  --width N        the bits of a word; by default the fewest that serve
  --positions N    360 by default for cycle and single_track; the others have all their words
)";

class shaft {
public:
    explicit shaft(support::chosen_code code) : code_(std::move(code)) {}

    /// A glitch leaves the angle where it was. A far reading that the next one bears out is no
    /// glitch but a move that was missed, and the shaft follows it.
    void read(std::uint64_t word) {
        std::cout << word << ": ";
        const auto doubted = std::exchange(doubted_, std::nullopt);
        const auto position = code_.words.try_rank(word);
        if (!position) {
            std::cout << "glitch, no position has this word\n";
            return;
        }
        const char* motion = last_ ? motion_between(*last_, word) : "start";
        if (motion == nullptr && doubted && motion_between(*doubted, word) != nullptr) {
            motion = "found again";
        }
        if (motion != nullptr) {
            print(*position) << ", " << motion << '\n';
            last_ = word;
            return;
        }
        // One changed bit is not enough: a word has such a neighbour for each bit, and only two are
        // next to it on the disc.
        const int changed = gray::hamming(last_.value_or(0), word);
        if (changed == 1) {
            std::cout << "glitch, one bit changed but jumps to ";
            print(*position) << '\n';
        } else {
            std::cout << "glitch, " << changed << " bits changed\n";
        }
        doubted_ = word;
    }

private:
    std::ostream& print(std::uint64_t position) const {
        if (code_.name == "gillham") {
            return std::cout << 100 * static_cast<int>(position) - 1200 << " feet";
        }
        return code_.words.size() == 360 ? std::cout << position << " degrees"
                                         : std::cout << "position " << position;
    }

    const char* motion_between(std::uint64_t from, std::uint64_t to) const {
        const auto rank = [this](std::uint64_t word) {
            return static_cast<std::int64_t>(code_.words.rank(word));
        };
        const std::int64_t moved =
            code_.wraps() ? gray::displacement(code_.words, from, to) : rank(to) - rank(from);
        return moved == 0 ? "at rest" : moved == 1 ? "forward" : moved == -1 ? "backward" : nullptr;
    }

    support::chosen_code code_;
    std::optional<std::uint64_t> last_; ///< The last word that was believed.
    std::optional<std::uint64_t> doubted_;
};

struct word_format {
    int width = 0;
    bool binary = false;

    std::uint64_t largest() const { return ~std::uint64_t{0} >> (64 - width); }

    std::uint64_t parse(std::string_view cell, const support::text_line& line) const {
        std::string_view digits = cell.substr(cell.starts_with('+') ? 1 : 0);
        const auto drop = [&digits](const char* prefix) {
            const bool found = support::same_but_for_case(digits.substr(0, 2), prefix);
            digits.remove_prefix(found ? 2 : 0);
            return found;
        };
        const int base = drop("0x") ? 16 : drop("0b") || binary ? 2 : 10;
        std::uint64_t word = 0;
        const auto [stop, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), word, base);
        if (error == std::errc::invalid_argument || stop != digits.data() + digits.size()) {
            line.refuse(support::in_quotes(cell) +
                        (binary ? " is not a binary number" : " is not a number"));
        }
        if (base == 10 && word > 1 && std::cmp_equal(digits.size(), width) &&
            digits.find_first_not_of("01") == std::string_view::npos) {
            line.refuse(support::in_quotes(cell) +
                        " looks like bare binary; if it is, give --binary");
        }
        if (error != std::errc{} || word > largest()) {
            line.refuse(support::in_quotes(cell) + " is outside 0 to " + std::to_string(largest()));
        }
        return word;
    }
};

void follow_log(shaft& encoder, const std::string& path, const std::optional<std::string>& column,
                word_format format) {
    const bool by_number = column && column->find_first_not_of("0123456789") == std::string::npos;
    const std::uint64_t number =
        by_number ? support::parse_number("--column", *column, 1, 65536) : 0;
    support::table_file log(path, by_number ? std::nullopt : column);
    const auto index = by_number ? static_cast<std::size_t>(number - 1) : log.named_column();
    // Between spaces, a cell that is missing or has a space in it would shift the others.
    const bool strict = log.separator() == ' ';
    std::size_t columns = log.header_cells();
    bool any = false;
    for (; log.next(); any = true) {
        const std::size_t count = log.cells().size();
        const auto refuse = [&](const std::string& why) {
            log.line().refuse(std::to_string(count) + (count == 1 ? " column" : " columns") + why);
        };
        columns = columns == 0 && strict ? count : columns;
        if (!column && count != 1) {
            refuse("; choose one with --column");
        }
        if (columns != 0 && (strict ? count != columns : count > columns)) {
            refuse(" where there should be " + std::to_string(columns));
        }
        if (index >= count) {
            refuse(", so column " + std::to_string(index + 1) + " has no word");
        }
        encoder.read(format.parse(log.cells()[index], log.line()));
    }
    if (!any) {
        throw std::invalid_argument(support::in_quotes(path) + " has no readings");
    }
}

void follow(support::arguments& given) {
    const auto path = given.option("--file");
    const auto code = support::code_options(given).choose(given.option("--code").value_or("cycle"));
    shaft encoder(code);
    word_format format{code.width};
    if (path) {
        const auto column = given.option("--column");
        format.binary = given.flag("--binary");
        given.finish();
        follow_log(encoder, *path, column, format);
        return;
    }
    std::vector<std::uint64_t> words;
    while (!given.empty()) {
        words.push_back(given.number("WORD", 0, format.largest()));
    }
    if (words.empty()) {
        const std::uint64_t size = code.words.size();
        const auto at = [&](std::uint64_t position) { return code.words[position % size]; };
        words = {at(size - 2), at(size - 1),
                 at(0),        at(1),
                 at(1),        at(1) ^ (format.largest() / 2 + 1),
                 at(3),        0,
                 at(0),        at(size - 1)};
    }
    for (const std::uint64_t word : words) {
        encoder.read(word);
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("encoder", help, argc, argv, follow);
}
