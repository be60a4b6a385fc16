// The tables behind `views::subset_sums`, and the one definition of a subset's sum.
//
// Each byte of a subset's bit mask has a table of the 256 sums of its weights. The *upper sum*
// combines the entries of all bytes except the lowest, in ascending order, and leaves out the bytes
// that are 0. The sum of the subset is `operation(entry of the lowest byte, upper sum)`. Every way
// to read the view follows this rule, so that the rounding depends only on the subset.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/detail/bits.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/sums/detail/sum_rule.hpp>
#include <gray/words/encode.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace gray::detail {

/// See weighted_sums.hpp for the members that all tables have.
template <class Sum, class Operation>
class linear_tables : public sum_rule<Sum, Operation> {
    static constexpr std::size_t byte_values = 256;
    static_assert(byte_values == reflected_period);

public:
    using rule = sum_rule<Sum, Operation>;
    using entry = typename rule::entry;
    using rule::combine;

    static constexpr const char* name = "views::subset_sums";
    static constexpr const char* items = " weights";

    template <input_range Weights>
    static weight_list<value_t<Weights>> read(Weights& weights) {
        weight_list<value_t<Weights>> list;
        if constexpr (sized_range<Weights>) {
            list.weights.reserve(static_cast<std::size_t>(detail::size_of(weights)));
        }
        for (const value_t<Weights>& weight : weights) {
            list.weights.push_back(weight);
        }
        list.items = list.weights.size();
        return list;
    }

    linear_tables(rule given, const std::vector<entry>& weights) : rule(std::move(given)) {
        const std::size_t count = weights.size();
        by_byte_.assign(count / 8 * byte_values + (std::size_t{1} << count % 8),
                        {this->identity()});
        for (std::size_t member = 0; member != count; ++member) {
            entry* const table = by_byte_.data() + member / 8 * byte_values;
            const std::size_t half = std::size_t{1} << member % 8;
            const Sum added = weights[member].sum;
            detail::fill_block(table + half, half, [&](std::size_t index) GRAY_DETAIL_INLINE {
                return entry{combine(table[index].sum, added)};
            });
        }
        by_rank_.assign(std::size_t{1} << std::min(count, std::size_t{9}), {this->identity()});
        for (std::size_t rank = 0; rank != by_rank_.size(); ++rank) {
            by_rank_[rank] = by_byte_[gray::encode(rank) % byte_values];
        }
    }

    GRAY_DETAIL_INLINE const Sum& weight_of(std::size_t member) const {
        return by_byte_[member / 8 * byte_values + (std::size_t{1} << member % 8)].sum;
    }

    template <any_word P>
    GRAY_DETAIL_INLINE Sum sum_of_word(const P& bits) const {
        return combine(by_byte_[static_cast<std::size_t>(low_64(bits) % byte_values)].sum,
                       upper_sum(bits));
    }

    /// `sum_of_word(moving[i] | above)` for `size` words, one byte at a time. Each of `moving` has
    /// only bits below `width`, and the identity is exact.
    GRAY_DETAIL_INLINE void sums_of_words(const std::uint64_t* moving, std::uint64_t above,
                                          int width, std::size_t size, entry* out) const {
        const auto each_entry = [&](std::size_t byte, auto use) GRAY_DETAIL_INLINE {
            const entry* const table = by_byte_.data() + byte * byte_values +
                                       static_cast<std::size_t>((above >> 8 * byte) % byte_values);
            GRAY_DETAIL_UNROLL(4)
            for (std::size_t index = 0; index != size; ++index) {
                use(out[index].sum, table[(moving[index] >> 8 * byte) % byte_values].sum);
            }
        };
        const auto moving_bytes = static_cast<std::size_t>(width + 7) / 8;
        const Sum zero = this->identity();
        std::size_t byte = 1;
        if (moving_bytes > 1) {
            each_entry(byte++, [](Sum& sum, Sum part) GRAY_DETAIL_INLINE { sum = part; });
        } else {
            std::fill_n(out, size, entry{zero});
        }
        const auto add = [this](Sum& sum, Sum part)
                             GRAY_DETAIL_INLINE { sum = combine(sum, part); };
        for (; byte < moving_bytes; ++byte) {
            each_entry(byte, add);
        }
        for (; byte != 8 && above >> 8 * byte != 0; ++byte) {
            const Sum part = by_byte_[byte * byte_values +
                                      static_cast<std::size_t>((above >> 8 * byte) % byte_values)]
                                 .sum;
            detail::vector_loop(size, [&](std::size_t index)
                                          GRAY_DETAIL_INLINE { add(out[index].sum, part); });
        }
        each_entry(0, [this](Sum& sum, Sum part) GRAY_DETAIL_INLINE { sum = combine(part, sum); });
    }

