// A cursor over the pairs of neighbouring elements of a range.
#pragma once

#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/saved_element.hpp>

#include <concepts>
#include <cstdint>
#include <utility>

namespace gray::detail {

/// Reads `reader(from, to, index)` for each pair. It saves both elements, because a single-pass
/// input cannot be read again. Moving forward therefore reads each element once. In a loop, a
/// reader that has `on(target)` is replaced by what that returns.
template <class R, class Reader>
struct pair_cursor {
    using category = category_t<R>;

    static constexpr block_code_t block_code =
        with_function(block_code_of<iterator_t<R>, sentinel_t<R>>, is_own_code<Reader>);

    iterator_t<R> it{}; ///< The position of `to`.
    sentinel_t<R> end{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS Reader reader{};
    /// The index of `from`. If the cursor was made at the end of the input, whose length may be
    /// unknown, this counts from the end and is negative.
    std::int64_t index = -1;
    saved_element<R> from{};
    saved_element<R> to{};

    GRAY_DETAIL_INLINE static constexpr pair_cursor first_of(R& range, Reader given) {
        pair_cursor cursor{detail::begin_of(range), detail::end_of(range), std::move(given)};
        if (!cursor.done()) {
            cursor.to.assign(*cursor.it);
            cursor.next();
        }
        return cursor;
    }

    GRAY_DETAIL_INLINE constexpr bool done() const { return it == end; }
    constexpr auto read() const { return reader(from.get(), to.get(), index); }
    constexpr const iterator_t<R>& position() const { return it; }

    /// After the last pair, `from` is the last element.
    GRAY_DETAIL_INLINE constexpr void next() {
        shift();
        ++it;
        if (!done()) {
            to.assign(*it);
        }
    }

    constexpr void prev() {
        --it;
        --index;
        reload();
    }

    constexpr void advance(std::int64_t n) {
        detail::advance_by(it, n);
        index += n;
        if (n != 0 && !done()) {
            reload();
        }
    }

    template <class Target>
    GRAY_DETAIL_INLINE constexpr bool drive(const auto& last, auto sink, Target target) {
        if (it == detail::input_end(last)) {
            return true;
        }
        const auto read_next = [&]<class T>(T&& element) GRAY_DETAIL_INLINE {
            take(static_cast<T&&>(element));
            if constexpr (requires { reader.on(target); }) {
                return reader.on(target)(from.get(), to.get(), index);
            } else {
                return read();
            }
        };
        const auto convert = [&]<class Piece>(Piece&& piece) GRAY_DETAIL_INLINE -> bool {
            return sink(detail::mapped(static_cast<Piece&&>(piece), read_next));
        };
        return sink(read()) && detail::drive(++it, detail::input_end(last), convert, target);
    }

    constexpr void require_readable(const pair_cursor& last) const {
        detail::require_readable(it, last.it);
    }

    /// Moves to the pair that ends with `element`, for a loop that reads the input itself.
    template <class T>
    GRAY_DETAIL_INLINE constexpr void take(T&& element) {
        shift();
        to.assign(static_cast<T&&>(element));
    }

    /// Makes `to` the new `from`.
    GRAY_DETAIL_INLINE constexpr void shift() {
        if constexpr (is_built_in<value_t<R>>) {
            from.assign(to.get());
        } else {
            std::ranges::swap(from, to); // The next element can reuse the memory of `from`.
        }
        ++index;
    }

    // At -O3, g++ 12 sees that `advance` can land on the end of a buffer, but not that `done()` is
    // then true. It gives a false warning.
    GRAY_DETAIL_PRAGMA(GCC diagnostic push)
    GRAY_DETAIL_PRAGMA(GCC diagnostic ignored "-Warray-bounds")
    constexpr void reload() {
        auto before = it;
        from.assign(*--before);
        to.assign(*it);
    }
    GRAY_DETAIL_PRAGMA(GCC diagnostic pop)
};

/// The `adapted_view` policy of a view that has one value for each pair of neighbours.
/// `reader_for(range)` returns the reader for `pair_cursor`.
template <class ReaderFor>
struct adjacent_pairs_policy {
    GRAY_DETAIL_NO_UNIQUE_ADDRESS ReaderFor reader_for{};

    template <class R>
    using cursor = pair_cursor<R, std::invoke_result_t<const ReaderFor&, R&>>;

    template <class R>
    GRAY_DETAIL_INLINE constexpr auto begin(R& range) const {
        return detail::make_iterator(cursor<R>::first_of(range, reader_for(range)));
    }

    template <class R>
    constexpr auto end(R& range) const {
        return detail::make_end(
            range, [&](const auto& it) { return cursor<R>{it, it, reader_for(range)}; });
    }

    constexpr std::uint64_t size(sized_range auto& range) const {
        const std::uint64_t elements = detail::size_of(range);
        return elements == 0 ? 0 : elements - 1;
    }
};

} // namespace gray::detail
