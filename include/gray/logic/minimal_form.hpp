// The result of minimising a function, and how it is written.
#pragma once

#include <gray/base/text.hpp>
#include <gray/logic/detail/names.hpp>
#include <gray/logic/implicant.hpp>

#include <string>
#include <vector>

namespace gray {

/// A sum of products or, if `Product`, a product of sums, whose terms are implicants of the zeros.
template <bool Product>
struct minimal_form {
    std::vector<implicant> terms;
    bool proven_minimal = false;

    /// "B'D' + BD", or "(B + D')(B' + D)", with these names, the top bit's first.
    /// Throws `std::invalid_argument` unless there is one for each variable of the terms.
    template <detail::name_list Names = detail::braced_names>
    std::string expression(Names&& names) const {
        if (terms.empty() || terms.front().literals() == 0) {
            return terms.empty() == Product ? "1" : "0";
        }
        const auto own = detail::checked_names("expression", names, terms.front().width());
        std::string text;
        for (const implicant& term : terms) {
            if constexpr (Product) {
                const std::string sum = detail::literals_of(term.pattern(), own, '1', " + ");
                text.append(term.literals() == 1 ? sum : detail::concatenate("(", sum, ")"));
            } else {
                text.append(text.empty() ? "" : " + ")
                    .append(detail::product_of(term.pattern(), own));
            }
        }
        return text;
    }

    friend bool operator==(const minimal_form&, const minimal_form&) = default;
};

template <bool Product>
struct detail::printer<minimal_form<Product>> {
    static std::string text(const minimal_form<Product>& form) {
        return form.expression(default_names(form.terms.empty() ? 0 : form.terms.front().width()));
    }
};

} // namespace gray
