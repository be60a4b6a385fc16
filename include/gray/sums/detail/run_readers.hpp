// Three ways to turn a run of subsets of one size into a block of sums. Each class is made from the
// tables, n and k, and its block is valid until the next call.
#pragma once

#include <gray/detail/target.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/sums/detail/mirror_tables.hpp>
#include <gray/sums/detail/sum_stage.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gray::detail {

/// For `subset_sums` that do not round: a table of the moving members, plus the members above.
template <class Tables>
class linear_runs {
    using entry = typename Tables::entry;

public:
    linear_runs(const Tables& tables, int n, int k)
        : tables_(tables), sums_(n, k, {tables.identity()}) {}

    GRAY_DETAIL_INLINE typename Tables::block operator()(const subset_run& run) {
        const Tables& tables = tables_;
        const auto [moving, above] = sums_(
            run,
            [&tables](int member) {
                return entry{tables.weight_of(static_cast<std::size_t>(member))};
            },
            [&tables](entry a, entry b) { return entry{tables.combine(a.sum, b.sum)}; });
        return {run.size, &tables, moving, above.sum};
    }

private:
    const Tables& tables_;
    run_sums<entry> sums_;
};

/// For `quadratic_sums` that do not round. The *field* of an item is the sum of its links with the
/// members above. A subset has the sum within its moving members, which is in a table, plus the sum
/// within the members above, plus the fields of its moving members.
template <class Tables>
class quadratic_runs {
    using entry = typename Tables::entry;

public:
    quadratic_runs(const Tables& tables, int n, int k)
        : tables_(tables), items_(static_cast<std::size_t>(n)), within_(n, k, {tables.identity()}),
          field_sums_(n, k, {tables.identity()}),
          above_(static_cast<std::size_t>(k), {tables.identity()}),
          fields_(static_cast<std::size_t>(k) * items_, {tables.identity()}) {}

    GRAY_DETAIL_INLINE typename Tables::block operator()(const subset_run& run) {
        prepare(run);
        return {run.size, &tables_, within_.values_of(run.members, run.whole) + run.skipped,
                field_sums_.values_of(run.members, run.whole) + run.skipped};
    }

private:
    GRAY_DETAIL_INLINE entry add(entry a, entry b) const { return {tables_.combine(a.sum, b.sum)}; }

    GRAY_DETAIL_NOINLINE void prepare(subset_run run) {
        if (!within_.has(run.items, run.members)) {
            within_.grow(
                run.items, run.members,
                [this](int top, int rest, const entry* from, entry* to, std::size_t count) {
                    const entry* const links = tables_.links_of(static_cast<std::size_t>(top));
                    sum_fields(top, rest, links, links[top]);
                    add_each(from, field_sums_.values_of(rest, count), to, count);
                });
        }
        for (int depth = run.kept; depth != run.depth; ++depth) {
            const auto member = static_cast<std::size_t>(run.above[depth]);
            const entry* const links = tables_.links_of(member);
            entry* const fields = fields_at(depth);
            above_.data()[depth + 1] =
                add(above_.data()[depth], add(fields[member], links[member]));
            add_each(fields, links, fields_at(depth + 1), member);
        }
        sum_fields(run.items, run.members, fields_at(run.depth), above_.data()[run.depth]);
    }

    GRAY_DETAIL_INLINE entry* fields_at(int depth) {
        return fields_.data() + static_cast<std::size_t>(depth) * items_;
    }

    GRAY_DETAIL_INLINE void add_each(const entry* a, const entry* b, entry* to, std::size_t count) {
        detail::fill_block(to, count, [&](std::size_t index) GRAY_DETAIL_INLINE {
            return add(a[index], b[index]);
        });
    }

    /// Gives each subset of S(items, members) the sum of `start` and of its members' `fields`.
    GRAY_DETAIL_NOINLINE void sum_fields(int items, int members, const entry* fields, entry start) {
        detail::on_best_target<Tables::code>([=, this](auto /*target*/) GRAY_DETAIL_INLINE {
            field_sums_.restart(members, start);
            field_sums_.grow_sums(
                items, members, [fields](int member) GRAY_DETAIL_INLINE { return fields[member]; },
                [this](entry a, entry b) GRAY_DETAIL_INLINE { return add(a, b); });
        });
    }

    const Tables& tables_;
    std::size_t items_;
    mirror_tables<entry> within_;
    mirror_tables<entry> field_sums_;
    std::vector<entry> above_;  ///< Entry d is the sum within the d highest members.
    std::vector<entry> fields_; ///< Row d has the fields of the d highest members.
};

/// For sums that round, which must have the bits that every other input gives. It makes the masks
/// of the subsets, so there can be at most 64 items.
template <class Tables>
class rounding_runs {
    using entry = typename Tables::entry;

public:
    rounding_runs(const Tables& tables, int n, int k)
        : tables_(tables), masks_(n, k), words_(tables) {}

    GRAY_DETAIL_INLINE typename Tables::block operator()(const subset_run& run) {
        const auto [moving, above] = masks_(run);
        fill(moving, above, run.items, run.size);
        return tables_.block_of(sums_.data(), run.size);
    }

private:
    GRAY_DETAIL_NOINLINE void fill(const std::uint64_t* moving, std::uint64_t above,
                                   [[maybe_unused]] int items, std::size_t size) {
        if constexpr (Tables::is_linear) {
            detail::on_best_target<Tables::code>([=, this](auto /*target*/) GRAY_DETAIL_INLINE {
                tables_.sums_of_words(moving, above, items, size, sums_.data());
            });
        } else {
            for (std::size_t index = 0; index != size; ++index) {
                sums_[index].sum = words_(moving[index] | above);
            }
        }
    }

    const Tables& tables_;
    run_masks<dependent_t<std::uint64_t, Tables>> masks_;
    word_sums<Tables> words_;
    alignas(block_alignment) std::array<entry, max_block_size> sums_;
};

} // namespace gray::detail
