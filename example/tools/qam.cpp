// Compares Gray-coded and natural binary labels for 16-QAM over a noisy channel.
#include "support/cli.hpp"

#include <gray/words/encode.hpp>
#include <gray/words/hamming.hpp>
#include <gray/words/minterm.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <random>
#include <vector>

namespace {

constexpr const char* help = R"(Usage: qam [--symbols COUNT] [--seed SEED]
Prints the 16-QAM constellation with Gray labels. Then simulates a noisy channel, and prints the
bit-error rates of Gray labels and of natural binary labels under the same noise.
)";

const std::vector<support::option> options{
    {"--symbols COUNT", "The number of symbols to send at each noise level; the default is 200000"},
    {"--seed SEED", "The seed of the random numbers; the default is 1"}};

/// An axis has levels 0 to 3, at amplitudes -3, -1, 1 and 3.
double amplitude(int level) {
    return 2.0 * level - 3.0;
}

int nearest_level(double received) {
    return static_cast<int>(std::lround(std::clamp((received + 3.0) / 2.0, 0.0, 3.0)));
}

void print_constellation() {
    for (int q = 3; q >= 0; --q) {
        for (int i = 0; i != 4; ++i) {
            std::cout << gray::minterm(gray::encode(i) << 2 | gray::encode(q), 4)
                      << (i == 3 ? '\n' : ' ');
        }
    }
}

void simulate(support::arguments& given) {
    const auto symbols = given.number_option("--symbols", 1, 1'000'000'000).value_or(200'000);
    std::mt19937_64 random(given.number_option("--seed", 0, ~std::uint64_t{0}).value_or(1));
    given.finish();

    print_constellation();
    std::cout << "\nEb/N0 dB      Gray   natural\n" << std::fixed << std::setprecision(6);
    for (int decibels = 0; decibels <= 10; decibels += 2) {
        // A symbol has mean energy 10 and four bits; each axis has noise of variance N0 / 2.
        const double n0 = 2.5 / std::pow(10.0, decibels / 10.0);
        std::normal_distribution<double> noise(0.0, std::sqrt(n0 / 2));
        double gray_errors = 0;
        double natural_errors = 0;
        for (std::uint64_t axis = 0; axis != 2 * symbols; ++axis) {
            const auto sent = static_cast<int>(random() % 4);
            const int heard = nearest_level(amplitude(sent) + noise(random));
            gray_errors += gray::hamming(gray::encode(sent), gray::encode(heard));
            natural_errors += gray::hamming(sent, heard);
        }
        const auto bits = static_cast<double>(4 * symbols);
        std::cout << std::setw(8) << decibels << std::setw(10) << gray_errors / bits
                  << std::setw(10) << natural_errors / bits << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    return support::run("qam", help, options, argc, argv, simulate);
}
