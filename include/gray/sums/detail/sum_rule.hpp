// What `views::subset_sums` and `views::quadratic_sums` share: the type of a sum, the checks on the
// weights and on a subset, and the way in which two sums are combined.
#pragma once

#include <gray/detail/bits.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/target.hpp>
#include <gray/detail/text.hpp>
#include <gray/detail/type_kinds.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/ranges/detail/block.hpp>
#include <gray/sums/detail/identity_check.hpp>
#include <gray/sums/detail/sum_overflow.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

/// The operation if the user gives none. It never overflows, and adds short decimals exactly.
struct natural_sum : std::plus<> {};

template <class Operation, class Weight>
using operation_result_t =
    std::remove_cvref_t<std::invoke_result_t<const Operation&, const Weight&, const Weight&>>;

template <class Operation, class Weight>
using sum_t = std::conditional_t<expression_template<operation_result_t<Operation, Weight>>, Weight,
                                 operation_result_t<Operation, Weight>>;

/// A weight or an identity that can become a `Sum`. An integer would truncate a `double`.
template <class T, class Sum>
concept summand_for =
    std::constructible_from<Sum, const T&> && !(integer<Sum> && std::floating_point<T>);

template <class Operation, class Weight>
concept sum_operation =
    std::copy_constructible<Operation> && std::copyable<sum_t<Operation, Weight>> &&
    summand_for<Weight, sum_t<Operation, Weight>> &&
    std::convertible_to<operation_result_t<Operation, sum_t<Operation, Weight>>,
                        sum_t<Operation, Weight>>;

template <class Operation>
concept addition = std::same_as<Operation, natural_sum> || is_instance<Operation, std::plus>;

/// One of the operations that gray knows. Each has the exact identity 0.
template <class Operation>
concept known_operation = addition<Operation> || is_instance<Operation, std::bit_xor> ||
                          is_instance<Operation, std::bit_or>;

/// An operation whose identity is a value-initialised sum. An empty `std::valarray` is no zero.
template <class Operation, class Weight>
concept starts_at_zero = known_operation<Operation> && sum_operation<Operation, Weight> &&
                         std::default_initializable<sum_t<Operation, Weight>> &&
                         !(expression_template<operation_result_t<Operation, Weight>> &&
                           requires(const Weight& weight) { weight.size(); });

/// A copy of the weights that a user gave for `items` items. A matrix comes row by row.
template <class Weight>
struct weight_list {
    std::size_t items = 0;
    std::vector<Weight> weights{};
};

/// The base class of the tables of both views.
template <class Sum, class Operation>
class sum_rule {
    using number = number_t<Sum>;

    static constexpr bool is_natural = std::same_as<Operation, natural_sum>;
    static constexpr bool multiplies = is_instance<Operation, std::multiplies>;

public:
    using sum_type = Sum;

    /// A table holds these and not plain sums, because a `std::vector<bool>` has no `data()`.
    struct entry {
        Sum sum;
    };

    static constexpr bool adds = addition<Operation>;
    static constexpr bool operation_is_known = known_operation<Operation>;

    /// Whether short decimals are added as whole numbers, whose sums are then divided.
    static constexpr bool may_divide = is_natural && one_of<number, float, double>;

    /// Whether `combine` runs no code of a user.
    static constexpr bool is_own_code = operation_is_known && is_built_in<Sum>;
    static constexpr loop_code code = is_own_code ? loop_code::own : loop_code::users;

    /// `items` says what `count` counts, such as " weights".
    sum_rule(const char* where, std::size_t count, const char* items, Operation operation,
             Sum identity)
        : operation_(std::move(operation)), identity_(std::move(identity)), count_(count),
          where_(where), items_(items) {}

    /// The number of items that a subset can contain.
    std::size_t count() const { return count_; }

    const Sum& identity() const { return identity_; }

    GRAY_DETAIL_INLINE Sum combine(const Sum& a, const Sum& b) const {
        return static_cast<Sum>(std::invoke(operation_, a, b));
    }

    /// Throws if `bits` has a member without a weight.
    template <any_word P>
    GRAY_DETAIL_INLINE void require_weights(const P& bits) const {
        if (count_ < static_cast<std::size_t>(bits_in<P>) && !fits(bits, static_cast<int>(count_)))
            [[unlikely]] {
            const auto known = static_cast<unsigned>(count_);
            refuse_member(count_ +
                          static_cast<std::size_t>(lowest_bit(static_cast<P>(bits >> known))));
        }
    }

