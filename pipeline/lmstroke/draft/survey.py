"""The product tables of one document, and the tables that are none."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, takewhile
from typing import NamedTuple

from lmstroke.draft.contents import Seen
from lmstroke.draft.labels import label_of
from lmstroke.draft.models import model_keys, taking
from lmstroke.draft.units import remarked_unit
from lmstroke.extract.cells.numbers import decimal_mark
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.columns.terms import is_in, terms
from lmstroke.extract.grids.find import find_grids
from lmstroke.extract.grids.grid import Grid, Row, printed
from lmstroke.extract.grids.pieces import is_dash, is_figure
from lmstroke.extract.grids.words import unit_remark
from lmstroke.extract.rows.pages import read_pages
from lmstroke.extract.rows.row import Page, PrintedRow
from lmstroke.extract.tables import Tables
from lmstroke.read.document import Document, Place

NO_GRID = "it has lost its grid, so its columns must be declared by hand"


class PassedOver(NamedTuple):
    edition: str
    place: Place
    start: str  # its first words
    reason: str


@dataclass(eq=False)
class Found:
    """A printed table of products, with its right page."""

    edition: str
    grids: list[Grid]
    names: dict[str, str]  # by key, as printed
    columns: list[Seen]
    flaws: int  # signs that its headings have slipped

    @property
    def place(self) -> Place:
        return self.grids[0].place

    @cached_property
    def pages(self) -> set[int]:
        rows = (row for grid in self.grids for row in (*grid.heading, *grid.body))
        return {row[0].place.page for row in rows if row and row[0].place.page}

    def passed_over(self, reason: str) -> PassedOver:
        return _passed_over(self.edition, self.grids[0], reason)


def _passed_over(edition: str, grid: Grid, reason: str) -> PassedOver:
    first = grid.heading[0] if grid.heading and grid.has_columns else grid.body[0]
    return PassedOver(edition, grid.place, printed(first), reason)


def survey(document: Document, edition: str) -> tuple[list[Found], list[PassedOver]]:
    cleaned = document.cleaned()
    chapter = taking(model_keys(cleaned).__contains__)
    grids = find_grids(cleaned, chapter)
    mark = decimal_mark(line.text for line in cleaned.lines)
    found, reasons = [], dict.fromkeys(grids, "it has no column of model numbers")
    for spread in Tables(grids, chapter, Voice(), mark, is_list=False).spreads:
        left = spread.halves[0]
        if not left.columns:
            # A sentence may mention one or two.
            is_list = sum(cell.kind == "model" for cell in left.grid.cells) > 2
            reasons[left.grid] = NO_GRID * is_list
        elif not (left.grid.heading and left.grid.is_heading_aligned):
            reasons[left.grid] = "no headings stand over its columns"
        else:
            pages = [page for page in read_pages(spread, chapter) if _is_joined(page)]
            if not (reason := _why_not(pages[0])):
                found.append(_found(edition, pages, remarked_unit(_around(pages, cleaned))))
            reasons |= {page.half.grid: reason for page in pages}
    # Outside a grid, any few figures of a drawing or a sentence are taken for a table.
    tables = (grid for grid in grids if grid.has_columns or reasons[grid] == NO_GRID)
    return found, [_passed_over(edition, grid, reasons[grid]) for grid in tables if reasons[grid]]


def _around(pages: list[Page], document: Document) -> Iterator[str]:
    """The text of a table's pages or, where there are none, that above it."""
    for grid in (page.half.grid for page in pages):
        page = grid.place.page
        lines = (line for line in document.lines if line.place.page == page) if page else grid.above
        yield from (line.text for line in lines)
        yield from (cell.text for row in grid.heading for cell in row if unit_remark(cell.text))


def _is_joined(page: Page) -> bool:
    return not page.problem and bool(page.half.columns and page.half.grid.heading)


def _named(page: Page) -> list[PrintedRow]:
    return [row for row in page.rows if row and any(member.model for member in row.members)]


def _why_not(page: Page) -> str:
    rows = _named(page)
    keys = {tuple(member.model for member in row.members) for row in rows}
    if not rows:
        return "it has no column of model numbers"
    if 3 * len(keys) < 2 * (len(rows) + len(page.unnamed)):
        return "many of its rows have no model number of their own"
    return ""


def _found(edition: str, pages: list[Page], remarked: str) -> Found:
    members = [member for row in _named(pages[0]) for member in row.members]
    names = {member.model.key: member.name.text for member in members if member.model}
    columns: list[Seen] = []
    for seen in (seen for page in pages for seen in _columns(edition, page, remarked)):
        # A right page may repeat the first size, to guide the eye.
        if not any(_is_repeat(seen, each) for each in columns):
            columns.append(seen)
    grids = [page.half.grid for page in pages]
    return Found(edition, grids, names, columns, sum(map(_flaws, pages)))


def _is_repeat(seen: Seen, earlier: Seen) -> bool:
    is_alike = seen.label.symbol == earlier.label.symbol != "" and seen.values == earlier.values
    return is_alike and seen.heading.at[0] != earlier.heading.at[0]


def _in_column(row: PrintedRow, col: int) -> Row:
    return list(dict.fromkeys(cell for line in row.lines for cell in line if col in cell.cols))


def _columns(edition: str, page: Page, remarked: str) -> Iterator[Seen]:
    grid, columns, rows = page.half.grid, page.half.columns, _named(page)
    assert columns
    flaws = _flaws(page)
    # A tolerance in percent has no limits in its size's unit, so it is a column of text.
    limits = {col for col in columns.tolerances if not any("%" in c.text for c in grid.by_col[col])}
    for col in (each for each in grid.by_col if each not in (*columns.models, *limits)):
        heading, after = columns.headings[col], list(takewhile(limits.__contains__, count(col + 1)))
        tolerances = (printed([c for each in after for c in _in_column(r, each)]) for r in rows)
        cells = {row: _in_column(row, col) for row in rows}
        label = label_of(heading, grid, remarked)
        spans, own = grid.has_true_spans, list(filter(None, tolerances))
        seen = Seen(edition, grid.place, heading, label, cells, page.mark, spans, flaws, own)
        # A shifted row leaves a value or two beside the columns.
        if seen.texts and (col in columns.values or heading.cells) and not _is_stray(seen):
            yield seen


def _is_stray(seen: Seen) -> bool:
    is_sparse = seen.blanks > len(seen.texts) and not seen.label.symbol
    return is_sparse and (_says_tolerance(seen.heading.cells) or len(seen.texts) == 1)


def _says_tolerance(cells: tuple[str, ...]) -> bool:
    return any(is_in(term, "tolerance") for cell in cells for term in terms(cell, frozenset()))


def _flaws(page: Page) -> int:
    """Values under no heading, a heading over no values, and sizes headed as tolerances."""
    grid, columns = page.half.grid, page.half.columns
    assert columns
    sizes = [col for col in columns.values if is_figure(grid.by_col[col][0].text)]
    bare = sum(not columns.headings[col].cells for col in sizes)
    misheaded = sum(_says_tolerance(columns.headings[col].cells[-1:]) for col in sizes)
    last = (cell for cell in grid.heading[-1] if not is_dash(cell.text))
    over_nothing = sum(grid.by_col.keys().isdisjoint(cell.cols) for cell in last)
    lettered = (sum(map(_has_symbol, each.cells[-2:])) for each in columns.headings.values())
    return bare + misheaded + over_nothing + sum(symbols > 1 for symbols in lettered)


def _has_symbol(cell: str) -> bool:
    return any(term.is_symbol and not term.is_unit for term in terms(cell, frozenset()))
