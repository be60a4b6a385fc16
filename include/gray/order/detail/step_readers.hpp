// The step between two neighbours, worked out from the pair.
#pragma once

#include <gray/base/bits.hpp>
#include <gray/base/error.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/walker.hpp>
#include <gray/ranges/any_range.hpp>

#include <cstdint>
#include <optional>
#include <type_traits>

namespace gray::detail {

/// The step between two words, if they are one bit apart.
template <word W>
constexpr std::optional<binary_step<W>> step_between(const W& from, const W& to) {
    const auto after = pattern("steps", to);
    const auto change = static_cast<pattern_t<W>>(pattern("steps", from) ^ after);
    if (count_bits(change) != 1) [[unlikely]] {
        return std::nullopt;
    }
    const int bit = lowest_bit(change);
    return detail::make_binary_step(to, bit, test_bit(after, bit));
}

template <class R>
struct binary_step_reader {
    /// A walk back from the end learns its index only by counting the input, so it keeps the ends.
    static constexpr bool reversible = bidirectional_range<R> && common_range<R>;
    using bound = std::conditional_t<reversible, iterator_t<R>, unit>;

    [[no_unique_address]] bound first{};
    [[no_unique_address]] bound last{};

    constexpr binary_step<value_t<R>> operator()(const value_t<R>& from, const value_t<R>& to,
                                                 std::int64_t index) const {
        if (const auto found = detail::step_between(from, to)) {
            return *found;
        }
        refuse(from, to, index, first, last);
    }

    [[noreturn]] GRAY_DETAIL_COLD static void refuse(value_t<R> from, value_t<R> to,
                                                     std::int64_t index,
                                                     [[maybe_unused]] bound begin,
                                                     [[maybe_unused]] bound end) {
        if constexpr (random_access_range<R> && reversible) {
            index += index < 0 ? detail::difference(end, begin) : 0;
        } else if constexpr (reversible) {
            for (const bool from_end = index < 0; from_end && begin != end; ++begin) {
                ++index;
            }
        }
        fail<std::invalid_argument>("steps", "the words of step ", index, ", ", from, " and ", to,
                                    ", are ", gray::hamming(from, to), " bits apart, not 1");
    }
};

struct binary_steps {
    template <class R>
    constexpr binary_step_reader<R> operator()([[maybe_unused]] R& range) const {
        if constexpr (binary_step_reader<R>::reversible) {
            return {detail::begin_of(range), detail::end_of(range)};
        } else {
            return {};
        }
    }
};

/// Asks the order's `step`, once the code's metric, if it has one, agrees that the pair is one.
template <class Order>
struct own_step_reader {
    [[no_unique_address]] const_box<Order> source{};
    std::int64_t length = 0;

    constexpr auto operator()(const auto& from, const auto& to,
                              [[maybe_unused]] std::int64_t index) const {
        if constexpr (has_own_distance<Order>) {
            if (const auto apart = source.get().distance(from, to); apart != 1) {
                fail<std::invalid_argument>(
                    "steps", "the elements of step ", index < 0 ? index + length : index, ", ",
                    detail::deferred_text(from), " and ", detail::deferred_text(to), ", are ",
                    apart, " changes apart, not 1");
            }
        }
        return source.get().step(from, to);
    }
};

struct own_steps {
    template <class Order>
    constexpr own_step_reader<Order> operator()(const code_view<Order>& view) const {
        return {access::ranks(view).source, static_cast<std::int64_t>(view.size())};
    }
};

} // namespace gray::detail
