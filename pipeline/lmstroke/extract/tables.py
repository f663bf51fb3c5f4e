"""Which layouts each grid might have, and which page goes with which."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise, takewhile

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import Layout, PrintedColumn, sizes
from lmstroke.extract.cells.numbers import decimal_mark
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.columns.printed import headings_of, model_columns
from lmstroke.extract.columns.tie import Half, Named, tie_columns
from lmstroke.extract.grids.grid import Grid, printed
from lmstroke.extract.grids.pieces import is_figure, printed_name
from lmstroke.extract.grids.words import is_model_heading, mentions_models
from lmstroke.extract.rows.pages import Spread
from lmstroke.extract.verdicts import is_ours


def named_in(grid: Grid, chapter: Chapter) -> Named:
    """Without columns, all its model numbers count as one column."""
    if grid.has_columns:
        return model_columns(grid, chapter)
    names = (printed_name(cell.text, chapter) for cell in grid.cells if cell.kind == "model")
    tables = Counter(model.table for name in names for model in name.models)
    return {0: tables} if tables else {}


class Tables:
    """Ties every grid that names our models to each layout that it might be."""

    def __init__(
        self, grids: list[Grid], chapter: Chapter, voice: Voice, mark: str, is_list: bool
    ) -> None:
        self.grids, self.chapter, self.voice, self.mark = grids, chapter, voice, mark
        self.is_list = is_list
        self.named = {grid: named_in(grid, chapter) for grid in grids}
        self.spreads: list[Spread] = []
        rights: set[Grid] = set()
        for grid in (each for each in grids if self.named[each]):
            if grid not in rights:
                found = [self._spread(grid, *each) for each in self._layouts(grid)]
                self.spreads += found
                rights |= {
                    half.grid for spread in found for half in spread.halves[1:] if half.named
                }

    def tables_of(self, grid: Grid) -> set[str]:
        return {table for tables in self.named[grid].values() for table in tables}

    def orphans(self, used: set[Grid]) -> Iterator[Grid]:
        """Those that are headed like a right page of ours, and follow no other table's left one."""
        grids = [grid for grid in self.grids if _is_of_figures(grid)]
        # Where tables have kept their grids, loose figures are those of a drawing or a note.
        if all(grid.has_columns for grid in used):
            grids = [grid for grid in grids if grid.has_columns or not used]
        for before, grid in pairwise([None, *grids]):
            assert grid
            is_free = not (grid in used or self.named[grid] or _has_own_names(grid))
            if is_free and before in (None, *used) and self._ends_a_layout(grid):
                yield grid

    def _ends_a_layout(self, grid: Grid) -> bool:
        for layout, leader in self.chapter.layouts.items():
            (half,) = tie_columns([(grid, {})], layout, leader, self.chapter, self.voice)
            if sizes(layout)[-1] in half.named and len(half.named) > max(half.foreign, 2):
                return True
        return False

    def _layouts(self, grid: Grid) -> Iterator[tuple[Layout, str]]:
        """Those that the chapter declares, and each other table by itself, as a list has it."""
        tables, covered, listed = self.tables_of(grid), set(), _listed(grid, self.named[grid])
        for layout, leader in self.chapter.layouts.items():
            own = {column.table for column in layout}
            if leader in listed and (len(own) == 1 or len(own & tables) > 1):
                covered |= own
                yield layout, leader
        for name in sorted(listed):
            if name not in covered and (layout := self.chapter.tables[name].printed):
                yield layout, name
            if self.is_list and grid.has_columns:
                yield from ((own, name) for own in [_derived(self.chapter, name)] if own)

    def _spread(self, grid: Grid, layout: Layout, leader: str) -> Spread:
        def tied(*grids: Grid) -> list[Half]:
            pages = [(each, self.named[each]) for each in grids]
            return tie_columns(pages, layout, leader, self.chapter, self.voice)

        halves, count = tied(grid), len(sizes(layout))
        is_open = len(halves[0].named) < count and not layout[0].columns[0].is_derived
        right = self._right_page(grid, leader) if is_open else None
        if right and not _is_headed_alike(grid, right):
            both = tied(grid, right)
            if not both[1].named or is_ours(both[1:], count - len(both[0].named)):
                halves = both
        figures = (c.text for half in halves for c in half.grid.cells if is_figure(c.text))
        return Spread(layout, leader, halves, decimal_mark(figures) or self.mark)

    def _right_page(self, left: Grid, leader: str) -> Grid | None:
        """The next table. Two on a left page have theirs in the same order on the right."""
        page = left.place.page
        # What has far fewer lines than the table is a drawing or a note.
        names = self.named[left].values()
        fewest = min(len(left.body), max(each[leader] for each in names) / 2)
        grids = [
            g for g in self.grids if g is left or (len(g.body) >= fewest and _is_of_figures(g))
        ]
        if facing := [g for g in grids if _faces(left, g) and not self._has_names(g, leader)]:
            return facing[0]
        at = grids.index(left)
        before = list(takewhile(lambda g: _is_sibling(g, left), reversed(grids[:at])))
        after = list(takewhile(lambda g: _is_sibling(g, left), grids[at + 1 :]))
        later = grids[at + 1 + len(after) :]
        rights = list(takewhile(lambda g: _is_sibling(g, later[0]), later)) or later[:1]
        if len(rights) == len(before) + 1 + len(after):
            right = rights[len(before)]
        elif rights and not after and (not before or page is None):
            right = rights[0]
        else:
            return None
        is_near = page is None or (right.place.page or 0) <= page + 1
        is_taken = any(_faces(other, right) and self.named[other] for other in self.grids)
        return right if is_near and not (is_taken or self._has_names(right, leader)) else None

    def _has_names(self, grid: Grid, leader: str) -> bool:
        """Is it a table of the leader's models, or of others that are no parts of them?"""
        layouts = (layout for layout, own in self.chapter.layouts.items() if own == leader)
        tables, parts = self.tables_of(grid), {c.table for layout in layouts for c in layout}
        return leader in tables or not tables & parts if tables else _has_own_names(grid)


