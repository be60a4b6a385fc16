"""Each folder of include/gray is a layer, and includes only earlier ones. Usage: layers.py"""

import re
import unittest
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parents[2] / "include/gray"
LAYERS = [["detail", "version"], ["ranges"], ["words"], ["order", "spatial"], ["codes", "coroutines"], ["sums"],
          ["views"], ["algorithms"], ["logic", "bulk"], ["gray", "fmt"], ["parallel"]]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}


def layer_of(header):
    return PurePosixPath(header).parts[0].removesuffix(".hpp")


def faults_of(header, text):
    own = layer_of(header)
    for included in re.findall(r'^\s*#\s*include\s*[<"](.*)[>"]', text, re.MULTILINE):
        if included.startswith("range/") and header != "ranges/detail/range_v3.hpp":
            yield f"{header} goes round ranges/detail/range_v3.hpp to {included}"
        elif ".." in included:
            yield f"{header} spells {included} by a relative path"
        elif included.startswith("gray/"):
            other = layer_of(included.removeprefix("gray/"))
            if other != own and LEVEL[other] >= LEVEL[own] and own != "gray":
                yield f"{header} includes {included}, of no earlier layer"


class Layers(unittest.TestCase):
    def test_no_header_has_a_fault(self):
        headers = sorted(ROOT.rglob("*.hpp"))
        self.assertTrue(headers)
        self.assertEqual([fault for header in headers for fault in faults_of(
            header.relative_to(ROOT).as_posix(), header.read_text(encoding="utf-8"))], [])

    def test_the_reference_names_each_public_header(self):
        docs = ROOT.parents[1] / "docs"
        pages = [page.read_text(encoding="utf-8") for page in [docs / "reference.md", *docs.glob("reference/*.md")]]

        def names(page, header):
            by_pattern = f"`{header.parent}/NAME.hpp`" in page and re.search(rf"\b{header.stem}\b", page)
            return by_pattern or re.search(rf"(`|gray/){header}", page)

        headers = [PurePosixPath(header.relative_to(ROOT).as_posix()) for header in ROOT.rglob("*.hpp")]
        self.assertEqual([header for header in headers if "detail" not in header.parts
                          and not any(names(page, header) for page in pages)], [])

    def test_each_kind_of_fault_is_found(self):
        for included in ["gray/views/encode.hpp", "gray/coroutines/generator.hpp", "gray/gray.hpp",
                         "gray/views/detail/map.hpp", "range/v3/all.hpp", "../views/encode.hpp"]:
            with self.subTest(included):
                self.assertEqual(len([*faults_of("codes/new.hpp", f"#include <{included}>")]), 1)


if __name__ == "__main__":
    unittest.main()
