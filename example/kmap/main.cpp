// Shows a Boolean function on a Karnaugh map, and minimises it.
#include "drawing.hpp"
#include "support/cli.hpp"

#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/minimal.hpp>

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: kmap N [MINTERM...] [OPTIONS]
Prints the map of a function of N variables, 0 to 12, and its minimal sum and product.
Lists may have spaces or commas between their items.

  --dont-care LIST   the numbers at which the value does not matter; it runs to the next option
  --names LIST       the variables, the top bit's first; A, B, C and so on by default
  --svg FILE         also draw the map with the groups of the sum, for up to 6 variables
)";

std::vector<std::uint64_t> numbers_in(const std::vector<std::string>& texts, const char* what,
                                      std::uint64_t n) {
    std::vector<std::uint64_t> numbers;
    for (const std::string& part : support::parts_of(texts, ",; \t\n(){}")) {
        numbers.push_back(support::parse_number(what, part, 0, (std::uint64_t{1} << n) - 1));
    }
    return numbers;
}

std::vector<std::string> names_in(const std::vector<std::string>& texts, std::size_t n) {
    constexpr std::size_t longest = 64;
    auto names = support::parts_of(texts, ", ");
    for (std::size_t i = 0; texts.empty() && i != n; ++i) {
        names.emplace_back(1, static_cast<char>('A' + i));
    }
    if (names.size() != n) {
        throw std::invalid_argument("--names must have " + std::to_string(n) +
                                    " names, with commas between, not " +
                                    std::to_string(names.size()));
    }
    for (const std::string& name : names) {
        if (name.size() > longest || !support::is_plain_text(name)) {
            throw std::invalid_argument("each name must be printable UTF-8 of up to " +
                                        std::to_string(longest) + " bytes");
        }
        if (std::ranges::count(names, name) != 1) {
            throw std::invalid_argument("--names has '" + name + "' more than once");
        }
    }
    return names;
}

void minimise(support::arguments& given) {
    const auto path = given.option("--svg");
    const auto name_texts = given.list_option(
        "--names", [](const std::string& text) { return text.find_first_of("0123456789") != 0; });
    const auto dont_cares =
        given.list_option("--dont-care", [](const std::string& /*text*/) { return true; });
    const auto n = given.number("N", 0, 12);
    const auto ones = numbers_in(given.remaining(), "MINTERM", n);
    const gray::truth_table f(n, ones, numbers_in(dont_cares, "--dont-care", n));
    const auto names = names_in(name_texts, static_cast<std::size_t>(n));
    if (path && f.width() > kmap::widest_drawing) {
        throw std::invalid_argument("--svg draws up to " + std::to_string(kmap::widest_drawing) +
                                    " variables, not " + std::to_string(n));
    }

    const auto sum = gray::minimal_sum(f);
    if (path) {
        kmap::draw(f, sum.terms, names).save(*path);
    }
    const auto print = [&names](const char* title, const auto& form) {
        std::cout << title << form.expression(names)
                  << (form.proven_minimal ? "\n" : "  (not proven minimal)\n");
    };
    std::cout << gray::karnaugh_map(n).show(f, names);
    print("Sum of products: ", sum);
    print("Product of sums: ", gray::minimal_product(f));
}

} // namespace

int main(int argc, char** argv) {
    return support::run("kmap", help, argc, argv, minimise);
}
