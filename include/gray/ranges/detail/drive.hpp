// Internal iteration, which is the one protocol between sources, views and sinks. The source of a
// pipeline runs the loop, and passes its elements to a *sink*, singly or in blocks; see block.hpp.
//
// A cursor may have these members:
//   drive(end, sink, target)   Calls `sink(piece)` on all elements before `end`, until `sink`
//                              returns false. Returns false if it was stopped in that way. The
//                              cursor must not be used afterwards. A view calls `detail::drive` on
//                              its input, with a sink that converts each piece. `target` is the tag
//                              of the instructions that the loop is compiled for; see target.hpp.
//   block_code                 If `drive` gives blocks: whose code runs in it.
//   require_readable(end)      Throws now if it is known that reading some element will throw.
#pragma once

#include <gray/detail/target.hpp>
#include <gray/ranges/detail/access.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/ranges/detail/iterator.hpp>

#include <concepts>
#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray::detail::helpers {

template <class T>
inline constexpr bool is_sentinel = false;

template <class End>
inline constexpr bool is_sentinel<sentinel<End>> = true;

template <class I, class End>
concept contiguous_built_ins =
    std::contiguous_iterator<I> && std::sized_sentinel_for<End, I> &&
    built_in_lane<std::remove_const_t<std::remove_reference_t<std::iter_reference_t<I>>>>;

/// Whose code runs in a loop over blocks. It is empty for a loop that gives single elements.
using block_code_t = std::optional<loop_code>;

template <class I, class End>
inline constexpr block_code_t block_code_of = [] {
    if constexpr (requires { cursor_t<I>::block_code; }) {
        return block_code_t(cursor_t<I>::block_code);
    } else {
        return contiguous_built_ins<I, End> ? block_code_t(loop_code::own) : std::nullopt;
    }
}();

/// A function says with this member that it runs only gray's code, if its argument is built in.
template <class F>
inline constexpr bool is_own_code = requires { requires F::is_own_code; };

template <>
inline constexpr bool is_own_code<std::identity> = true;

/// The code of a loop to which one more function is added.
constexpr block_code_t with_function(block_code_t input, bool function_is_own) {
    return input && !function_is_own ? loop_code::users : input;
}

/// Passes the elements [first, last) to `sink`, in blocks.
template <class Reference, class T>
GRAY_DETAIL_INLINE constexpr bool drive_contiguous(T* first, T* last, auto& sink) {
    while (first != last) {
        const auto left = static_cast<std::size_t>(last - first);
        const std::size_t size =
            left < max_block_size || !uses_vector_loops ? left : max_block_size;
        if (!sink(span_block<Reference>{size, first})) {
            return false;
        }
        first += size;
    }
    return true;
}

/// Passes the elements of [it, end) to `sink`, as described above. If the iterator has no loop of
/// its own, this makes blocks of contiguous numbers or minterms, and otherwise runs a plain loop.
template <class I, class End, class Sink, class Target = build_target>
GRAY_DETAIL_INLINE constexpr bool drive(I& it, const End& end, Sink sink, Target target = {}) {
    if constexpr (requires { access::cursor(it).drive(access::cursor(end), sink, target); }) {
        return access::cursor(it).drive(access::cursor(end), sink, target);
    } else if constexpr (is_sentinel<End> &&
                         requires { access::cursor(it).drive(end, sink, target); }) {
        return access::cursor(it).drive(end, sink, target);
    } else if constexpr (contiguous_built_ins<I, End>) {
        return it == end || detail::drive_contiguous<std::iter_reference_t<I>>(
                                std::to_address(it), std::to_address(it) + (end - it), sink);
    } else {
        for (; it != end; ++it) {
            if (!sink(*it)) {
                return false;
            }
        }
        return true;
    }
}

/// `drive` for a function that takes one element at a time.
template <class Target = build_target>
GRAY_DETAIL_INLINE constexpr bool drive_each(auto& it, const auto& end, auto f,
                                             Target target = {}) {
    return detail::drive(
        it, end,
        [&f]<class Piece>(Piece&& piece) GRAY_DETAIL_INLINE -> bool {
            return detail::each_while(static_cast<Piece&&>(piece), f);
        },
        target);
}

/// `drive` with the best instructions for this CPU, if the range gives blocks. It calls
/// `sink(piece, target)`.
template <bool SinkIsOwn, class I, class End>
GRAY_DETAIL_INLINE constexpr bool drive_on_best_target(I& it, const End& end, auto sink) {
    const auto run = [&sink, &end](I& first, auto target) GRAY_DETAIL_INLINE -> bool {
        return detail::drive(
            first, end,
            [&sink, target]<class Piece>(Piece&& piece)
                GRAY_DETAIL_INLINE -> bool { return sink(static_cast<Piece&&>(piece), target); },
            target);
    };
    constexpr block_code_t code = with_function(block_code_of<I, End>, SinkIsOwn);
    if constexpr (code && uses_vector_loops) {
        if (!std::is_constant_evaluated()) {
            return detail::on_best_target<*code>([&](auto target) GRAY_DETAIL_INLINE {
                I own = std::move(it); // Only a local cursor can stay in registers.
                return run(own, target);
            });
        }
    }
    return run(it, build_target{});
}

/// For an algorithm that reads all of [it, end): throws now what it is known to throw later.
template <class I>
GRAY_DETAIL_INLINE constexpr void require_readable([[maybe_unused]] const I& it,
                                                   [[maybe_unused]] const auto& end) {
    if constexpr (requires { access::cursor(it).require_readable(access::cursor(end)); }) {
        access::cursor(it).require_readable(access::cursor(end));
    }
}

/// For the `drive` of a view: converts the view's end, which is a sentinel or a cursor, to the end
/// of its input.
template <class End>
constexpr const End& input_end(const sentinel<End>& last) {
    return last.end;
}

template <class Cursor>
    requires requires(const Cursor& last) { last.position(); }
constexpr decltype(auto) input_end(const Cursor& last) {
    return last.position();
}

} // namespace gray::detail::helpers
