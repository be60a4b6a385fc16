// A code from a list of words, such as a maker's table for a disc.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/ranges/any_range.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <utility>
#include <vector>

namespace gray {
namespace detail {

template <word W>
class table_order {
public:
    template <input_range R>
    static table_order of(R& words) {
        table_order table;
        if constexpr (sized_range<R>) {
            table.bits_.reserve(
                checked("from_table", "size", detail::size_of(words), 0, table.bits_.max_size()));
        }
        for (auto&& each : words) {
            table.sorted_.push_back(table.bits_.size());
            table.bits_.push_back(pattern<W>("from_table", each));
        }
        table.sort();
        return table;
    }

    std::uint64_t size() const { return bits_.size(); }
    W unrank(std::uint64_t index) const {
        return static_cast<W>(bits_[static_cast<std::size_t>(index)]);
    }

    std::optional<std::uint64_t> rank(const W& element) const {
        const auto wanted = pattern("rank", element);
        const auto found =
            std::partition_point(sorted_.begin(), sorted_.end(), [&](std::size_t index) {
                return detail::less(bits_[index], wanted);
            });
        if (found == sorted_.end() || bits_[*found] != wanted) {
            return std::nullopt;
        }
        return *found;
    }

private:
    void sort() {
        std::sort(sorted_.begin(), sorted_.end(), [this](std::size_t a, std::size_t b) {
            return bits_[a] == bits_[b] ? a < b : detail::less(bits_[a], bits_[b]);
        });
        const auto repeat = std::adjacent_find(
            sorted_.begin(), sorted_.end(),
            [this](std::size_t a, std::size_t b) { return bits_[a] == bits_[b]; });
        if (repeat != sorted_.end()) {
            fail<std::invalid_argument>("from_table", "word ", unrank(repeat[0]), " comes at rank ",
                                        repeat[0], " and again at rank ", repeat[1]);
        }
    }

    std::vector<pattern_t<W>> bits_;
    std::vector<std::size_t> sorted_; ///< The ranks, by ascending word.
};

} // namespace detail

/// A random-access code that owns a copy of `words`, which its copies and slices share. Making it
/// costs O(N log N) and `rank` O(log N). Neighbours need not be one bit apart: the checks tell.
/// Throws `std::invalid_argument` for a repeated word.
template <detail::input_range R>
    requires word<detail::value_t<R>>
auto from_table(R&& words) {
    return gray::code(detail::table_order<detail::value_t<R>>::of(words));
}

/// The same for a braced list.
template <word W = int>
auto from_table(std::initializer_list<W> words) {
    return gray::code(detail::table_order<W>::of(words));
}

} // namespace gray
