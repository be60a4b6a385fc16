"""The fenced blocks of the README and docs."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Block(NamedTuple):
    line: int
    language: str
    text: str


def manual():
    return [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md"))]


def blocks_of(page):
    source = page.read_text(encoding="utf-8")
    return [
        Block(source.count("\n", 0, found.start(2)) + 1, found[1], found[2])
        for found in re.finditer(r"^```(\S*)\n(.*?)^```$", source, re.DOTALL | re.MULTILINE)
    ]
