"""A document's text as one string without markup, in which a match still knows its line."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from lmstroke.read.document import Document, Line, Place

_BROKEN_WORD = re.compile(r"[a-z]-$")


class Prose:
    def __init__(self, document: Document) -> None:
        # A PDF's lines may run across a table and the text beside it, so its tables come again.
        tables = document.grids if document.format == "pdf" else []
        lines = [*document.lines, *(line for grid in tables for line in grid.lines())]
        self.lines = [Line(re.sub("   +", " ", line.text.strip()), line.place) for line in lines]
        pieces = [
            line.text[:-1] if _BROKEN_WORD.search(line.text[-2:]) else f"{line.text}\n"
            for line in self.lines
        ]
        self.text = "".join(pieces)
        self._starts = [0, *accumulate(map(len, pieces))]
        # The pieces of text that were relied on, which is what an excerpt must keep.
        self.quoted: list[Line] = []

    def place(self, offset: int) -> Place:
        return self.lines[self._index(offset)].place

    def quote(self, start: int, end: int) -> None:
        self.quoted += self._parts(start, end)

    def _index(self, offset: int) -> int:
        return min(bisect_right(self._starts, offset), len(self.lines)) - 1

    def _parts(self, start: int, end: int) -> Iterator[Line]:
        last = self._index(end - 1)
        for index in range(self._index(start), last + 1):
            line, origin = self.lines[index], self._starts[index]
            part = line.text[max(start - origin, 0) : end - origin if index == last else None]
            if part.strip():
                yield Line(part.strip(), line.place)
