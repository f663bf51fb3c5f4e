"""A printed row, the page that it is on, and what may be known of it beforehand."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.models import Model
from lmstroke.declare.tables import UNDECLARED, PrintedColumn
from lmstroke.extract.cells.parse import Style, parse
from lmstroke.extract.columns.tie import Half
from lmstroke.extract.grids.grid import Cell, Row, printed
from lmstroke.extract.readings import LocatedBy, Value
from lmstroke.locales import Text
from lmstroke.read.document import Place


class Member(NamedTuple):
    """A model number in a row."""

    name: Cell
    table: str
    model: Model | None  # None if no pattern takes it
    level: int = 0  # in its stack, from the top
    repairs: tuple[str, ...] = ()


@dataclass(eq=False)
class PrintedRow:
    place: Place
    members: list[Member]
    lines: list[Row]  # its cells as printed, without the model numbers
    # For each column, a cell for each level of its stack, or one that they share.
    cells: dict[PrintedColumn, list[Cell | None]] = field(default_factory=dict)
    unsure: dict[PrintedColumn, Text] = field(default_factory=dict)  # with the reason
    moved: set[Cell] = field(default_factory=set)  # these stood in another column than their own
    strays: list[Cell] = field(default_factory=list)  # these fit no column
    between: Row = field(default_factory=list)  # a merged cell's text, between it and the next row
    is_damaged: bool = False  # it lacks a value, or has one too many
    is_by_order: bool = False

    def of(self, table: str) -> list[Member]:
        """An undeclared column belongs to no table, and may be stacked like any."""
        return [member for member in self.members if table in ("", member.table)]

    def height(self, table: str) -> int:
        levels = (member.level for member in self.of(table)) if self.members[1:] else ()
        return max(levels, default=0) + 1

    def models(self, table: str) -> tuple[Model | None, ...]:
        """One for each level."""
        levels = {member.level: member.model for member in reversed(self.of(table))}
        return tuple(map(levels.get, range(self.height(table))))

    @property
    def text(self) -> str:
        return printed([cell for line in self.lines for cell in line])


@dataclass(eq=False)
class Page:
    half: Half
    mark: str  # for decimals
    rows: list[PrintedRow | None] = field(default_factory=list)  # None where one cannot be joined
    columns: dict[PrintedColumn, LocatedBy] = field(default_factory=dict)
    unnamed: list[PrintedRow] = field(default_factory=list)  # rows with no model of ours
    repeats: list[PrintedRow] = field(default_factory=list)  # rows that are printed twice
    problem: str = ""  # why none of its rows was read; a key of the locales' `damage`

    def style(self, column: PrintedColumn) -> Style:
        return Style(self.mark, self.half.unit_of(column))

    @property
    def is_whole(self) -> bool:
        return not self.problem and all(row and not row.unsure for row in self.rows)


# How many known facts it would contradict, if these were a model's values in a column.
Judge = Callable[[PrintedColumn, Model | None, tuple[Value, ...]], int]


def by_declaration(column: PrintedColumn, model: Model | None, values: tuple[Value, ...]) -> int:
    """The column's bounds, and what the model number spells."""
    spelled = model.spelled.get(column.field) if model else None
    return any(
        not (own.admits(value) and spelled in (None, value))
        for own, value in zip(column.columns, values, strict=False)
        if isinstance(value, float)
    )


class Knowledge(NamedTuple):
    """Tells between the placements that a row allows. It never makes one that the row does not."""

    page: Page
    chapter: Chapter
    judge: Judge

    def against(self, column: PrintedColumn, models: tuple[Model | None, ...], text: str) -> int:
        """Of a value that these models would share."""
        if not column.table:
            return self.judge(UNDECLARED, None, ())
        values = parse(text, column, self.page.style(column), self.chapter).values
        return min(self.judge(column, model, values) for model in models)
