// The reducers of `sum_of` for terms that may round; see reduce.hpp. The result is the same for
// every division of the terms into parts whose length is a power of two.
#pragma once

#include <gray/detail/error.hpp>
#include <gray/ranges/detail/block.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <utility>
#include <vector>

namespace gray::detail {

/// Adds terms in a binary tree. Like a binary counter, it keeps one sum for each set bit of the
/// number of terms.
template <class T>
class pairwise_total {
public:
    template <class Term>
    constexpr void add(Term&& term) {
        push(T(std::forward<Term>(term)), 1);
    }

    template <class Term>
    static constexpr bool takes_blocks_of = false;

    pairwise_total later_part() const { return {}; }

    void merge(pairwise_total later) {
        for (subtree& each : later.subtrees_) {
            push(std::move(each.sum), each.terms);
        }
    }

    constexpr T result(const char* /*where*/) const {
        if (subtrees_.empty()) {
            return T();
        }
        T total = subtrees_.back().sum;
        for (std::size_t index = subtrees_.size() - 1; index != 0; --index) {
            total = plus(subtrees_[index - 1].sum, total);
        }
        return total;
    }

private:
    struct subtree {
        T sum;
        std::uint64_t terms;
    };

    static constexpr T plus(const T& a, const T& b) {
        if constexpr (multiprecision<T> && std::numeric_limits<T>::is_bounded) { // It would wrap.
            using limits = std::numeric_limits<T>;
            if (is_negative(b) ? a < limits::lowest() - b : a > limits::max() - b) {
                fail<std::overflow_error>("sum_of", "the sum of ", a, " and ", b, " is outside ",
                                          limits::lowest(), " to ", limits::max());
            }
        }
        return T(a + b);
    }

    constexpr void push(T sum, std::uint64_t terms) {
        for (; !subtrees_.empty() && subtrees_.back().terms == terms; terms *= 2) {
            sum = plus(subtrees_.back().sum, sum);
            subtrees_.pop_back();
        }
        subtrees_.push_back({std::move(sum), terms});
    }

    std::vector<subtree> subtrees_; ///< The earliest and largest comes first.
};

/// Adds floating-point terms in a binary tree whose *leaves* are `leaf_length` consecutive terms.
/// Within a leaf, the tree first pairs terms that are far apart, which a vector unit does well.
template <std::floating_point T>
class real_total {
    static constexpr std::size_t leaf_length = 256;

public:
    GRAY_DETAIL_INLINE constexpr void add(T term) {
        terms_[filled_] = term;
        if (++filled_ == leaf_length) [[unlikely]] {
            close_leaf();
        }
    }

    template <class Term>
    static constexpr bool takes_blocks_of = true;

    GRAY_DETAIL_INLINE void add_block(const auto& terms, auto /*target*/) {
        alignas(block_alignment) T own[max_block_size];
        detail::vector_loop(terms.size, [&](std::size_t index)
                                            GRAY_DETAIL_INLINE { own[index] = terms[index]; });
        for (std::size_t first = 0; first != terms.size;) {
            const std::size_t count = std::min(terms.size - first, leaf_length - filled_);
            const T* leaf = own + first;
            if (count != leaf_length) {
                std::copy_n(leaf, count, terms_.data() + filled_);
                leaf = terms_.data();
            }
            first += count;
            filled_ = (filled_ + count) % leaf_length;
            if (filled_ == 0) {
                leaves_.add(sum_of_leaf(leaf));
            }
        }
    }

    real_total later_part() const { return {}; }

    /// A part that is shorter than a leaf has only terms. After any other part, no terms wait here.
    void merge(real_total later) {
        leaves_.merge(std::move(later.leaves_));
        for (std::size_t index = 0; index != later.filled_; ++index) {
            add(later.terms_[index]);
        }
    }

    constexpr T result(const char* where) {
        if (filled_ != 0) {
            std::fill(terms_.data() + filled_, terms_.data() + leaf_length, T(0));
            close_leaf();
        }
        return leaves_.result(where);
    }

private:
    GRAY_DETAIL_NOINLINE constexpr void close_leaf() {
        leaves_.add(sum_of_leaf(terms_.data()));
        filled_ = 0;
    }

    /// The sum of `Count` terms that are `Stride` apart.
    template <std::size_t Count, std::size_t Stride>
    GRAY_DETAIL_INLINE static constexpr T tree(const T* first) {
        if constexpr (Count == 1) {
            return *first;
        } else {
            return tree<Count / 2, 2 * Stride>(first) + tree<Count / 2, 2 * Stride>(first + Stride);
        }
    }

    GRAY_DETAIL_INLINE static constexpr T sum_of_leaf(const T* leaf) {
        constexpr std::size_t lanes = 16;
        T columns[lanes];
        for (std::size_t lane = 0; lane != lanes; ++lane) {
            columns[lane] = tree<leaf_length / lanes, lanes>(leaf + lane);
        }
        return tree<lanes, 1>(columns);
    }

    pairwise_total<T> leaves_;
    std::array<T, leaf_length> terms_{}; ///< The first `filled_` are those of an open leaf.
    std::size_t filled_ = 0;
};

} // namespace gray::detail
