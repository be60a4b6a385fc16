// `count_if`: the number of elements for which a predicate holds.
#pragma once

#include <gray/algorithms/detail/reduce.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace gray {
namespace detail {

/// The reducer of `count_if`; see detail/reduce.hpp.
struct counter {
    std::uint64_t count = 0;

    GRAY_DETAIL_INLINE constexpr void add(const auto& holds) {
        count += static_cast<bool>(holds) ? 1U : 0U;
    }

    template <class T>
    static constexpr bool takes_blocks_of = std::is_scalar_v<T>;

    GRAY_DETAIL_INLINE void add_block(const auto& holds, auto /*target*/) {
        unsigned found = 0;
        detail::vector_loop(holds.size, [&](std::size_t index) GRAY_DETAIL_INLINE {
            found += static_cast<bool>(holds[index]) ? 1U : 0U;
        });
        count += found;
    }

    counter later_part() const { return {}; }
    void merge(counter later) { count += later.count; }
};

struct count_if_fn {
    template <input_range R, condition<R> Predicate>
    [[nodiscard]] GRAY_DETAIL_INLINE constexpr std::uint64_t operator()(R&& range,
                                                                        Predicate predicate) const {
        counter found;
        detail::reduce(range, predicate, found);
        return found.count;
    }
};

} // namespace detail

/// `count_if(range, predicate)` is the number of elements for which the predicate holds, as a
/// `std::uint64_t`. It calls the predicate once for each element, in order. Over a source that
/// gives blocks, such as `sequence`, it uses the CPU's vector instructions.
inline constexpr detail::count_if_fn count_if{};

} // namespace gray
