// The matrix of speeds for the subsets of one size: 252 of (10, 5), and 1,144,066 of (23, 10). The
// hand-written loops are Gosper's for masks, and a recursion for sums. They have another order, so
// the views and the checks of neighbours are left out.
#include "matrix.hpp"

namespace bench {
namespace {

int items_for(int n) {
    return n == 8 ? 10 : 23;
}

int members_for(int n) {
    return n == 8 ? 5 : 10;
}

constexpr auto gosper = [](int n) {
    return [n](auto f) {
        const uint64_t end = uint64_t{1} << items_for(n);
        for (uint64_t mask = (uint64_t{1} << members_for(n)) - 1; mask < end;) {
            f(mask);
            const uint64_t filled = mask | (mask - 1);
            mask = (filled + 1) | (((~filled & (filled + 1)) - 1) >> (std::countr_zero(mask) + 1));
        }
    };
};

/// `add_input(input, item)` follows the part of a subset that `number` reads.
auto recursion_with(auto add_input) {
    struct state {
        int input = 0;
        int sum = 0;
        int other = 0;
    };
    return [add_input]<class Pick>(int n, Pick pick, auto f) {
        const auto add = [add_input](state now, int item) {
            return state{add_input(now.input, item), now.sum + weights_by_hand[0].data()[item],
                         Pick::needs_both ? now.other + weights_by_hand[1].data()[item] : 0};
        };
        recur(items_for(n), members_for(n), state{}, add,
              [&f, pick](state now) { f(pick(now.input, now.sum, now.other)); });
    };
}

constexpr auto energies = [](int n, auto f) {
    energies_of_subsets(form_by_hand, items_for(n), members_for(n),
                        [&f](int energy) { f(energy); });
};

} // namespace

void add_matrix_of_subsets() {
    const source_row masks{
        "subsets", [](int n) { return gray::subsets(items_for(n), members_for(n)); }, gosper};
    masks.add_word_views(3, [](const auto& /*code*/) {});
    masks.add_sum_views(recursion_with([](int mask, int item) { return mask | 1 << item; }),
                        energies);
    source_row{"combinations",
               [](int n) { return gray::combinations(items_for(n), members_for(n)); }, gosper}
        .add_sum_views(recursion_with([](int top, int item) { return std::max(top, item); }),
                       energies);
}

} // namespace bench
