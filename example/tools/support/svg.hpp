// An SVG drawing that is built in memory and written to a file only when it is complete.
#pragma once

#include "text.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <ios>
#include <sstream>
#include <string>
#include <system_error>

namespace support {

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
    void add(const printable auto&... parts) { (out_ << ... << parts); }

    void rectangle(double x, double y, double width, double height, const std::string& style) {
        add(R"(<rect x=")", x, R"(" y=")", y, R"(" width=")", width, R"(" height=")", height, "\" ",
            style, "/>\n");
    }

    void text(double x, double y, std::string content, const char* anchor = "middle") {
        replace_all(content, "&", "&amp;");
        replace_all(content, "<", "&lt;");
        replace_all(content, ">", "&gt;");
        add(R"(<text x=")", x, R"(" y=")", y, R"(" text-anchor=")", anchor, "\">", content,
            "</text>\n");
    }

    void save(const std::string& path) const {
        const std::filesystem::path name(std::u8string(path.begin(), path.end()));
        std::ofstream file(name, std::ios::binary);
        file << out_.str() << "</svg>\n";
        file.close();
        if (const int cause = errno; file.fail()) {
            throw std::system_error(cause, std::generic_category(), "cannot write '" + path + "'");
        }
    }

private:
    std::ostringstream out_;
};

} // namespace support
