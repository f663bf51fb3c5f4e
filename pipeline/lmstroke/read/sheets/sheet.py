"""A sheet of any format to a grid. Sheets count as pages, and their rows as lines."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from lmstroke.locales import Text
from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Document, Place
from lmstroke.read.layout import Cells, Slot, add_grid
from lmstroke.read.runs import Content, Run, content
from lmstroke.read.sheets.number_formats import shown

Address = tuple[int, int]  # row and column, from 1
Range = tuple[Address, Address]  # its first and last cell
LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_LONGEST_GAP = 50  # more empty rows or columns than this are cut down to it
_PLAIN = Run("")


class Style(NamedTuple):
    code: str = ""  # the number format
    font: Run = _PLAIN  # with no text


@dataclass
class Sheet:
    cells: dict[Address, Content] = field(default_factory=dict)
    merges: list[Range] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # What may change how these cells show, and what lies over them.
    doubts: list[tuple[Range, Text]] = field(default_factory=list)
    covers: list[tuple[Range, Text]] = field(default_factory=list)


class Tab(NamedTuple):
    title: str
    is_hidden: bool
    load: Callable[[], Sheet]


def styled(value: float | Content, style: Style) -> Content:
    """A number, or the content of a text cell, as its style shows it."""
    if isinstance(value, Content):
        own = shown(value.text, style.code) if value.text and style.code else value
        return Content(own.text, value.cause or own.cause, value.is_struck) if own.text else own
    own, font = shown(value, style.code), style.font
    if not (font.is_struck or font.font or font.cause):
        return own
    return content([font._replace(text=own.text, script="", cause=own.cause or font.cause)])


def read_sheets(name: str, tabs: Iterable[Tab], pages: Collection[int] | None) -> Document:
    document, length = Document.of_sheets(name, []), 0
    for number, tab in enumerate(tabs, 1):
        title = f"sheet {number} ({tab.title})"
        if pages is None and tab.is_hidden:
            document.notes.append(f"Hidden {title} was left out.")
        elif pages is None or number in pages:
            sheet = tab.load()
            # One long shared string may stand in a million cells.
            length += sum(len(each.text) for each in sheet.cells.values())
            limits.refuse_length(name, length)
            cells, rows = _Layout(name, sheet).visible_cells()
            if hidden := len(sheet.cells) - len(cells):
                note = f"{hidden:,} hidden or filtered cells of {title} were left out."
                document.notes.append(note)
            add_grid(document, cells, [Place(number, row) for row in rows], bool(sheet.merges))
    return document


class _Layout:
    """A range ends where the sheet's content does, so a whole column costs nothing."""

    def __init__(self, name: str, sheet: Sheet) -> None:
        self.name, self.sheet, self.work = name, sheet, 0
        self.filled = [sorted({address[axis] for address in sheet.cells}) for axis in (0, 1)]

    def within(self, cells: Range) -> Iterator[Address]:
        down, across = (
            own[bisect_left(own, low) : bisect_right(own, high)]
            for own, low, high in zip(self.filled, *cells, strict=True)
        )
        self.work += len(down) * max(1, len(across))
        limits.refuse_cells(self.name, self.work)
        return ((row, col) for row in down for col in across)

    def visible_cells(self) -> tuple[Cells, list[int]]:
        """Also the number of each row."""
        sheet = self.sheet
        rows = _visible(self.filled[0], sheet.hidden_rows)
        columns = _visible(self.filled[1], sheet.hidden_columns)
        self.work = len(rows)
        owners = {own: merge[0] for merge in sheet.merges for own in self.within(merge)}
        for address in (own for own, first in owners.items() if own != first):
            sheet.cells.pop(address, None)
        self.add_causes(owners)
        cells, ends = {}, dict(sheet.merges)
        for start, each in sheet.cells.items():
            end = ends.get(start, start)
            row, col = bisect_left(rows, start[0]), bisect_left(columns, start[1])
            spans = bisect_right(rows, end[0]) - row, bisect_right(columns, end[1]) - col
            if min(spans) > 0:
                cells[Slot(row, col, *spans)] = each
        return cells, rows

    def add_causes(self, owners: dict[Address, Address]) -> None:
        cells = self.sheet.cells
        for area, cause in self.sheet.covers:
            # What lies over one empty cell may be its value.
            if len(under := list(self.within(area))) == 1:
                cells.setdefault(owners.get(under[0], under[0]), Content(UNREADABLE, cause))
        for area, cause in (*self.sheet.covers, *self.sheet.doubts):
            for address in (owners.get(own, own) for own in self.within(area)):
                if (each := cells.get(address)) and not each.cause:
                    cells[address] = each._replace(cause=cause)


def _visible(filled: list[int], hidden: set[int]) -> list[int]:
    return [
        number
        for before, own in zip([0, *filled], filled, strict=False)
        for number in range(max(before + 1, own - _LONGEST_GAP), own + 1)
        if number not in hidden
    ]
