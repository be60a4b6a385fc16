// The tables behind `views::quadratic_sums`, and the one definition of such a sum.
//
// A subset is read in *nibbles* of four bits. Each nibble has a table `own` of the 16 sums within
// that nibble. Each pair of nibbles has a table `cross` of the 256 sums of the entries between
// them. The *share* of a nibble is its `own` entry, followed by its `cross` entries with the higher
// nibbles from the top down. The share of nibble 0 leaves out nibble 1. The sum of the subset is
//
//     cross of the nibbles 0 and 1 + (share 0 + (the other shares, from the top down))
//
// Every way to read the view follows this rule, so that the rounding depends only on the subset. In
// a block, only the nibbles 0 and 1 change, so their 16 possible shares are rows that are added as
// vectors. The index into a table is the rank of the nibble in the 4-bit code, so such a row is in
// the order in which the block needs it.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/detail/bits.hpp>
#include <gray/detail/target.hpp>
#include <gray/sums/detail/square_matrix.hpp>
#include <gray/sums/detail/sum_rule.hpp>
#include <gray/words/encode.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

/// Room for `Length` entries that are assigned before they are read.
template <class Entry, std::size_t Length>
struct sum_buffer : std::vector<Entry> {
    sum_buffer() = default;
    sum_buffer(const Entry& any) : std::vector<Entry>(Length, any) {}
};

template <class Entry, std::size_t Length>
    requires std::is_trivially_copyable_v<Entry> && std::is_default_constructible_v<Entry>
struct sum_buffer<Entry, Length> : std::array<Entry, Length> {
    sum_buffer() = default;
    GRAY_DETAIL_INLINE sum_buffer(const Entry& /*any*/) {}
};

/// See weighted_sums.hpp for the members that all tables have.
template <class Sum, class Operation>
class quadratic_tables : public sum_rule<Sum, Operation> {
public:
    using rule = sum_rule<Sum, Operation>;
    using entry = typename rule::entry;
    using rule::combine;

private:
    static constexpr std::size_t values = 16; ///< Of a nibble.
    static constexpr std::size_t pair_values = values * values;
    static_assert(pair_values == reflected_period);

    /// One sum for each rank of a nibble.
    using row = sum_buffer<entry, values>;

    /// What stays the same for 16 blocks, in which only the nibbles 0 to 2 change.
    struct region {
        std::array<row, 3> shares; ///< Of those nibbles, so far without one another.
        Sum upper;                 ///< The sum of the other shares.
    };

public:
    static constexpr const char* name = "views::quadratic_sums";
    static constexpr const char* items = " rows";

    template <input_range Matrix>
    static weight_list<matrix_entry_t<Matrix>> read(Matrix& matrix) {
        return detail::square_of(name, matrix);
    }

    quadratic_tables(rule given, const std::vector<entry>& matrix)
        : rule(std::move(given)), nibbles_(std::max<std::size_t>(3, (this->count() + 3) / 4)),
          links_(16 * nibbles_ * nibbles_, blank()), own_(nibbles_ * values, blank()),
          cross_(nibbles_ * (nibbles_ - 1) / 2 * pair_values, blank()),
          lowest_by_rank_(2 * pair_values, blank()) {
        const std::size_t rows = this->count();
        for (std::size_t a = 0; a != rows; ++a) {
            links_[a * 4 * nibbles_ + a] = matrix[a * rows + a];
            for (std::size_t b = 0; b != a; ++b) {
                links_[a * 4 * nibbles_ + b].sum =
                    combine(matrix[b * rows + a].sum, matrix[a * rows + b].sum);
            }
        }
        for (std::size_t item = 0; item != rows; ++item) {
            add_item(item);
        }
        for (std::size_t rank = 0; rank != 2 * values; ++rank) {
            const entry* const from =
                cross_row(0, 1, (rank < values ? rank : ~rank) % values << 4U);
            entry* const to = lowest_by_rank_.data() + rank * values;
            if (rank % 2 == 0) {
                std::copy_n(from, values, to);
            } else {
                std::reverse_copy(from, from + values, to);
            }
        }
    }

    /// Entry b is the sum of the two matrix entries between the items `item` and b, for b below
    /// `item`. Entry `item` is the entry on the diagonal.
    GRAY_DETAIL_INLINE const entry* links_of(std::size_t item) const {
        return links_.data() + item * 4 * nibbles_;
    }

