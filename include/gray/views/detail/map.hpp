// The one implementation of the views that apply a function to each element.
//
// Such a function is copyable and default-constructible, and has a const `operator()`. All other
// members are optional:
//   is_own_code           True if it runs no code of a user on a built-in element. If the call is
//                         `noexcept` too, a pure block stays pure.
//   item_limit()          For a function of subsets: it throws if a member is not below this.
//   keeps_subsets         True if the result has the same members as the argument.
//   borrow<I>()           For a function that owns tables: the light function that a cursor stores
//                         beside an iterator of type `I`.
//   seek(it), follow(it)  For a borrowed function that keeps a state. The cursor calls `follow`
//                         after each `++it`, and `seek` after any other move.
//
// A loop calls a *stage* in place of the function, if `stage_for` names one. A stage may keep a
// state. Its `map(block)` converts a type of block that it knows to a block of the same size. All
// other blocks are converted one element at a time. If the input can give runs of subsets, the
// stage is the one that `run_stage_for` names, if any. It has `start_runs(n, k)` and `map(run)`.
#pragma once

#include <gray/codes/detail/reflected_block.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/iterator.hpp>
#include <gray/views/detail/not_words.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// `type` is constructed from the function for each loop.
template <class F>
struct stage_for : std::type_identity<const F&> {};

template <class F>
using stage_t = typename stage_for<F>::type;

template <class F>
struct run_stage_for {};

template <class F>
using run_stage_t = typename run_stage_for<F>::type;

template <class I>
using code_position_t = decltype(access::cursor(std::declval<const I&>()).code_position());

template <class F, class I>
concept takes_runs_of =
    has_runs<typename code_position_t<I>::order_type> && requires { typename run_stage_t<F>; };

template <class F>
concept has_item_limit = requires(const F& function) { function.item_limit(); };

template <class F, class I>
concept follows_input = requires(F& function, const I& it) { function.follow(it); };

template <class F>
concept owns_tables = requires(const F& function) { function.template borrow<void>(); };

namespace helpers {
template <class I, class F>
GRAY_DETAIL_INLINE constexpr auto borrowed(const F& function) {
    if constexpr (owns_tables<F>) {
        return function.template borrow<I>();
    } else {
        return function;
    }
}

/// The block of the results of `stage`.
template <class Stage, class Block>
GRAY_DETAIL_INLINE constexpr auto block_through(Stage& stage, const Block& input) {
    if constexpr (requires { stage.map(input); }) {
        return stage.map(input);
    } else {
        constexpr bool is_pure = is_own_code<std::remove_const_t<Stage>> &&
                                 std::is_nothrow_invocable_v<Stage&, decltype(input[0])>;
        return detail::mapped<is_pure>(input, stage);
    }
}
} // namespace helpers

template <class F, class I = void>
using borrowed_t = decltype(detail::borrowed<I>(std::declval<const F&>()));

template <class R, class F>
struct transform_cursor {
    using category = category_t<R>;

    static constexpr bool maps_runs = takes_runs_of<F, iterator_t<R>>;

    // The loop of a code of subsets is gray's own, unless its words are of a class type.
    static constexpr block_code_t block_code = with_function(
        maps_runs ? with_function(loop_code::own, is_built_in<value_t<R>> || !any_word<value_t<R>>)
                  : block_code_of<iterator_t<R>, sentinel_t<R>>,
        is_own_code<F>);