    /// Calls `f` on each index of a list. Throws if one has no weight, or if they do not ascend.
    GRAY_DETAIL_INLINE void for_each_member(const auto& members, auto f) const {
        std::size_t least = 0; // The next member must be at least this.
        for (const auto given : members) {
            if (count_ == 0 || !is_between(given, 0, count_ - 1)) [[unlikely]] {
                refuse_member(given);
            }
            const auto member = static_cast<std::size_t>(given);
            if (member < least) [[unlikely]] {
                fail<std::invalid_argument>(where_, "member ", member, " follows ", least - 1,
                                            "; a list must ascend");
            }
            least = member + 1;
            f(member);
        }
    }

    /// The word of a list, if there are at most 64 items. It throws as `for_each_member` does.
    GRAY_DETAIL_INLINE std::uint64_t word_of(const auto& members) const {
        std::uint64_t bits = 0;
        for_each_member(members, [&bits](std::size_t member)
                                     GRAY_DETAIL_INLINE { bits |= std::uint64_t{1} << member; });
        return bits;
    }

    [[noreturn]] GRAY_DETAIL_COLD void refuse_member(integer auto member) const {
        fail<std::out_of_range>(where_, "member ", member, " has no weight; there are ", count_,
                                items_);
    }

    /// Checks the weights against overflow and against the identity that the user gave, and
    /// converts them to sums.
    template <class Weight>
    std::vector<entry> entries_for(const std::vector<Weight>& weights,
                                   const auto& given_identity) const {
        require_no_overflow(weights);
        std::vector<entry> entries;
        entries.reserve(weights.size());
        for (const Weight& weight : weights) {
            entries.push_back({static_cast<Sum>(weight)});
            if (!is_natural && identity_changes(entries.back().sum)) {
                fail<std::invalid_argument>(where_, "the identity ",
                                            detail::lazy_text(given_identity),
                                            " changes the weight ", detail::lazy_text(weight),
                                            "; operation(weight, identity) must give the weight");
            }
        }
        return entries;
    }

private:
    /// Signed overflow is undefined. Unsigned sums may wrap if the user has named the operation.
    template <class Weight>
    void require_no_overflow([[maybe_unused]] const std::vector<Weight>& weights) const {
        if constexpr (signed_integer<number> || (integer<number> && is_natural)) {
            overflow_guard<number> guard(where_);
            for (const Weight& weight : weights) {
                if constexpr (signed_integer<Sum> && integer<Weight>) {
                    guard.require_fits(weight);
                }
                if constexpr (addition<Operation>) {
                    guard.add(detail::number_of(static_cast<Sum>(weight)));
                } else if constexpr (multiplies) {
                    guard.multiply(detail::number_of(static_cast<Sum>(weight)));
                }
            }
        } else if constexpr (multiprecision<Sum> && is_natural &&
                             std::numeric_limits<Sum>::is_bounded) {
            const Sum limit = std::numeric_limits<Sum>::max(); // These types store the sign apart.
            Sum room[]{limit, limit};
            for (const Weight& weight : weights) {
                const Sum size = is_negative(weight) ? Sum(Sum(0) - weight) : weight;
                Sum& left = room[is_negative(weight) ? 0 : 1];
                if (left < size) {
                    fail<std::invalid_argument>(where_, "with the weight ", weight,
                                                ", the size of a sum could pass ", limit,
                                                "; give the weights a wider type");
                }
                left -= size;
            }
        }
    }

    bool identity_changes([[maybe_unused]] const Sum& weight) const {
        if constexpr (integer<number> && addition<Operation>) { // A trial could overflow.
            return identity_ != Sum(0);
        } else if constexpr (signed_integer<Sum> && multiplies) {
            return identity_ != 1 && weight != 0;
        } else {
            return detail::identity_changes(
                identity_, weight, [this](const Sum& a, const Sum& b) { return combine(a, b); });
        }
    }

    GRAY_DETAIL_NO_UNIQUE_ADDRESS Operation operation_;
    Sum identity_;
    std::size_t count_;
    const char* where_;
    const char* items_;
};

} // namespace gray::detail
