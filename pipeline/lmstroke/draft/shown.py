"""The tables of a document as plain grids, also those that have lost theirs."""

from itertools import pairwise

from lmstroke.draft.models import likely_chapter
from lmstroke.extract.grids.find import find_grids
from lmstroke.extract.grids.grid import Grid, Row
from lmstroke.extract.grids.pieces import count
from lmstroke.read import document as read


def with_loose_tables(document: read.Document) -> list[tuple[read.Grid, bool]]:
    """Each with whether it has columns. With no chapter, model numbers are told by their shape."""
    cleaned = document.cleaned()
    found = find_grids(cleaned, likely_chapter(cleaned))
    loose = [g for g in found if (g.is_spaced or not g.has_columns) and _is_table(g, document)]
    covered = {cell.place for grid in loose for row in (*grid.heading, *grid.body) for cell in row}
    kept = (g for g in document.grids if not (g.is_tabbed and covered.intersection(g.places)))
    every = [*((grid, True) for grid in kept), *((as_read(g), g.has_columns) for g in loose)]
    return sorted(every, key=lambda pair: tuple(number or 0 for number in pair[0].places[0]))


def _is_table(grid: Grid, document: read.Document) -> bool:
    """A PDF's loose figures are a drawing's or a chart's, unless they stand beside models."""
    return count(grid.cells, "model") > 2 or (document.format != "pdf" and len(grid.body) > 2)


def as_read(grid: Grid) -> read.Grid:
    heading, body = [row for row in grid.heading if row], grid.body
    if not grid.has_columns and 2 * sum(len(row) == 1 for row in body) > len(body):
        heading, body = _by_models([c for row in heading for c in row]), _by_models(grid.cells)
    rows = [*heading, *body]
    numbers = sorted({row[0].row for row in body})
    cells = [
        read.Cell(number, c.col, c.text, _rows_covered(c.row, c.row_span, numbers), c.col_span)
        if grid.has_columns
        else read.Cell(number, col, c.text)
        for number, row in enumerate(rows)
        for col, c in enumerate(row)
    ]
    return read.Grid(cells, [row[0].place for row in rows])


def _rows_covered(first: int, span: int, numbers: list[int]) -> int:
    return max(sum(first <= number < first + span for number in numbers), 1) if span > 1 else 1


def _by_models(cells: Row) -> list[Row]:
    """With one cell a line, only model numbers show where rows start."""
    pairs = enumerate(pairwise(cells), 1)
    starts = [at for at, (before, cell) in pairs if cell.kind == "model" != before.kind]
    return [cells[start:end] for start, end in pairwise([0, *starts, len(cells)]) if cells]