    iterator_t<R> it{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS F function{};

    GRAY_DETAIL_INLINE constexpr auto read() const { return apply(function, *it); }
    GRAY_DETAIL_INLINE constexpr const iterator_t<R>& position() const { return it; }

    GRAY_DETAIL_INLINE constexpr void next() {
        ++it;
        if constexpr (follows_input<F, iterator_t<R>>) {
            function.follow(it);
        }
    }

    constexpr void prev() {
        --it;
        seek();
    }

    GRAY_DETAIL_INLINE constexpr void advance(std::int64_t n) {
        detail::advance_by(it, n);
        seek();
    }

    GRAY_DETAIL_INLINE constexpr void seek() {
        if constexpr (follows_input<F, iterator_t<R>>) {
            function.seek(it);
        }
    }

    template <class Sink>
    GRAY_DETAIL_INLINE constexpr bool drive(const auto& last, Sink sink, auto target) {
        if (it == detail::input_end(last)) { // A default-constructed view has no tables.
            return true;
        }
        using stage_type =
            typename std::conditional_t<maps_runs, run_stage_for<F>, stage_for<F>>::type;
        stage_type stage(function);
        return detail::drive(it, detail::input_end(last),
                             converter<stage_type, Sink>{function, stage, sink}, target);
    }

    constexpr void require_readable(const transform_cursor& last) const {
        detail::require_readable(it, last.it);
        if constexpr (has_item_limit<F> && requires { typename code_position_t<iterator_t<R>>; }) {
            if (const auto first = input_position(); it != last.it) {
                const auto& order = first.source.get();
                const std::uint64_t refused =
                    std::max(first.rank, order.size_within(function.item_limit()));
                if (refused < last.input_position().rank) {
                    stage_t<F> stage(function);
                    static_cast<void>(stage(order.unrank(refused))); // It throws.
                }
            }
        }
    }

    GRAY_DETAIL_INLINE constexpr auto code_position() const
        requires F::keeps_subsets && requires { typename code_position_t<iterator_t<R>>; }
    {
        return input_position();
    }

private:
    GRAY_DETAIL_INLINE constexpr auto input_position() const {
        return access::cursor(it).code_position();
    }

    GRAY_DETAIL_INLINE static constexpr auto apply(auto& own, auto&& given) {
        // Convert a proxy reference to the value type. Copy an integer, which may be volatile.
        std::conditional_t<integer<value_t<R>>, const value_t<R>, const value_t<R>&> element =
            given;
        return own(element);
    }

    /// The sink for the input.
    template <class Stage, class Sink>
    struct converter {
        const F& function;
        Stage& stage;
        Sink& sink;

        bool takes_runs(int n, int k) const
            requires maps_runs ||
                     (F::keeps_subsets && requires(Sink& next) { next.takes_runs(0, 0); })
        {
            if constexpr (maps_runs) {
                return stage.start_runs(n, k);
            } else {
                return static_cast<std::size_t>(n) <= function.item_limit() &&
                       sink.takes_runs(n, k);
            }
        }

        template <class Piece>
        GRAY_DETAIL_INLINE constexpr bool operator()(Piece&& piece) const {
            if constexpr (std::same_as<Piece, const subset_run&>) {
                if constexpr (maps_runs) {
                    return sink(stage.map(piece));
                } else {
                    return sink(piece);
                }
            } else if constexpr (any_reflected_block<Piece> && has_item_limit<F>) {
                // One test for the whole block, so that the stage needs none.
                auto accepted = piece;
                accepted.size = piece.size_within(function.item_limit());
                if (accepted.size != 0 && !sink(detail::block_through(stage, accepted))) {
                    return false;
                }
                if (accepted.size != piece.size) [[unlikely]] {
                    static_cast<void>(stage(piece[accepted.size])); // It throws.
                }
                return true;
            } else if constexpr (any_block<Piece>) {
                return sink(detail::block_through(stage, piece));
            } else {
                return sink(apply(stage, static_cast<Piece&&>(piece)));
            }
        }
    };
};

/// The `adapted_view` policy that applies `function` to each element. Unlike
/// `std::views::transform`, it stores the function in the cursor, so the view of a borrowed range
/// is borrowed too.
template <class F>
struct transform_policy {
    static constexpr bool is_elementwise = true;
    static constexpr bool owns_what_cursors_read = owns_tables<F>;

    GRAY_DETAIL_NO_UNIQUE_ADDRESS F function{};

    template <class R>
    GRAY_DETAIL_INLINE constexpr auto begin(R& range) const {
        return detail::make_iterator(cursor_at<R>(detail::begin_of(range)));
    }

    template <class R>
    GRAY_DETAIL_INLINE constexpr auto end(R& range) const {
        return detail::make_end(range, [this](const auto& it) GRAY_DETAIL_INLINE {
            return this->template cursor_at<R>(it);
        });
    }

    constexpr std::uint64_t size(sized_range auto& range) const { return detail::size_of(range); }

    template <class R>
    GRAY_DETAIL_INLINE constexpr auto cursor_at(iterator_t<R> it) const {
        transform_cursor<R, borrowed_t<F, iterator_t<R>>> cursor{
            std::move(it), detail::borrowed<iterator_t<R>>(function)};
        cursor.seek();
        return cursor;
    }
};

template <class R, class F>
concept mappable_by =
    holdable_range<R> &&
    requires(const borrowed_t<F>& function, const value_t<R>& element) { function(element); };

/// The adaptor that applies `function` to each element of the range that it waits for.
template <class F>
struct map_adaptor {
    GRAY_DETAIL_NO_UNIQUE_ADDRESS F function{};

    template <mappable_by<F> R>
    GRAY_DETAIL_INLINE constexpr auto operator()(R&& range) const {
        return detail::adapt(std::forward<R>(range), transform_policy<F>{function});
    }
};

template <class F>
using map_closure = closure<map_adaptor<F>>;

template <class T>
inline constexpr bool is_map_closure = false;

template <class F>
inline constexpr bool is_map_closure<map_closure<F>> = true;

namespace helpers {
template <class F>
constexpr map_closure<F> map_with(F function) {
    return {{std::move(function)}};
}
} // namespace helpers

} // namespace gray::detail
