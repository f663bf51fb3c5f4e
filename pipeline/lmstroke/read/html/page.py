"""A text without what its HTML hides, and the tables in it."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from lmstroke.read.document import Document, Place
from lmstroke.read.html.looks import Look, looks_of
from lmstroke.read.html.tables import Tables
from lmstroke.read.html.tree import parse
from lmstroke.read.runs import Run, content

PAGE_END = re.compile(r"\f|^-- \d+ of \d+ --$", re.M)
_MAY_BE_TAG = re.compile(r"<[A-Za-z!]")


class Span(NamedTuple):
    """Where a table is in the text that shows."""

    start: int
    end: int
    table: Element


class Shown:
    """Every line of `text` stays where it was. Text that a style raises gets the tag for that."""

    def __init__(self, name: str, source: str) -> None:
        self.text = source
        self.spans: list[Span] = []
        self.lines: dict[Element, int] = {}
        if _MAY_BE_TAG.search(source):
            self._read(name, source)

    def _read(self, name: str, source: str) -> None:
        root, pieces = parse(source, PAGE_END)
        looks = looks_of(root)
        self.tables = Tables(name, looks)
        outermost = {
            own: table for table in self.tables.nearest(root, ("table",)) for own in table.iter()
        }
        spans: dict[Element, Span] = {}
        kept, length, line = [], 0, 1
        for token, element in pieces:
            words, look = source[token.start : token.end], looks[element]
            self.lines.setdefault(element, line)
            line += words.count("\n")
            if token.kind in ("text", "rest"):
                words = _as_seen(words, look)
            elif token.kind == "other" or (look.is_gone and token.kind != "page"):
                words = _line_ends(words)
            elif token.tag == element.tag and not look.is_in_cell:
                runs = look.after if token.kind == "end" else look.before
                added = "".join(run.text for run in runs).replace("\n", " ")
                words = added + words if token.kind == "end" else words + added
            if (table := outermost.get(element)) is not None:
                start = spans[table].start if table in spans else length
                spans[table] = Span(start, length + len(words), table)
            kept.append(words)
            length += len(words)
        self.text, self.spans = "".join(kept), list(spans.values())

    def add_table(self, document: Document, table: Element, page: int | None) -> None:
        self.tables.add(document, table, lambda element: Place(page, self.lines[element]))


def _as_seen(words: str, look: Look) -> str:
    if look.hides_text:
        return _line_ends(words)
    if look.is_in_cell or not (look.run.script or look.run.is_struck or look.run.font):
        return words

    def tagged(piece: re.Match[str]) -> str:
        own = content([Run(piece[0], font=look.run.font)]).text
        tag = "s" if look.run.is_struck else look.run.script
        return f"<{tag}>{own}</{tag}>" if tag else own

    return re.sub(r"[^\s|](?:[^\n\t|]*[^\s|])?", tagged, words)


def _line_ends(words: str) -> str:
    return re.sub(r"[^\n\f]+", "", words)
