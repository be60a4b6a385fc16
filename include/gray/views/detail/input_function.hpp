// The function that gives the member `input` of `views::with_input`.
#pragma once

#include <gray/order/detail/subset_code.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/sums/detail/mirror_tables.hpp>
#include <gray/views/detail/map.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace gray::detail {

/// Gives its argument, as a copy or as a reference.
template <class Input>
struct input_function {
    static constexpr bool is_own_code = true;

    GRAY_DETAIL_INLINE constexpr Input operator()(const std::remove_cvref_t<Input>& element) const {
        return element; // NOLINT(bugprone-return-const-ref-from-parameter): see list_copies.hpp
    }
};

/// Builds the masks of a run, beside a function that does not need them.
template <integer W>
struct mask_stage : input_function<W> {
    std::optional<run_masks<pattern_t<W>>> masks;

    explicit mask_stage(input_function<W> /*function*/) {}

    bool start_runs(int n, int k) {
        masks.emplace(n, k);
        return true;
    }

    GRAY_DETAIL_INLINE auto map(const subset_run& run) {
        // NOLINTNEXTLINE(bugprone-unchecked-optional-access): see `start_runs`
        const auto parts = (*masks)(run);
        return detail::make_block(run.size, [parts](std::size_t index) GRAY_DETAIL_INLINE {
            return static_cast<W>(parts.moving[index] | parts.above);
        });
    }
};

template <integer W>
struct run_stage_for<input_function<W>> : std::type_identity<mask_stage<W>> {};

} // namespace gray::detail
