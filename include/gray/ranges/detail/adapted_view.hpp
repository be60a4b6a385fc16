// The view class of the adaptors. It consists of a holder, which stores the input range (see
// holder.hpp), and a policy, which makes the iterators.
//
// A policy has `begin(range)`, `end(range)` and, if the size is known, `size(range)`. Its cursors
// never point to the view. The view is therefore borrowed whenever its input is, unless the policy
// has the constant `owns_what_cursors_read`.
#pragma once

#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/holder.hpp>
#include <gray/ranges/detail/iterator.hpp>
#include <gray/ranges/detail/parts.hpp>
#include <gray/ranges/detail/view_base.hpp>

#include <cstdint>
#include <utility>

namespace gray::detail {

template <class Holder>
using held_range_t = decltype(std::declval<Holder&>().get());

template <class Policy, class Holder>
concept knows_size =
    requires(const Policy& policy, held_range_t<Holder> range) { policy.size(range); };

template <class Holder, class Policy>
using begin_t = decltype(std::declval<const Policy&>().begin(std::declval<held_range_t<Holder>>()));

/// `const Holder` if the held range can be iterated as a constant, and otherwise `Holder`.
template <class Holder>
using readable_t =
    std::conditional_t<input_range<held_range_t<const Holder>>, const Holder, Holder>;

/// A policy that gives one result for each element, which depends on no other element.
template <class Policy>
concept elementwise = Policy::is_elementwise;

template <class Holder, class Policy>
class adapted_view
    : public view_base<adapted_view<Holder, Policy>, begin_t<readable_t<Holder>, Policy>> {
public:
    adapted_view() = default;
    constexpr adapted_view(Holder holder, Policy policy)
        : holder_(std::move(holder)), policy_(std::move(policy)) {}

    // The non-const overloads exist only if the input needs them. For other inputs, `begin` and
    // `cbegin` then return the same type.
    GRAY_DETAIL_INLINE constexpr auto begin()
        requires(!input_range<held_range_t<const Holder>>)
    {
        return policy_.begin(holder_.get());
    }
    GRAY_DETAIL_INLINE constexpr auto end()
        requires(!input_range<held_range_t<const Holder>>)
    {
        return policy_.end(holder_.get());
    }
    constexpr std::uint64_t size()
        requires knows_size<Policy, Holder>
    {
        return policy_.size(holder_.get());
    }

    GRAY_DETAIL_INLINE constexpr auto begin() const
        requires input_range<held_range_t<const Holder>>
    {
        return policy_.begin(holder_.get());
    }
    GRAY_DETAIL_INLINE constexpr auto end() const
        requires input_range<held_range_t<const Holder>>
    {
        return policy_.end(holder_.get());
    }
    constexpr std::uint64_t size() const
        requires knows_size<Policy, const Holder>
    {
        return policy_.size(holder_.get());
    }

private:
    friend access;

    /// The same view of a part of the input. Used by `split`.
    constexpr auto part_(std::uint64_t first, std::uint64_t last) const
        requires elementwise<Policy> && has_parts<held_range_t<const Holder>>
    {
        auto part = detail::hold(access::part(holder_.get(), first, last));
        return adapted_view<decltype(part), Policy>(std::move(part), policy_);
    }

    constexpr bool starts_late_() const
        requires has_parts<held_range_t<const Holder>>
    {
        return detail::starts_late(holder_.get());
    }

    constexpr std::uint64_t restart_period_() const
        requires has_parts<held_range_t<const Holder>>
    {
        return detail::restart_period_of(holder_.get());
    }

    Holder holder_;
    GRAY_DETAIL_NO_UNIQUE_ADDRESS Policy policy_{};
};

template <class Holder, class Policy>
inline constexpr bool is_borrowed<adapted_view<Holder, Policy>> =
    Holder::borrowed && !requires { requires Policy::owns_what_cursors_read; };

namespace helpers {
/// Makes the view of `range` that `policy` describes.
template <holdable_range R, class Policy>
constexpr auto adapt(R&& range, Policy policy) {
    if constexpr (sized_range<R>) {
        detail::size_of(range); // Throws here for a huge input, and not deep in a pipeline.
    }
    return adapted_view(detail::hold(std::forward<R>(range)), std::move(policy));
}

/// Makes the end of a view whose cursor uses an iterator of `range` as its position. If `range` is
/// common, the result is an iterator with the cursor `at(end)`. Otherwise it is a sentinel.
template <class R, class MakeCursor>
constexpr auto make_end(R& range, MakeCursor at) {
    if constexpr (common_range<R>) {
        return detail::make_iterator(at(detail::end_of(range)));
    } else {
        return sentinel<sentinel_t<R>>{detail::end_of(range)};
    }
}
} // namespace helpers

} // namespace gray::detail
