// Hamming distances in a pipeline: along a range, or from one word.
#pragma once

#include <gray/order/metric.hpp>
#include <gray/ranges/adapted_view.hpp>
#include <gray/ranges/closure.hpp>
#include <gray/ranges/pair_cursor.hpp>
#include <gray/views/map.hpp>

#include <concepts>
#include <cstdint>
#include <utility>

namespace gray {
namespace detail {

struct distance_reader {
    constexpr int operator()(const auto& from, const auto& to, std::int64_t /*index*/) const {
        return hamming_metric{}(from, to);
    }
};

struct step_distances {
    constexpr distance_reader operator()(const auto& /*range*/) const { return {}; }
};

struct hamming_adaptor {
    template <holdable_range R>
        requires measurable_range<R>
    constexpr auto operator()(R&& range) const {
        return detail::adapt(std::forward<R>(range), adjacent_pairs_policy<step_distances>{});
    }
};

template <class T>
struct distance_to {
    T target{};

    constexpr int operator()(const auto& element) const {
        return hamming_metric{}(element, target);
    }
};

struct hamming_to_adaptor {
    template <holdable_range R, measurable T>
        requires has_distance<value_t<R>, T>
    constexpr auto operator()(R&& range, T target) const {
        return detail::adapt(std::forward<R>(range),
                             transform_policy<distance_to<T>>{{std::move(target)}});
    }

    template <measurable T>
    constexpr auto operator()(T target) const {
        return detail::bind<hamming_to_adaptor>(std::move(target));
    }
};

} // namespace detail

namespace views {

/// The distance of each step: N - 1 values, and none for an empty input. Going forward it reads
/// each element once. Keeps the input's category and borrowing, and is sized if the input is.
inline constexpr detail::closure<detail::hamming_adaptor> hamming{};

/// `hamming_to(target)`: the distance of each element from `target`.
/// Keeps the input's category, size and borrowing.
inline constexpr detail::hamming_to_adaptor hamming_to{};

} // namespace views
} // namespace gray
