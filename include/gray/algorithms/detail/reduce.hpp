// The one loop behind `argmin`, `smallest`, `count_if`, `sum_of`, `histogram` and their like.
//
// It gives the values of a function to a *reducer*, in order. A reducer has these members:
//   add(value)                  Takes the next value.
//   takes_blocks_of<T>          Whether it has `add_block` for values of that type.
//   add_block(values, target)   Takes a block of values, in a loop that can be vectorised.
//   is_filling(), fill(value)   Optional: `fill` replaces `add` for as long as `is_filling()`.
//   later_part()                Returns an empty reducer for a part after all values so far.
//   merge(later)                Takes the values of such a reducer, whose part must come next.
//   ignores_order               Optional: true if a reducer may take parts in any order.
#pragma once

#include <gray/algorithms/for_each.hpp>
#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/owned.hpp>

#include <concepts>
#include <functional>
#include <type_traits>

namespace gray::detail::helpers {

template <class F, class R>
using result_on_t = std::remove_cvref_t<std::invoke_result_t<F&, reference_t<R>>>;

/// The type of the values of `f`. If that is the range's own proxy for an element, it is the
/// element's value type.
template <class F, class R>
using value_on_t =
    std::conditional_t<std::same_as<result_on_t<F, R>, std::remove_cvref_t<reference_t<R>>>,
                       value_t<R>, result_on_t<F, R>>;

/// A function that returns an expression template is accepted only to get a clear error.
template <class F, class R>
concept returns_expression = visitor<F, R> && expression_template<result_on_t<F, R>>;

template <class F, class R>
constexpr bool require_evaluated() {
    constexpr bool is_value = !returns_expression<F, R>;
    static_assert(
        is_value,
        "gray: this function returns an unevaluated expression, whose operands may be gone; "
        "give it a return type, as in [](const cpp_int& sum) -> cpp_int { ... }");
    return is_value;
}

/// Gives `f` of each element of a piece to `reducer`. `Reference` is what the range's iterator
/// gives.
template <class Reference, class Piece, class F, class Reducer>
GRAY_DETAIL_INLINE constexpr void reduce_piece(Piece&& piece, F& f, Reducer& reducer,
                                               [[maybe_unused]] auto target) {
    using result = std::invoke_result_t<F&, Reference>;
    if constexpr (any_block<Piece> && uses_vector_loops) {
        // The element is a temporary, so the value must not refer to it.
        const auto value_of = [&f]<class T>(T&& element) GRAY_DETAIL_INLINE -> owned_t<result> {
            return detail::owned_copy<owned_t<result>>(
                detail::call_on<result, Reference>(f, static_cast<T&&>(element)));
        };
        if constexpr (Reducer::template takes_blocks_of<owned_t<result>>) {
            if (!std::is_constant_evaluated()) {
                return reducer.add_block(detail::mapped(piece, value_of), target);
            }
        }
    }
    // This is not `call_on`, because the value may refer to the copy of the element.
    detail::each_while(static_cast<Piece&&>(piece), [&]<class T>(T&& element) GRAY_DETAIL_INLINE {
        if constexpr (!std::same_as<std::remove_const_t<F>, std::identity> &&
                      needs_own_copy<F, Reference, T>) {
            reducer.add(std::invoke(f, Reference(element)));
        } else {
            reducer.add(std::invoke(f, static_cast<T&&>(element)));
        }
        return true;
    });
}

/// Gives `f(element)` for each element of `range` to `reducer`.
template <class R, class F, class Reducer>
GRAY_DETAIL_INLINE constexpr void reduce(R& range, F& f, Reducer& reducer) {
    auto it = detail::begin_of(range);
    const auto end = detail::end_of(range);
    detail::require_readable(it, end);
    if constexpr (requires { reducer.is_filling(); }) {
        for (; reducer.is_filling() && it != end; ++it) {
            reducer.fill(std::invoke(f, *it));
        }
    }
    detail::drive_on_best_target<is_own_code<std::remove_const_t<F>>>(
        it, end, [&]<class Piece>(Piece&& piece, auto target) GRAY_DETAIL_INLINE {
            detail::reduce_piece<reference_t<R>>(static_cast<Piece&&>(piece), f, reducer, target);
            return true;
        });
}

} // namespace gray::detail::helpers