def _listed(grid: Grid, named: Named) -> set[str]:
    """The tables that it has rows of. Away from the column of models, a name only refers."""
    headings = headings_of(grid, 0) if grid.has_columns else {}
    cols = {c for c in named if c in headings and any(map(mentions_models, headings[c].cells))}
    for col in (*named, *reversed(named)):
        cols |= {col} if {col - 1, col + 1} & cols else set()
    return {table for col in cols or named for table in named[col]}


def _has_own_names(grid: Grid) -> bool:
    """Does a heading say that it lists models, or do names that all differ start its rows?"""
    is_headed = any(is_model_heading(cell.text) for row in grid.heading for cell in row)
    if not grid.has_columns:
        return is_headed and grid.cells[0].kind == "code"
    first = [cell.text for cell in next(iter(grid.by_col.values()))]
    are_names = all(text[0].isupper() and "×" not in text for text in first)
    return is_headed or (are_names and len({*first}) == len(first) > 1)


def _is_of_figures(grid: Grid) -> bool:
    """A table may have more codes and words than figures, but prose has hardly any."""
    return 4 * sum(is_figure(cell.text) for cell in grid.cells) > len(grid.cells)


def _faces(left: Grid, right: Grid) -> bool:
    """Is it on the next page of a PDF, with its rows at the same height?"""
    one, other = left.cells[0].area, right.cells[0].area
    if not (one and other and (other.page, other.turn) == (one.page + 1, one.turn)):
        return False
    feet = [max(c.area.bottom for c in grid.cells if c.area) for grid in (left, right)]
    shared = min(feet) - max(one.top, other.top)
    return 2 * shared > max(feet) - min(one.top, other.top)


def _is_sibling(grid: Grid, other: Grid) -> bool:
    return grid.place.page == other.place.page and _is_headed_alike(grid, other)


def _is_headed_alike(grid: Grid, other: Grid) -> bool:
    headings = [[printed(row).lower() for row in each.heading[-2:]] for each in (grid, other)]
    return headings[0] == headings[1] != []


@cache
def _derived(chapter: Chapter, name: str) -> Layout:
    """A list may have the columns that we work out, too."""
    own = (column for column in chapter.tables[name].fields if column.is_derived)
    return tuple(
        PrintedColumn(name, (c,), c.label, "text" if c.type in ("string", "boolean") else "number")
        for c in own
    )
