// The bridge into range-v3 for ranges that it would refuse, such as a temporary generator.
#pragma once

#include <gray/ranges/adapted_view.hpp>
#include <gray/ranges/any_range.hpp>
#include <gray/ranges/holder.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>

namespace gray {
namespace detail {

/// range-v3 no longer sees the standard's single-pass iterators as iterators once it has wrapped
/// them, so it gets one of ours around them.
template <class R>
concept single_pass = std::ranges::input_range<R> && !forward_range<R>;

struct identity_policy {
    constexpr auto begin(auto& range) const { return detail::begin_of(range); }
    constexpr auto end(auto& range) const { return detail::end_of(range); }
    constexpr std::uint64_t size(sized_range auto& range) const { return detail::size_of(range); }

    template <single_pass R>
    constexpr auto begin(R& range) const {
        return detail::make_iterator(relay_cursor<iterator_t<R>>{detail::begin_of(range)});
    }

    template <single_pass R>
    constexpr auto end(R& range) const {
        return detail::make_end(range,
                                [](const auto& it) { return relay_cursor<iterator_t<R>>{it}; });
    }
};

} // namespace detail

/// `range` as a copyable view that both range libraries accept, for calls such as
/// `ranges::views::zip(gray::share(gray::generate(3)), names)`. Pipes do this by themselves.
/// A temporary that is no copyable view moves to the heap, and lives as long as any copy does.
/// The copies are then one range: if its `begin()` changes it, as a filter's does, make the first
/// call before other threads use them.
template <detail::holdable_range R>
constexpr auto share(R&& range) {
    return detail::adapted_view(detail::hold<detail::shared_holder>(std::forward<R>(range)),
                                detail::identity_policy{});
}

namespace detail {

// Argument-dependent lookup finds these for our ranges and for any view built on one of ours.
// Each applies only where the pipe would not compile otherwise.

template <class R>
concept refused_by_v3 = std::ranges::input_range<R> && !v3::viewable_range<R>;

/// A temporary into range-v3. Spelling the type as a template's instance makes these overloads more
/// specialised than the one that range-v3 deletes.
template <template <class...> class Range, class... Arguments, class Adaptor>
    requires refused_by_v3<Range<Arguments...>>
constexpr auto operator|(Range<Arguments...>&& range, const v3::view_closure<Adaptor>& adaptor) {
    return gray::share(std::move(range)) | adaptor;
}

template <class Base, std::size_t Index, class Adaptor>
    requires refused_by_v3<std::ranges::elements_view<Base, Index>>
constexpr auto operator|(std::ranges::elements_view<Base, Index>&& range,
                         const v3::view_closure<Adaptor>& adaptor) {
    return gray::share(std::move(range)) | adaptor;
}

/// A move-only view, by name, into std::views.
template <class View, class Adaptor>
    requires std::ranges::view<std::remove_const_t<View>> &&
             (!std::copyable<std::remove_const_t<View>>) && (!std::invocable<Adaptor, View&>) &&
             std::invocable<Adaptor, std::ranges::ref_view<View>>
constexpr auto operator|(View& view, Adaptor&& adaptor) {
    return std::forward<Adaptor>(adaptor)(std::ranges::ref_view<View>(view));
}

} // namespace detail

using detail::operator|;

} // namespace gray
