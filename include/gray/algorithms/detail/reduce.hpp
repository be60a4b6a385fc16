// The one loop behind `argmin`, `smallest`, `count_if`, `sum_of`, `histogram` and their like.
//
// It gives the values of a function to a *reducer*, in order. A reducer has these members:
//   add(value)                  Takes the next value.
//   add_block<Wide>(value_at)   Takes the next `block_length` values, in a loop that can be
//                               vectorised. It calls `value_at` once for each index, in order.
//                               `Wide` says whether the vector unit can compare 64-bit integers.
//   is_filling(), fill(value)   Optional: `fill` replaces `add` for as long as `is_filling()`.
//   later_part()                Returns an empty reducer for a part after all values so far.
//   merge(later)                Takes the values of such a reducer, whose part must come next.
#pragma once

#include <gray/algorithms/for_each.hpp>
#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/owned.hpp>

#include <concepts>
#include <cstddef>
#include <functional>
#include <iterator>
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

/// x86 compares 64-bit integers only from SSE4.2 on.
#if (defined(__x86_64__) || defined(__i386__)) && !defined(__SSE4_2__)
inline constexpr bool build_is_wide = false;
#else
inline constexpr bool build_is_wide = true;
#endif

template <bool Wide, class I, class F, class Reducer>
GRAY_DETAIL_INLINE inline void reduce_blocks(const I& it, const I& end, F& f, Reducer& reducer) {
    access::cursor(it).drive_blocks(
        access::cursor(end),
        [&]<class Count>(Count count, const auto& element_at) GRAY_DETAIL_INLINE {
            const auto value_at = [&](std::size_t index) GRAY_DETAIL_INLINE {
                using result = std::invoke_result_t<F&, std::iter_reference_t<I>>;
                // The element is a temporary, so the value must not refer to it.
                return detail::owned_copy<owned_t<result>>(
                    detail::call_on<result, std::iter_reference_t<I>>(f, element_at(index)));
            };
            if constexpr (std::same_as<Count, full_block>) {
                reducer.template add_block<Wide>(value_at);
            } else {
                for (std::size_t index = 0; index != count; ++index) {
                    reducer.add(value_at(index));
                }
            }
            return true;
        });
}

#ifdef GRAY_DETAIL_WITH_AVX2
/// The same loop for a newer CPU. A small function of the user's is inlined here, and so uses the
/// new instructions too. `flatten` would force that, but a large function then takes long to
/// compile.
template <class I, class F, class Reducer>
GRAY_DETAIL_WITH_AVX2 void reduce_blocks_with_avx2(const I it, const I end, F& f,
                                                   Reducer& reducer) {
    detail::reduce_blocks<true>(it, end, f, reducer);
}
#endif

template <class I, class F, class Reducer>
GRAY_DETAIL_INLINE inline void reduce_blocks_on_this_cpu(const I& it, const I& end, F& f,
                                                         Reducer& reducer) {
#ifdef GRAY_DETAIL_WITH_AVX2
    if (GRAY_DETAIL_CPU_HAS_AVX2()) {
        return detail::reduce_blocks_with_avx2(it, end, f, reducer);
    }
#endif
    detail::reduce_blocks<build_is_wide>(it, end, f, reducer);
}

/// Gives `f(element)` for each element of `range` to `reducer`.
template <class R, class F, class Reducer>
GRAY_DETAIL_INLINE constexpr void reduce(R& range, F& f, Reducer& reducer) {
    auto it = detail::begin_of(range);
    const auto end = detail::end_of(range);
    if constexpr (requires { reducer.is_filling(); }) {
        for (; reducer.is_filling() && it != end; ++it) {
            reducer.fill(std::invoke(f, *it));
        }
    }
    if constexpr (has_blocks<iterator_t<R>, sentinel_t<R>>) {
        if (!std::is_constant_evaluated()) {
            return detail::reduce_blocks_on_this_cpu(it, end, f, reducer);
        }
        for (; it != end; ++it) {
            reducer.add(std::invoke(f, *it));
        }
    } else {
        // This is not `call_on`, because the value may refer to the copy of the element.
        detail::drive(it, end, [&]<class T>(T&& element) GRAY_DETAIL_INLINE {
            if constexpr (!std::same_as<std::remove_const_t<F>, std::identity> &&
                          needs_own_copy<F, reference_t<R>, T>) {
                reducer.add(std::invoke(f, reference_t<R>(element)));
            } else {
                reducer.add(std::invoke(f, static_cast<T&&>(element)));
            }
            return true;
        });
    }
}

} // namespace gray::detail::helpers
