"""Works out which rows each merged cell covers, from where its text was left."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lmstroke.declare.tables import PrintedColumn
from lmstroke.extract.cells.parse import Limit, parse_limits
from lmstroke.extract.grids.grid import Cell
from lmstroke.extract.rows.paths import cheapest_steps
from lmstroke.extract.rows.row import Page

Point = tuple[int, int]  # the texts used, and the rows covered


class Mark(NamedTuple):
    """The text of a merged cell. The two limits of a tolerance may lie in two rows."""

    cells: tuple[Cell, ...]
    rows: tuple[int, ...]
    is_half: bool = False  # a lone limit, which may be either half of its tolerance


class Cover(NamedTuple):
    marks: list[Mark]
    of_row: list[Mark | None]
    repair: str
    is_firm: bool


class Column(NamedTuple):
    """What a merged column has in each row."""

    cells: Sequence[Cell | None]
    halves: dict[int, Limit]  # by row, the lone limits
    between: set[int]  # the rows whose text stands below them, between two
    unknown: set[int]  # the rows that may have had a text
    sign: int = 0


def merged_column(page: Page, column: PrintedColumn) -> Column:
    cells = [row.cells.get(column, [None])[0] if row else None for row in page.rows]
    halves = {}
    for number, cell in enumerate(cells if column.kind == "tolerance" else ()):
        if cell and len(limits := parse_limits(cell.text, column, page.style(column))) == 1:
            halves[number] = limits[0]
    between, unknown = set(), set()
    for number, (row, cell) in enumerate(zip(page.rows, cells, strict=True)):
        if row and cell and any(each.row == cell.row for each in row.between):
            between.add(number)
        # A row that was cut off before its size may have had a tolerance after it.
        is_cut_off = (
            row and row.is_damaged and not any(c.field == column.nominal for c in row.cells)
        )
        if not cell and (not row or column in row.unsure or (is_cut_off and column.nominal)):
            unknown.add(number)
    return Column(cells, halves, between, unknown, column.sign)


def recorded(column: Column, has_true_spans: bool) -> Cover | None:
    """Where the file records its merged cells, nothing is left to infer."""
    is_full = all(column.cells) and (has_true_spans or not column.halves)
    if not (is_full or (has_true_spans and any(c and c.row_span > 1 for c in column.cells))):
        return None
    marks: list[Mark] = []
    of_row: list[Mark | None] = []
    for row, (above, cell) in enumerate(pairwise([None, *column.cells])):
        if cell and cell != above:
            marks.append(Mark((cell,), (row,)))
        of_row.append(marks[-1] if cell else None)
    return Cover(marks, of_row, "span_merged", is_firm=True)


def from_top(column: Column) -> Cover:
    marks: list[Mark] = []
    of_row: list[Mark | None] = []
    for row, cell in enumerate(column.cells):
        if cell:
            marks.append(Mark((cell,), (row,)))
        of_row.append(
            marks[-1] if cell else of_row[-1] if row and row not in column.unknown else None
        )
    return Cover(marks, of_row, "span_top", is_firm=bool(column.cells and column.cells[0]))


def leaning(column: Column, is_first_row_whole: bool) -> int:
    """+1 if the column shows that text is centred, -1 if that it stands at the top, else 0."""
    if all(column.cells) and not column.halves:
        return 0
    cover = from_centre(column._replace(unknown=set()))
    if any(len(mark.rows) == 2 for mark in cover.marks):
        return 1
    if not column.cells[0]:
        return int(is_first_row_whole and bool(cover.marks) and None not in cover.of_row)
    return 0 if cover.is_firm else -1


def from_centre(column: Column) -> Cover:
    """Centred cells tile the column: each ends as far below its text as it starts above."""
    marks, count = list(_centred_marks(column)), len(column.cells)
    ends = (0, 0), (len(marks), count)
    exact = cheapest_steps(*ends, lambda point: _tilings(point, marks, count, is_exact=True))
    found = exact or cheapest_steps(*ends, lambda at: _tilings(at, marks, count, is_exact=False))
    options: list[set[Mark | None]] = [set() for _ in column.cells]
    for origin, target, mark in found[1] if found and not column.unknown else ():
        for row in range(origin[1], target[1]):
            options[row].add(mark)
    of_row = [next(iter(each)) if len(each) == 1 else None for each in options]
    for mark in marks:
        for row in mark.rows:
            of_row[row] = mark
    return Cover(marks, of_row, "span_centred", is_firm=bool(exact))


def _centred_marks(column: Column) -> Iterator[Mark]:
    """Over an even number of rows, the upper and the lower limit fall in the two middle ones."""
    taken = -1
    for row, (cell, below) in enumerate(pairwise([*column.cells, None])):
        if not cell or row == taken:
            continue
        if below and _are_halves(column.halves.get(row), column.halves.get(row + 1), column.sign):
            yield Mark((cell, below), (row, taken := row + 1))
        elif row in column.between and not below and row + 1 < len(column.cells):
            yield Mark((cell,), (row, row + 1))
        else:
            yield Mark((cell,), (row,), row in column.halves)


def _are_halves(upper: Limit | None, lower: Limit | None, sign: int) -> bool:
    if not (upper and lower):
        return False
    if sign < 0:
        return not upper.value and lower.value != 0
    return upper.value is None or lower.value is None or lower.value < upper.value


def _tilings(
    point: Point, marks: list[Mark], count: int, is_exact: bool
) -> Iterator[tuple[Point, int, Mark | None]]:
    """Unless exact, a text may be lost, or half a row off its centre, as rows differ in height."""
    used, start = point
    tops = [*(mark.rows[0] for mark in marks[used : used + 2]), count, count]
    if not is_exact:
        yield from (((used, end), 1, None) for end in range(start + 1, tops[0] + 1))
    if used < len(marks):
        mark = marks[used]
        is_rivalled = len(mark.rows) == 1 or used + 1 < len(marks)
        is_loose = mark.is_half or (is_rivalled and not is_exact)
        for offset in (0, -1, 1) if is_loose else (0,):
            end = mark.rows[0] + mark.rows[-1] + offset - start + 1
            if mark.rows[-1] < end <= tops[1]:
                yield (used + 1, end), 0, mark


def where_both_agree(top: Cover, centre: Cover) -> Cover:
    pairs = zip(top.of_row, centre.of_row, strict=True)
    return top._replace(of_row=[a if a and b and a.cells == b.cells else None for a, b in pairs])
