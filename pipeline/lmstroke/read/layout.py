"""The cells of a workbook, a Word table or an HTML table to a grid."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from lmstroke.read.document import Cell, Document, Grid, Place, spoilt
from lmstroke.read.runs import Content

_SLIVER = 1 / 3  # of the narrowest cell that covers it
_LIMIT = re.compile(r"(?:<su[bp]>)?(?:[-+±−–－＋].*|0(?:</su[bp]>)?)", re.S)
_VALUE = re.compile(r"\W?\d[\d\W]*")
_MOST_INNER_CELLS = 6
_MOST_NAMED = 10


class Slot(NamedTuple):
    """Where a cell is. Rows and columns count from 0."""

    row: int
    col: int
    row_span: int = 1
    col_span: int = 1


Cells = dict[Slot, Content]


def add_grid(document: Document, cells: Cells, places: list[Place], has_true_spans: bool) -> None:
    """Struck-out rows are left out, with a note."""
    if struck := _struck_rows(cells):
        document.notes.append(struck_note([places[row] for row in sorted(struck)]))
        rows = [row for row in range(len(places)) if row not in struck]
        cells, places = _renumbered(cells, rows), [places[row] for row in rows]
    own = [
        Cell(row, col, spoilt(each.text) if each.cause else each.text, down, across)
        for (row, col, down, across), each in cells.items()
        if each.text
    ]
    causes = {slot[:2]: each.cause for slot, each in cells.items() if each.cause}
    document.add(Grid(sorted(own), places, has_true_spans, causes=causes))


def struck_note(places: list[Place]) -> str:
    more = f"; and {len(places) - _MOST_NAMED:,} more" * (len(places) > _MOST_NAMED)
    named = "; ".join(map(str, places[:_MOST_NAMED]))
    return f"Struck-out rows were left out: {named}{more}."


def _struck_rows(cells: Cells) -> set[int]:
    """Every figure of theirs is struck. A remark beside them need not be, nor a merged cell."""
    struck = {slot.row for slot, each in cells.items() if each.is_struck}
    return struck and struck - {
        slot.row
        for slot, each in cells.items()
        if not each.is_struck and slot.row_span == 1 and any(map(str.isdigit, each.text))
    }


def _renumbered(cells: Cells, rows: list[int]) -> Cells:
    kept = {}
    for slot, each in cells.items():
        first, end = bisect_left(rows, slot.row), bisect_left(rows, slot.row + slot.row_span)
        if end > first:
            kept[slot._replace(row=first, row_span=end - first)] = each
    return kept


def without_slivers(cells: Cells, edges: Mapping[int, float]) -> Cells:
    """Where the borders of two rows are not quite in line, the file has a narrow column between
    them, which every cell spans. `edges` has, as far as known, the left edge of each column."""
    spans = {(slot.col, slot.col + slot.col_span) for slot in cells}
    borders = sorted({border for span in spans for border in span})
    widths = {a: edges[b] - edges[a] for a, b in pairwise(borders) if a in edges and b in edges}
    needed = {a for a, _ in pairwise(borders) if a not in widths}
    for start, end in spans:
        own = {
            a: widths.get(a, 0)
            for a in borders[bisect_left(borders, start) : bisect_left(borders, end)]
        }
        least = min(max(own.values()), _SLIVER * sum(own.values()))
        needed.update(a for a, width in own.items() if width >= least)
    columns = sorted(needed)
    kept = {}
    for slot, each in cells.items():
        first, end = bisect_left(columns, slot.col), bisect_left(columns, slot.col + slot.col_span)
        kept[slot._replace(col=first, col_span=end - first)] = each
    return kept


def as_one_cell(cells: Cells) -> Content | None:
    """A table within a cell, if it only stacks values, or sets limits beside a size."""
    columns: dict[int, list[Content]] = defaultdict(list)
    for slot in sorted(cells, key=lambda slot: (slot.col, slot.row)):
        if cells[slot].text:
            columns[slot.col].append(cells[slot])
    first, *rest = columns.values() or [[]]
    is_toleranced = len(first) == len(rest) == 1 and all(_LIMIT.fullmatch(c.text) for c in rest[0])
    if len(first) > _MOST_INNER_CELLS or (rest and not is_toleranced):
        return None
    stacks = ("\n".join(each.text for each in column) for column in columns.values())
    causes = (each.cause for column in columns.values() for each in column if each.cause)
    return Content(" ".join(stacks), next(causes, None))


def is_frame(cells: Cells) -> bool:
    """Of a table that holds another: does it only lay out the page, and have no values itself?"""
    return not any(_VALUE.fullmatch(each.text) and not each.cause for each in cells.values())
