"""Turns each C++ block of the given pages into a test. Usage: snippets.py PAGE... > snippets.cpp

A block is a whole program, or the body of `main`. It must print exactly the `text` block that
follows it, or nothing if none does; white space at the very end does not count.
"""

import re
import sys
from pathlib import Path

from markdown_blocks import blocks_of

PRELUDE = """\
#include "support/check.hpp"
#include <gray/gray.hpp>
#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <climits>
#include <cmath>
#include <iostream>
#include <ranges>
#include <sstream>

static std::string output_of(void (*snippet)()) {
    std::ostringstream captured;
    struct redirection {
        std::streambuf* console;
        ~redirection() { std::cout.rdbuf(console); }
    } const guard{std::cout.rdbuf(captured.rdbuf())};
    snippet();
    const std::string text = captured.str();
    return text.substr(0, text.find_last_not_of(" \\n") + 1);
}
"""


def tests_of(page):
    blocks = blocks_of(page)
    for block, after in zip(blocks, [*blocks[1:], None]):
        if block.language != "cpp":
            continue
        name = f"{page.stem}_line_{block.line}"
        shown = after.text if after and after.language == "text" else ""
        includes = "".join(re.findall(r"^#include.*\n", block.text, re.MULTILINE))
        code = f'\n#line {block.line} "{page}"\n' + re.sub(r"(?m)^#include.*", "", block.text)
        if "int main()" not in code:
            code = f"int main() {{{code}}}"
        yield f"""{includes}
namespace in_{name} {{
{code.replace("int main()", "void run()")}
}}
BOOST_AUTO_TEST_CASE({name}) {{
    BOOST_CHECK_EQUAL(output_of(in_{name}::run), R"shown({shown.rstrip()})shown");
}}
"""


print(PRELUDE, *(test for page in sys.argv[1:] for test in tests_of(Path(page))), sep="\n")
