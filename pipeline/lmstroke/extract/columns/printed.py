"""What the columns of a grid hold, and what stands above each."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import PrintedColumn
from lmstroke.declare.units import is_unit
from lmstroke.extract.cells.split import is_tolerance
from lmstroke.extract.columns.claims import Heading
from lmstroke.extract.columns.terms import terms
from lmstroke.extract.grids.grid import Grid
from lmstroke.extract.grids.pieces import ASIDE, is_dash, is_figure, names_in
from lmstroke.extract.grids.words import mentions_models, remarked_length, unit_remark
from lmstroke.extract.readings import LocatedBy

WIDEST_SPAN = 100  # columns; a whole row of a workbook may be merged


class Tie(NamedTuple):
    """Where a grid prints a declared column."""

    cols: tuple[int, ...]  # a tolerance may take its size's column, and one for each limit
    unit: str
    located_by: LocatedBy
    why: str = ""  # a claim's reason or `tolerance`, where `located_by` does not say it all


@dataclass(eq=False)
class PrintedColumns:
    headings: dict[int, Heading]
    models: dict[int, str]  # the columns of model numbers, each with its table
    values: list[int]  # those that most rows fill, tolerances aside
    tolerances: set[int]  # those that hold nothing but tolerances
    of_digits: set[int]  # those of the models' columns in which a plain number is a model number
    ties: dict[PrintedColumn, Tie] = field(default_factory=dict)

    @property
    def untied(self) -> list[int]:
        tied = {col for tie in self.ties.values() for col in tie.cols}
        return [col for col in self.values if col not in tied]


def length_unit(grid: Grid) -> str:
    """From a remark such as "Unit: inch" in or above the heading."""
    rows = [[cell.text for cell in row] for row in grid.heading]
    rows = [[line.text, *line.text.split("\t")] for line in grid.above] + rows
    return next(filter(None, map(remarked_length, reversed(rows))), "")


def headings_of(grid: Grid, page: int) -> dict[int, Heading]:
    above: dict[int, list[str]] = {col: [] for col in grid.by_col}
    carried: dict[int, str] = {}
    for row in grid.heading if grid.is_heading_aligned else ():
        # A remark on the unit, which may be cut in two, heads no column.
        cells = list(takewhile(lambda cell: not unit_remark(cell.text), row))
        for cell, following in zip(cells, [*cells[1:], None], strict=False):
            for col in cell.cols[:WIDEST_SPAN] if not is_dash(cell.text) else ():
                own = above.setdefault(col, [])
                if own and re.fullmatch(r"[A-Za-z] \d(\s.*)?", f"{own[-1]} {cell.text}"):
                    own[-1] += cell.text  # a subscript that has fallen into the next row
                elif cell.text not in own:
                    own.append(cell.text)
            # A unit, or a group's title with one, is printed once at the left of its columns.
            units = [term.text for term in terms(cell.text, frozenset()) if term.is_unit]
            if units and (len(units[-1]) > 1 or is_unit(cell.text) or not cell.text.isascii()):
                end = following.col if following else max(above, default=0) + 1
                carried |= dict.fromkeys(range(cell.cols.stop, end), units[-1])
    return {
        col: Heading(
            (page, col),
            tuple(cells),
            carried.get(col, ""),
            any("(" in c.text and ASIDE.search(c.text) for c in grid.by_col.get(col, ())),
        )
        for col, cells in sorted(above.items())
    }


def model_columns(grid: Grid, chapter: Chapter) -> dict[int, Counter[str]]:
    """For each column with model numbers, how many of its cells name each table."""
    headings = headings_of(grid, 0)
    headed = {col for col, each in headings.items() if any(map(mentions_models, each.cells))}
    # A size may look like a model number of plain digits, so only a heading can tell them apart.
    first = min(grid.by_col)
    is_bare = not any(t.is_symbol or t.is_unit for t in terms(str(headings[first]), frozenset()))
    with_digits = headed or ({first} if is_bare and headings[first].cells else set())
    whole = [cell for cell in grid.cells if cell.row not in grid.short_rows] or grid.cells
    found: dict[int, Counter[str]] = {}
    for cell in whole:
        if cell.col in with_digits or not is_figure(cell.text):
            names = names_in(cell.text, chapter)
            for table in {model.table for name in names for model in name.models}:
                found.setdefault(cell.col, Counter())[table] += 1
    return dict(sorted(found.items()))


def printed_columns(
    grid: Grid, page: int, named: dict[int, Counter[str]], tables: set[str]
) -> PrintedColumns:
    """`named` is from `model_columns`, and `tables` are those that a row may name."""
    headings = headings_of(grid, page)
    models: dict[int, str] = {}
    for table in sorted(tables):
        own = [col for col in named if named[col][table] and _is_of_names(grid, col, named)]
        own = [col for col in own if not _is_shifted_into(grid, col, own, named)] or own
        headed = [col for col in own if any(map(mentions_models, headings[col].cells))]
        # Beside the column that is headed so, one may list variants. Further off, it only refers.
        models |= {col: table for col in own if not headed or _adjoins(col, headed, own, grid)}
    rows = [row for row in grid.body if row[0].row not in grid.short_rows] or grid.body
    filled = Counter(cell.col for row in rows for cell in row)
    tolerances = {
        col
        for col, cells in grid.by_col.items()
        if _is_of_tolerances([cell.text for cell in cells if not is_dash(cell.text)])
    }
    # A stack's other lines leave most columns empty, so rows are counted by the first column's.
    usual = min(len(rows), filled[min(models if models and not page else filled)]) / 2
    values = [c for c in grid.by_col if filled[c] > usual and c not in {*models, *tolerances}]
    of_digits = {
        col
        for col in models
        if 2 * sum(is_figure(c.text) and not is_dash(c.text) for c in grid.by_col[col])
        > len(grid.by_col[col])
    }
    return PrintedColumns(headings, models, values, tolerances - {*models}, of_digits)


def _is_of_names(grid: Grid, col: int, named: dict[int, Counter[str]]) -> bool:
    """A shifted row puts one model number among the figures of another column."""
    figures = sum(is_figure(c.text) and not is_dash(c.text) for c in grid.by_col[col])
    fullest = max(each.total() for each in named.values())
    return named[col].total() == fullest or (
        named[col].total() >= figures and 2 * named[col].total() >= min(fullest, 4)
    )


def _is_shifted_into(grid: Grid, col: int, own: list[int], named: dict[int, Counter[str]]) -> bool:
    """Where another column has the row's model number, this one has a value and no variant."""
    rows = {c.row for other in own if other != col for c in grid.by_col[other] if _is_word(c.text)}
    cells = grid.by_col[col]
    is_of_words = sum(_is_word(cell.text) for cell in cells) >= named[col].total()
    return is_of_words and any(c.row in rows and re.fullmatch(r"[\d.,]+", c.text) for c in cells)


def _is_word(text: str) -> bool:
    return not is_figure(text)


def _adjoins(col: int, headed: list[int], own: list[int], grid: Grid) -> bool:
    if col in headed:
        return True
    listed = {cell.text for each in headed for cell in grid.by_col[each]}
    is_new = all(cell.text not in listed or is_dash(cell.text) for cell in grid.by_col[col])
    nearest = min(headed, key=lambda each: abs(each - col))
    return is_new and all(each in own for each in range(min(col, nearest), max(col, nearest)))


def _is_of_tolerances(texts: list[str]) -> bool:
    limits = [text for text in texts if is_tolerance(text)]
    return 2 * len(limits) > len(texts) and any(text != "0" for text in limits)