    template <any_word P>
    Sum sum_of_word(const P& bits) const {
        const std::uint64_t ranks = nibble_ranks(low_64(bits));
        // The nibbles that count, from the top down. A nibble without members adds an exact 0.
        std::array<std::size_t, most_rows / 4> used; // NOLINT(*-member-init): `count` are set
        std::size_t count = 0;
        const auto share = [&](std::size_t nibble) {
            const std::size_t index = nibble_at(ranks, nibble);
            Sum total = own_row(nibble)[index].sum;
            for (std::size_t above = 0; above != count; ++above) {
                total = combine(total, cross_row(nibble, used[above], ranks)[index].sum);
            }
            return total;
        };
        Sum upper = this->identity();
        for (std::size_t nibble = nibbles_ - 1; nibble != 1; --nibble) {
            if (!rule::operation_is_known || nibble_at(ranks, nibble) != 0) {
                upper = combine(upper, share(nibble));
                used[count++] = nibble;
            }
        }
        return combine(cross_row(0, 1, ranks)[nibble_at(ranks, 0)].sum,
                       combine(share(0), combine(upper, share(1))));
    }

    Sum sum_of_list(const auto& members) const { return sum_of_word(this->word_of(members)); }

    struct upper_part {
        row low;  ///< The share of nibble 0.
        row high; ///< The sum of all other shares, for each rank of nibble 1.
    };

    static constexpr bool is_linear = false;

    GRAY_DETAIL_INLINE upper_part upper_part_of(std::uint64_t bits) const {
        return upper_part_in(region_of(bits), bits);
    }

    GRAY_DETAIL_INLINE Sum sum_with(const upper_part& upper, std::size_t lowest_byte) const {
        const std::size_t ranks = byte_ranks[lowest_byte];
        return combine(cross_[ranks].sum,
                       combine(upper.low[ranks % values].sum, upper.high[ranks / values].sum));
    }

    /// The sums of the consecutive entries of two tables.
    struct block {
        using is_gray_block = void;
        static constexpr bool is_pure = rule::is_own_code;

        std::size_t size;
        const rule* operation;
        const entry* entries;
        const entry* added;

        GRAY_DETAIL_INLINE Sum operator[](std::size_t index) const {
            return operation->combine(entries[index].sum, added[index].sum);
        }
    };

    GRAY_DETAIL_INLINE block block_of(const entry* sums, std::size_t size) const {
        static constexpr std::array<entry, max_block_size> zeros{};
        return {size, this, sums, zeros.data()};
    }

    class rank_reader {
    public:
        explicit rank_reader(const quadratic_tables& tables)
            : tables_(tables), region_(tables.region_of(0)), shares_(tables.blank()) {}

        GRAY_DETAIL_INLINE block operator()(std::uint64_t first, std::size_t size) {
            detail::on_best_target<rule::code>([this, first](auto /*target*/)
                                                   GRAY_DETAIL_INLINE { add_shares(first); });
            return {size, &tables_, tables_.lowest_by_rank_.data() + first % (2 * pair_values),
                    shares_.data() + first % pair_values};
        }

    private:
        /// Adds the shares of each word in the block of `rank`.
        GRAY_DETAIL_INLINE void add_shares(std::uint64_t rank) {
            const std::uint64_t bits = gray::encode(rank);
            if (const std::uint64_t number = rank / (values * pair_values); number != number_) {
                number_ = number;
                region_ = tables_.region_of(bits);
            }
            upper_ = tables_.upper_part_in(region_, bits);
            mirrored_ = tables_.row_of([&](std::size_t index) GRAY_DETAIL_INLINE {
                return upper_.low[values - 1 - index];
            });
            const std::size_t mirror = rank / pair_values % 2 * (values - 1);
            GRAY_DETAIL_OUTER_LOOP
            for (std::size_t index = 0; index != values; ++index) {
                const row& low = index % 2 == 0 ? upper_.low : mirrored_;
                const Sum high = upper_.high[index ^ mirror].sum;
                detail::fill_block(shares_.data() + index * values, values,
                                   [&](std::size_t column) GRAY_DETAIL_INLINE {
                                       return entry{tables_.combine(low[column].sum, high)};
                                   });
            }
        }

        const quadratic_tables& tables_;
        std::uint64_t number_ = 0; ///< Of the region.
        alignas(Sum) alignas(block_alignment) region region_;
        alignas(Sum) alignas(block_alignment) upper_part upper_;
        alignas(Sum) alignas(block_alignment) row mirrored_;
        alignas(Sum) alignas(block_alignment) sum_buffer<entry, pair_values> shares_;
    };

private:
    /// Doubles each table of the nibble of `item` by the mirror rule.
    void add_item(std::size_t item) {
        const std::size_t nibble = item / 4;
        const std::size_t half = std::size_t{1} << item % 4;
        const entry* const links = links_of(item);
        const row within = sums_of_links(links + 4 * nibble, half, links[item].sum);
        entry* const own = own_.data() + nibble * values;
        for (std::size_t rank = 0; rank != half; ++rank) {
            own[2 * half - 1 - rank].sum = combine(own[rank].sum, within[rank].sum);
        }
        for (std::size_t low = 0; low != nibble; ++low) {
            const row between = sums_of_links(links + 4 * low, values, this->identity());
            entry* const cross = cross_.data() + cross_start(low, nibble);
            for (std::size_t rank = 0; rank != half; ++rank) {
                const row sums = row_sum(cross + rank * values, between.data());
                std::copy_n(sums.data(), values, cross + (2 * half - 1 - rank) * values);
            }
        }
    }

