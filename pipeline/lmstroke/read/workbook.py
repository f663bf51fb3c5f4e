"""An .xlsx workbook. Its sheets count as its pages, and their rows as its lines.

openpyxl makes an object for every cell of a merge, and gives a formula or its value but not both.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element

from lmstroke.read import limits
from lmstroke.read.document import UNREADABLE, Cell, Document, Grid, Place
from lmstroke.read.number_formats import BUILT_IN, shown
from lmstroke.read.office_package import (
    Package,
    attribute,
    formatted,
    formatting,
    is_set,
    joined_runs,
)

_Address = tuple[int, int]
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_LONGEST_GAP = 50  # more empty rows or columns than this are cut down to it


def read_workbook(
    package: Package, name: str, book: Element, pages: Collection[int] | None
) -> Document:
    reader, grids, notes = _CellReader(package, name, book), [], []
    parts = {key: part for key, kind, part in package.relations(name) if kind == "worksheet"}
    entries = [entry for entry in book.iter("sheet") if attribute(entry, "id") in parts]
    for number, entry in enumerate(entries, 1):
        title = f"sheet {number} ({entry.get('name')})"
        if pages is None and entry.get("state", "visible") != "visible":
            notes.append(f"Hidden {title} was left out.")
        elif pages is None or number in pages:
            sheet = package.part(parts[attribute(entry, "id")])
            grid, hidden = _grid(package.name, number, sheet, dict(reader.cells(sheet)))
            grids.append(grid)
            if hidden:
                notes.append(f"{hidden:,} hidden or filtered cells of {title} were left out.")
    return Document.of_sheets(package.name, grids, notes)


class _CellReader:
    def __init__(self, package: Package, name: str, book: Element) -> None:
        self.name, self.length = package.name, 0
        self.strings = list(map(_rich_text, package.beside(name, "sharedStrings").iter("si")))
        styles = package.beside(name, "styles")
        own = {f.get("numFmtId"): f.get("formatCode", "") for f in styles.findall("numFmts/*")}
        keys = (style.get("numFmtId", "0") for style in styles.findall("cellXfs/xf"))
        self.formats = {str(i): own.get(key, BUILT_IN.get(key, "")) for i, key in enumerate(keys)}
        # A program that cannot calculate stores 0 for each formula, and asks Excel to do the work.
        setting = book.find("calcPr")
        self.is_calculated = setting is not None and not is_set(setting.get("fullCalcOnLoad"))

    def cells(self, sheet: Element) -> Iterator[tuple[_Address, str]]:
        row = 0
        for line in sheet.findall("sheetData/row"):
            row, col = int(line.get("r", row + 1)), 0
            for cell in line:
                col = _address(cell.attrib["r"])[1] if "r" in cell.attrib else col + 1
                if len(cell) and (text := self.text(cell)):
                    # One long shared string may stand in a million cells.
                    self.length += len(text)
                    limits.refuse_length(self.name, self.length)
                    yield (row, col), text

    def text(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), (cell.findtext("v") or "").strip()
        if cell.find("f") is not None:
            is_blank = kind == "str" and self.is_calculated
            if (not value and not is_blank) or (value in ("0", "0.0") and not self.is_calculated):
                return UNREADABLE
        if kind == "inlineStr":
            return "".join(map(_rich_text, cell.findall("is")))
        if value and kind == "s":
            return self.strings[int(value)]
        if value and kind == "n":
            return shown(float(value), self.formats.get(cell.get("s", "0"), ""))
        return str(is_set(value)) if kind == "b" else value


def _rich_text(item: Element) -> str:
    runs = (formatted(r.findtext("t", ""), formatting(r.find("rPr"))) for r in item.findall("r"))
    text = item.findtext("t", "") + "".join(runs)
    text = re.sub(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_", lambda m: chr(int(m[1], 16)), text)
    return joined_runs(re.sub(r"\r+\n?", "\n", text))


def _address(reference: str, row: int = 1, col: int = 1) -> _Address:
    """`D7`; or, at the end of a range, `D` or `7` alone."""
    if not (match := re.fullmatch(r"\$?([A-Za-z]{0,3})\$?(\d{0,7})", reference)):
        raise ValueError(f"no cell {reference[:20]}")
    letters = reversed(match[1].upper())
    return int(match[2] or row), sum((ord(c) - 64) * 26**i for i, c in enumerate(letters)) or col


def _grid(name: str, page: int, sheet: Element, texts: dict[_Address, str]) -> tuple[Grid, int]:
    """Also the number of cells that are hidden. A merge ends where the sheet's content does."""
    hidden_rows = {int(row.get("r", 0)) for row in sheet.iter("row") if _is_hidden(row, "ht")}
    hidden_columns: set[int] = set()
    for first, last in {
        (int(col.attrib["min"]), min(int(col.attrib["max"]), _LAST_COLUMN))
        for col in sheet.findall("cols/col")[:_LAST_COLUMN]
        if _is_hidden(col, "width")
    }:
        hidden_columns.update(range(max(first, 1), last + 1))
    filled = [sorted({address[axis] for address in texts}) for axis in (0, 1)]
    rows, columns = _visible(filled[0], hidden_rows), _visible(filled[1], hidden_columns)
    ends, work = {}, len(rows)
    for merge in sheet.iter("mergeCell"):
        first_cell, _, last_cell = merge.attrib["ref"].partition(":")
        start = _address(first_cell)
        end = ends[start] = _address(last_cell or first_cell, _LAST_ROW, _LAST_COLUMN)
        down, across = (
            own[bisect_left(own, low) : bisect_right(own, high)]
            for own, low, high in zip(filled, start, end, strict=True)
        )
        limits.refuse_cells(name, work := work + len(down) * max(1, len(across)))
        for address in ((row, col) for row in down for col in across if (row, col) != start):
            texts.pop(address, None)
    cells = []
    for start, text in texts.items():
        end = ends.get(start, start)
        row, col = bisect_left(rows, start[0]), bisect_left(columns, start[1])
        spans = bisect_right(rows, end[0]) - row, bisect_right(columns, end[1]) - col
        if min(spans) > 0:
            cells.append(Cell(row, col, text, *spans))
    grid = Grid(sorted(cells), [Place(page, row) for row in rows], bool(ends))
    return grid, len(texts) - len(cells)


def _is_hidden(line: Element, size: str) -> bool:
    return is_set(line.get("hidden")) or line.get(size) == "0"


def _visible(filled: list[int], hidden: set[int]) -> list[int]:
    return [
        number
        for before, own in zip([0, *filled], filled, strict=False)
        for number in range(max(before + 1, own - _LONGEST_GAP), own + 1)
        if number not in hidden
    ]
