"""Ties the columns of a table, over both pages of its spread, to those of one declared layout."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import Layout, PrintedColumn, sizes
from lmstroke.declare.units import is_length
from lmstroke.extract.cells.split import contents, is_tolerance, side_by_side
from lmstroke.extract.columns.claims import Claim, Heading, Reason, claims_on, is_tolerance_heading
from lmstroke.extract.columns.layouts import layouts_of
from lmstroke.extract.columns.match import match_columns
from lmstroke.extract.columns.names import Glossary, Voice, ends_of, glossary_of
from lmstroke.extract.columns.printed import PrintedColumns, Tie, length_unit, printed_columns
from lmstroke.extract.columns.remains import Page, Remains, remains_of
from lmstroke.extract.columns.signs import Sign, signs_of
from lmstroke.extract.columns.tolerances import tie_tolerances
from lmstroke.extract.grids.grid import Cell, Grid
from lmstroke.extract.grids.pieces import RANGE, is_dash, is_figure, is_spaced_thousands
from lmstroke.extract.grids.words import is_model_heading

Named = dict[int, Counter[str]]  # the columns of a grid that hold model numbers


@dataclass(eq=False)
class Half:
    """One page of a table. A grid has `columns`; text that has lost its grid has only `remains`."""

    grid: Grid
    columns: PrintedColumns | None
    remains: Remains = field(default_factory=Remains)
    unit: str = ""  # of its lengths, where a remark gives one
    # A heading names them, but another printed column or another declared one fits as well.
    rivalled: list[Claim] = field(default_factory=list)
    slipped: list[tuple[Cell, PrintedColumn]] = field(default_factory=list)  # headings

    @property
    def named(self) -> set[PrintedColumn]:
        own = self.columns.ties if self.columns else self.remains.named
        return {column for column in own if column.kind != "tolerance"}

    @property
    def foreign(self) -> int:
        """How many of its columns are none of the layout's."""
        if self.columns:
            ours = {c.heading.at[1] for c in self.rivalled if c.reason > Reason.UNIT}
            return len({*self.columns.untied} - ours)
        return min((len(order.guests) for order in self.remains.orders), default=0)

    def unit_of(self, column: PrintedColumn) -> str:
        tie = self.columns and self.columns.ties.get(column)
        own = tie.unit if tie else self.remains.units.get(column, "")
        if own.startswith("("):  # It is that of the figures in brackets, if there are any.
            own = "" if self.grid.has_asides else own.strip("()")
        is_size = is_length(column.columns[0].unit) and column.columns[0].unit not in ("µm", "μm")
        return own or self.unit * is_size


def tie_columns(
    grids: list[tuple[Grid, Named]], layout: Layout, leader: str, chapter: Chapter, voice: Voice
) -> list[Half]:
    tables = {leader, *(column.table for column in layout)}
    pool = tuple(each for column in layout for each in (column, *ends_of(column)))
    glossary = glossary_of(pool, chapter, voice)
    halves = [
        Half(grid, printed_columns(grid, page, named, tables) if grid.has_columns else None)
        for page, (grid, named) in enumerate(grids)
    ]
    signs = [signs_of(half.grid, page, glossary, not page) for page, half in enumerate(halves)]
    claims = [_claims(half, glossary, chapter) for half in halves]
    in_step = [_is_in_step(half, own, glossary) for half, own in zip(halves, claims, strict=True)]
    # A page whose heading is out of step still has claims, which rival those of the other page.
    rivals = [
        claim
        for page, own in enumerate(signs)
        if not in_step[page] and any(in_step)
        for heading in _as_headings(own)
        for claim in claims_on(heading, glossary, chapter)
        if claim.reason >= Reason.TITLE
    ]
    standing = [claim for page, own in enumerate(claims) if in_step[page] for claim in own]
    standing = [c for c in standing if c.column in layout or c.reason >= Reason.TITLE]
    matches, rivalled = match_columns(standing + rivals, pool, partial(_is_repeat, halves))
    for column, (claim, located_by) in matches.items():
        page, col = claim.heading.at
        if (columns := halves[page].columns) and in_step[page]:
            columns.ties[column] = Tie((col,), claim.unit, located_by, claim.reason.name.lower())
    if not all(in_step):
        _tie_by_order(halves, signs, in_step, layout, leader, glossary)
    for half, is_headed in zip(halves, in_step, strict=True):
        half.unit = length_unit(half.grid)
        half.rivalled = [c for c in rivalled if c.heading.at[0] == halves.index(half) and is_headed]
        if half.columns:
            tie_tolerances(half.grid, half.columns, layout, glossary, is_headed)
            half.slipped = _slipped(half, glossary, chapter, is_headed)
    return halves


