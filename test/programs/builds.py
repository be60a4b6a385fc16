"""meson and CMake must build the same library. Usage: builds.py"""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def found(pattern, file):
    return set(re.findall(pattern, (ROOT / file).read_text(encoding="utf-8"), re.MULTILINE))


class Builds(unittest.TestCase):
    def test_both_name_every_source(self):
        sources = {source.name for source in (ROOT / "src").glob("*.cpp")}
        self.assertEqual(found(r"\w+\.cpp\b", "src/meson.build"), sources)
        self.assertEqual(found(r"\w+\.cpp\b", "CMakeLists.txt"), sources)

    def test_the_module_first_includes_every_header_from_outside(self):
        outside = r"^#include <(?!gray/)(.*)>"
        needed = set().union(*(found(outside, header) for header in (ROOT / "include").rglob("*.hpp")
                               if header.name != "fmt.hpp"))
        self.assertIn("coroutine", needed)
        self.assertEqual(needed - found(outside, "src/gray.cppm"), set(), "add these to src/gray.cppm")

    def test_each_folder_of_unit_tests_is_a_group(self):
        folders = {source.relative_to(ROOT / "test").parts[0] for source in (ROOT / "test").rglob("*.cpp")}
        self.assertEqual(folders - {"bench", "firmware", "foreign", "programs", "support"},
                         found(r"^  '(\w+)': \{(?!'suites')", "test/meson.build"))

    def test_cmake_finds_one_version_in_the_meson_project(self):
        (line,) = found(r'STRINGS meson.build \w+ REGEX "(.*)"', "CMakeLists.txt")
        self.assertEqual(len(found(line + r"'\d+\.\d+\.\d+'", "meson.build")), 1)

    def test_the_header_has_the_version_of_the_meson_project(self):
        parts = dict(found(r"^#define GRAY_VERSION_(\w+) (\d+)$", "include/gray/version.hpp"))
        self.assertEqual({"{MAJOR}.{MINOR}.{PATCH}".format(**parts)},
                         found(r"^  version: '(.*)'", "meson.build"))


if __name__ == "__main__":
    unittest.main()
