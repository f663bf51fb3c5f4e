"""A table as the page has it, before anything is known of its columns."""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Literal, NamedTuple

from lmstroke.locales import Text
from lmstroke.read.document import Area, Line, Place

# A code is a word with a digit in it, such as a thread or the number of a model that is not ours.
Kind = Literal["cell", "model", "number", "limits", "range", "dash", "code", "word"]
FIGURES = frozenset(("number", "limits", "range", "dash"))


class Gap(IntEnum):
    """What parts a piece of text from the one before it."""

    SPACE = 0
    TAB = 1  # or several spaces
    LINE = 2
    BLANK_LINE = 3


class Cell(NamedTuple):
    """A whole cell or, where the text has lost its cells, one piece of a line."""

    text: str
    place: Place
    row: int = 0
    col: int = 0
    row_span: int = 1
    col_span: int = 1
    kind: Kind = "cell"
    gap: Gap = Gap.TAB
    area: Area | None = None  # on a PDF's page
    cause: Text | None = None  # why its reader could not read it

    @property
    def cols(self) -> range:
        return range(self.col, self.col + self.col_span)


Row = list[Cell]


@dataclass(eq=False)
class Grid:
    heading: list[Row]
    body: list[Row]  # without columns, a row is only a line
    above: list[Line] = field(default_factory=list)  # the text since the table before
    has_columns: bool = True
    is_heading_aligned: bool = True  # its cells stand in the columns of the body
    has_true_spans: bool = False
    is_spaced: bool = False  # its columns were told from runs of spaces
    has_asides: bool = False  # figures in brackets were left out of its pieces
    width: int = 0  # with its empty cells, where its lines show them
    short_rows: frozenset[int] = frozenset()  # they lack a cell, so the others may have slid left

    @property
    def place(self) -> Place:
        return (self.body or self.heading)[0][0].place

    @cached_property
    def cells(self) -> list[Cell]:
        return [cell for row in self.body for cell in row]

    @cached_property
    def by_col(self) -> dict[int, list[Cell]]:
        columns: dict[int, list[Cell]] = {}
        for cell in self.cells:
            columns.setdefault(cell.col, []).append(cell)
        return dict(sorted(columns.items()))


def printed(cells: Row) -> str:
    return " ".join(" ".join(cell.text for cell in cells).split())
