// Parses textbook notation, such as F(x,y,z) = Σm(1, 4-6) + d(0), into lists.
#pragma once

#include "names.hpp"
#include "readers/numerals.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace kmap {

struct notation {
    std::optional<item_list> names;
    item_list groups; ///< The arguments, split at semicolons and line breaks.
    item_list terms;
    item_list dont_cares;
    bool minterms = false; ///< Whether Σ or m marks the terms as minterms.
    bool maxterms = false; ///< Whether Π or M marks the terms as maxterms.

    bool is_marked() const { return minterms || maxterms; }
};

/// Whether the text consists of output values: 0, 1, and X, d or - for a don't-care.
inline bool is_outputs(std::string_view text) {
    return has_only(text, "01xXdD-");
}

/// Splits the text into numbers, list markers, brackets and operators, all in ASCII.
inline item_list tokens_of(std::string_view given) {
    std::string text = with_plain_digits(readers::in_ascii(given));
    replace_each(text, {"Σ", "∑"}, " sum ");
    replace_each(text, {"Π", "∏", "π"}, " prod ");
    replace_each(text, {"\\left", "\\right", "\\", "$", "\u00a0"}, " ");
    replace_each(text, {".."}, "-");
    replace_each(text, {"*", "·", "⋅", "cdot"}, " * ");
    replace_each(text, {"+"}, " + ");
    replace_each(text, {"(", "[", "{"}, " ( ");
    replace_each(text, {")", "]", "}"}, " ) ");
    replace_each(text, {" ."}, " * ");
    for (std::size_t at = 1; at < text.size(); ++at) { // LaTeX's m_1
        text[at] = text[at] == '_' && !is_digit(text[at - 1]) ? ' ' : text[at];
    }
    return parts_of(text, ",; \t\r\n");
}

/// Returns the part of `text` after a left side such as "F(x,y,z) =", and stores the variable names
/// in `found`.
inline std::string_view right_side(std::string_view text, notation& found) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        return text;
    }
    const std::string_view left = trimmed(text.substr(0, equals));
    const std::size_t open = left.find('(');
    // Accept only a plain name. A bar, a prime or "not" would mean the complement of the function.
    const std::string name = with_plain_digits(std::string(trimmed(left.substr(0, open))));
    const bool plain =
        has_only(lower_case(name), text_of(name_characters, "${}")) && !is_digit(name[0]);
    if (!plain || (open != std::string_view::npos && !left.ends_with(')')) ||
        text.rfind('=') != equals) {
        refuse("there must be one '=', after a name such as F or F(x,y,z), not ", in_quotes(text));
    }
    if (open != std::string_view::npos) {
        found.names = parts_of(left.substr(open + 1, left.size() - open - 2), ", ");
    }
    return text.substr(equals + 1);
}

enum class marker { none, minterms, maxterms, dont_cares };

/// The kind of list that a token starts. A marker stands alone, or before a number as in m5.
inline marker marker_of(const std::string& token) {
    const std::string letters = token.substr(0, token.find_first_of(decimal_digits));
    if (letters == "m" || is_one_of(letters, {"sum", "sigma", "minterm", "minterms"})) {
        return marker::minterms;
    }
    if (letters == "M" || is_one_of(letters, {"prod", "pi", "maxterm", "maxterms"})) {
        return marker::maxterms;
    }
    return is_one_of(letters, {"d", "dc"}) ? marker::dont_cares : marker::none;
}

/// Adds each number to the list that the preceding marker selects.
inline void sort_into(notation& found, const item_list& tokens) {
    item_list* list = &found.terms;
    for (std::size_t i = 0; i != tokens.size(); ++i) {
        const std::string& token = tokens[i];
        const std::string last = i == 0 ? "" : tokens[i - 1];
        // In Σd(...), the Σ or Π does not tell whether the other terms are minterms or maxterms.
        const bool before_d = (token == "sum" || token == "prod") && i + 1 != tokens.size() &&
                              marker_of(tokens[i + 1]) == marker::dont_cares;
        const marker kind = before_d ? marker::dont_cares : marker_of(token);
        if (kind == marker::none && is_letter(token[0]) && !is_outputs(token)) {
            refuse(in_quotes(token),
                   " is no number; give minterms, maxterms or an output column, not an expression");
        }
        if (kind != marker::dont_cares && ((last == "+" && kind != marker::minterms) ||
                                           (last == "*" && kind != marker::maxterms))) {
            refuse(in_quotes(token), " cannot follow '", last,
                   "': minterms are added, as in m1 + m2, and maxterms multiplied");
        }
        if (kind != marker::none) {
            found.minterms = found.minterms || kind == marker::minterms;
            found.maxterms = found.maxterms || kind == marker::maxterms;
            list = kind == marker::dont_cares ? &found.dont_cares : &found.terms;
            if (const std::size_t at = token.find_first_of(decimal_digits);
                at != std::string::npos) {
                list->push_back(token.substr(at));
            }
        } else if (has_only(token, "()+*")) {
            continue;
        } else if (last == ")" && list == &found.dont_cares) {
            refuse(in_quotes(token),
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
    const std::string text = joined(arguments);
    notation found;
    found.groups = parts_of(joined(arguments, ";"), "\n;");
    const item_list tokens = tokens_of(right_side(text, found));
    // In an output column, d is a value. In d1, it marks a don't-care.
    if (std::ranges::all_of(tokens, [&tokens](const std::string& token) {
            return is_outputs(token) && token.size() == tokens[0].size() &&
                   (token.size() == 1 || token.size() % 4 == 0);
        })) {
        found.terms = tokens;
    } else {
        sort_into(found, tokens);
    }
    if (found.minterms && found.maxterms) {
        refuse("the function has signs of both minterms (Σ, m) and maxterms (Π, M); give one kind");
    }
    const bool open = std::ranges::count(tokens, "(") > std::ranges::count(tokens, ")");
    if (tokens.empty() ? has(text, "=")
                       : (open && found.is_marked()) || has_only(tokens.back(), "+*")) {
        refuse("the function ", in_quotes(text), " ends too early");
    }
    return found;
}

/// Parses the list after --dont-care, which may be written as d(...).
inline item_list dont_cares_in(const item_list& arguments) {
    notation found = notation_of(arguments);
    if (found.minterms || found.maxterms || found.names) {
        refuse("--dont-care runs to the next option; put the function before it");
    }
    found.terms.insert(found.terms.end(), found.dont_cares.begin(), found.dont_cares.end());
    return found.terms;
}

/// Whether an argument after --names is another name rather than the start of the function.
inline bool could_be_name(const std::string& text) {
    const std::size_t open = text.find('(');
    const bool has_list = open != std::string::npos && open + 1 != text.size() &&
                          is_digit(text[open + 1]) &&
                          (open == 0 || text[open - 1] == 'm' || text[open - 1] == 'M' ||
                           text.starts_with("Σ") || text.starts_with("Π"));
    return text.find_first_of(decimal_digits) != 0 && !has_list && !has(text, "=");
}

} // namespace kmap
