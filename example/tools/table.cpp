// Prints the n-bit Gray code word by word, in the format of the paper's Fig. 7 or Table 2.
#include "support/cli.hpp"
#include "support/text.hpp"

#include <gray/coroutines/generate.hpp>
#include <gray/views/minterms.hpp>
#include <gray/words/minterm.hpp>

#include <cstdint>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: table N [--minterms] [--from RANK]
Prints the N-bit Gray code, with the bits of one word on each line. N is 0 to 64.
)";

const std::vector<support::option> options{
    {"--minterms", "Print each word in decimal, in binary and as a minterm instead"},
    {"--from RANK", "Start at this position in the code; the first word has rank 0"}};

void print_table(support::arguments& given) {
    const bool as_minterms = given.flag("--minterms");
    const auto n = given.number("N", 0, 64);
    given.finish();
    const std::uint64_t last = n == 0 ? 0 : ~std::uint64_t{0} >> (64 - n);
    const std::uint64_t rank = given.number_option("--from", 0, last).value_or(0);
    const auto digits = static_cast<int>(std::to_string(last).size());

    for (const gray::minterm term : gray::generate(n, rank) | gray::views::minterms(n)) {
        if (as_minterms) {
            std::cout << std::setw(digits) << term.number() << ' ' << term << ' ' << term.name()
                      << '\n';
        } else {
            std::cout << support::joined(term.binary()) << '\n';
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("table", help, options, argc, argv, print_table);
}