    /// For the first `ranks` ranks of a nibble, the sum of `start` and of its members' `links`.
    row sums_of_links(const entry* links, std::size_t ranks, const Sum& start) const {
        row sums(blank());
        sums[0].sum = start;
        for (std::size_t half = 1; half != ranks; half *= 2, ++links) {
            for (std::size_t rank = 0; rank != half; ++rank) {
                sums[2 * half - 1 - rank].sum = combine(sums[rank].sum, links->sum);
            }
        }
        return sums;
    }

    /// Decodes each nibble on its own.
    static constexpr std::uint64_t nibble_ranks(std::uint64_t bits) {
        bits ^= bits >> 1U & 0x7777777777777777U;
        return bits ^ (bits >> 2U & 0x3333333333333333U);
    }

    static constexpr auto byte_ranks = [] {
        std::array<std::uint8_t, pair_values> ranks{};
        for (std::size_t byte = 0; byte != pair_values; ++byte) {
            ranks[byte] = static_cast<std::uint8_t>(gray::decode(byte / values) * values +
                                                    gray::decode(byte % values));
        }
        return ranks;
    }();

    static constexpr std::size_t nibble_at(std::uint64_t ranks, std::size_t nibble) {
        return static_cast<std::size_t>(ranks >> 4 * nibble) % values;
    }

    static constexpr std::size_t cross_start(std::size_t low, std::size_t high) {
        return (high * (high - 1) / 2 + low) * pair_values;
    }

    GRAY_DETAIL_INLINE const entry* own_row(std::size_t nibble) const {
        return own_.data() + nibble * values;
    }

    /// The entries for all ranks of the nibble `low`, with the nibble `high` as it is in `ranks`.
    GRAY_DETAIL_INLINE const entry* cross_row(std::size_t low, std::size_t high,
                                              std::uint64_t ranks) const {
        return cross_.data() + cross_start(low, high) + nibble_at(ranks, high) * values;
    }

    GRAY_DETAIL_INLINE entry blank() const { return {this->identity()}; }

    GRAY_DETAIL_INLINE row row_of(auto entry_at) const {
        row all(blank());
        GRAY_DETAIL_UNROLL_VECTOR_LOOP
        for (std::size_t index = 0; index != values; ++index) {
            all[index].sum = entry_at(index).sum;
        }
        return all;
    }

    GRAY_DETAIL_INLINE row row_sum(const entry* a, const entry* b) const {
        return row_of([&](std::size_t index) GRAY_DETAIL_INLINE {
            return entry{combine(a[index].sum, b[index].sum)};
        });
    }

    GRAY_DETAIL_NOINLINE region region_of(std::uint64_t bits) const {
        const std::uint64_t ranks = nibble_ranks(bits);
        const auto shares_of = [&](std::size_t nibble) {
            row shares(blank());
            std::copy_n(own_row(nibble), values, shares.begin());
            GRAY_DETAIL_OUTER_LOOP
            for (std::size_t above = nibbles_ - 1; above != 2; --above) {
                shares = row_sum(shares.data(), cross_row(nibble, above, ranks));
            }
            return shares;
        };
        Sum upper = this->identity();
        for (std::size_t nibble = nibbles_ - 1; nibble != 2; --nibble) {
            const std::size_t index = nibble_at(ranks, nibble);
            Sum share = own_row(nibble)[index].sum;
            for (std::size_t above = nibbles_ - 1; above != nibble; --above) {
                share = combine(share, cross_row(nibble, above, ranks)[index].sum);
            }
            upper = combine(upper, share);
        }
        return {{shares_of(0), shares_of(1), shares_of(2)}, std::move(upper)};
    }

    GRAY_DETAIL_INLINE upper_part upper_part_in(const region& around, std::uint64_t bits) const {
        const std::uint64_t ranks = nibble_ranks(bits);
        const Sum upper = combine(around.upper, around.shares[2][nibble_at(ranks, 2)].sum);
        const entry* const cross = cross_row(1, 2, ranks);
        return {row_sum(around.shares[0].data(), cross_row(0, 2, ranks)),
                row_of([&](std::size_t index) GRAY_DETAIL_INLINE {
                    return entry{
                        combine(upper, combine(around.shares[1][index].sum, cross[index].sum))};
                })};
    }

    std::size_t nibbles_; ///< At least 3. Bits without a row add nothing.
    std::vector<entry> links_;
    std::vector<entry> own_;
    std::vector<entry> cross_;
    /// The `cross` of the nibbles 0 and 1, for each rank of a block and of its mirror image.
    std::vector<entry> lowest_by_rank_;
};

} // namespace gray::detail
