"""An .xlsx workbook.

openpyxl makes an object for every cell of a merge, and gives a formula or its value but not both.
"""

import re
from collections.abc import Collection, Iterator
from functools import partial
from xml.etree.ElementTree import Element

from lmstroke.locales import Text, text
from lmstroke.read.document import UNREADABLE, Document
from lmstroke.read.office_package import Package, attribute, is_set
from lmstroke.read.runs import Content, Run, content, unknown
from lmstroke.read.sheets.sheet import (
    LAST_COLUMN,
    LAST_ROW,
    Address,
    Range,
    Sheet,
    Style,
    Tab,
    read_sheets,
    styled,
)
from lmstroke.read.sheets.xlsx_drawings import covered
from lmstroke.read.sheets.xlsx_styles import Styles, font_of

_IN_CELL = ("v", "f", "is", "extLst")
_READING_AIDS = ("rPh", "phoneticPr")
_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")
_PLAIN = Style()


def read_xlsx(
    package: Package, name: str, book: Element, pages: Collection[int] | None
) -> Document:
    reader = _Reader(package, name, book)
    parts = {key: part for key, kind, part in package.relations(name) if kind == "worksheet"}
    tabs = (
        Tab(e.get("name", ""), e.get("state", "visible") != "visible", partial(reader.sheet, part))
        for e in book.iter("sheet")
        if (part := parts.get(attribute(e, "id")))
    )
    return read_sheets(package.name, tabs, pages)


class _Reader:
    def __init__(self, package: Package, name: str, book: Element) -> None:
        self.package, self.styles = package, Styles(package.beside(name, "styles"))
        self.strings = package.beside(name, "sharedStrings").findall("si")
        self.known: dict[tuple[str, str, str], Content] = {}  # by type, value and style
        # A program that cannot calculate stores 0 for each formula, and asks Excel to do the work.
        setting = book.find("calcPr")
        self.is_calculated = setting is not None and not is_set(setting.get("fullCalcOnLoad"))

    def sheet(self, name: str) -> Sheet:
        root = self.package.part(name)
        sheet = Sheet(merges=[_range(merge.attrib["ref"]) for merge in root.iter("mergeCell")])
        row = 0
        for line in root.findall("sheetData/row"):
            row, col = int(line.get("r", row + 1)), 0
            if _is_hidden(line, "ht"):
                sheet.hidden_rows.add(row)
            for cell in line:
                col = _address(cell.attrib["r"])[1] if "r" in cell.attrib else col + 1
                if len(cell) and (own := self.cell(cell)).text:
                    sheet.cells[row, col] = own
        for first, last in {
            (int(col.attrib["min"]), min(int(col.attrib["max"]), LAST_COLUMN))
            for col in root.findall("cols/col")[:LAST_COLUMN]
            if _is_hidden(col, "width")
        }:
            sheet.hidden_columns.update(range(max(first, 1), last + 1))
        sheet.doubts += self.conditions(root)
        drawing = self.package.beside(name, "drawing")
        if len(drawing):
            sheet.covers += ((cells, text("unknown.covered")) for cells in covered(drawing, root))
        return sheet

    def conditions(self, root: Element) -> Iterator[tuple[Range, Text]]:
        """We do not calculate, so we cannot tell where such a rule holds."""
        for rules in root.iter("conditionalFormatting"):
            if any(map(self.styles.is_telling, rules.findall("cfRule"))):
                for cells in (rules.get("sqref") or rules.findtext("sqref", "")).split():
                    yield _range(cells), text("unknown.conditional")

    def cell(self, cell: Element) -> Content:
        kind, style = cell.get("t", "n"), cell.get("s", "0")
        value = cell.findtext("v") or ""
        for child in cell:
            if child.tag not in _IN_CELL:
                return Content(value or UNREADABLE, text("unknown.element", name=child.tag))
            if child.tag == "f" and self.is_stale(kind, value.strip()):
                return Content(UNREADABLE, text("unknown.uncalculated"))
        if kind == "inlineStr":
            return self.rich_text(cell.findall("is"), style)
        if (key := (kind, value, style)) not in self.known:
            self.known[key] = self.value(*key) if value.strip() else Content("")
        return self.known[key]

    def is_stale(self, kind: str, value: str) -> bool:
        is_blank = kind == "str" and self.is_calculated
        return (not value and not is_blank) or (value in ("0", "0.0") and not self.is_calculated)

    def value(self, kind: str, value: str, key: str) -> Content:
        style = self.styles.cells.get(key, _PLAIN)
        match kind:
            case "n":
                return styled(float(value), style)
            case "s":
                return self.rich_text([self.strings[int(value)]], key)
            case "str" | "d" | "b":
                words = str(is_set(value.strip())) if kind == "b" else _unescaped(value)
                return styled(content([style.font._replace(text=words)]), style)
            case "e":
                return Content(value, text("unknown.error", name=value))
        return Content(value, text("unknown.property", name=f"t={kind}"))

    def rich_text(self, items: list[Element], key: str) -> Content:
        style, ground = self.styles.cells.get(key, _PLAIN), self.styles.grounds.get(key, "")
        return styled(content(r for item in items for r in _runs(item, style.font, ground)), style)


def _runs(item: Element, font: Run, ground: str) -> Iterator[Run]:
    """A run that has a font of its own takes nothing from the cell's."""
    for child in item:
        if child.tag == "t":
            yield font._replace(text=_unescaped(child.text or ""))
        elif child.tag == "r":
            own = child.find("rPr")
            yield from _runs(child, font if own is None else font_of(own, ground), ground)
        elif child.tag not in (*_READING_AIDS, "rPr"):
            yield unknown(text("unknown.element", name=child.tag))


def _unescaped(words: str) -> str:
    return re.sub(r"\r+\n?", "\n", _ESCAPED.sub(lambda match: chr(int(match[1], 16)), words))


def _address(reference: str, row: int = 1, col: int = 1) -> Address:
    """`D7`; or, at the end of a range, `D` or `7` alone."""
    if not (match := re.fullmatch(r"\$?([A-Za-z]{0,3})\$?(\d{0,7})", reference)):
        raise ValueError(f"no cell {reference[:20]}")
    letters = reversed(match[1].upper())
    return int(match[2] or row), sum((ord(c) - 64) * 26**i for i, c in enumerate(letters)) or col


def _range(reference: str) -> Range:
    first, _, last = reference.partition(":")
    return _address(first), _address(last or first, LAST_ROW, LAST_COLUMN)


def _is_hidden(line: Element, size: str) -> bool:
    return is_set(line.get("hidden")) or float(line.get(size, 1)) == 0
