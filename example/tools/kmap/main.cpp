// Shows a Boolean function on a Karnaugh map, and minimises it.
#include "drawing.hpp"
#include "function.hpp"
#include "names.hpp"
#include "notation.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/minimal.hpp>

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: kmap N [FUNCTION] [OPTIONS]
Prints the Karnaugh map of a Boolean function of N variables, its minimal sum of products and its
minimal product of sums. N is 0 to 12. Separate the items of a list with spaces or commas.
Write FUNCTION in one of these forms:

  0 2 4-6                       the minterms, which are the inputs for which the output is 1
  000 010 100 101 110           the minterms in binary, with N digits each
  1 0 1 0 1 1 1 X or 1010111X   the output column of the truth table: 2^N values, with the value
                                for minterm 0 first, and X for a don't-care
  0x75                          the truth table in hex; the lowest bit is the value for minterm 0
  'F(x,y,z) = Σm(0, 2) + d(7)'  textbook notation. The left side and the Σ are optional
  'ΠM(1, 3)' or 'M(1, 3)'       the maxterms, which are the inputs for which the output is 0
)";

const std::vector<support::option> options{
    {"--dont-care LIST",
     "The inputs for which the output does not matter. The list continues until\nthe next option",
     nullptr, [](const std::string& /*text*/) { return true; }},
    {"--names LIST", "The names of the variables, top bit first; the default is A, B, C and so on",
     nullptr, kmap::could_be_name},
    {"--svg FILE", "Also draw the map and the groups of the minimal sum, for up to 6 variables"}};

kmap::variables names_from(const kmap::item_list& option, const kmap::notation& function,
                           std::size_t n) {
    auto names = support::parts_of(support::joined(option), ", ");
    if (function.names && !option.empty() && names != *function.names) {
        support::refuse("--names differs from the names before the '='");
    }
    for (char letter = 'A'; option.empty() && names.size() != n; ++letter) {
        names.emplace_back(1, letter);
    }
    return {n, function.names.value_or(names), function.names ? "the left side" : "--names"};
}

void minimise(support::arguments& given) {
    const auto path = given.option("--svg");
    const auto n = static_cast<std::size_t>(given.number("N", 0, 12));
    const auto dont_cares =
        kmap::numbers_in(kmap::dont_cares_in(given.options["--dont-care"]), "--dont-care", n);
    const auto [written, f, from_column] = kmap::parse_function(given.positionals, dont_cares, n);
    const auto names = names_from(given.options["--names"], written, n);
    if (path && f.width() > kmap::widest_drawing) {
        support::refuse("--svg draws up to ", kmap::widest_drawing, " variables, not ", n);
    }

    const auto sum = gray::minimal_sum(f);
    if (path) {
        kmap::draw(f, sum.terms, names).save(*path);
    }
    const auto print = [](const char* title, const auto& form, const std::string& text) {
        std::cout << title << text << (form.proven_minimal ? "\n" : "  (not proven minimal)\n");
    };
    if (from_column) {
        std::cout << f << '\n'; // Some tools write a column in the opposite order.
    }
    std::cout << gray::karnaugh_map(n).show(f, names.on_axes());
    print("Sum of products: ", sum, sum.expression(names.names, names.gap));
    const auto product = gray::minimal_product(f);
    std::string factors = product.expression(names.names, "\n"); // No name has a line break.
    support::replace_all(factors, "\n(", "(");
    support::replace_all(factors, "\n", names.gap);
    print("Product of sums: ", product, factors);
}

} // namespace

int main(int argc, char** argv) {
    return support::run("kmap", help, options, argc, argv, minimise);
}
