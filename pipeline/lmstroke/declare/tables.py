"""Tables and their columns. Checks, file metadata, headers and the dictionary come from these."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Literal, NamedTuple

from lmstroke.declare.patterns import Pattern
from lmstroke.locales import Text, text

Type = Literal["string", "number", "integer", "boolean"]


class CellId(NamedTuple):
    table: str
    key: str
    field: str


# In the place of a field, when a finding is about all of a row.
WHOLE_ROW = "model"


@dataclass(frozen=True)
class Column:
    name: str
    label: Text
    type: Type = "number"
    unit: str = ""
    symbol: str = ""  # as the catalog prints it
    bounds: tuple[float, float] | None = None  # inclusive, and wide enough for new sizes
    choices: tuple[str, ...] = ()
    note: Text | None = None
    is_derived: bool = False  # worked out by us, not printed
    is_required: bool = False
    references: str = ""  # the table whose key this is
    # Other names for it in a heading, each with the language or edition that uses it, if only one.
    words: tuple[tuple[str, str], ...] = ()
    choice_labels: Mapping[str, Text] = field(default_factory=dict, compare=False)
    is_main: bool = False  # among those that a table shows first

    def admits(self, value: float | None) -> bool:
        return value is None or not self.bounds or self.bounds[0] <= value <= self.bounds[1]

    @property
    def header_words(self) -> tuple[str, ...]:
        return tuple(word for _, word in self.words)

    @property
    def description(self) -> str:
        return f"{self.label.en}. {self.note.en}" if self.note else self.label.en


@dataclass(frozen=True, eq=False)
class PrintedColumn:
    """A column on the page. A tolerance or a range fills two published columns."""

    table: str
    columns: tuple[Column, ...]
    label: Text
    kind: Literal["number", "text", "tolerance", "range", "undeclared"] = "number"
    is_stacked: bool = False  # each model of a row may have a value of its own
    is_always_stacked: bool = False  # and does, so that a lone value has lost its fellows
    is_merged: bool = False  # one cell may cover several rows
    sign: int = 0  # the side of zero on which a tolerance usually lies
    nominal: str = ""  # the column whose tolerance this is

    @cached_property
    def field(self) -> str:
        return self.columns[0].name


# Stands for a column on the page that is none of the chapter's.
UNDECLARED = PrintedColumn("", (Column("", Text()),), Text(), "undeclared")
# The same, headed by several sizes such as d1×d2×h.
UNDECLARED_SIZES = PrintedColumn("", (Column("", Text(), symbol="a×b×c"),), Text(), "undeclared")
# The columns of one printed table in their order, over both pages of a spread.
Layout = tuple[PrintedColumn, ...]


def sizes(layout: Layout) -> Layout:
    """The columns that have a value in every row, which a tolerance need not."""
    return tuple(printed for printed in layout if printed.kind != "tolerance")


def tolerances_after(printed: PrintedColumn, layout: Layout) -> Layout:
    after = layout[layout.index(printed) + 1 :] if printed in layout else ()
    return tuple(takewhile(lambda each: each.kind == "tolerance", after))


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    label: Text
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    # A reconciled table has one key column, `disputed_fields`, and its cells in `cells`.
    is_reconciled: bool = True
    models: Pattern | None = None  # for a table of products: one whole model number
    size: str = ""  # the column that gives a part's size
    printed: Layout = field(default=(), repr=False)
    description: Text | None = None

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def fields(self) -> list[Column]:
        """The columns that hold cells."""
        return [c for c in self.columns if c.name not in (*self.key, DISPUTED_FIELDS.name)]


MODEL = Column("model", text("column.model"), "string", is_required=True)
DISPUTED_FIELDS = Column(
    "disputed_fields", text("column.disputed_fields"), "string", note=text("column.disputed_note")
)


def end_names(name: str, ends: tuple[str, str] = ("upper", "lower")) -> tuple[str, str]:
    """The two columns of a tolerance or range: `bore_mm` gives `bore_upper_mm`, `bore_lower_mm`."""
    stem, _, unit = name.rpartition("_")
    first, second = (f"{stem}_{end}_{unit}" if stem else f"{name}_{end}" for end in ends)
    return first, second
