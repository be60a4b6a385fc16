// `quadratic_sums` against the usual loop, which keeps a field for each variable and updates all
// fields at each step. Both are built with plain -O2.
#include "race.hpp"
#include "widest.hpp"

#include <gray/gray.hpp>

#include <random>
#include <vector>

namespace bench {
namespace {

using std::uint64_t;

constexpr std::size_t rows = 22;
constexpr double size = 1 << rows;

template <class T>
using matrix = std::vector<std::vector<T>>;

/// The entries are multiples of 1/8, so that the baseline does not drift.
template <class T>
matrix<T> dense(std::size_t n) {
    std::mt19937_64 random(2008);
    matrix<T> all(n, std::vector<T>(n));
    for (auto& row : all) {
        for (T& entry : row) {
            entry =
                std::is_unsigned_v<T>
                    ? static_cast<T>(random())
                    : static_cast<T>(static_cast<T>(static_cast<int>(random() % 2001) - 1000) / 8);
        }
    }
    return all;
}

template <std::size_t Rows, class T>
gray::ranked<T> least_by_hand(const matrix<T>& form) {
    constexpr std::size_t padded = (Rows + 3) / 4 * 4;
    alignas(64)
        T changes[Rows][2][padded]{}; // For a variable that is cleared, and one that is set.
    alignas(64) T fields[padded]{};
    for (std::size_t i = 0; i != Rows; ++i) {
        fields[i] = form[i][i];
        for (std::size_t j = 0; j != Rows; ++j) {
            changes[i][1][j] = i == j ? 0 : form[i][j] + form[j][i];
            changes[i][0][j] = -changes[i][1][j];
        }
    }
    constexpr T signs[]{-1, 1};
    gray::ranked<T> best{0, 0};
    T energy = 0;
    for (uint64_t rank = 1, end = uint64_t{1} << opaque(Rows); rank != end; ++rank) {
        const int bit = std::countr_zero(rank);
        const uint64_t on = ~rank >> bit >> 1U & 1U;
        energy += signs[on] * fields[bit];
        GRAY_DETAIL_UNROLL_VECTOR_LOOP
        for (std::size_t j = 0; j != padded; ++j) {
            fields[j] += changes[bit][on][j];
        }
        offer(best, rank, energy);
    }
    return best;
}

template <class T>
std::string add_least(const std::string& type) {
    const auto form = dense<T>(rows);
    const auto sums = gray::views::quadratic_sums(form);
    const auto with_hand =
        against("quadratic/" + type, size, [form] { return least_by_hand<rows>(form); });
    with_hand("range-for", 1.0, [sums] {
        gray::ranked<T> best{0, 0};
        uint64_t rank = 0;
        for (const T energy : gray::sequence(opaque(rows)) | sums) {
            offer(best, rank++, energy);
        }
        return best;
    });
    return with_hand("argmin", 0.10,
                     [sums] { return gray::argmin(gray::sequence(opaque(rows)) | sums); });
}

std::string add_slice(std::size_t n) {
    const auto code = gray::sequence(n);
    const auto sums = code.slice(code.size() / 3, code.size() / 3 + (1 << rows)) |
                      gray::views::quadratic_sums(dense<double>(n));
    return measure("quadratic/slice of " + std::to_string(n), size,
                   repeating([sums] { return gray::argmin(sums); }));
}

} // namespace

void add_quadratic() {
    const std::string of_ints = add_least<int>("int");
    add_least<float>("float");
    add_least<double>("double");
    compare(measure("quadratic/GF(2)/count_if", size,
                    repeating([sums = gray::views::quadratic_sums(dense<unsigned>(rows),
                                                                  std::bit_xor{})] {
                        return gray::count_if(gray::sequence(opaque(rows)) | sums,
                                              [](unsigned residuals) { return residuals == 0; });
                    })),
            of_ints, by_compiler(2.0, 1.0));
    compare(add_slice(40), add_slice(24), 1.25);

    const auto small = dense<int>(10);
    against("quadratic/10 rows", 1 << 10,
            [small] { return least_by_hand<10>(small); })("argmin with set-up", 1.5, [small] {
        return gray::argmin(gray::sequence(opaque(10)) | gray::views::quadratic_sums(small));
    });
    if (has_vector_popcount()) {
        compare(measure("quadratic/int/argmin at -O3 for v4", size,
                        repeating(least_with_widest_vectors(dense<int>(rows)))),
                of_ints, 1.15);
    }
}

} // namespace bench
