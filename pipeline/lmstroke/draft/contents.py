"""What the cells of a printed column say of it: its type, and whether it is stacked or merged."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from lmstroke.declare.units import is_unit
from lmstroke.draft.labels import Label
from lmstroke.extract.cells.numbers import inches, number_or_none
from lmstroke.extract.cells.split import contents, in_both_units, is_tolerance, side_by_side
from lmstroke.extract.columns.claims import Heading
from lmstroke.extract.grids.grid import Row
from lmstroke.extract.grids.pieces import RANGE, is_dash, is_spaced_thousands
from lmstroke.extract.rows.row import PrintedRow
from lmstroke.read.document import Place

# A capital that touches its number, as in 5A, is rather part of a code.
_WITH_UNIT = re.compile(r"[Øø⌀φ]? ?(.*?\d)(?![A-Z]$) ?([^\d\s.,]\S{0,5})?")


@dataclass(eq=False)
class Seen:
    """One printed column of one table."""

    edition: str
    place: Place
    heading: Heading
    label: Label
    cells: dict[PrintedRow, Row]
    mark: str  # for decimals
    has_true_spans: bool
    flaws: int  # signs that the headings of its page have slipped
    tolerances: list[str]  # from the column after it

    @cached_property
    def texts(self) -> dict[PrintedRow, str]:
        return {row: "\n".join(c.text for c in cells) for row, cells in self.cells.items() if cells}

    @cached_property
    def stacks(self) -> dict[PrintedRow, list[str]]:
        """For each row, one value or one for each level."""
        return {row: self._stack(row, text) for row, text in self.texts.items()}

    @cached_property
    def _is_in_inches(self) -> bool:
        """By its heading, or since its millimetres stand in brackets."""
        pairs = ((text, in_both_units(text, self.mark)) for text in self.texts.values())
        return self.label.unit == "in" or any(both and f"({both[1]}" in t for t, both in pairs)

    def _stack(self, row: PrintedRow, text: str) -> list[str]:
        if both := in_both_units(text, self.mark):
            return [both[not self._is_in_inches]]
        lines, height = list(contents(text).lines), row.height("")
        if len(lines) == 1 < height and not is_spaced_thousands(text):
            lines = side_by_side(lines[0]) if len(side_by_side(lines[0])) == height else lines
        return lines if len(lines) == height else [" ".join(lines)]

    @cached_property
    def values(self) -> dict[str, float | str]:
        """By model."""
        found: dict[str, float | str] = {}
        for row, stack in self.stacks.items():
            for member in (each for each in row.members if each.model):
                text = stack[member.level if len(stack) > 1 else 0]
                if member.model and not is_dash(text):
                    number = self._number(text)
                    found[member.model.key] = "".join(text.split()) if number is None else number
        return found

    def _number(self, text: str) -> float | None:
        if (number := number_or_none(text, self.mark)) is not None:
            return number
        match = _WITH_UNIT.fullmatch(text)
        is_quantity = match and (not match[2] or is_unit(match[2]))
        if "/" in text and self._is_in_inches:
            return inches(text, self.mark)
        return number_or_none(match[1], self.mark) if match and is_quantity else None

    @property
    def _given(self) -> Iterator[str]:
        return (text for stack in self.stacks.values() for text in stack if not is_dash(text))

    @cached_property
    def types(self) -> Counter[str]:
        return Counter(map(self._type, self._given))

    def _type(self, text: str) -> str:
        # Whether 1,500 is a thousand times 1.5 is for the engine to doubt.
        if self._number(text) is not None or re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
            return "number"
        return "range" if re.fullmatch(RANGE, text) else "text"

    @cached_property
    def unit(self) -> str:
        """That of its heading, or else the one that its cells carry."""
        if any(in_both_units(text, self.mark) for text in self.texts.values()):
            return "in" if self._is_in_inches else "mm"
        own = (_WITH_UNIT.fullmatch(text) for text in self._given)
        units = Counter(match[2] for match in own if match and match[2] and is_unit(match[2]))
        is_usual = 2 * units.total() > self.types.total()
        is_headed = self.label.unit and not self.label.is_unit_remarked
        return units.most_common(1)[0][0] if is_usual and not is_headed else self.label.unit

    @property
    def limits(self) -> list[str]:
        """Its tolerances, wherever they stand. One in percent has no limits in its unit."""
        own = [
            contents(text).tolerance
            for text in self.texts.values()
            if not in_both_units(text, self.mark)
        ]
        inline = own if 2 * sum(map(bool, own)) > len(own) else []
        return [
            each for each in self.tolerances or inline if is_tolerance(each) and "%" not in each
        ]

    @property
    def is_stacked(self) -> bool:
        return any(len(stack) > 1 for stack in self.stacks.values())

    @property
    def is_merged(self) -> bool:
        """Does the file show a cell over several rows? An empty cell alone shows nothing."""
        cells = [own[0] for own in self.cells.values() if own]
        return len({*cells}) < len(cells) and (self.has_true_spans or not self.blanks)

    @property
    def blanks(self) -> int:
        return len(self.cells) - len(self.texts)
