"""Reads the rows of a table over both pages of its spread."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import Layout
from lmstroke.extract.columns.tie import Half
from lmstroke.extract.grids.grid import Row
from lmstroke.extract.grids.words import vocabulary, word_key
from lmstroke.extract.rows import columned, flow, names, records, spreads
from lmstroke.extract.rows.placements import with_pairs
from lmstroke.extract.rows.row import Judge, Knowledge, Page, PrintedRow, by_declaration

# For each left row its right one, where the two pages have not as many rows.
Joiner = Callable[[list[PrintedRow], list[PrintedRow], Page], list[PrintedRow | None]]


@dataclass(eq=False)
class Spread:
    """A table that names its models, with the right page that it may have."""

    layout: Layout
    leader: str  # the table whose model number starts a row
    halves: list[Half]
    mark: str  # for decimals

    @property
    def tables(self) -> set[str]:
        return {self.leader, *(column.table for column in self.layout)}


def read_pages(
    spread: Spread,
    chapter: Chapter,
    judge: Judge = by_declaration,
    choose: flow.Chooser = flow.by_heading,
    join: Joiner | None = None,
) -> list[Page]:
    """By default, with nothing but the page itself and the chapter to go by."""
    left, *others = (Page(half, spread.mark) for half in spread.halves)
    knowledge, is_by_lines = Knowledge(left, chapter, judge), False
    if left.half.columns:
        rows = records.left_rows(left, spread.leader, spread.tables, chapter)
        columned.fill_rows(rows, knowledge)
        # A row of a model that is not ours has its place on the right page too.
        fewest = min((len(row.lines[0]) for row in rows), default=0)
        every = sorted(rows + [r for r in left.unnamed if _is_full(r, fewest)], key=_position)
    else:
        cut = names.cut_rows(_pieces(left, spread), left, spread.leader, spread.tables, chapter)
        every, is_by_lines = cut.rows, cut.is_by_lines
        _fill_flow(flow.Flow(every, [], cut, knowledge, is_by_lines), choose)
        for row in every:
            # A word right after a model number is a part of it.
            if row.strays and row.strays[0].kind == "word" and row.strays[0] in row.lines[0][:1]:
                name = row.members[-1].name
                row.members[-1] = row.members[-1]._replace(
                    name=name._replace(text=f"{name.text} {row.strays.pop(0).text}"), model=None
                )
        every = sorted(every + [r for r in left.unnamed if r.members], key=_position)
    left.rows = list(every)
    for right in others:
        knowledge = Knowledge(right, chapter, judge)
        if right.half.columns:
            _join_grid(right, every, spread, knowledge, join)
        else:
            run = _right_flow(right, every, spread, knowledge)
            _fill_flow(replace(run, is_by_lines=is_by_lines), choose)
            right.rows = [None if right.problem else row for row in run.rows]
    return [left, *others]


def _position(row: PrintedRow) -> int:
    names = [member.name for member in row.members if member.level == 0]
    return max(name.row for name in names) if names else row.lines[0][0].row


def _is_full(row: PrintedRow, fewest: int) -> bool:
    """A line with no name and few cells is a remark, or the text of a merged cell."""
    return bool(row.members) or len(row.lines[0]) >= max(fewest, 3)


def _pieces(page: Page, spread: Spread) -> Row:
    grid = page.half.grid
    words = {word_key(word) for row in grid.heading for cell in row for word in cell.text.split()}
    is_declared = any(column.kind == "tolerance" for column in spread.layout)
    return with_pairs(grid.cells, is_declared or bool(words & vocabulary("tolerance")))


def _fill_flow(run: flow.Flow, choose: flow.Chooser) -> None:
    page = run.knowledge.page
    if not (fits := choose(run) if run.rows else []):
        page.problem = "unfit"
        return
    flow.fill_rows(run, fits)
    if choose is flow.by_heading:
        for column in page.half.remains.unsupported & {*page.columns}:
            del page.columns[column]


def _right_flow(
    page: Page, left: list[PrintedRow], spread: Spread, knowledge: Knowledge
) -> flow.Flow:
    pieces = _pieces(page, spread)
    rows = [PrintedRow(page.half.grid.place, list(row.members), []) for row in left]
    parts = [
        names.member(piece, spread.tables, "", 0, knowledge.chapter)
        for piece in pieces
        if piece.kind == "model"
    ]
    parts = [part for part in parts if part.model]
    taken = {part.name for part in parts}
    for row in rows:
        sizes = {member.model.row for member in row.members if member.model}
        own = [part for part in parts if part.model and part.model.row in sizes]
        names.add_parts(row, own)
    return flow.Flow(rows, [piece for piece in pieces if piece not in taken], None, knowledge)


def _join_grid(
    page: Page, left: list[PrintedRow], spread: Spread, knowledge: Knowledge, join: Joiner | None
) -> None:
    lines = spreads.right_lines(page, spread.tables, knowledge.chapter)
    own = spreads.right_rows(page, lines, left)
    pairs: list[PrintedRow | None] = list(own)
    if len(own) != len(left):
        pairs = join(left, own, page) if join else [None] * len(left)
    page.rows = [
        right and spreads.joined(row, right) for row, right in zip(left, pairs, strict=True)
    ]
    page.problem = "" if any(pairs) else "uneven"
    columned.fill_rows([row for row in page.rows if row], knowledge)
