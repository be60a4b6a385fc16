// The one view class behind every adaptor: a held range, and a recipe for walking it.
// A recipe has begin(range), end(range) and, if it knows one, size(range). Its cursors never point
// back at the view, so the view is borrowed whenever its input is.
#pragma once

#include <gray/ranges/any_range.hpp>
#include <gray/ranges/holder.hpp>
#include <gray/ranges/iterator.hpp>
#include <gray/ranges/view_base.hpp>

#include <cstdint>
#include <utility>

namespace gray::detail {

template <class Holder>
using held_t = decltype(std::declval<Holder&>().get());

template <class Recipe, class Holder>
concept knows_size = requires(const Recipe& recipe, held_t<Holder> range) { recipe.size(range); };

template <class Holder, class Recipe>
using begin_t = decltype(std::declval<const Recipe&>().begin(std::declval<held_t<Holder>>()));

/// The holder as a constant, if its range can be read so.
template <class Holder>
using readable_t = std::conditional_t<input_range<held_t<const Holder>>, const Holder, Holder>;

template <class Holder, class Recipe>
class adapted_view
    : public view_base<adapted_view<Holder, Recipe>, begin_t<readable_t<Holder>, Recipe>> {
public:
    adapted_view() = default;
    constexpr adapted_view(Holder holder, Recipe recipe)
        : holder_(std::move(holder)), recipe_(std::move(recipe)) {}

    // Only for an input that needs them, so that `begin` and `cbegin` otherwise give one type.
    constexpr auto begin()
        requires(!input_range<held_t<const Holder>>)
    {
        return recipe_.begin(holder_.get());
    }
    constexpr auto end()
        requires(!input_range<held_t<const Holder>>)
    {
        return recipe_.end(holder_.get());
    }
    constexpr std::uint64_t size()
        requires knows_size<Recipe, Holder>
    {
        return recipe_.size(holder_.get());
    }

    constexpr auto begin() const
        requires input_range<held_t<const Holder>>
    {
        return recipe_.begin(holder_.get());
    }
    constexpr auto end() const
        requires input_range<held_t<const Holder>>
    {
        return recipe_.end(holder_.get());
    }
    constexpr std::uint64_t size() const
        requires knows_size<Recipe, const Holder>
    {
        return recipe_.size(holder_.get());
    }

private:
    Holder holder_;
    [[no_unique_address]] Recipe recipe_{};
};

template <class Holder, class Recipe>
inline constexpr bool is_borrowed<adapted_view<Holder, Recipe>> = Holder::borrowed;

template <holdable_range R, class Recipe>
constexpr auto adapt(R&& range, Recipe recipe) {
    if constexpr (sized_range<R>) {
        detail::size_of(range); // Refuses a huge input here, rather than deep in a pipeline.
    }
    return adapted_view(detail::hold(std::forward<R>(range)), std::move(recipe));
}

/// The end of a view whose cursor's position is an iterator of `range`. It is an iterator, holding
/// the cursor `at(end)`, where `range` is common.
template <class R, class MakeCursor>
constexpr auto end_like(R& range, MakeCursor at) {
    if constexpr (common_range<R>) {
        return detail::iterate(at(detail::end_of(range)));
    } else {
        return sentinel<sentinel_t<R>>{detail::end_of(range)};
    }
}

} // namespace gray::detail
