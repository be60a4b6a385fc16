// How `views::with_input` copies an input that is a list, without allocating for each element.
//
// The input of this view gives an `input_and_result` that refers to the list. The view gives one
// that owns a copy, and reuses that copy wherever a reference to it stays valid for long enough.
#pragma once

#include <gray/order/detail/walker.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/drive.hpp>
#include <gray/ranges/detail/iterator.hpp>
#include <gray/views/detail/input_and_result.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace gray::detail {

template <class Pair>
struct reused_copy {
    std::optional<Pair> pair;
    bool is_current = false;

    constexpr const Pair& assign(auto referring) {
        if (pair) {
            pair->input = referring.input;
            pair->result = std::move(referring.result);
        } else {
            pair.emplace(Pair{referring.input, std::move(referring.result)});
        }
        is_current = true;
        return *pair;
    }
};

/// If `Reuses`, the iterator of the lists owns its buffer, and so does this one. Copies of the
/// cursor share the buffer until one of them advances.
template <class R, bool Reuses>
struct list_copy_cursor {
    using category = category_t<R>;
    using value_type = input_and_result<std::remove_cvref_t<decltype(value_t<R>::input)>,
                                        decltype(value_t<R>::result)>;
    using buffer = reused_copy<value_type>;

    static constexpr bool owns_buffer = Reuses;

    iterator_t<R> it{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS std::conditional_t<Reuses, std::shared_ptr<buffer>, unit> kept{};

    constexpr decltype(auto) read() const {
        if constexpr (Reuses) {
            // NOLINTNEXTLINE(bugprone-unchecked-optional-access): a current copy exists
            return kept->is_current ? std::as_const(*kept->pair) : kept->assign(*it);
        } else {
            auto referring = *it;
            return value_type{referring.input, std::move(referring.result)};
        }
    }

    constexpr void next() {
        ++it;
        renew();
    }

    constexpr void prev() { --it; }
    constexpr void advance(std::int64_t n) { detail::advance_by(it, n); }
    constexpr const iterator_t<R>& position() const { return it; }

    constexpr void renew() {
        if constexpr (Reuses) {
            if (kept.use_count() == 1) {
                kept->is_current = false;
            } else {
                kept = std::make_shared<buffer>();
            }
        }
    }

    GRAY_DETAIL_INLINE constexpr bool drive(const auto& last, auto sink, auto target) {
        buffer own;
        return detail::drive_each(
            it, detail::input_end(last),
            [&](auto referring)
                GRAY_DETAIL_INLINE { return sink(own.assign(std::move(referring))); },
            target);
    }

    constexpr void require_readable(const list_copy_cursor& last) const {
        detail::require_readable(it, last.it);
    }
};

template <bool Reuses>
struct list_copy_policy {
    static constexpr bool is_elementwise = true;

    template <class R>
    constexpr auto begin(R& range) const {
        list_copy_cursor<R, Reuses> first{detail::begin_of(range)};
        first.renew();
        return detail::make_iterator(std::move(first));
    }

    template <class R>
    constexpr auto end(R& range) const {
        return detail::make_end(range,
                                [](const auto& it) { return list_copy_cursor<R, Reuses>{it}; });
    }

    constexpr std::uint64_t size(sized_range auto& range) const { return detail::size_of(range); }
};

} // namespace gray::detail
