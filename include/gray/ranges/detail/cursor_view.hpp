// A view that consists of two cursors, and a cursor that computes each element from its index.
#pragma once

#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/iterator.hpp>
#include <gray/ranges/detail/view_base.hpp>
#include <gray/ranges/share.hpp> // Provides `|` between our ranges and range-v3's adaptors.

#include <cstdint>
#include <iterator>
#include <utility>

namespace gray::detail {

template <class Cursor>
class cursor_view : public view_base<cursor_view<Cursor>, iterator<Cursor>> {
public:
    cursor_view() = default;
    constexpr cursor_view(Cursor first, Cursor last)
        : begin_(std::move(first)), end_(std::move(last)) {}

    constexpr detail::iterator<Cursor> begin() const { return begin_; }
    constexpr detail::iterator<Cursor> end() const { return end_; }

    constexpr std::uint64_t size() const
        requires subtractable<position_t<Cursor>, position_t<Cursor>>
    {
        return static_cast<std::uint64_t>(end_ - begin_);
    }

private:
    detail::iterator<Cursor> begin_;
    detail::iterator<Cursor> end_;
};

template <class Cursor>
inline constexpr bool is_borrowed<cursor_view<Cursor>> = true;

/// Reads `formula(index)`. The formula may have a loop `drive(first, last, sink)`, a `block_code`
/// for that loop, and `code_position(index)`.
template <class Formula>
struct formula_cursor {
    using category = std::random_access_iterator_tag;

    static constexpr block_code_t block_code = [] {
        if constexpr (requires { Formula::block_code; }) {
            return Formula::block_code;
        } else {
            return block_code_t();
        }
    }();

    GRAY_DETAIL_NO_UNIQUE_ADDRESS Formula formula{};
    std::uint64_t index = 0;

    GRAY_DETAIL_INLINE constexpr auto read() const { return formula(index); }
    constexpr void next() { ++index; }
    constexpr void prev() { --index; }
    constexpr void advance(std::int64_t n) { index += static_cast<std::uint64_t>(n); }
    constexpr std::uint64_t position() const { return index; }

    template <class Sink>
        requires requires(const Formula& own, Sink sink) { own.drive(0U, 0U, sink); }
    GRAY_DETAIL_INLINE constexpr bool drive(const formula_cursor& end, Sink sink,
                                            auto /*target*/) const {
        return formula.drive(index, end.index, sink);
    }

    GRAY_DETAIL_INLINE constexpr auto code_position() const
        requires requires(const Formula& own) { own.code_position(0U); }
    {
        return formula.code_position(index);
    }
};

namespace helpers {
/// A random-access view of `formula(i)` for each i in [first, last). It is sized and borrowed.
template <class Formula>
constexpr auto tabulate(const Formula& formula, std::uint64_t first, std::uint64_t last) {
    return cursor_view<formula_cursor<Formula>>({formula, first}, {formula, last});
}
} // namespace helpers

} // namespace gray::detail
