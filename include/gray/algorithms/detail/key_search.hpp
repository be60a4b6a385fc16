// The reducer of `argmin`, `smallest` and their like; see reduce.hpp. It offers keys to a *keeper*,
// which stores the best keys so far, and has these members:
//   is_filling(), keep(found)   whether it takes any key, and how it takes one
//   worst()                     the key that another must beat, once it is not filling
//   replace_worst(found)        takes such a better key
//   later_part()                an empty keeper for keys of higher ranks
//   merge(later, offset)        takes the keys of such a keeper, and adds `offset` to their ranks
#pragma once

#include <gray/algorithms/detail/keys.hpp>
#include <gray/algorithms/ranked.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/ranges/detail/owned.hpp>

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <bool Largest, class K, class Keeper>
struct key_search {
    using number = typename key_value<K>::type;

    Keeper keeper;
    std::uint64_t rank = 0; ///< Of the next key.

    GRAY_DETAIL_INLINE constexpr bool is_filling() const { return keeper.is_filling(); }

    template <class T>
    GRAY_DETAIL_INLINE constexpr void fill(T&& key) {
        keeper.keep({rank++, detail::owned_copy<K>(std::forward<T>(key))});
    }

    template <class T>
    GRAY_DETAIL_INLINE constexpr void add(T&& key) {
        offer(keeper, rank++, std::forward<T>(key));
    }

    template <class T>
    static constexpr bool takes_blocks_of = std::is_arithmetic_v<number> && sizeof(number) <= 8;

    /// Few blocks have a key that is good enough. So a loop without branches stores the keys and
    /// finds out whether this block has one. If the vector unit cannot compare such keys, a branch
    /// for each key is faster.
    template <class Target>
    GRAY_DETAIL_INLINE void add_block(const auto& keys, Target /*tag*/) {
        if constexpr (sizeof(number) <= 4 || std::floating_point<number> ||
                      Target::compares_64_bits) {
            stored_keys stored;
            const bar worst(keeper.worst());
            flag found = 0;
            detail::vector_loop(keys.size, [&](std::size_t index) GRAY_DETAIL_INLINE {
                stored.set(index, keys[index]);
                found += worst.may_fall_to(stored, index);
            });
            if (found != 0) [[unlikely]] {
                offer_stored(stored, keys.size);
            }
            rank += keys.size;
        } else {
            detail::each_while(keys, [this](K key) GRAY_DETAIL_INLINE { return add(key), true; });
        }
    }

    key_search later_part() const { return {keeper.later_part()}; }

    void merge(key_search later) {
        keeper.merge(std::move(later.keeper), rank);
        rank += later.rank;
    }

private:
    using order = key_order<Largest>;

    static constexpr bool is_optional = !std::same_as<K, number>;

    /// A truth value in a lane that is as wide as a key. Flags are added, because clang vectorises
    /// their OR badly. The true flags of one block never add up to 0.
    using flag = std::conditional_t<sizeof(number) == 8, std::uint64_t, unsigned>;
    static constexpr flag yes = ~flag{0};

    struct stored_keys {
        alignas(block_alignment) number numbers[max_block_size];
        flag is_present[is_optional ? max_block_size : 1];

        GRAY_DETAIL_INLINE void set(std::size_t index, const K& key) {
            if constexpr (is_optional) {
                numbers[index] = key.value_or(number{});
                is_present[index] = key.has_value() ? yes : 0;
            } else {
                numbers[index] = key;
            }
        }
    };

    /// The key that another must beat.
    struct bar {
        number value{};
        flag is_empty = 0;

        GRAY_DETAIL_INLINE explicit bar(const K& key) {
            if constexpr (is_optional) {
                value = key.value_or(number{});
                is_empty = key.has_value() ? 0 : yes;
            } else {
                value = key;
            }
        }

        GRAY_DETAIL_INLINE flag may_fall_to(const stored_keys& keys, std::size_t index) const {
            const bool may_beat = order::may_beat(keys.numbers[index], value);
            flag result = may_beat ? yes : 0;
            if constexpr (std::same_as<number, double> && sizeof(double) == sizeof(flag)) {
                // With SSE2, g++ 12 vectorises a choice between doubles, but not between integers.
                result = std::bit_cast<flag>(may_beat ? 1.0 : 0.0);
            }
            return is_optional ? (result | is_empty) & keys.is_present[index] : result;
        }
    };

    template <class T>
    GRAY_DETAIL_INLINE static constexpr void offer(Keeper& into, std::uint64_t at, T&& key) {
        using given = std::remove_cvref_t<T>;
        if constexpr (!std::same_as<given, K> && !is_instance<given, std::basic_string_view>) {
            offer(into, at, detail::owned_copy<K>(std::forward<T>(key)));
        } else if (order::beats(key, into.worst())) [[unlikely]] {
            if (!std::is_constant_evaluated()) {
                keep_branch();
            }
            into.replace_worst({at, detail::owned_copy<K>(std::forward<T>(key))});
        }
    }

    GRAY_DETAIL_INLINE static void keep_branch() { GRAY_DETAIL_KEEP_BRANCH(); }

    /// The same test skips most parts of such a block. A real call would let the address of `keys`
    /// escape, and the loop that stores them would then have to reload what the user's key reads.
    GRAY_DETAIL_INLINE void offer_stored(const stored_keys& keys, std::size_t count) {
        for (std::size_t first = 0; first < count; first += vector_step) {
            const std::size_t last = std::min(first + vector_step, count);
            flag found = last - first != vector_step ? yes : 0;
            if (found == 0) {
                const bar worst(keeper.worst());
                GRAY_DETAIL_UNROLL_VECTOR_LOOP
                for (std::size_t index = 0; index != vector_step; ++index) {
                    found += worst.may_fall_to(keys, first + index);
                }
            }
            for (std::size_t index = first; found != 0 && index != last; ++index) {
                if (!is_optional || keys.is_present[index] != 0) {
                    offer(keeper, rank + index, K(keys.numbers[index]));
                }
            }
        }
    }
};

} // namespace gray::detail
