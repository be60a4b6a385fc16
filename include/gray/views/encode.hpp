// Encoding and decoding in a pipeline.
#pragma once

#include <gray/ranges/closure.hpp>
#include <gray/views/map.hpp>
#include <gray/words/encode.hpp>

namespace gray {
namespace detail {

struct encode_word {
    constexpr auto operator()(const word auto& binary) const { return gray::encode(binary); }
};

struct decode_word {
    constexpr auto operator()(const word auto& code) const { return gray::decode(code); }
};

} // namespace detail

namespace views {

/// `gray::encode` of each word. Keeps the input's category, size and borrowing.
inline constexpr detail::closure<detail::transform_words_adaptor<detail::encode_word>> encode{};

/// `gray::decode` of each word. Keeps the input's category, size and borrowing.
inline constexpr detail::closure<detail::transform_words_adaptor<detail::decode_word>> decode{};

} // namespace views
} // namespace gray
