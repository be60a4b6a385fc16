// What the adaptor of `subset_sums` or `quadratic_sums` holds: the tables, and the step from a sum
// of decimal units to the sum that the user sees.
//
// *Tables* derive from `sum_rule`, know nothing of decimals, and have the members below. Each
// member of a word that they get must have a weight.
//   read(argument)           Static. Copies the user's weights.
//   sum_of_word(bits)        The sum of any word.
//   sum_of_list(members)     The sum of a list of indices, which it checks.
//   upper_part_of(bits)      What all words share that differ from `bits` only in the lowest byte.
//   sum_with(upper, byte)    The sum of one such word.
//   is_linear                True for `subset_sums`. Those two then cost as much as `sum_of_word`.
//   rank_reader              Makes a `block` from the first rank and the size of a
//                            `reflected_block`. The block is valid until the next call.
//   block_of(sums, size)     A `block` of the same type, for numbers in a buffer.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/target.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/sums/detail/decimal_units.hpp>
#include <gray/sums/detail/sum_rule.hpp>
#include <gray/words/detail/bare_word.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

template <class Tables>
class weighted_sums {
    using rule = typename Tables::rule;
    using entry = typename Tables::entry;
    using block = typename Tables::block;
    using sum_type = typename Tables::sum_type;
    using number = number_t<sum_type>;

public:
    template <class Weight, class Operation>
    weighted_sums(const weight_list<Weight>& list, Operation operation, const auto& identity)
        : tables_(make_tables(rule(Tables::name, list.items, Tables::items, std::move(operation),
                                   static_cast<sum_type>(identity)),
                              list.weights, identity)) {}

    /// If `divides()`, they hold the units of the short decimals.
    GRAY_DETAIL_INLINE const Tables& tables() const { return tables_; }

    /// The tables of the weights that have no units, or null if the list is not mixed.
    GRAY_DETAIL_INLINE const Tables* others() const { return others_ ? &*others_ : nullptr; }

    GRAY_DETAIL_INLINE bool divides() const {
        if constexpr (rule::may_divide) {
            return divisor_ != 1;
        } else {
            return false;
        }
    }

    /// Whether a sum of `tables()` has the same bits in every order of adding.
    bool order_is_free() const { return order_is_free_; }

    /// The sum of a word, a minterm or a list. Throws if a member has no weight.
    template <class Subset>
    GRAY_DETAIL_INLINE sum_type of(const Subset& subset) const {
        if constexpr (word_or_minterm<Subset>) {
            const auto bits = pattern(Tables::name, detail::bare_word(subset));
            tables_.require_weights(bits);
            return finished(tables_.sum_of_word(bits), bits);
        } else {
            return finished(tables_.sum_of_list(subset), subset);
        }
    }

    /// Converts the sum that `tables()` give for `subset`, which is a pattern or a list.
    template <class Subset>
    GRAY_DETAIL_INLINE sum_type finished(sum_type sum,
                                         [[maybe_unused]] const Subset& subset) const {
        if constexpr (rule::may_divide) {
            if (divides()) {
                GRAY_DETAIL_KEEP_BRANCH(); // Other sums must not wait for a division.
                if (others_) [[unlikely]] {
                    using passed = std::conditional_t<integer<Subset>, Subset, const Subset&>;
                    return sum / divisor_ + sum_of_others<passed>(*others_, subset);
                }
                return sum / divisor_;
            }
        }
        return sum;
    }

    /// The same for a block, if `divides()`. `rest` is the block of `others()`, or null.
    GRAY_DETAIL_NOINLINE void finish(const block& units, const block* rest, entry* out) const {
        detail::on_best_target<rule::code>([&](auto /*target*/) GRAY_DETAIL_INLINE {
            const auto quotient = [units, divisor = divisor_](std::size_t index)
                                      GRAY_DETAIL_INLINE { return entry{units[index] / divisor}; };
            if (rest == nullptr) {
                detail::fill_block(out, units.size, quotient);
            } else {
                detail::fill_block(out, units.size,
                                   [quotient, added = *rest](std::size_t index) GRAY_DETAIL_INLINE {
                                       return entry{quotient(index).sum + added[index]};
                                   });
            }
        });
    }

private:
    Tables make_tables(rule common, const auto& weights, const auto& identity) {
        std::vector<entry> entries = common.entries_for(weights, identity);
        if constexpr (one_of<number, float, double> && rule::adds) {
            std::vector<number> numbers;
            numbers.reserve(entries.size());
            for (const entry& each : entries) {
                numbers.push_back(detail::number_of(each.sum));
            }
            if constexpr (rule::may_divide) {
                decimal_split<number> split = detail::split_decimals(numbers);
                divisor_ = split.divisor;
                if (!split.others.empty()) {
                    others_.emplace(common, entries_of(split.others));
                }
                numbers.swap(split.units);
                entries = entries_of(numbers);
            }
            order_is_free_ = detail::sums_are_exact<number>(numbers);
        }
        return Tables(std::move(common), entries);
    }

    static std::vector<entry> entries_of(const std::vector<number>& numbers) {
        std::vector<entry> entries;
        entries.reserve(numbers.size());
        for (const number each : numbers) {
            entries.push_back({sum_type(each)});
        }
        return entries;
    }

    template <class Passed>
    GRAY_DETAIL_NOINLINE static sum_type sum_of_others(const Tables& others, Passed subset) {
        if constexpr (any_word<std::remove_cvref_t<Passed>>) {
            return others.sum_of_word(subset);
        } else {
            return others.sum_of_list(subset);
        }
    }

    // `make_tables` sets these three, so they come before `tables_`.
    std::conditional_t<rule::may_divide, number, int> divisor_ = 1;
    bool order_is_free_ = integer<number> || bit_set<number>;
    std::optional<Tables> others_;
    Tables tables_;
};

} // namespace gray::detail
