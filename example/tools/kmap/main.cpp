// Shows a Boolean function on a Karnaugh map, and minimises it.
#include "drawing.hpp"
#include "function.hpp"
#include "names.hpp"
#include "notation.hpp"
#include "support/cli.hpp"

#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/minimal.hpp>

#include <cstddef>
#include <iostream>
#include <string>

namespace {

constexpr const char* help = R"(Usage: kmap N [FUNCTION] [OPTIONS]
Prints the map of a function of N variables, 0 to 12, and its minimal sum and product.
Lists may have spaces or commas between their items. FUNCTION is one of these:

  0 2 4-6                       its minterms
  000 010 100 101 110           the same in binary, with N digits each
  1 0 1 0 1 1 1 X or 1010111X   its output column of 2^N values, with X for a don't-care. N must be
                                2 or more to tell 0s and 1s from minterms
  'F(x,y,z) = Σm(0, 2) + d(7)'  a textbook's form. The left side and the Σ may be left out
  'ΠM(1, 3)' or 'M(1, 3)'       its maxterms

  --dont-care LIST   the numbers at which the value does not matter; it runs to the next option
  --names LIST       the variables, the top bit's first; A, B, C and so on by default
  --svg FILE         also draw the map with the groups of the sum, for up to 6 variables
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
    const auto written = kmap::notation_of(given.remaining());
    const auto f = kmap::function_of(written, kmap::dont_cares_in(dont_cares), n);
    const auto names = names_from(name_texts, written, n);
    if (path && f.width() > kmap::widest_drawing) {
        support::refuse("--svg draws up to ", kmap::widest_drawing, " variables, not ", n);
    }

    const auto sum = gray::minimal_sum(f);
    if (path) {
        kmap::draw(f, sum.terms, names).save(*path);
    }
    const auto print = [&names](const char* title, const auto& form) {
        std::cout << title << names.in([&form](const auto& each) { return form.expression(each); })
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
