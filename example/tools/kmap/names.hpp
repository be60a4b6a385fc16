// The names of the variables, and the spacing between them in a product.
#pragma once

#include "support/text.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace kmap {

using namespace support;

using item_list = std::vector<std::string>;

/// Replaces subscript digits, such as ₂, with plain digits.
inline std::string with_plain_digits(std::string text) {
    for (int digit = 0; digit != 10; ++digit) {
        replace_all(text, text_of("\xe2\x82", static_cast<char>(0x80 + digit)), text_of(digit));
    }
    return text;
}

/// Whether the text is valid UTF-8 without control characters, which XML requires.
inline bool is_plain_text(const std::string& text) {
    using boost::locale::conv::utf_to_utf;
    const std::u32string codes = utf_to_utf<char32_t>(text); // Drops what is not valid.
    return utf_to_utf<char>(codes) == text && std::ranges::none_of(codes, [](char32_t code) {
               return code < ' ' || (code >= 0x80 && code < 0xa0) || code == 0xfffe ||
                      code == 0xffff;
           });
}

/// Whether the name needs spaces around it. One letter with an index, such as x2 or x₂, does not.
inline bool has_several_letters(const std::string& name) {
    const auto starts_letter = [](char each) { return is_letter(each) || (each & 0xc0) == 0xc0; };
    return std::ranges::count_if(with_plain_digits(name), starts_letter) > 1;
}

struct variables {
    item_list names;
    std::string gap; ///< What stands between the names in a product.

    /// `source` tells where the user gave the names, for error messages.
    variables(std::size_t n, item_list given, const char* source) : names(std::move(given)) {
        constexpr std::size_t longest = 64;
        if (names.size() != n) {
            refuse(source, " must have ", n, " names, with commas between, not ", names.size());
        }
        for (const std::string& name : names) {
            if (name.size() > longest || !is_plain_text(name)) {
                refuse("each name must be printable UTF-8 of up to ", longest, " bytes");
            }
            if (std::ranges::count(names, name) != 1) {
                refuse(source, " has '", name, "' more than once");
            }
        }
        gap = std::ranges::any_of(names, has_several_letters) ? " " : "";
    }

    /// The names to pass to a Karnaugh map, with spaces added where needed. The map joins the first
    /// half of the names to label its rows, and the second half to label its columns.
    item_list on_axes() const {
        item_list spaced = names;
        for (std::size_t i = 1; i < names.size(); ++i) {
            spaced[i].insert(0, i == names.size() / 2 ? "" : gap);
        }
        return spaced;
    }
};

} // namespace kmap
