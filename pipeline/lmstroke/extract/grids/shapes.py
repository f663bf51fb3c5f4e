"""Tables that are turned, that share a grid, or that go on after a break."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from lmstroke.declare.chapter import Chapter
from lmstroke.extract.grids import loose
from lmstroke.extract.grids.grid import Grid, Row
from lmstroke.extract.grids.pieces import is_figure, names_in
from lmstroke.extract.grids.words import is_total, mentions_models

Section = tuple[list[Row], list[Row]]  # a heading and its body
# A footer, a page number and a running head. With more between them, two tables are not one.
_MOST_LINES_BETWEEN = 6


def is_named(text: str, chapter: Chapter) -> bool:
    return not is_figure(text) and any(name.models for name in names_in(text, chapter))


def _is_number(text: str) -> bool:
    """A tolerance that a whole column shares may stand in its heading, so ± is none."""
    return is_figure(text) and text[0] != "±" and any(map(str.isdigit, text))


def is_data(row: Row, chapter: Chapter) -> bool:
    """Of the first row: has the heading ended?"""
    if any(is_named(cell.text, chapter) for cell in row):
        return True
    if not any(_is_number(cell.text) for cell in row):
        return False
    is_code = re.fullmatch(r"[A-Z]{2,}[ -]?\d\S*", row[0].text)
    return bool(is_code) or 2 * sum(is_figure(cell.text) for cell in row) >= len(row)


def _is_heading(row: Row, chapter: Chapter) -> bool:
    """Of a later row: does another table start? A lone cell only labels a group of rows."""
    return (
        len(row) > 1
        and not any(map(str.isdigit, row[0].text))
        and not any(is_figure(c.text) or is_named(c.text, chapter) for c in row)
    )


def _has_subscripts(row: Row, heading: list[Row]) -> bool:
    """A converter may put the 1 of L₁ in a row of its own, among other symbols and units."""
    letters = {cell.col for each in heading[-1:] for cell in each if len(cell.text) == 1}
    figures = [cell for cell in row if any(map(str.isdigit, cell.text))]
    return len(figures) < len(row) and all(c.col in letters and len(c.text) == 1 for c in figures)


def sections(rows: list[Row], chapter: Chapter) -> Iterator[Section]:
    heading: list[Row] = []
    body: list[Row] = []
    for at, row in enumerate(rows):
        is_covered = body and any(c.row + c.row_span > row[0].row for c in body[-1])
        if body and not is_covered and at + 1 < len(rows) and _is_heading(row, chapter):
            yield heading, body
            heading, body = [], []
        if not (body or is_data(row, chapter)) or (not body and _has_subscripts(row, heading)):
            heading.append(row)
        elif not is_total(row[0].text):
            body.append(row)
    yield heading, body


def turned(rows: list[Row], chapter: Chapter) -> list[Row] | None:
    """If the model numbers run across the top, the table with its rows and columns exchanged."""
    # A title may stand above them.
    for at, row in enumerate(rows[:3]):
        named = sum(is_named(cell.text, chapter) for cell in row)
        below = [cell for each in rows[at + 1 :] for cell in each]
        if named > 1 and not any(_is_number(cell.text) for cell in row):
            if any(is_named(cell.text, chapter) for cell in below):
                return None
            cells = [
                c._replace(row=c.col, col=c.row, row_span=c.col_span, col_span=c.row_span)
                for c in (*row, *below)
            ]
            cells.sort(key=lambda cell: (cell.row, cell.col))
            return [list(own) for _, own in groupby(cells, lambda cell: cell.row)]
    return None


def parted(heading: list[Row], body: list[Row]) -> Iterator[Section]:
    """Tables side by side show by a heading that starts again."""
    above: dict[int, tuple[str, ...]] = {}
    for cell in (cell for row in heading for cell in row):
        above[cell.col] = (*above.get(cell.col, ()), " ".join(cell.text.lower().split()))
    first = min(above, default=0)
    for start in sorted(col for col in above if col > first + 1 and above[col] == above[first]):
        twins = [above[c] == above.get(c + start - first) for c in above if c < start]
        if 2 * sum(twins) > len(twins) > 1 and _has_own_names(heading, body, first, start):
            yield _between(heading, 0, start), _between(body, 0, start)
            yield from parted(_between(heading, start), _between(body, start))
            return
    yield heading, body


def _has_own_names(heading: list[Row], body: list[Row], first: int, start: int) -> bool:
    """Otherwise a group of columns is only repeated, as on a right page."""
    headed = any(mentions_models(c.text) for row in heading for c in row if c.col >= start)
    return headed or any(
        not is_figure(cell.text) for row in body for cell in row if cell.col == start
    )


def _between(rows: list[Row], start: int, end: float = float("inf")) -> list[Row]:
    return [own for row in rows if (own := [cell for cell in row if start <= cell.col < end])]


def continued(grids: list[Grid], chapter: Chapter) -> list[Grid]:
    """A table with no heading goes on from the one before, or takes the heading of its spread."""
    found: list[Grid] = []
    for grid in grids:
        is_near = len(grid.above) <= _MOST_LINES_BETWEEN and not loose.has_heading(grid)
        names = _names(grid, chapter) if is_near else set()
        alike = [
            earlier
            for earlier in (found[-2:] if is_near else ())
            if not earlier.body or _is_sequel(names, _names(earlier, chapter))
        ]
        if not alike or not grid.body:
            found.append(loose.headed_from_above(grid))
        elif alike[-1] is found[-1]:
            found[-1] = _joined(found[-1], grid, chapter)
        else:
            found.append(
                _joined(replace(alike[-1], body=[], short_rows=frozenset()), grid, chapter)
            )
    return [grid for grid in found if grid.body]


def _names(grid: Grid, chapter: Chapter) -> set[str]:
    return {cell.text for cell in grid.cells if is_named(cell.text, chapter)}


def _is_sequel(names: set[str], earlier: set[str]) -> bool:
    return bool(names) == bool(earlier) and names.isdisjoint(earlier)


def _joined(first: Grid, second: Grid, chapter: Chapter) -> Grid:
    """Rows count on, and columns are moved so that the two start in the same one."""
    if first.has_columns and not second.has_columns:
        second = loose.in_cells(second)
    elif second.has_columns and not first.has_columns:
        second = loose.in_pieces(second, chapter)
    down = max((c.row + c.row_span for c in first.cells), default=0) - second.body[0][0].row
    across, short = 0, second.short_rows
    if first.has_columns and first.body and not first.width == second.width > 0:
        across = min(first.by_col) - min(second.by_col)
        if max(second.by_col) + across < max(first.by_col):
            short = frozenset(row[0].row for row in second.body)
    body = [[c._replace(row=c.row + down, col=c.col + across) for c in row] for row in second.body]
    return replace(
        first,
        body=first.body + body,
        above=first.above + second.above,
        short_rows=first.short_rows | {row + down for row in short},
    )
