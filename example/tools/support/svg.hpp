// An SVG drawing that is built in memory and written to a file only when it is complete.
#pragma once

#include "platform.hpp"

#include <cerrno>
#include <cstddef>
#include <cstring>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace support {

/// Whether the text is valid UTF-8 without control characters, which XML requires.
inline bool is_plain_text(std::string_view text) {
    for (std::size_t at = 0; at != text.size();) {
        const auto lead = static_cast<unsigned char>(text[at++]);
        const unsigned more = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
        unsigned code = more == 0 ? lead : lead & 0x3fU >> more;
        for (unsigned i = 0; i != more; ++i, ++at) {
            if (at == text.size() || (text[at] & 0xc0) != 0x80) {
                return false;
            }
            code = code << 6U | (static_cast<unsigned char>(text[at]) & 0x3fU);
        }
        const unsigned least = more == 0 ? ' ' : more == 1 ? 0xa0 : more == 2 ? 0x800 : 0x10000;
        if ((more != 0 && (lead < 0xc0 || lead > 0xf4)) || code < least || code > 0x10ffff ||
            code >> 11U == 0xd800 >> 11U || code >> 1U == 0xfffe >> 1U) {
            return false;
        }
    }
    return true;
}

class svg {
public:
    svg(double width, double height) {
        out_ << std::fixed << std::setprecision(2);
        add(R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", width, R"(" height=")", height,
            R"(" viewBox="0 0 )", width, ' ', height,
            R"(" font-family="sans-serif" font-size="16">)", '\n',
            R"(<rect width="100%" height="100%" fill="white"/>)", '\n');
    }

    /// Appends markup without escaping it. For text that comes from the user, call `text` instead.
    template <class... Parts>
        requires requires(std::ostream& out, const Parts&... parts) { (out << ... << parts); }
    void add(const Parts&... parts) {
        (out_ << ... << parts);
    }

    void rectangle(double x, double y, double width, double height, const std::string& style) {
        add(R"(<rect x=")", x, R"(" y=")", y, R"(" width=")", width, R"(" height=")", height, "\" ",
            style, "/>\n");
    }

    void text(double x, double y, std::string_view content, const char* anchor = "middle") {
        add(R"(<text x=")", x, R"(" y=")", y, R"(" text-anchor=")", anchor, "\">");
        for (const char each : content) {
            each == '<'   ? add("&lt;")
            : each == '>' ? add("&gt;")
            : each == '&' ? add("&amp;")
                          : add(each);
        }
        add("</text>\n");
    }

    void save(const std::string& path) const {
        if (!write_file(path, out_.str() + "</svg>\n")) {
            const char* const cause = std::strerror(errno);
            throw std::runtime_error("cannot write '" + path + "': " + cause);
        }
    }

private:
    std::ostringstream out_;
};

} // namespace support
