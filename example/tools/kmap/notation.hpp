// Splits a textbook's notation, such as F(x,y,z) = Σm(1, 4-6) + d(0), into its lists.
#pragma once

#include "names.hpp"
#include "readers/numerals.hpp"
#include "support/cli.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include <vector>

namespace kmap {

using item_list = std::vector<std::string>;

struct notation {
    std::optional<item_list> names;
    item_list terms;
    item_list dont_cares;
    bool minterms = false; ///< Whether a sign says that the terms are the ones.
    bool maxterms = false; ///< Whether a sign says that they are the zeros.

    bool is_marked() const { return minterms || maxterms; }
};

/// Whether it could be values of an output column: 0, 1, and X, d or - for a don't-care.
inline bool is_outputs(std::string_view text) {
    return support::has_only(text, "01xXdD-");
}

/// The numbers, signs, brackets and operators, in ASCII.
inline item_list tokens_of(std::string_view given) {
    std::string text = with_plain_digits(readers::in_ascii(given));
    support::replace_each(text, {"Σ", "∑"}, " sum ");
    support::replace_each(text, {"Π", "∏", "π"}, " prod ");
    support::replace_each(text, {"\\left", "\\right", "\\", "$", "\u00a0"}, " ");
    support::replace_each(text, {".."}, "-");
    support::replace_each(text, {"*", "·", "⋅", "cdot"}, " * ");
    support::replace_each(text, {"+"}, " + ");
    support::replace_each(text, {"(", "[", "{"}, " ( ");
    support::replace_each(text, {")", "]", "}"}, " ) ");
    support::replace_each(text, {" ."}, " * ");
    for (std::size_t at = 1; at < text.size(); ++at) { // LaTeX's m_1
        text[at] = text[at] == '_' && !support::is_digit(text[at - 1]) ? ' ' : text[at];
    }
    return support::parts_of({text}, ",; \t\r\n");
}

/// The part of `text` after a left side such as "F(x,y,z) =", whose names it notes.
inline std::string_view right_side(std::string_view text, notation& found) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        return text;
    }
    const std::string_view left = support::trimmed(text.substr(0, equals));
    const std::size_t open = left.find('(');
    // A bar, a prime or a "not" would make it the complement.
    const std::string name = with_plain_digits(std::string(support::trimmed(left.substr(0, open))));
    const bool plain =
        !name.empty() && !support::is_digit(name[0]) && std::ranges::all_of(name, [](char each) {
            return support::is_letter(each) || support::is_digit(each) ||
                   support::has("_${}", {&each, 1});
        });
    if (!plain || (open != std::string_view::npos && !left.ends_with(')')) ||
        text.rfind('=') != equals) {
        support::refuse("there must be one '=', after a name such as F or F(x,y,z), not ",
                        support::in_quotes(text));
    }
    if (open != std::string_view::npos) {
        found.names =
            support::parts_of({std::string(left.substr(open + 1, left.size() - open - 2))}, ", ");
    }
    return text.substr(equals + 1);
}

enum class sign { none, minterms, maxterms, dont_cares };

/// A sign stands alone or before a number, as in m5.
inline sign sign_of(const std::string& token) {
    const std::string letters = token.substr(0, token.find_first_of(support::decimal_digits));
    const auto is =
        [word = support::lower_case(letters)](std::initializer_list<std::string_view> words) {
            return std::ranges::count(words, word) != 0;
        };
    return letters == "m" || is({"sum", "sigma", "minterm", "minterms"}) ? sign::minterms
           : letters == "M" || is({"prod", "pi", "maxterm", "maxterms"}) ? sign::maxterms
           : is({"d", "dc"})                                             ? sign::dont_cares
                                                                         : sign::none;
}

