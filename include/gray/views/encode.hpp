// `views::encode` and `views::decode`: convert each word of a range to or from Gray code.
#pragma once

#include <gray/views/detail/map.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/minterm.hpp>

namespace gray::views {

/// `range | views::encode` converts each binary number to its Gray code, with `gray::encode`. The
/// view is lazy, and has the same size and iterator category as its input. Minterms keep their
/// width.
inline constexpr detail::map_closure<detail::encode_fn> encode{};

/// `range | views::decode` converts each Gray-coded word to its binary number, with `gray::decode`.
/// The view is lazy, and has the same size and iterator category as its input. Minterms keep their
/// width.
inline constexpr detail::map_closure<detail::decode_fn> decode{};

} // namespace gray::views
