#include "widest.hpp"

#include <gray/algorithms/argmin.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/views/quadratic_sums.hpp>

std::function<int()> bench::least_with_widest_vectors(const std::vector<std::vector<int>>& form) {
    return [sums = gray::sequence(form.size()) | gray::views::quadratic_sums(form)] {
        const auto least = gray::argmin(sums);
        return least ? least->value : 0;
    };
}
