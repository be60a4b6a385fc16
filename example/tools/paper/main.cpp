// Computes the tables, equations and figures of Ahmad and Bait Suwailam's paper.
#include "comparison.hpp"
#include "support/cli.hpp"

#include <gray/gray.hpp>

#include <cstdint>
#include <iomanip>
#include <iostream>
#include <ranges>
#include <string>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: paper [--widest N] [--no-comparison]
Computes Tables 1-4, Eqs. 4-6 and 11-13, both worked examples and Fig. 6 of "A Less Complex
Algorithmic Procedure for Computing Gray Codes". Then it repeats the measurements of Figs. 8-10.
)";

const std::vector<support::option> options{
    {"--widest N", "Compare the methods for n = 2 to N bits; N is 2 to 28, and the default is 24"},
    {"--no-comparison", "Skip the measurements"}};

std::string joined(std::ranges::input_range auto&& numbers, const char* between = " ") {
    const auto as_text = [](auto number) { return support::text_of(number); };
    return support::joined(numbers | std::views::transform(as_text), between);
}

/// Prints the word at `rank` in each code that is long enough, from `widest` bits down to 1 bit.
void print_across(std::uint64_t rank, int widest, bool named) {
    for (int n = widest; n >= 1 && rank < gray::sequence(n).size(); --n) {
        const gray::minterm term = gray::minterms(n)[rank];
        std::cout << "  " << term << (named ? " (" + term.name() + ')' : "");
    }
    std::cout << '\n';
}

void print_tables() {
    std::cout << "Table 1: count, binary, and the codes of 4 bits to 1\n";
    for (std::uint64_t rank = 0; rank != 16; ++rank) {
        std::cout << std::setw(2) << rank << "  " << gray::minterm(rank, 4);
        print_across(rank, 4, false);
    }

    std::cout << "\nTable 2: decimal, and the codes of 5 bits to 1 with their minterms\n";
    for (std::uint64_t rank = 0; rank != 32; ++rank) {
        std::cout << std::setw(2) << gray::encode(rank);
        print_across(rank, 5, true);
    }

    std::cout << "\nTable 3: decimal, code and minterm for 6 bits\n";
    const auto terms = gray::minterms(6);
    for (int row = 0; row != 32; ++row) {
        const gray::minterm left = terms[row];
        const gray::minterm right = terms[row + 32];
        std::cout << std::setw(2) << left.number() << "  " << left << " (" << left.name() << ')'
                  << std::setw(9 - static_cast<int>(left.name().size())) << right.number() << "  "
                  << right << " (" << right.name() << ")\n";
    }

    std::cout << "\nTable 4: the vector V at each level k, and its mirrored half Vi\n";
    for (int k = 1; k <= 3; ++k) {
        const auto v = gray::table(k);
        std::cout << "k = " << k << "  V = [" << joined(v) << ']';
        if (k > 1) {
            std::cout << "  Vi = [" << joined(v | std::views::drop(1 << (k - 1))) << ']';
        }
        std::cout << '\n';
    }
    std::cout << "V in binary: " << joined(gray::table(3) | gray::views::minterms(3)) << '\n';
}

/// Prints one output bit as a sum of minterms, and then in its minimal form.
void print_equation(char output, int bit, const auto& ones,
                    const std::vector<std::string>& inputs) {
    std::cout << output << bit + 1 << " = Σ(m" << joined(ones, ", m")
              << ")\n   = " << gray::minimal_sum({3, ones}).expression(inputs) << '\n';
}

void print_logic() {
    std::cout << "\nEqs. 4-6: the 3-bit encoder, with bits numbered from 1\n";
    for (int bit = 2; bit >= 0; --bit) {
        print_equation('g', bit, gray::encoder_minterms(3, bit), {"b3", "b2", "b1"});
    }
    std::cout << "\nEqs. 11-13: the 3-bit decoder\n";
    for (int bit = 2; bit >= 0; --bit) {
        print_equation('b', bit, gray::decoder_minterms(3, bit), {"g3", "g2", "g1"});
    }

    const auto binary = gray::minterm::parse("100");
    const auto code = gray::minterm::parse("110");
    std::cout << "\nExample 1: binary " << binary << " encodes to Gray "
              << gray::minterm(gray::encode(binary.number()), 3) << "\nExample 2: Gray " << code
              << " decodes to binary " << gray::minterm(gray::decode(code.number()), 3) << '\n';

    const gray::karnaugh_map map(4);
    std::cout << "\nFig. 6: the 4-variable Karnaugh map\n"
              << map << "Read in Gray order: " << joined(map.reading()) << '\n';
}

void print_paper(support::arguments& given) {
    const bool compare = !given.flag("--no-comparison");
    const auto widest = static_cast<int>(given.number_option("--widest", 2, 28).value_or(24));
    given.finish();
    print_tables();
    print_logic();
    if (compare) {
        comparison::print(widest);
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("paper", help, options, argc, argv, print_paper);
}
