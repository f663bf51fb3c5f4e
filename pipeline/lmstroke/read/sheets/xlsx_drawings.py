"""The cells of an .xlsx sheet that a picture, a shape or a text box lies over."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from lmstroke.read.office_package import is_set
from lmstroke.read.sheets.drawings import FURTHEST, Sizes, lines_under
from lmstroke.read.sheets.sheet import LAST_COLUMN, Range

# Lengths are in EMU. A column's width is given in digits, of 7 pixels each.
_POINT, _DIGIT = 12_700, 7 * 9_525


def covered(drawing: Element, sheet: Element) -> Iterator[Range]:
    """A chart shows the cells' own values, and an empty outline hides nothing."""
    usual = sheet.find("sheetFormatPr")
    usual = Element("") if usual is None else usual
    height, width = usual.get("defaultRowHeight", 15), usual.get("defaultColWidth", 9.14)
    heights = {int(row.get("r", 0)): row.get("ht") for row in sheet.iter("row")}
    widths = [
        (range(int(col.attrib["min"]), int(col.attrib["max"]) + 1), col.get("width"))
        for col in sheet.findall("cols/col")[:LAST_COLUMN]
    ]

    def row_size(row: int) -> float:
        return float(heights.get(row) or height) * _POINT

    def col_size(col: int) -> float:
        return float(next((own for cols, own in widths if col in cols), None) or width) * _DIGIT

    for anchor in drawing.iter():
        if anchor.tag.endswith("Anchor") and _hides(anchor):
            down = _extent(anchor, "row", "y", row_size)
            across = _extent(anchor, "col", "x", col_size)
            yield (down[0], across[0]), (down[-1], across[-1])


def _hides(anchor: Element) -> bool:
    name = anchor.find(".//cNvPr")
    if anchor.find("graphicFrame") is not None or (name is not None and is_set(name.get("hidden"))):
        return False
    is_line = anchor.find("sp/spPr/prstGeom[@prst='line']") is not None
    is_outline = anchor.find("sp/spPr/noFill") is not None and not is_line
    return not is_outline or any((words.text or "").strip() for words in anchor.iter("t"))


def _extent(anchor: Element, axis: str, letter: str, size: Sizes) -> tuple[int, int]:
    def number(path: str) -> int:
        return int(anchor.findtext(path) or 0)

    first, place, extent = number(f"from/{axis}") + 1, anchor.find("pos"), anchor.find("ext")
    start = number(f"from/{axis}Off") if place is None else float(place.get(letter, 0))
    if extent is not None:
        return lines_under(first, start, start + float(extent.get(f"c{letter}", 0)), size)
    between = range(first, min(number(f"to/{axis}") + 1, first + FURTHEST))
    return lines_under(first, start, sum(map(size, between)) + number(f"to/{axis}Off"), size)
