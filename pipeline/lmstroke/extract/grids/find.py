"""Finds the tables of a document: those that have a grid, and those that have lost it."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.grids import loose, shapes
from lmstroke.extract.grids.grid import Cell, Grid, Row
from lmstroke.extract.grids.pieces import pieces
from lmstroke.locales import text
from lmstroke.read import document as read
from lmstroke.read.document import Document, Line

_Item = Line | read.Grid


def find_grids(document: Document, chapter: Chapter) -> list[Grid]:
    """In reading order. The document has been cleaned."""
    found: list[Grid] = []
    for _, page in groupby(_in_order(document), lambda item: _first_place(item).page):
        items = list(_single_spaced(page))
        lines: list[Line] = []
        for at, item in enumerate(items):
            if isinstance(item, Line):
                lines.append(item)
            elif _is_dump(item, items[max(at - 1, 0) : at], items[at + 1 : at + 2], chapter):
                lines += item.lines()
            else:
                grids, above = loose.find_tables(lines, chapter)
                found += [*grids, *_tables_in(item, above, chapter)]
                lines = []
        found += loose.find_tables(lines, chapter)[0]
    return shapes.continued(found, chapter)


def _first_place(item: _Item) -> read.Place:
    return item.place if isinstance(item, Line) else item.places[0]


def _in_order(document: Document) -> Iterator[_Item]:
    """Each grid stands in place of its lines."""
    starting: dict[Line, deque[tuple[read.Grid, int]]] = defaultdict(deque)
    for grid in document.grids:
        if lines := grid.lines():
            starting[lines[0]].append((grid, len(lines)))
    at = 0
    while at < len(document.lines):
        line = document.lines[at]
        item, length = starting[line].popleft() if starting.get(line) else (line, 1)
        yield item
        at += length


def _single_spaced(items: Iterable[_Item]) -> Iterator[_Item]:
    """With an empty line after each of its rows, a table comes as grids of one row."""
    for (is_row, _), group in groupby(enumerate(items), _run_of_rows):
        own = [item for _, item in group]
        rows = [item for item in own if is_row and isinstance(item, read.Grid)]
        cells = [cell._replace(row=n) for n, row in enumerate(rows) for cell in row.cells]
        places, widths = [row.places[0] for row in rows], tuple(row.widths[0] for row in rows)
        yield from [replace(rows[0], cells=cells, places=places, widths=widths)] if rows else own


def _run_of_rows(numbered: tuple[int, _Item]) -> tuple[bool, int]:
    """The same for lone rows that stand on every second line."""
    number, item = numbered
    is_row = isinstance(item, read.Grid) and item.is_tabbed and len(item.places) == 1
    return is_row, (_first_place(item).line or 0) - 2 * number


def _is_dump(grid: read.Grid, before: list[_Item], after: list[_Item], chapter: Chapter) -> bool:
    """A text dump has tabs between some words, but keeps no empty cell and no row whole."""
    if not grid.is_tabbed:
        return False
    rows = _rows(grid)
    width, regular = Counter(grid.widths).most_common(1)[0]
    heading = next((n for n, row in enumerate(rows) if shapes.is_data(row, chapter)), len(rows))
    if 2 * regular <= len(rows) or any(grid.widths[row[0].row] < width for row in rows[:heading]):
        return True
    if any(row[0].col + len(row) < grid.widths[row[0].row] for row in rows):
        return False
    first, last = grid.places[0].line or 0, grid.places[-1].line or 0
    touching = [
        item
        for item in (*before, *after)
        if isinstance(item, Line) and item.place.line in (first - 1, last + 1)
    ]
    return heading in (0, len(rows)) or any(
        _is_part_of_table(line.text, chapter) for line in touching
    )


def _is_part_of_table(line: str, chapter: Chapter) -> bool:
    """Figures, or a symbol that stands above the line of the others."""
    is_symbol = re.fullmatch(r"\s*[A-Za-z] ?\d?\s*", line)
    return bool(is_symbol) or all(piece.kind != "word" for piece in pieces(line, chapter))


def _rows(grid: read.Grid) -> list[Row]:
    area = grid.frame.area if grid.frame else lambda _: None
    return [
        [
            Cell(c.text, place, *c[:2], *c[3:], area=area(c), cause=grid.causes.get(c[:2]))
            for c in row
        ]
        for row, place in zip(grid.rows(), grid.places, strict=True)
        if row
    ]


def _tables_in(grid: read.Grid, above: list[Line], chapter: Chapter) -> Iterator[Grid]:
    """One grid may hold several tables, below or beside one another."""
    rows = _rows(grid)
    turned = shapes.turned(rows, chapter)
    for heading, body in shapes.sections(turned or rows, chapter):
        short = frozenset(() if turned or not body else _short_rows(grid, heading, body))
        for own in shapes.parted(heading, _under(heading, body) if grid.causes else body):
            own_grid = Grid(*own, above, has_true_spans=grid.has_true_spans, short_rows=short)
            yield replace(own_grid, width=max(grid.widths, default=0))
        above = []


def _under(heading: list[Row], body: list[Row]) -> list[Row]:
    """What cannot be read in a heading may be a unit. A line of one cell is only a title."""
    unknown = [cell for row in heading if len(row) > 1 for cell in row if cell.cause]

    def doubted(cell: Cell) -> Cell:
        above = next((each for each in unknown if cell.col in each.cols), None)
        if cell.cause or not above:
            return cell
        return cell._replace(cause=text("unknown.heading", cause=above.cause))

    return [list(map(doubted, row)) for row in body] if unknown else body


def _short_rows(grid: read.Grid, heading: list[Row], body: list[Row]) -> Iterator[int]:
    """Lines with fewer cells than the others, or a block after an empty line that is narrower."""
    full = max(row[-1].col + 1 for row in heading or body[:1])
    if grid.widths:
        widths = Counter(grid.widths[row[0].row] for row in (*heading[-1:], *body))
        full = max(full, widths.most_common(1)[0][0])
        yield from (row[0].row for row in body if grid.widths[row[0].row] < full)
    elif not grid.has_true_spans and body[0][0].place.line:
        lines = groupby(enumerate(body), lambda pair: (pair[1][0].place.line or 0) - pair[0])
        first, *later = ([row for _, row in block] for _, block in lines)
        for block in later if all(row[-1].col + 1 >= full for row in first) else ():
            if len(block) > 1 and all(row[-1].col + 1 < full for row in block):
                yield from (row[0].row for row in block)
