"""Finds the part of a long document that is worth reading."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple, Protocol

from lmstroke.read.characters import fold
from lmstroke.read.limits import MAX_PAGES

# Up to here a document is read whole: it may be nothing but our chapter.
SHORT_DOCUMENT_PAGES = 60
_PAGE_RANGE = re.compile(r"\s*([0-9]{1,9})\s*(?:-\s*([0-9]{1,9})\s*)?")


class Searchable(Protocol):
    def search(self, text: str, /) -> object: ...


class Scope(NamedTuple):
    mention: Searchable  # a page with this is ours
    continued: Searchable  # and with this, so is the next: it may be the rest of a spread


def select_pages(texts: Iterable[str], scope: Scope) -> list[int]:
    """The numbers, from 1, of the pages to read, given the text of each."""
    selected, count, continues = [], 0, False
    for count, text in enumerate(map(fold, texts), 1):
        is_continuation, continues = continues, bool(scope.continued.search(text))
        if is_continuation or continues or scope.mention.search(text):
            selected.append(count)
    return selected if count > SHORT_DOCUMENT_PAGES else list(range(1, count + 1))


def parse_pages(text: str) -> set[int]:
    """`1,4-6` gives 1, 4, 5 and 6."""
    pages: set[int] = set()
    for part in fold(text).split(","):
        match = _PAGE_RANGE.fullmatch(part)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
        if not 1 <= first <= last <= MAX_PAGES:
            raise ValueError(
                f"{part!r} is not a page or a rising range from 1 to {MAX_PAGES}; "
                "write, for example, 1,4-6"
            )
        pages.update(range(first, last + 1))
    return pages


def list_pages(pages: Iterable[int], separator: str = ",") -> str:
    """1, 4, 5 and 6 give `1,4-6`, which `parse_pages` reads back."""
    runs = groupby(enumerate(sorted(pages)), lambda pair: pair[1] - pair[0])
    spans = ([page for _, page in run] for _, run in runs)
    return separator.join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)
