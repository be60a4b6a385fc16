// Shows a Boolean function on a Karnaugh map, and minimises it.
#include "drawing.hpp"
#include "names.hpp"
#include "notation.hpp"
#include "support/cli.hpp"
#include "table_rows.hpp"

#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/minimal.hpp>

#include <cstddef>
#include <iostream>
#include <string>

namespace {

constexpr const char* help = R"(Usage: kmap N [FUNCTION] [OPTIONS]
Prints the Karnaugh map of a Boolean function of N variables, its minimal sum of products and its
minimal product of sums. N is 0 to 12. Separate the items of a list with spaces or commas.
Write FUNCTION in one of these forms:

  0 2 4-6                       the minterms, which are the inputs for which the output is 1
  000 010 100 101 110           the minterms in binary, with N digits each
  1 0 1 0 1 1 1 X or 1010111X   the output column of the truth table, without the inputs: 2^N
                                values, with X for a don't-care. If N is below 2, a column of 0s
                                and 1s can be mistaken for minterms
  'F(x,y,z) = Σm(0, 2) + d(7)'  textbook notation. The left side and the Σ are optional
  'ΠM(1, 3)' or 'M(1, 3)'       the maxterms, which are the inputs for which the output is 0

  --dont-care LIST   the inputs for which the output does not matter. The list continues until the
                     next option
  --names LIST       the names of the variables, top bit first; the default is A, B, C and so on
  --svg FILE         also draw the map and the groups of the minimal sum, for up to 6 variables
)";

kmap::variables names_from(const kmap::item_list& option, const kmap::notation& function,
                           std::size_t n) {
    const auto names = support::parts_of(option, ", ");
    if (function.names && !option.empty() && names != *function.names) {
        support::refuse("--names differs from the names before the '='");
    }
    return function.names    ? kmap::variables(n, *function.names, "the left side")
           : !option.empty() ? kmap::variables(n, names, "--names")
                             : kmap::variables(n);
}

void minimise(support::arguments& given) {
    const auto path = given.option("--svg");
    const auto name_texts = given.list_option("--names", kmap::could_be_name);
    const auto dont_cares =
        given.list_option("--dont-care", [](const std::string& /*text*/) { return true; });
    const auto n = static_cast<std::size_t>(given.number("N", 0, 12));
    const auto arguments = given.remaining();
    const auto [written, f] = kmap::parse_function(arguments, kmap::dont_cares_in(dont_cares), n);
    const auto names = names_from(name_texts, written, n);
    if (path && f.width() > kmap::widest_drawing) {
        support::refuse("--svg draws up to ", kmap::widest_drawing, " variables, not ", n);
    }

    const auto sum = gray::minimal_sum(f);
    if (path) {
        kmap::draw(f, sum.terms, names).save(*path);
    }
    const auto print = [&names](const char* title, const auto& form) {
        std::cout << title
                  << names.format([&form](const auto& each) { return form.expression(each); })
                  << (form.proven_minimal ? "\n" : "  (not proven minimal)\n");
    };
    std::cout << gray::karnaugh_map(n).show(f, names.on_axes());
    print("Sum of products: ", sum);
    print("Product of sums: ", gray::minimal_product(f));
}

} // namespace

int main(int argc, char** argv) {
    return support::run("kmap", help, argc, argv, minimise);
}