/// Puts each number in the list of the sign before it.
inline void sort_into(notation& found, const item_list& tokens) {
    item_list* list = &found.terms;
    for (std::size_t i = 0; i != tokens.size(); ++i) {
        const std::string& token = tokens[i];
        const std::string last = i == 0 ? "" : tokens[i - 1];
        // The Σ or Π of Σd(...) says nothing of the terms.
        const bool before_d = (token == "sum" || token == "prod") && i + 1 != tokens.size() &&
                              sign_of(tokens[i + 1]) == sign::dont_cares;
        const sign kind = before_d ? sign::dont_cares : sign_of(token);
        if (kind == sign::none && support::is_letter(token[0]) && !is_outputs(token)) {
            support::refuse(
                support::in_quotes(token),
                " is no number; give minterms, maxterms or an output column, not an expression");
        }
        if (kind != sign::dont_cares &&
            ((last == "+" && kind != sign::minterms) || (last == "*" && kind != sign::maxterms))) {
            support::refuse(support::in_quotes(token), " cannot follow '", last,
                            "': minterms are added, as in m1 + m2, and maxterms multiplied");
        }
        if (kind != sign::none) {
            found.minterms = found.minterms || kind == sign::minterms;
            found.maxterms = found.maxterms || kind == sign::maxterms;
            list = kind == sign::dont_cares ? &found.dont_cares : &found.terms;
            if (const std::size_t at = token.find_first_of(support::decimal_digits);
                at != std::string::npos) {
                list->push_back(token.substr(at));
            }
        } else if (support::has_only(token, "()+*")) {
            continue;
        } else if (last == ")" && list == &found.dont_cares) {
            support::refuse(support::in_quotes(token),
                            " comes after the list of don't-cares; put it in m(...) or in d(...)");
        } else if (!list->empty() && (token == "-" || last == "-") &&
                   (found.is_marked() || list != &found.terms)) {
            list->back() += token; // A range with spaces.
        } else {
            list->push_back(token);
        }
    }
}

inline notation notation_of(const item_list& arguments) {
    std::string text;
    for (const std::string& argument : arguments) {
        text.append(text.empty() ? "" : " ").append(argument);
    }
    notation found;
    const item_list tokens = tokens_of(right_side(text, found));
    // In an output column a d is a value, but in d1 it is a sign.
    if (std::ranges::all_of(tokens, [&tokens](const std::string& token) {
            return is_outputs(token) && token.size() == tokens[0].size() &&
                   (token.size() == 1 || token.size() % 4 == 0);
        })) {
        found.terms = tokens;
    } else {
        sort_into(found, tokens);
    }
    if (found.minterms && found.maxterms) {
        support::refuse(
            "the function has signs of both minterms (Σ, m) and maxterms (Π, M); give one kind");
    }
    const bool open = std::ranges::count(tokens, "(") > std::ranges::count(tokens, ")");
    if (tokens.empty() ? support::has(text, "=")
                       : (open && found.is_marked()) || support::has_only(tokens.back(), "+*")) {
        support::refuse("the function ", support::in_quotes(text), " ends too early");
    }
    return found;
}

/// The list after --dont-care, which may be in d(...).
inline item_list dont_cares_in(const item_list& arguments) {
    notation found = notation_of(arguments);
    if (found.minterms || found.maxterms || found.names) {
        support::refuse("--dont-care runs to the next option; put the function before it");
    }
    found.terms.insert(found.terms.end(), found.dont_cares.begin(), found.dont_cares.end());
    return found.terms;
}

/// Whether an argument after --names is one more name, and not the start of the function.
inline bool could_be_name(const std::string& text) {
    const std::size_t open = text.find('(');
    const bool has_list = open != std::string::npos && open + 1 != text.size() &&
                          support::is_digit(text[open + 1]) &&
                          (open == 0 || text[open - 1] == 'm' || text[open - 1] == 'M' ||
                           text.starts_with("Σ") || text.starts_with("Π"));

    return text.find_first_of(support::decimal_digits) != 0 && !has_list &&
           !support::has(text, "=");
}

} // namespace kmap
