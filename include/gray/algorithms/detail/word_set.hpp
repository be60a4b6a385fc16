// The words seen so far, in memory proportional to their number.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_set>
#include <vector>

namespace gray::detail {

/// A set of numbers below `universe`. It hashes them until a bit for every number costs about the
/// same, so a short input never pays for a wide code.
class word_set {
public:
    explicit word_set(std::uint64_t universe) : universe_(universe) {}

    /// Whether `number` is new.
    bool insert(std::uint64_t number) {
        if (dense_.empty()) {
            if (sparse_.size() < universe_ / bits_per_hashed_number) {
                return sparse_.insert(number).second;
            }
            dense_.resize(static_cast<std::size_t>(universe_ / 64 + 1));
            for (const std::uint64_t earlier : sparse_) {
                mark(earlier);
            }
            sparse_ = decltype(sparse_)();
        }
        return mark(number);
    }

private:
    static constexpr std::uint64_t bits_per_hashed_number = 1024;

    bool mark(std::uint64_t number) {
        std::uint64_t& cell = dense_[static_cast<std::size_t>(number / 64)];
        const std::uint64_t bit = std::uint64_t{1} << (number % 64);
        const bool is_new = (cell & bit) == 0;
        cell |= bit;
        return is_new;
    }

    std::uint64_t universe_;
    std::unordered_set<std::uint64_t> sparse_;
    std::vector<std::uint64_t> dense_;
};

} // namespace gray::detail
