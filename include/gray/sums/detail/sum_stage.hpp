// What one loop over sums keeps between its elements, and how it turns a block into a block.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/detail/bits.hpp>
#include <gray/order/detail/walker.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/sums/detail/weighted_sums.hpp>
#include <gray/words/detail/bare_word.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// Gives the sums of words from one set of tables. It keeps the upper part for as long as only the
/// lowest byte changes, as it mostly does in a code.
template <class Tables>
class word_sums {
public:
    GRAY_DETAIL_INLINE explicit word_sums(const Tables& tables)
        : tables_(tables), low_bits_((1U << std::min(tables.count(), std::size_t{8})) - 1),
          upper_(tables.upper_part_of(0)) {}

    GRAY_DETAIL_INLINE typename Tables::sum_type operator()(std::uint64_t bits) {
        if ((bits ^ upper_bits_) > low_bits_) {
            tables_.require_weights(bits);
            // An upper part that costs more than a sum pays only if it comes twice in a row.
            if (!Tables::is_linear && (bits ^ std::exchange(missed_, bits)) > low_bits_) {
                return tables_.sum_of_word(bits);
            }
            upper_ = tables_.upper_part_of(bits);
            upper_bits_ = bits & ~low_bits_;
        }
        return tables_.sum_with(upper_, static_cast<std::size_t>(bits & low_bits_));
    }

private:
    const Tables& tables_;
    std::uint64_t low_bits_; ///< With fewer than eight weights, the other bits count as upper bits.
    std::uint64_t upper_bits_ = 0;
    std::uint64_t missed_ = 0;
    typename Tables::upper_part upper_;
};

/// The stage of both views of sums; see views/detail/map.hpp.
template <class Tables>
class sum_stage {
    using entry = typename Tables::entry;
    using block = typename Tables::block;
    using rank_reader = typename Tables::rank_reader;

public:
    GRAY_DETAIL_INLINE explicit sum_stage(const weighted_sums<Tables>& sums)
        : sums_(sums), words_(sums.tables()), ranks_(sums.tables()) {
        if constexpr (Tables::may_divide) {
            if (const Tables* const others = sums.others()) {
                other_ranks_.emplace(*others);
            }
        }
    }

    template <class Subset>
    GRAY_DETAIL_INLINE typename Tables::sum_type operator()(const Subset& subset) {
        if constexpr (integer<bare_word_t<Subset>>) {
            if (const auto bits = pattern(Tables::name, detail::bare_word(subset));
                fits(bits, 64)) {
                return sums_.finished(words_(low_64(bits)), low_64(bits));
            }
        }
        return sums_.of(subset);
    }

    template <class W>
    GRAY_DETAIL_INLINE block map(const reflected_block<W>& words) {
        return finished([&](auto& read)
                            GRAY_DETAIL_INLINE { return read(words.first_rank, words.size); },
                        ranks_, other_ranks_);
    }

protected:
    template <class Reader>
    using if_mixed = std::conditional_t<Tables::may_divide, std::optional<Reader>, unit>;

    /// The finished sums of the blocks that `block_from` gets from the readers of both tables. A
    /// block of quotients has the same type as any other, so the sink's loop is compiled once.
    GRAY_DETAIL_INLINE block finished(auto block_from, auto& reader,
                                      [[maybe_unused]] auto& other_reader) {
        block sums = block_from(reader);
        if constexpr (Tables::may_divide) {
            if (sums_.divides()) {
                const block units = sums; // Only this copy has its address taken.
                const block rest = other_reader ? block_from(*other_reader) : units;
                sums_.finish(units, other_reader ? &rest : nullptr, quotients_.data());
                sums = sums_.tables().block_of(quotients_.data(), sums.size);
            }
        }
        return sums;
    }

    const weighted_sums<Tables>& sums_;

private:
    word_sums<Tables> words_;
    rank_reader ranks_;
    if_mixed<rank_reader> other_ranks_;
    /// Only runs are longer than the blocks of the reflected code.
    static constexpr std::size_t longest = uses_vector_loops ? max_block_size : reflected_period;
    alignas(entry) alignas(
        block_alignment) std::array<entry, Tables::may_divide ? longest : 0> quotients_;
};

} // namespace gray::detail