def _claims(half: Half, glossary: Glossary, chapter: Chapter) -> list[Claim]:
    """A column of model numbers is no figure's, and one of tolerances no size's."""
    if not (columns := half.columns):
        return []
    pairs = {
        col
        for col in columns.tolerances
        if any(cell.text.split()[1:] or "±" in cell.text for cell in half.grid.by_col[col])
    }
    ranges = {
        col
        for col, cells in half.grid.by_col.items()
        if all(re.fullmatch(RANGE, cell.text) for cell in cells)
    }
    return [
        claim
        for col, heading in columns.headings.items()
        for claim in claims_on(heading, glossary, chapter)
        if claim.reason == Reason.NAME
        or not (
            col in columns.models
            or (col in pairs and claim.column.kind != "text")
            or (col in ranges and claim.column.kind == "number")
        )
    ]


def _is_in_step(half: Half, claims: list[Claim], glossary: Glossary) -> bool:
    """Do the headings stand over their values? A sound table may show one sign that they do not."""
    grid, columns = half.grid, half.columns
    if not (columns and grid.is_heading_aligned):
        return False
    named = {(c.column, c.heading.at[1]) for c in claims if c.reason >= Reason.TITLE}
    filled = {column for column, col in named if col in (*columns.values, *columns.tolerances)}
    is_over_nothing = any(column not in filled and col not in grid.by_col for column, col in named)
    first = min(columns.models, default=-1)
    sizes = [col for col in columns.values if is_figure(grid.by_col[col][0].text)]
    has_bare_values = any(col > first and not columns.headings[col].cells for col in sizes)
    unclaimed = {*columns.headings} - {claim.heading.at[1] for claim in claims}
    lowest = {col: each.cells[-1] for col, each in columns.headings.items() if each.cells}
    is_misheaded = any(
        is_tolerance_heading(columns.headings[col], glossary) for col in unclaimed & {*sizes}
    ) or any(
        _symbols_in(lowest[col], glossary) and lowest[col] not in map(lowest.get, sizes)
        for col in unclaimed & {*columns.tolerances, *columns.models} & {*lowest}
    )
    last = grid.heading[-1] if grid.heading else []
    is_crammed = any(c.col_span == 1 and _symbols_in(c.text, glossary) > 1 for c in last)
    if is_crammed and last[-1].cols.stop <= max(columns.values, default=0):
        return False
    signs = is_over_nothing + has_bare_values + is_misheaded
    if grid.is_spaced:  # Spaces show a heading's place only roughly, so there one sign is enough.
        counts = (sum(_symbols_in(c, glossary) for c in h.cells) for h in columns.headings.values())
        return not signs and max(counts) < 2
    return signs < 2


def _symbols_in(words: str, glossary: Glossary) -> int:
    return sum(term.is_declared and not term.is_unit for term in glossary.terms(words))


def _as_headings(signs: list[Sign]) -> Iterator[Heading]:
    """Each symbol or word, with the unit that follows it."""
    for at, sign in enumerate(signs):
        units = [after.term.text for after in signs[at + 1 : at + 2] if after.term.is_unit]
        if sign.term.is_declared or sign.term.is_word:
            yield Heading((sign.page, at), (" ".join((sign.term.text, *units)),))


def _is_repeat(halves: list[Half], *headings: Heading) -> bool:
    columns = [halves[page].grid.by_col.get(col, []) for page, col in (h.at for h in headings)]
    one, other = ([cell.text for cell in cells] for cells in columns)
    return one == other != [] and all(halves[each.at[0]].columns for each in headings)


def _tie_by_order(
    halves: list[Half],
    signs: list[list[Sign]],
    in_step: list[bool],
    layout: Layout,
    leader: str,
    glossary: Glossary,
) -> None:
    tied = [layout.index(c) for half in halves for c in half.named if c in layout]
    rest = tuple(c for c in layout if layout.index(c) not in tied)
    if tied:  # A column with no sign of its own is not looked for across the fold.
        seen = {
            sign.term.key
            for own, is_tied in zip(signs, in_step, strict=True)
            if not is_tied
            for sign in own
        }
        rest = tuple(
            c
            for c in rest
            if (layout.index(c) > max(tied)) == in_step[0]
            or (
                glossary.names[c].symbols & seen
                and not any(
                    glossary.names[c].symbols & glossary.names[o].symbols
                    for o in rest
                    if o is not c
                )
            )
        )
        while rest and rest[0].kind == "tolerance":
            rest = rest[1:]
    pages = [
        Page([], 0)
        if is_tied
        else Page(
            own, _lead(half, own, leader), half.grid.has_columns and half.grid.is_heading_aligned
        )
        for half, own, is_tied in zip(halves, signs, in_step, strict=True)
    ]
    for half, remains, is_tied in zip(
        halves, remains_of(pages, rest, glossary), in_step, strict=True
    ):
        half.remains = remains
        if half.columns and not is_tied:
            _tie_grid(half, half.columns)


