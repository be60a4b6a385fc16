// The views that can make the same view of a part of their elements: a code, followed by any chain
// of adaptors that give one result for each element.
#pragma once

#include <gray/detail/word_types.hpp>
#include <gray/ranges/detail/access.hpp>

#include <cstdint>

namespace gray::detail::helpers {

template <class View>
concept has_parts = requires(const View& view) { access::part(view, 0, 0); };

/// Whether the view is known to start after the first element of its code.
constexpr bool starts_late([[maybe_unused]] const auto& view) {
    if constexpr (requires { access::starts_late(view); }) {
        return access::starts_late(view);
    } else {
        return false;
    }
}

/// The longest `restart_every` in a chain, or 0. A part may have to replay that many steps.
constexpr std::uint64_t restart_period_of([[maybe_unused]] const auto& view) {
    if constexpr (requires { access::restart_period(view); }) {
        return access::restart_period(view);
    } else {
        return 0;
    }
}

} // namespace gray::detail::helpers
