// Builds the truth table from the lists that the user gave, and refuses lists with two meanings.
#pragma once

#include "names.hpp"
#include "notation.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <gray/logic/truth_table.hpp>
#include <gray/words/minterm.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>

namespace kmap {

using number_set = std::set<std::uint64_t>;

inline constexpr const char* advice_on_rows =
    "; rows of inputs and outputs are not accepted, so give the minterms as m(...), or the output "
    "column alone and without spaces";

inline bool is_bits(const std::string& item) {
    return has_only(item, "01");
}

inline bool all_have(const item_list& items, std::size_t size) {
    return std::ranges::all_of(items, [size](const auto& item) { return item.size() == size; });
}

/// Parses a list of numbers. The list is binary if every item has exactly n bits, because as
/// decimal numbers such items would be too large or have leading zeros. Otherwise each item is a
/// decimal number, a binary number that starts with 0b, or a range such as 4-6.
inline number_set numbers_in(const item_list& items, const char* what, std::size_t n) {
    const bool all_bits = std::ranges::all_of(items, is_bits);
    const auto is_padded = [](const std::string& item) {
        return item.size() > 1 && item[0] == '0';
    };
    const bool binary = all_bits && all_have(items, n);
    const bool any_padded = std::ranges::any_of(items, is_padded);
    const auto number = [&](const std::string& text) {
        const std::string bits = text.starts_with("0b") ? text.substr(2) : binary ? text : "";
        if (is_bits(bits) && bits.size() <= n) {
            return gray::minterm::parse(bits).number();
        }
        const auto value = value_of(text);
        const bool padded = all_bits ? any_padded : is_padded(text);
        if (is_bits(text) && value >= 10U && (padded || value >= 1U << n)) {
            refuse(what, ' ', in_quotes(text), " may be decimal or binary; decimal goes from 0 to ",
                   (1U << n) - 1, " without leading zeros, for binary give each number ", n,
                   " digits or 0b before it, and an output column has ", 1U << n, " values");
        }
        return parse_number(what, text, 0, (std::uint64_t{1} << n) - 1);
    };
    number_set numbers;
    for (const std::string& item : items) {
        const std::size_t dash = item.find('-', 1);
        const std::uint64_t low = number(item.substr(0, dash));
        const std::uint64_t high = dash == std::string::npos ? low : number(item.substr(dash + 1));
        if (high < low) {
            refuse("the range ", in_quotes(item), " must go upwards");
        }
        for (std::uint64_t each = low; each <= high; ++each) {
            numbers.insert(each);
        }
    }
    return numbers;
}

/// The output column for a truth table in hex, whose lowest bit is the output for minterm 0.
inline std::string column_from_hex(std::string_view digits, std::size_t n) {
    const std::size_t rows = std::size_t{1} << n;
    if (digits.size() != (rows + 3) / 4 || !has_only(digits, hex_digits) ||
        (n < 2 && value_of(digits, 16) >= 1U << rows)) {
        refuse("a truth table of ", n, " variables has ", rows,
               " bits, so its hex digits must number ", (rows + 3) / 4, ", not ",
               in_quotes(digits));
    }
    std::string bits;
    for (const char digit : digits) {
        bits += gray::minterm(value_of({&digit, 1}, 16).value_or(0), 4).binary();
    }
    return std::string(bits.rbegin(), bits.rend()).substr(0, rows);
}

/// If the function is the 2^n values of a truth table's output column, returns them as one string.
inline std::optional<std::string> output_column(const notation& given, std::size_t n) {
    const item_list& items = given.terms;
    std::string values = joined(items, "");
    const std::size_t rows = std::size_t{1} << n;
    if (given.is_marked() || items.empty()) {
        return std::nullopt;
    }
    // A column may be written in groups of equal length, such as 1011 0101. In contrast, 0 1 10 is
    // a list of numbers, and 0-1 is a range.
    const bool singles = all_have(items, 1);
    if (!is_outputs(values) || values.size() != rows || !all_have(items, items[0].size()) ||
        !(singles || items.size() == 1 || items[0].size() % 4 == 0)) {
        if (singles && is_outputs(values) && (items.size() > 3 || !is_bits(values))) {
            refuse("an output column of ", n, " variables has ", rows, " values, not ",
                   items.size());
        }
        const bool hex = items.size() == 1 && lower_case(values).starts_with("0x");
        return hex ? std::optional(column_from_hex(values.substr(2), n)) : std::nullopt;
    }
    if (n > 1 && all_have(items, n) && !is_bits(values) && has_only(values, "01-xX")) {
        refuse("this may be product terms or an output column; for terms, list their minterms in "
               "m(...), and for a column, write it without spaces");
    }
    if (n == 0 ? values == "0" : is_bits(values) && all_have(items, n)) {
        if (n > 1 &&
            std::ranges::adjacent_find(items, std::ranges::greater_equal{}) == items.end()) {
            return std::nullopt; // Minterms in binary, in their usual order.
        }
        refuse("this may be minterms or an output column; write m(...), or the column "
               "without spaces or in hex");
    }
    // In "0,0,1,1 1,1,0,0" each group is as long as a row, and "0001 0010" starts with two inputs.
    const auto is_row = [n](const std::string& group) { return tokens_of(group).size() == n + 1; };
    if ((given.groups.size() > 1 && std::ranges::all_of(given.groups, is_row)) ||
        (n > 1 && all_have(items, n + 1) && items[0].starts_with(std::string(n, '0')) &&
         items[1].starts_with(std::string(n - 1, '0') + '1'))) {
        refuse("this may be an output column or rows");
    }
    return values;
}

/// Refuses a list without m or M that could be product terms, or rows such as "000 1 001 0".
inline void require_plain_list(const item_list& items, std::size_t n) {
    const auto has_outputs = [&items](std::size_t size) {
        return std::ranges::any_of(
            items, [size](const auto& item) { return item.size() == size && is_outputs(item); });
    };
    for (const std::string& item : items) {
        if (item.size() == n && has_only(item, "01-xX") && !is_bits(item)) {
            refuse(in_quotes(item),
                   " looks like a product term; list its minterms, and put a range in m(...)");
        }
        if (n > 1 && is_bits(item) && item.size() > n && item[0] == '0') {
            refuse(in_quotes(item), " has more than ", n, " digits, but an output column has ",
                   1U << n);
        }
    }
    if (std::ranges::count(items, "0") > 1 || std::ranges::count(items, "1") > 1 ||
        (n > 1 && has_outputs(n) && has_outputs(1))) {
        refuse("a single 0 or 1 may be a minterm or an output");
    }
}

struct parsed_function {
    notation written;
    gray::truth_table table;
    bool from_column = false;
};

/// Throws `std::invalid_argument` unless the arguments are one function of n variables.
inline parsed_function parse_function(const item_list& arguments, number_set dont_cares,
                                      std::size_t n) try {
    const notation given = notation_of(arguments);
    dont_cares.merge(numbers_in(given.dont_cares, "a don't-care", n));
    number_set ones;
    if (const auto column = output_column(given, n)) {
        for (std::size_t row = 0; row != column->size(); ++row) {
            if (const char value = (*column)[row]; value != '0') {
                (value == '1' ? ones : dont_cares).insert(row);
            }
        }
        return {given, {n, ones, dont_cares}, true};
    }
    if (!given.is_marked() && given.dont_cares.empty()) {
        require_plain_list(given.terms, n);
        if (!arguments.empty() && given.terms.empty()) {
            hint("the function is empty, so it is the constant 0; to say that, write 'm()'");
        }
    }
    const number_set listed = numbers_in(given.terms, given.maxterms ? "MAXTERM" : "MINTERM", n);
    for (std::uint64_t row = 0; row != std::uint64_t{1} << n; ++row) {
        if (listed.contains(row) && dont_cares.contains(row)) {
            refuse("number ", row, " is both a ", given.maxterms ? "maxterm" : "minterm",
                   " and a don't-care");
        }
        if (listed.contains(row) != given.maxterms && !dont_cares.contains(row)) {
            ones.insert(row);
        }
    }
    return {given, {n, ones, dont_cares}};
} catch (const std::invalid_argument& error) {
    const auto digits = std::ranges::count_if(joined(arguments),
                                              [](char each) { return each == '0' || each == '1'; });
    const bool marked = has_any(joined(arguments), "mM") || has(joined(arguments), "0b");
    const bool about_terms = has(error.what(), "product terms");
    refuse(error.what(), !marked && !about_terms && digits > 2 ? advice_on_rows : "");
}

} // namespace kmap