def _lead(half: Half, signs: list[Sign], leader: str) -> int:
    """Undeclared columns before the model number: each has a symbol there, or repeats a size."""
    if half.columns:
        first = min(half.columns.models, default=0)
        rows = [[c for c in row if c.col != first] for row in half.grid.body[:1]]
        before = [cell for row in rows for cell in row if cell.col < first]
        after = [cell for row in rows for cell in row if cell.col > first]
    else:
        at = next((n for n, cell in enumerate(half.grid.cells) if cell.kind == "model"), 0)
        before, after = half.grid.cells[:at], half.grid.cells[at + 1 : at + 3]
    lettered = [sign.term for sign in signs if sign.is_before_models and sign.term.is_symbol]
    own = lettered[-len(before) :] if before else []
    is_lettered = len(own) == len(before) and not any(term.is_declared for term in own)
    is_repeat = {cell.text for cell in before} <= {cell.text for cell in after}
    return len(before) * (is_lettered or is_repeat)


def _tie_grid(half: Half, columns: PrintedColumns) -> None:
    """A grid whose heading is out of step is tied where all layouts that fit its cells agree."""
    fitting = [
        sizes(layout)
        for layout in layouts_of(half.remains.orders, len(columns.values)) or ()
        if all(
            _may_hold(column, half.grid.by_col[col], col + 1 in columns.tolerances, layout)
            for column, col in zip(sizes(layout), columns.values, strict=True)
        )
    ]
    for col, options in zip(columns.values, zip(*fitting, strict=True), strict=False):
        column = options[0]
        if column.table and len(set(options)) == 1 and column not in half.remains.unsupported:
            columns.ties[column] = Tie((col,), half.remains.units.get(column, ""), "order")


def _may_hold(
    column: PrintedColumn, cells: list[Cell], has_tolerance: bool, layout: Layout
) -> bool:
    """By most of its cells, since any one may be damaged."""
    texts = [cell.text for cell in cells if not is_dash(cell.text) and not is_tolerance(cell.text)]
    if column.kind != "number":
        return not (column.table and has_tolerance)
    stacks = [
        text
        for text in texts
        if not is_spaced_thousands(text)
        and sum(len(side_by_side(line)) for line in contents(text).lines) > 1
    ]
    words = [text for text in texts if not is_figure(text)]
    misfits = len(words) + (0 if column.is_stacked else len(stacks))
    after = next((b for a, b in pairwise(layout) if a is column), None)
    lacks_tolerance = (
        has_tolerance
        and not (after and after.kind == "tolerance")
        and any(c.kind == "tolerance" for c in layout)
        and not is_length(column.columns[0].unit)
    )
    return 2 * misfits <= len(texts) and not lacks_tolerance


def _slipped(
    half: Half, glossary: Glossary, chapter: Chapter, is_in_step: bool
) -> list[tuple[Cell, PrintedColumn]]:
    """The cells of a heading that name a column, and stand over another one or over none."""
    grid, columns = half.grid, half.columns
    if not (columns and columns.ties and grid.is_heading_aligned) or grid.is_spaced:
        return []
    found = []
    for cell in (cell for row in grid.heading for cell in row if not is_model_heading(cell.text)):
        claims = claims_on(Heading((0, cell.col), (cell.text,)), glossary, chapter)
        named = [c.column for c in claims if c.reason >= Reason.TITLE and c.column in columns.ties]
        own = {
            col
            for column, tie in columns.ties.items()
            if column in named or any(column.nominal == each.field for each in named)
            for col in tie.cols
        }
        is_repeated = any(cell.text in columns.headings[col].cells for col in own)
        if named and not (own & {*cell.cols} or is_repeated or cell.col in columns.untied):
            found.append((cell, named[0]))
    # Under a heading that is in step, one title may be that of a group.
    is_over_nothing = any(
        cell.col not in columns.values and cell.col not in columns.models for cell, _ in found
    )
    return found if not is_in_step or is_over_nothing or len(found) > 1 else []
