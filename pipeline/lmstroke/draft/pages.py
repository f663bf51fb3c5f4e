"""Writes a list of pages as `parse_pages` reads it."""

from collections.abc import Iterable
from itertools import groupby


def list_pages(pages: Iterable[int]) -> str:
    """1, 4, 5 and 6 give `1,4-6`."""
    runs = groupby(enumerate(sorted(pages)), lambda pair: pair[1] - pair[0])
    spans = ([page for _, page in run] for _, run in runs)
    return ",".join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)