    Sum sum_of_list(const auto& members) const {
        if (this->count() <= 64) {
            return sum_of_word(this->word_of(members));
        }
        Sum upper = this->identity();
        std::size_t lowest = 0;
        std::size_t byte = 1; // `bits` are the members that have been seen in this byte.
        std::size_t bits = 0;
        this->for_each_member(members, [&](std::size_t member) GRAY_DETAIL_INLINE {
            if (member / 8 > byte) {
                add_bytes(upper, std::exchange(byte, member / 8), std::exchange(bits, 0));
            }
            (member < 8 ? lowest : bits) |= std::size_t{1} << member % 8;
        });
        add_bytes(upper, byte, bits);
        return combine(by_byte_[lowest].sum, upper);
    }

    struct upper_part {
        const entry* lowest;
        Sum sum;
    };

    static constexpr bool is_linear = true;

    GRAY_DETAIL_INLINE upper_part upper_part_of(std::uint64_t bits) const {
        return {by_byte_.data(), upper_sum(bits)};
    }

    GRAY_DETAIL_INLINE Sum sum_with(const upper_part& upper, std::size_t lowest_byte) const {
        return combine(upper.lowest[lowest_byte].sum, upper.sum);
    }

    /// Consecutive entries of a table, each combined with one sum.
    struct block {
        using is_gray_block = void;
        static constexpr bool is_pure = rule::is_own_code;

        std::size_t size;
        const rule* operation;
        const entry* entries;
        Sum added;

        GRAY_DETAIL_INLINE Sum operator[](std::size_t index) const {
            return operation->combine(entries[index].sum, added);
        }
    };

    GRAY_DETAIL_INLINE block block_of(const entry* sums, std::size_t size) const {
        return {size, this, sums, this->identity()};
    }

    struct rank_reader {
        const linear_tables& tables;

        GRAY_DETAIL_INLINE explicit rank_reader(const linear_tables& own) : tables(own) {}

        GRAY_DETAIL_INLINE block operator()(std::uint64_t first, std::size_t size) const {
            return {size, &tables, tables.by_rank_.data() + first % (2 * byte_values),
                    tables.upper_sum(gray::encode(first))};
        }
    };

private:
    /// The upper sum of a subset whose members all have weights.
    template <any_word P>
    GRAY_DETAIL_INLINE Sum upper_sum(P bits) const {
        Sum upper = this->identity();
        add_bytes(upper, 1, low_64(bits) >> 8U);
        if constexpr (bits_in<P> > 64) {
            for (std::size_t byte = 8; (bits >>= 64U) != P{}; byte += 8) {
                add_bytes(upper, byte, low_64(bits));
            }
        }
        return upper;
    }

    /// Adds the entries of the bytes of `bits`, the lowest of which has the index `byte`.
    GRAY_DETAIL_INLINE void add_bytes(Sum& upper, std::size_t byte, std::uint64_t bits) const {
        for (; bits != 0; bits >>= 8U, ++byte) {
            const auto value = static_cast<std::size_t>(bits % byte_values);
            // Adding an exact 0 changes nothing, and is faster than a branch.
            if (rule::is_own_code || value != 0) {
                upper = combine(upper, by_byte_[byte * byte_values + value].sum);
            }
        }
    }

    /// The tables of all bytes. The last one may be shorter.
    std::vector<entry> by_byte_;
    /// The lowest byte's table in Gray order, and then its mirror image.
    std::vector<entry> by_rank_;
};

} // namespace gray::detail
