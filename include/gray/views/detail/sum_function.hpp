// The function from a subset to its sum, in the form that views/detail/map.hpp needs.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/detail/bits.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/ranges/detail/slot.hpp>
#include <gray/sums/detail/run_stage.hpp>
#include <gray/sums/detail/sum_stage.hpp>
#include <gray/sums/detail/weighted_sums.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/words/detail/bare_word.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>

namespace gray::detail {

/// A word, a minterm, or a list of indices.
template <class T>
concept any_subset = word_or_minterm<T> || integer_range<const T>;

/// What a cursor stores beside an iterator of type `I`. `sums` is null only in a
/// default-constructed view, which has no elements.
template <class Tables, class I = void>
struct sum_function {
    static constexpr bool is_own_code = Tables::is_own_code;

    const weighted_sums<Tables>* sums = nullptr;

    template <any_subset Subset>
    GRAY_DETAIL_INLINE typename Tables::sum_type operator()(const Subset& subset) const {
        return sums->of(subset);
    }

    std::size_t item_limit() const { return sums->tables().count(); }

    /// A stage is constructed from the function.
    operator const weighted_sums<Tables>&() const { return *sums; }
};

/// On the reflected code, it keeps the upper part of its sums.
template <class Tables, class I>
    requires is_reflected<typename code_position_t<I>::order_type>
struct sum_function<Tables, I> : sum_function<Tables> {
    using sum_function<Tables>::sums;

    /// Below this word, a sum needs neither an error nor a division, so a loop makes only one test.
    std::uint64_t plain_limit = 0;
    semiregular_box<typename Tables::upper_part> upper{};

    GRAY_DETAIL_INLINE void follow(const I& it) {
        if (access::cursor(it).code_position().rank % reflected_period == 0) [[unlikely]] {
            seek(it);
        }
    }

    GRAY_DETAIL_INLINE void seek(const I& it) {
        if (sums != nullptr) {
            const std::uint64_t rank = access::cursor(it).code_position().rank;
            const std::uint64_t limit = std::uint64_t{1}
                                        << std::min<std::size_t>(this->item_limit(), 63);
            plain_limit = sums->divides() ? 0 : limit;
            upper.assign(sums->tables().upper_part_of(rank < limit ? gray::encode(rank) : 0));
        }
    }

    template <word_or_minterm W>
    GRAY_DETAIL_INLINE typename Tables::sum_type operator()(const W& element) const {
        const std::uint64_t bits = low_64(pattern(Tables::name, detail::bare_word(element)));
        const auto lowest = static_cast<std::size_t>(bits % reflected_period);
        if (bits >= plain_limit) [[unlikely]] {
            sums->tables().require_weights(bits);
            return sums->finished(sums->tables().sum_with(upper.get(), lowest), bits);
        }
        return sums->tables().sum_with(upper.get(), lowest);
    }
};

/// On `combinations` of up to 64 items, it follows the steps in a word, and never reads a list.
template <class Tables, class I>
    requires has_runs<typename code_position_t<I>::order_type> &&
             integer_range<std::iter_value_t<I>>
struct sum_function<Tables, I> : sum_function<Tables> {
    bool has_word = false;
    std::uint64_t bits = 0;

    GRAY_DETAIL_INLINE void follow(const I& it) {
        const auto& step = access::cursor(it).last_step();
        bits ^= bit_of(step.removed) ^ bit_of(step.added);
    }

    GRAY_DETAIL_INLINE void seek(const I& it) {
        const auto& cursor = access::cursor(it);
        has_word = !cursor.at_end() && cursor.code_position().source.get().n <= 64;
        bits = 0;
        if (has_word) {
            for (const int member : *it) {
                bits |= bit_of(member);
            }
        }
    }

    GRAY_DETAIL_INLINE typename Tables::sum_type
    operator()(const std::iter_value_t<I>& list) const {
        return has_word ? this->sums->of(bits) : this->sums->of(list);
    }

    static constexpr std::uint64_t bit_of(int member) { return std::uint64_t{1} << (member & 63); }
};

template <class Tables, class I>
struct stage_for<sum_function<Tables, I>> : std::type_identity<sum_stage<Tables>> {};

template <adds_runs Tables, class I>
struct run_stage_for<sum_function<Tables, I>> : std::type_identity<run_stage<Tables>> {};

/// What an adaptor and its views store. All copies share the tables.
template <class Tables>
struct shared_sums {
    const_box<weighted_sums<Tables>> sums{};

    template <class I>
    GRAY_DETAIL_INLINE auto borrow() const {
        using input = std::conditional_t<requires { typename code_position_t<I>; }, I, void>;
        sum_function<Tables, input> function{};
        function.sums = sums.has_value() ? &sums.get() : nullptr;
        return function;
    }
};

} // namespace gray::detail
