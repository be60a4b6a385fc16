// Each adaptor keeps the iterator category of its input, and whether it is sized and borrowed.
#include "support/check.hpp"

#include <gray/gray.hpp>

#include <forward_list>
#include <list>
#include <ranges>

namespace kinds {

using test::words;
namespace views = gray::views;

template <class Adaptor, class R>
using result = decltype(std::declval<R>() | std::declval<Adaptor>());

template <class A, class B>
concept same_kind = std::ranges::random_access_range<A> == std::ranges::random_access_range<B> &&
                    std::ranges::bidirectional_range<A> == std::ranges::bidirectional_range<B> &&
                    std::ranges::forward_range<A> == std::ranges::forward_range<B> &&
                    std::ranges::sized_range<A> == std::ranges::sized_range<B> &&
                    std::ranges::borrowed_range<A> == std::ranges::borrowed_range<B> &&
                    ranges::borrowed_range<A> == std::ranges::borrowed_range<B>;

template <class Adaptor, class... Inputs>
concept keeps_each = (same_kind<result<Adaptor, Inputs>, Inputs> && ...);

template <class Adaptor>
concept keeps_kind =
    keeps_each<Adaptor, words&, words, std::list<int>&, std::forward_list<int>&,
               gray::sequence_view<>, gray::wide_sequence_view<>, gray::generator<int>>;

static_assert(keeps_kind<decltype(views::encode)> && keeps_kind<decltype(views::decode)> &&
              keeps_kind<decltype(views::hamming)> && keeps_kind<decltype(views::hamming_to(0))> &&
              keeps_kind<decltype(views::minterms(3))>);
static_assert(keeps_each<decltype(views::reflect(3)), words&, words, std::list<int>&>);

} // namespace kinds
