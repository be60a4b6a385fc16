// `truth_table`: a Boolean function, given by its ones and its don't-cares.
#pragma once

#include <gray/detail/any_integer.hpp>
#include <gray/detail/error.hpp>
#include <gray/detail/format.hpp>
#include <gray/logic/detail/table_value.hpp>
#include <gray/ranges/detail/any_range.hpp>
#include <gray/words/minterm.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

namespace gray {
namespace detail {

inline constexpr int max_table_width = 12;

/// A number or a minterm. This type lets one braced list mix both.
struct table_entry {
    any_integer number;
    std::optional<minterm> term;

    table_entry(integer auto given) : number(given) {}
    table_entry(minterm given) : number(given.number()), term(given) {}
};

template <class R>
concept entry_list = input_range<R> && std::convertible_to<value_t<R>, table_entry>;

} // namespace detail

/// A Boolean function of up to 12 variables, whose value for each input is 0, 1 or don't-care. It
/// prints as "m(0, 2) + d(1)".
class truth_table {
public:
    /// The function of n variables that is 1 at `ones`, don't-care at `dont_cares`, and otherwise
    /// 0. Each list is a braced list or a range of numbers or minterms, in any order.
    ///
    /// Throws `std::invalid_argument` unless 0 <= n <= 12, for a minterm of another width, for a
    /// number that is in both lists, or if `ones` is an output column of 2^n zeros and ones. Throws
    /// `std::out_of_range` for a number of more than n bits.
    template <detail::entry_list Ones = std::initializer_list<detail::table_entry>,
              detail::entry_list DontCares = std::initializer_list<detail::table_entry>>
    truth_table(detail::integer auto n, Ones&& ones, DontCares&& dont_cares = {})
        : width_(detail::checked("truth_table", "width", n, 0, detail::max_table_width)),
          values_(std::size_t{1} << width_, false) {
        std::size_t listed = 0;
        std::size_t digits = 0;
        for (const detail::value_t<Ones>& given : ones) {
            const detail::table_entry entry = given;
            const std::size_t number = index_of(entry);
            values_[number] = true;
            ++listed;
            digits += number < 2 && !entry.term ? 1U : 0U;
        }
        if (width_ >= 2 && listed == values_.size() && digits == listed) {
            detail::fail<std::invalid_argument>("truth_table", "the list has ", listed,
                                                " zeros and ones, like an output column; list the "
                                                "inputs that give 1, or use truth_table::where");
        }
        for (const detail::value_t<DontCares>& entry : dont_cares) {
            const std::size_t number = index_of(entry);
            if (values_[number].value_or(false)) {
                detail::fail<std::invalid_argument>("truth_table", "number ", number,
                                                    " is both a one and a don't-care");
            }
            values_[number].reset();
        }
    }

    /// The function of n variables that is 1 where `is_one(minterm)` holds, and otherwise 0. Throws
    /// `std::invalid_argument` unless 0 <= n <= 12.
    static truth_table where(detail::integer auto n, std::predicate<minterm> auto is_one) {
        return where(n, std::ref(is_one), [](minterm /*term*/) { return false; });
    }

    /// The function of n variables that is don't-care where `is_dont_care(minterm)` holds, 1 where
    /// only `is_one(minterm)` holds, and otherwise 0. Throws `std::invalid_argument` unless 0 <= n
    /// <= 12.
    static truth_table where(detail::integer auto n, std::predicate<minterm> auto is_one,
                             std::predicate<minterm> auto is_dont_care) {
        truth_table f(detail::checked("truth_table::where", "width", n, 0, detail::max_table_width),
                      {});
        const int width = f.width_;
        std::uint64_t number = 0;
        for (std::optional<bool>& value : f.values_) {
            const minterm term = detail::minterm_access::make(number++, width);
            value = std::invoke(is_dont_care, minterm(term))
                        ? std::nullopt
                        : std::optional(static_cast<bool>(std::invoke(is_one, minterm(term))));
        }
        return f;
    }

    /// The number of variables.
    int width() const noexcept { return width_; }

    /// The value of the function for the input `number`, or nothing for a don't-care. Test for a
    /// one with `at(number) == true`. Throws `std::out_of_range` if `number` has more than
    /// `width()` bits.
    detail::table_value at(detail::integer auto number) const {
        return detail::table_value(values_[static_cast<std::size_t>(
            detail::checked_index("truth_table::at", "number", number, values_.size()))]);
    }

    /// The value of the function for a minterm, or nothing for a don't-care. Test for a one with
    /// `at(term) == true`. Throws `std::invalid_argument` if the minterm has another width.
    detail::table_value at(minterm term) const {
        return at(detail::number_of_width("truth_table::at", term, width_));
    }

    friend bool operator==(const truth_table&, const truth_table&) = default;

private:
    std::size_t index_of(const detail::table_entry& entry) const {
        if (entry.term) {
            detail::number_of_width("truth_table", *entry.term, width_);
        }
        return entry.number.checked<std::out_of_range>("truth_table", "number", 0,
                                                       values_.size() - 1);
    }

    int width_;
    std::vector<std::optional<bool>> values_;
};

template <>
struct detail::printer<truth_table> {
    static std::string text(const truth_table& f) {
        const auto list = [&f](std::optional<bool> value) {
            std::string numbers;
            for (int number = 0; number != 1 << f.width(); ++number) {
                numbers.append(
                    f.at(number) == value ? concatenate(numbers.empty() ? "" : ", ", number) : "");
            }
            return numbers;
        };
        const std::string free = list(std::nullopt);
        return concatenate("m(", list(true), free.empty() ? "" : ") + d(", free, ")");
    }
};

} // namespace gray
