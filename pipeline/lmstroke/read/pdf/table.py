"""A table as boxes of words, and its conversion to numbered rows and columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from lmstroke.read.document import Cell, Frame, Grid, Place
from lmstroke.read.pdf.geometry import Box, Word, hull, type_size
from lmstroke.read.pdf.text import cell_text

# An empty row or column narrower than this many ems is the inside of a double rule.
_THINNEST = 0.75

Cells = dict[Box, list[Word]]


class Table(NamedTuple):
    cells: Cells
    has_true_spans: bool

    @property
    def box(self) -> Box:
        return hull(self.cells)

    @property
    def words(self) -> list[Word]:
        return [word for words in self.cells.values() for word in words]


def fill(boxes: Iterable[Box], words: Sequence[Word]) -> Cells:
    """Gives each word to the smallest box that holds it."""
    ordered = sorted(words, key=lambda word: word.box.y)
    heights = [word.box.y for word in ordered]
    cells: Cells = {}
    placed: set[Word] = set()
    for box in sorted(boxes, key=lambda box: box.area):
        level = ordered[bisect_left(heights, box.top) : bisect_left(heights, box.bottom)]
        cells[box] = [word for word in level if box.holds(word.box) and word not in placed]
        placed.update(cells[box])
    return cells


def cut(box: Box, xs: Iterable[float] = (), ys: Iterable[float] = ()) -> list[Box]:
    """The pieces of a box, cut at those of the positions that fall inside it."""
    across = [box.x0, *sorted(x for x in xs if box.x0 < x < box.x1), box.x1]
    down = [box.top, *sorted(y for y in ys if box.top < y < box.bottom), box.bottom]
    return [
        Box(x0, top, x1, bottom) for top, bottom in pairwise(down) for x0, x1 in pairwise(across)
    ]


def to_grid(table: Table, page: int, turn: int = 0) -> Grid:
    thinnest = _THINNEST * type_size(table.words)
    texts = {box: text for box, words in table.cells.items() if (text := cell_text(words))}
    rows = _starts({(b.top, b.bottom) for b in table.cells}, {b.top for b in texts}, thinnest)
    columns = _starts({(b.x0, b.x1) for b in table.cells}, {b.x0 for b in texts}, thinnest)
    cells = []
    for box, text in texts.items():
        row, col = bisect_right(rows, box.top) - 1, bisect_right(columns, box.x0) - 1
        row_span, col_span = bisect_left(rows, box.bottom) - row, bisect_left(columns, box.x1) - col
        cells.append(Cell(row, col, text, row_span, col_span))
    apart = _without_overlaps(cells)
    frame = Frame(page, turn, (*columns, table.box.x1), (*rows, table.box.bottom))
    has_true_spans = table.has_true_spans and apart == sorted(cells)
    return Grid(apart, [Place(page)] * len(rows), has_true_spans, frame=frame)


def _without_overlaps(cells: list[Cell]) -> list[Cell]:
    """Stray or broken rules can leave one cell around another. The outer one loses its spans."""
    owners: dict[tuple[int, int], Cell] = {}
    for cell in sorted(cells, key=lambda cell: cell.row_span * cell.col_span):
        down, across = (
            range(cell.row, cell.row + cell.row_span),
            range(cell.col, cell.col + cell.col_span),
        )
        slots = list(product(down, across))
        free = [slot for slot in slots if slot not in owners]
        if free == slots:
            owners |= dict.fromkeys(slots, cell)
        elif free:
            owners[free[0]] = Cell(*free[0], cell.text)
        else:
            inner = owners[slots[0]]
            both = inner._replace(text=f"{inner.text}\n{cell.text}")
            owners |= {slot: both for slot, owner in owners.items() if owner == inner}
    return sorted(set(owners.values()))


def _starts(spans: set[tuple[float, float]], with_text: set[float], thinnest: float) -> list[float]:
    """Where each row, or each column, begins."""
    edges = sorted({edge for span in spans for edge in span})
    return [a for a, b in pairwise(edges) if a in with_text or b - a >= thinnest]
