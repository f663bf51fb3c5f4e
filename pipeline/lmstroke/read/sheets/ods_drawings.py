"""The cells of an .ods sheet that a picture, a shape or a text box lies over."""

import re
from bisect import bisect_right

from odfdo import Element

from lmstroke.read.sheets.drawings import Sizes, lines_under
from lmstroke.read.sheets.sheet import Address, Range

_POINTS = {"pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 7.2 / 2.54, "px": 0.75}


def _points(length: str) -> float:
    match = re.fullmatch(r"(-?\d*\.?\d+)([a-z]{2})", length)
    return float(match[1]) * _POINTS.get(match[2], 0) if match else 0


def sizes_of(starts: dict[int, str], usual: float) -> Sizes:
    """`starts` has the size at the first of each run of rows or columns."""
    numbers = [0, *starts]
    return lambda n: _points(starts.get(numbers[bisect_right(numbers, n) - 1], "")) or usual


def covered(shape: Element, anchor: Address, heights: Sizes, widths: Sizes) -> list[Range]:
    """A chart shows the cells' own values, so it hides nothing."""
    if any(child.tag == "draw:object" for child in shape.children):
        return []
    if shape.tag in ("draw:g", "draw:a"):
        return [own for child in shape.children for own in covered(child, anchor, heights, widths)]
    if not shape.tag.startswith("draw:"):
        return []
    down = lines_under(anchor[0], *_extent(shape, "y", "height"), heights)
    across = lines_under(anchor[1], *_extent(shape, "x", "width"), widths)
    return [((down[0], across[0]), (down[1], across[1]))]


def _extent(shape: Element, axis: str, size: str) -> tuple[float, float]:
    def length(name: str) -> float:
        return _points(shape.attributes.get(f"svg:{name}", ""))

    if f"svg:{axis}1" in shape.attributes:  # a line
        ends = length(f"{axis}1"), length(f"{axis}2")
        return min(ends), max(ends)
    return length(axis), length(axis) + length(size)
