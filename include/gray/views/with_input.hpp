// `views::with_input`: each result of an adaptor, together with the element that it comes from.
#pragma once

#include <gray/ranges/detail/closure.hpp>
#include <gray/views/detail/input_and_result.hpp>
#include <gray/views/detail/input_function.hpp>
#include <gray/views/detail/list_copies.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/views/detail/results.hpp>
#include <gray/views/detail/state_with_input.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

/// A range that gives references to elements whose copies would allocate.
template <class R>
concept stores_lists = std::is_lvalue_reference_v<reference_t<R>> &&
                       std::same_as<std::remove_cvref_t<reference_t<R>>, value_t<R>> &&
                       !std::is_trivially_copyable_v<value_t<R>> && std::copyable<value_t<R>>;

template <class T>
inline constexpr bool is_incremental_closure = false;

template <class... Arguments>
inline constexpr bool is_incremental_closure<closure<bound_incremental<Arguments...>>> = true;

struct with_input_adaptor {
    template <input_range R, class Adaptor>
        requires std::invocable<const Adaptor&, R>
    constexpr auto operator()(R&& range, const Adaptor& adaptor) const {
        if constexpr (!accepts<Adaptor>()) {
            return adaptor(std::forward<R>(range)); // A range prevents further errors.
        } else if constexpr (is_incremental_closure<Adaptor>) {
            return detail::states_with_input(std::forward<R>(range), adaptor);
        } else if constexpr (stores_lists<R>) {
            return detail::adapt(pairs<const value_t<R>&>(adaptor.function)(std::forward<R>(range)),
                                 list_copy_policy<iterator_owns_buffer<iterator_t<R>>>{});
        } else {
            return pairs<value_t<R>>(adaptor.function)(std::forward<R>(range));
        }
    }

    template <std::copy_constructible Adaptor>
    constexpr auto operator()(Adaptor adaptor) const {
        [[maybe_unused]] constexpr bool accepted = accepts<Adaptor>();
        return detail::bind<with_input_adaptor>(std::move(adaptor));
    }

private:
    template <class Input, class F>
    static constexpr auto pairs(const F& function) {
        return detail::map_with(
            results_t<input_and_result, input_function<Input>, F>(std::in_place, {}, function));
    }

    template <class Adaptor>
    static constexpr bool accepts() {
        constexpr bool fits = is_map_closure<Adaptor> || is_incremental_closure<Adaptor>;
        static_assert(
            fits,
            "gray: with_input takes one of views::encode, decode, minterms(n), rank_in(code), "
            "hamming_to(target), subset_sums(...), quadratic_sums(...), results_of(...) and "
            "incremental(...)");
        return fits;
    }
};

} // namespace detail

namespace views {

/// `range | with_input(adaptor)` gives an aggregate with the members `input` and `result` for each
/// element, in one pass. It prints as "011 -> 010". The adaptor is one of gray's that gives one
/// result for each element, such as `views::decode` or `views::subset_sums(weights)`, and the view
/// has the size and the iterator category of `range | adaptor`. A copy of an element owns its data.
/// For a state, or a list from a code, read the element as `const auto&` to avoid that copy.
inline constexpr detail::with_input_adaptor with_input{};

} // namespace views
} // namespace gray
