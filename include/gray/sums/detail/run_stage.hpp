// The stage of both views of sums, for an input that can give runs of subsets of one size.
#pragma once

#include <gray/detail/type_kinds.hpp>
#include <gray/order/detail/subset_code.hpp>
#include <gray/order/detail/walker.hpp>
#include <gray/sums/detail/run_readers.hpp>
#include <gray/sums/detail/sum_stage.hpp>
#include <gray/sums/detail/weighted_sums.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace gray::detail {

/// Runs add the weights in another order, and add some subsets that are never read. So gray must
/// know the operation and the type of a sum.
template <class Tables, class Number = number_t<typename Tables::sum_type>>
concept adds_runs =
    uses_vector_loops && Tables::operation_is_known && sizeof(typename Tables::sum_type) <= 16 &&
    std::is_trivially_copyable_v<typename Tables::sum_type> &&
    (integer<Number> || bit_set<Number> || one_of<Number, float, double>);

template <adds_runs Tables>
class run_stage : public sum_stage<Tables> {
    using base = sum_stage<Tables>;
    using block = typename Tables::block;

    static constexpr bool may_round = one_of<number_t<typename Tables::sum_type>, float, double>;

public:
    using base::base;

    /// Whether `map` takes the runs of S(n, k). Otherwise the subsets must come one at a time.
    bool start_runs(int n, int k) {
        const weighted_sums<Tables>& sums = this->sums_;
        const bool rounds = !sums.order_is_free() || sums.others() != nullptr;
        if (static_cast<std::size_t>(n) > sums.tables().count() || (rounds && n > 64)) {
            return false;
        }
        if (sums.order_is_free()) {
            reader_.exact.emplace(sums.tables(), n, k);
        } else if constexpr (may_round) {
            reader_.rounding.emplace(sums.tables(), n, k);
        }
        if constexpr (Tables::may_divide) {
            if (const Tables* const others = sums.others()) {
                other_reader_.emplace(*others, n, k);
            }
        }
        return true;
    }

    GRAY_DETAIL_INLINE block map(const subset_run& run) {
        return this->finished([&run](auto& read) GRAY_DETAIL_INLINE { return read(run); }, reader_,
                              other_reader_);
    }

private:
    struct either_reader {
        std::optional<
            std::conditional_t<Tables::is_linear, linear_runs<Tables>, quadratic_runs<Tables>>>
            exact;
        std::conditional_t<may_round, std::optional<rounding_runs<Tables>>, unit> rounding;

        GRAY_DETAIL_INLINE block operator()(const subset_run& run) {
            if constexpr (may_round) {
                if (rounding) {
                    return (*rounding)(run);
                }
            }
            return (*exact)(run); // NOLINT(bugprone-unchecked-optional-access): see `start_runs`
        }
    };

    either_reader reader_;
    typename base::template if_mixed<rounding_runs<Tables>> other_reader_;
};

} // namespace gray::detail
