"""What to mark on the pages of one edition: each cell's status, and each column's name."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from lmstroke.declare.tables import CellId
from lmstroke.extract.edition import Located
from lmstroke.extract.grids.grid import Cell, Grid
from lmstroke.extract.grids.pieces import is_dash
from lmstroke.extract.rows.pages import Spread
from lmstroke.extract.rows.row import Page, PrintedRow
from lmstroke.extract.values import RowReadings
from lmstroke.read.document import Area

MODEL, UNREAD = "model", "unread"
NOT_READ = "not read"  # in place of a name
# Where a cell gives several values, it shows the last of these that any of them has.
MARKS = (MODEL, "not_given", "agreed", "single", "resolved", "disputed", "missing", UNREAD)
_SHOWN_AS = {"decided": "resolved", "derived": "single"}


class Name(NamedTuple):
    text: str
    area: Area  # of one of its cells


class Marked(NamedTuple):
    """One table on one page."""

    title: str
    area: Area
    names: list[Name]
    cells: dict[Area, str]

    @property
    def is_turned(self) -> bool:
        """Its columns run across the page."""
        return len({name.area.top for name in self.names}) > len({n.area.x0 for n in self.names})


def marked_tables(
    tables: Located, statuses: Mapping[CellId, str]
) -> tuple[list[Marked], dict[int, set[str]]]:
    """Also, by page, the tables that were read from text with no grid and so have no places."""
    by_grid: dict[Grid, list[tuple[Spread, Page, RowReadings]]] = defaultdict(list)
    for spread, (pages, readings) in tables.items():
        for page, own in zip(pages, readings, strict=True):
            if page.columns or page.half.named or page is pages[0]:
                by_grid[page.half.grid].append((spread, page, own))
    marked, unplaced = [], defaultdict(set)
    for grid, uses in by_grid.items():
        title = ", ".join(dict.fromkeys(spread.leader for spread, _, _ in uses))
        cells = _marks(grid, uses, statuses)
        for number in sorted({cell.place.page or 0 for cell in grid.cells}):
            body = [cell for cell in grid.cells if cell.area and cell.area.page == number]
            if not body:
                unplaced[number].add(title)
                continue
            areas = _areas([*body, *(cell for row in grid.heading for cell in row)])
            whole = _hull(area for area in areas if area.page == number)
            names = list(_names(body, [page for _, page, _ in uses]))
            here = {area: mark for area, mark in cells.items() if area.page == number}
            marked.append(Marked(title, whole, names, here))
    return marked, unplaced


def _areas(cells: Iterable[Cell]) -> list[Area]:
    return [cell.area for cell in cells if cell.area]


def _hull(areas: Iterable[Area]) -> Area:
    pages, turns, x0, top, x1, bottom = zip(*areas, strict=True)
    return Area(pages[0], turns[0], min(x0), min(top), max(x1), max(bottom))


def _marks(
    grid: Grid, uses: list[tuple[Spread, Page, RowReadings]], statuses: Mapping[CellId, str]
) -> dict[Area, str]:
    marks: dict[Area, str] = {}

    def mark(area: Area | None, own: str) -> None:
        if area:
            marks[area] = max(marks.get(area, own), own, key=MARKS.index)

    for _, page, readings in uses:
        ties = page.half.columns.ties if page.half.columns else {}
        cols = {(c.table, end.name): tie.cols[-1] for c, tie in ties.items() for end in c.columns}
        for row, own in readings.items():
            for member in (each for each in row.members if each.model):
                mark(member.name.area, MODEL)
            for reading in own:
                # A row that is withheld has readings, but no published cells.
                status = statuses.get(reading.cell, UNREAD)
                status = _SHOWN_AS.get(status, status)
                if reading.is_lost:
                    status = UNREAD if reading.text else "missing"
                mark(reading.area, status)
                mark(_gap(grid, row, cols.get((reading.cell.table, reading.cell.field))), status)
    models = {col for _, page, _ in uses if page.half.columns for col in page.half.columns.models}
    for cell in (each for each in grid.cells if each.col in models and is_dash(each.text)):
        mark(cell.area, "not_given")
    return dict.fromkeys(_areas(grid.cells), UNREAD) | marks


def _gap(grid: Grid, row: PrintedRow, col: int | None) -> Area | None:
    """The empty place where a row and a column cross, if the row has no cell there."""
    cells = [cell for line in row.lines for cell in line]
    if col is None or any(col in cell.cols for cell in cells):
        return None
    across, down = _areas(c for c in cells if c.row_span == 1), _areas(grid.by_col.get(col, ()))
    down = [area for area in down if across and area.page == across[0].page]
    if not down or _is_turned(across):
        return None
    return _hull(across)._replace(x0=down[0].x0, x1=down[0].x1)


def _is_turned(row: list[Area]) -> bool:
    """Do the cells of one model stand below one another?"""
    return len(row) > 1 and len({area.x0 for area in row}) == 1


def _names(body: list[Cell], pages: list[Page]) -> Iterator[Name]:
    for col in sorted({cell.col for cell in body}):
        own = [cell for cell in body if cell.col == col]
        area = min(_areas(own), key=lambda each: each.x1 - each.x0)
        names = (name for page in pages for name in _names_at(page, col))
        yield Name(", ".join(dict.fromkeys(names)) or NOT_READ, area)


def _names_at(page: Page, col: int) -> Iterator[str]:
    if columns := page.half.columns:
        yield from [MODEL] * (col in columns.models)
        own = [column for column, tie in columns.ties.items() if col in tie.cols]
        for column in own:
            is_beside_size = column.kind == "tolerance" and len(own) > 1
            ends = (end.name for end in column.columns)
            yield from ["tolerance"] if is_beside_size else ends
