// `views::hamming` and `views::hamming_to`: Hamming distances in a pipeline.
#pragma once

#include <gray/order/detail/metric.hpp>
#include <gray/ranges/detail/adapted_view.hpp>
#include <gray/ranges/detail/box.hpp>
#include <gray/ranges/detail/closure.hpp>
#include <gray/ranges/detail/pair_cursor.hpp>
#include <gray/views/detail/map.hpp>
#include <gray/words/differing.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

/// `Near` says that it pays to test first whether only one bit differs; see `count_bits_64`.
template <bool Near = true>
struct distance_reader {
    static constexpr bool is_own_code = true;

    GRAY_DETAIL_INLINE constexpr int operator()(const auto& from, const auto& to,
                                                std::int64_t /*index*/) const {
        return basic_hamming_fn<Near>{}(from, to);
    }

    template <class Target>
    static constexpr distance_reader<!Target::counts_bits> on(Target /*tag*/) {
        return {};
    }
};

struct step_distances {
    constexpr distance_reader<> operator()(const auto& /*range*/) const { return {}; }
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
    static constexpr bool is_own_code = is_built_in<T>;

    T target{};

    template <class Element>
        requires has_distance<Element, T>
    GRAY_DETAIL_INLINE constexpr int operator()(const Element& element) const
        noexcept(noexcept(gray::hamming(element, target))) {
        return basic_hamming_fn<false>{}(element, target);
    }
};

/// The metric is in a box, because it need not be default-constructible.
template <class T, class Metric>
struct metric_to {
    T target{};
    GRAY_DETAIL_NO_UNIQUE_ADDRESS const_box<Metric> metric{};

    template <class Element>
        requires integer<std::invoke_result_t<const Metric&, const Element&, const T&>>
    GRAY_DETAIL_INLINE constexpr int operator()(const Element& element) const {
        return detail::distance_under(metric.get(), element, target);
    }
};

struct hamming_to_adaptor {
    template <measurable T>
    constexpr auto operator()(T target) const {
        return detail::map_with(distance_to<T>{std::move(target)});
    }

    template <std::semiregular T, std::copy_constructible Metric>
        requires(!measurable<Metric>)
    constexpr auto operator()(T target, Metric metric) const {
        return detail::map_with(
            metric_to<T, Metric>{std::move(target), const_box<Metric>(std::move(metric))});
    }

    // The same two, with the range in front.

    template <holdable_range R, measurable T>
        requires has_distance<value_t<R>, T>
    constexpr auto operator()(R&& range, T target) const {
        return (*this)(std::move(target))(std::forward<R>(range));
    }

    template <holdable_range R, std::semiregular T, std::copy_constructible Metric>
        requires mappable_by<R, metric_to<T, Metric>>
    constexpr auto operator()(R&& range, T target, Metric metric) const {
        return (*this)(std::move(target), std::move(metric))(std::forward<R>(range));
    }
};

} // namespace detail

namespace views {

/// `range | views::hamming` gives the Hamming distance between each element and the next. N
/// elements give N - 1 distances, and an empty range gives none. The elements can be words,
/// minterms or ranges. The view has the same iterator category as its input.
inline constexpr detail::closure<detail::hamming_adaptor> hamming{};

/// `range | views::hamming_to(target)` gives the Hamming distance between each element and
/// `target`, and `hamming_to(target, metric)` gives `metric(element, target)`. The view has the
/// same size and iterator category as its input.
inline constexpr detail::hamming_to_adaptor hamming_to{};

} // namespace views
} // namespace gray
