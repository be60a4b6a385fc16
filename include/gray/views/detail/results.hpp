// The function that applies several functions to one element, for `results_of` and `with_input`. It
// passes each optional member of views/detail/map.hpp on to those functions.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/views/detail/map.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// One of several functions or stages. Unlike a `std::tuple`, these can be made in place.
template <std::size_t Index, class T>
struct numbered {
    T part;

    numbered() = default;
    GRAY_DETAIL_INLINE constexpr explicit numbered(const auto& source) : part(source) {}
};

/// `Result<...>{...}` holds the results. The braces fix the order of the calls.
template <template <class...> class Result, class Indices, class... F>
struct results_function;

template <template <class...> class Result, class... F>
using results_t = results_function<Result, std::index_sequence_for<F...>, F...>;

template <template <class...> class Result, std::size_t... Index, class... F>
struct results_function<Result, std::index_sequence<Index...>, F...> : numbered<Index, F>... {
    static constexpr bool is_own_code = (detail::is_own_code<F> && ...);

    results_function() = default;
    GRAY_DETAIL_INLINE constexpr explicit results_function(std::in_place_t /*tag*/,
                                                           const F&... functions)
        : numbered<Index, F>(functions)... {}

    template <class T>
        requires(std::invocable<const F&, const T&> && ...)
    GRAY_DETAIL_INLINE constexpr auto operator()(const T& element) const {
        return Result<std::invoke_result_t<const F&, const T&>...>{
            numbered<Index, F>::part(element)...};
    }

    template <class I>
        requires(owns_tables<F> || ...)
    GRAY_DETAIL_INLINE constexpr auto borrow() const {
        return results_t<Result, borrowed_t<F, I>...>(
            std::in_place, detail::borrowed<I>(numbered<Index, F>::part)...);
    }

    template <class I>
        requires(follows_input<F, I> || ...)
    GRAY_DETAIL_INLINE constexpr void follow(const I& it) {
        (move<true>(numbered<Index, F>::part, it), ...);
    }

    GRAY_DETAIL_INLINE constexpr void seek(const auto& it) {
        (move<false>(numbered<Index, F>::part, it), ...);
    }

    constexpr std::size_t item_limit() const
        requires(has_item_limit<F> || ...)
    {
        return std::min({item_limit_of(numbered<Index, F>::part)...});
    }

private:
    template <bool ByOne, class Part, class I>
    GRAY_DETAIL_INLINE static constexpr void move([[maybe_unused]] Part& part,
                                                  [[maybe_unused]] const I& it) {
        if constexpr (follows_input<Part, I>) {
            ByOne ? part.follow(it) : part.seek(it);
        }
    }

    template <class Part>
    static constexpr std::size_t item_limit_of([[maybe_unused]] const Part& part) {
        if constexpr (has_item_limit<Part>) {
            return part.item_limit();
        } else {
            return std::numeric_limits<std::size_t>::max();
        }
    }
};

template <template <class...> class Result, class Indices, class... Stages>
struct results_stage;

template <template <class...> class Result, std::size_t... Index, class... Stages>
struct results_stage<Result, std::index_sequence<Index...>, Stages...>
    : numbered<Index, Stages>... {
    template <class... F>
    GRAY_DETAIL_INLINE constexpr explicit results_stage(
        const results_function<Result, std::index_sequence<Index...>, F...>& function)
        : numbered<Index, Stages>(static_cast<const numbered<Index, F>&>(function).part)... {}

    template <class T>
    GRAY_DETAIL_INLINE constexpr auto operator()(const T& element) {
        return Result<std::invoke_result_t<Stages&, const T&>...>{
            numbered<Index, Stages>::part(element)...};
    }

    bool start_runs(int n, int k) {
        return (numbered<Index, Stages>::part.start_runs(n, k) && ...);
    }

    /// Each stage makes its own block. Only an input that can be read several times allows that.
    template <class Block>
        requires any_reflected_block<Block> || std::same_as<Block, subset_run>
    GRAY_DETAIL_INLINE constexpr auto map(const Block& input) {
        const auto zip = [&input](auto... blocks) GRAY_DETAIL_INLINE {
            return detail::make_block(
                input.size, [blocks...](std::size_t index) GRAY_DETAIL_INLINE {
                    return Result<decltype(blocks[index])...>{blocks[index]...};
                });
        };
        return zip(detail::block_through(numbered<Index, Stages>::part, input)...);
    }
};

template <template <class...> class Result, class Indices, class... F>
struct stage_for<results_function<Result, Indices, F...>>
    : std::type_identity<results_stage<Result, Indices, stage_t<F>...>> {};

template <template <class...> class Result, class Indices, class... F>
    requires requires { typename std::void_t<run_stage_t<F>...>; }
struct run_stage_for<results_function<Result, Indices, F...>>
    : std::type_identity<results_stage<Result, Indices, run_stage_t<F>...>> {};

} // namespace gray::detail
