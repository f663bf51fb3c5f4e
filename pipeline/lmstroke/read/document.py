"""What every reader returns: lines, grids and formulas, each with its place."""

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from lmstroke import locales
from lmstroke.locales import Text
from lmstroke.read.characters import CONTROL_PICTURES

# Stands for a character that could not be read, so that its cell is never taken for a number.
UNREADABLE = "\ufffd"
_DITTO = re.compile(r"""(?i)-? ?(?:["〃″“”„»↑]|''|,,|//) ?-?|同上|仝|do\.|ditto|idem|dto\.|то же""")
_CONTROL = re.compile(f"[{CONTROL_PICTURES}]")
_FIGURE = re.compile(rf"\d(?:[\d.,]*\d)?+(?!{UNREADABLE})")


def spoilt(text: str) -> str:
    """The text of an unreadable cell. No piece of it can be taken for a number."""
    marked = _FIGURE.sub(rf"\g<0>{UNREADABLE}", text)
    return marked if UNREADABLE in marked else f"{text} {UNREADABLE}"


class Place(NamedTuple):
    """Both count from 1. A PDF has pages but no lines; most text has lines but no pages."""

    page: int | None = None
    line: int | None = None

    def __str__(self) -> str:
        named = (("page", self.page), ("line", self.line))
        return ", ".join(f"{name} {number}" for name, number in named if number)


class Line(NamedTuple):
    text: str
    place: Place


class Cell(NamedTuple):
    """Row and column count from 0. Stacked values are separated by newlines."""

    row: int
    col: int
    text: str
    row_span: int = 1
    col_span: int = 1


class Area(NamedTuple):
    """Part of a PDF's page, in points and with y downwards, once the page is turned upright."""

    page: int
    turn: int  # quarters, clockwise
    x0: float
    top: float
    x1: float
    bottom: float


class Frame(NamedTuple):
    """Where a grid is on a PDF's page: the edges of its columns and of its rows."""

    page: int
    turn: int
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def area(self, cell: Cell) -> Area:
        right = self.xs[min(cell.col + cell.col_span, len(self.xs) - 1)]
        bottom = self.ys[min(cell.row + cell.row_span, len(self.ys) - 1)]
        return Area(self.page, self.turn, self.xs[cell.col], self.ys[cell.row], right, bottom)


@dataclass(frozen=True)
class Grid:
    """A table. `places` has one entry a row; `cells` are in reading order and may omit blanks."""

    cells: list[Cell]
    places: list[Place]
    # True where the format records merged cells, so that a row span is a fact and not a guess.
    has_true_spans: bool = False
    # In plain text, how many cells each row has, blanks included. A short row may have slid left.
    widths: tuple[int, ...] = ()
    is_tabbed: bool = False  # a text dump has tabs too, which part words and make no columns
    frame: Frame | None = field(default=None, compare=False)
    # By row and column, why a cell is unreadable: it holds something that its reader does not know.
    causes: Mapping[tuple[int, int], Text] = field(default_factory=dict)

    def rows(self) -> list[list[Cell]]:
        """The cells that start in each row."""
        rows: list[list[Cell]] = [[] for _ in self.places]
        for cell in self.cells:
            rows[cell.row].append(cell)
        return rows

    def lines(self) -> list[Line]:
        """Each row that has text as one line, with a tab between cells."""
        return [
            Line(_joined(row), place)
            for row, place in zip(self.rows(), self.places, strict=True)
            if row
        ]

    def cleaned(self) -> "Grid":
        """Its cells as plain text, and a ditto mark as the cell above it."""
        from lmstroke.read.markup import plain_cell  # slow to load, and `tables` does without

        cells, causes = [], dict(self.causes)
        ending_above: dict[tuple[int, int], str] = {}
        for cell in self.cells:
            text = plain_cell(cell.text)
            if UNREADABLE in text and _CONTROL.search(cell.text):
                causes.setdefault(cell[:2], locales.text("unknown.control"))
            if _DITTO.fullmatch(text):
                text = ending_above.get((cell.row, cell.col), text)
            ending_above[cell.row + cell.row_span, cell.col] = text
            if text:
                cells.append(cell if text == cell.text else cell._replace(text=text))
        return replace(self, cells=cells, causes=causes)


class Formula(NamedTuple):
    latex: str
    place: Place
    is_display: bool


@dataclass(frozen=True)
class Document:
    """`lines` is all the non-blank text in reading order, that of the grids included."""

    name: str
    format: str  # "text", "pdf" or "sheet"
    lines: list[Line]
    grids: list[Grid]
    formulas: list[Formula] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # remarks on how it was read
    # What looked like content and could not be read, such as a page that is only a picture.
    unread: list[Line] = field(default_factory=list)
    ocr_pages: frozenset[int] = frozenset()  # their text stands for a picture of the text

    @classmethod
    def of_sheets(cls, name: str, grids: list[Grid], notes: Iterable[str] = ()) -> "Document":
        document = cls(name, "sheet", [], [], notes=list(notes))
        for grid in grids:
            document.add(grid)
        return document

    def add(self, grid: Grid) -> None:
        if grid.cells:
            self.grids.append(grid)
            self.lines.extend(grid.lines())

    def cleaned(self) -> "Document":
        """Its lines and cells as a reader sees them: no markup, footnote marks or ditto marks."""
        from lmstroke.read.markup import plain

        grids = [grid.cleaned() for grid in self.grids]
        of_rows: dict[Line, deque[str]] = defaultdict(deque)
        for old, new in zip(self.grids, grids, strict=True):
            for row, cells, place in zip(old.rows(), new.rows(), old.places, strict=True):
                of_rows[Line(_joined(row), place)].append(_joined(cells))
        texts = (
            rows.popleft() if (rows := of_rows.get(line)) else plain(line.text).rstrip()
            for line in self.lines
        )
        lines = [Line(text, old.place) for text, old in zip(texts, self.lines, strict=True) if text]
        return replace(self, lines=lines, grids=grids)


def _joined(row: list[Cell]) -> str:
    return "\t".join(cell.text.replace("\n", " ") for cell in row)


def place_between(above: Place | None, below: Place | None) -> Place:
    """The line that a lost row would have had."""
    if above and above.line and above != below:
        return above._replace(line=above.line + 1)
    return above or below or Place()
