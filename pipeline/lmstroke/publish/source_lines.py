"""The lines of each edition that may be shown, table by table, each with its anchor."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache

from lmstroke.curate.folder import Row, cell_of
from lmstroke.declare.tables import CellId
from lmstroke.publish.source_pieces import Columns, Piece, Printed, find_pieces
from lmstroke.publish.source_rows import Cell, rows_of

Place = tuple[int | None, int | None]
_GAP = "gap"  # the role of a line that is pointed at, but of which nothing may be shown
_MOST_HEADINGS = 5  # More lines than this are loose words, which stand over no column.


@dataclass(eq=False)
class Line:
    page: int | None
    line: int | None
    text: str = ""
    role: str = _GAP
    heading_line: int | None = None
    anchor: str = ""
    readings: list[Row] = field(default_factory=list)
    findings: list[Row] = field(default_factory=list)  # those that are placed here
    flags: dict[str, Row] = field(default_factory=dict)  # also those that spoil a reading here
    parts: list["Line"] = field(default_factory=list)  # the lines of which this is made, if several
    pieces: list[Piece] = field(default_factory=list)  # the stretches of it that were read
    unplaced: list[Row] = field(default_factory=list)  # its readings that are in no piece

    @property
    def cells(self) -> list[str]:
        return self.text.rstrip("\t").split("\t")

    @property
    def shifts(self) -> list[Row]:
        return [row for row in self.findings if row["kind"] == "table_shift"]

    def anchor_of(self, piece: Piece) -> str:
        """`L493-c8` is in the eighth cell of the line, and `L493-c8-2` the second value there."""
        before = sum(p.cell == piece.cell and p.start < piece.start for p in self.pieces)
        return f"{self.anchor}-c{piece.cell + 1}" + (f"-{before + 1}" if before else "")

    def cell_naming(self, key: str) -> int | None:
        """The position of the cell that prints this model number, however it is spaced."""
        spaced = r"\s*".join(map(re.escape, key))
        pattern = re.compile(rf"(?<![^\W_]){spaced}(?![^\W_])", re.IGNORECASE)
        return next(
            (at for at, cell in enumerate(self.cells) if key and pattern.search(cell)), None
        )


@dataclass
class Block:
    """A table under its headings, or the formulas and statements between two tables."""

    headings: list[Line] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    is_table: bool = True
    repeats_headings: bool = False

    def locate(self, columns: Columns) -> None:
        """Find each reading within its line. A table that is turned has some in its headings."""
        lines = [*([] if self.repeats_headings else self.headings), *self.lines]
        for line in () if self.is_table else lines:
            line.text = line.text.replace("\t", " ")
        found = find_pieces([(line.text, line.readings) for line in lines], columns)
        placed = {cell_of(row) for pieces in found for piece in pieces for row in piece.readings}
        for line, pieces in zip(lines, found, strict=True):
            line.pieces = pieces
            line.unplaced = [row for row in line.readings if cell_of(row) not in placed]

    def gather(self, models: set[str]) -> None:
        """Where a converter gave each cell a line of its own, put the rows together again."""
        if not self.is_table:
            return
        if len(self.headings) > _MOST_HEADINGS:
            self.headings = [_joined(self.headings)]
        single = [line for line in self.lines if len(line.cells) == 1 and line.line]
        if len(single) < 0.8 * len(self.lines) or not single[1:]:
            return
        cells = [_cell(line, models) for line in self.lines]
        rows = [self.lines[row.start : row.stop] for row in rows_of(cells)]
        self.lines = [_joined(row) if row[1:] else row[0] for row in rows]


class Source:
    """One edition."""

    def __init__(
        self,
        shown: list[Row],
        readings: list[Row],
        findings: list[Row],
        formulas: list[Row],
        columns: Columns,
    ) -> None:
        self._at: dict[Place, list[Line]] = defaultdict(list)
        for row in shown:
            line = Line(*_place(row), row["text"] or "", row["role"], row["heading_line"])
            self._at[_place(row)].append(line)
        for place in {*map(_place, (*readings, *findings, *formulas))} - {*self._at, (None, None)}:
            self._at[place].append(Line(*place))
        places = sorted(self._at, key=lambda place: (place[0] or 0, place[1] or 0))
        self._name_anchors()
        by_id = {row["id"]: row for row in findings}
        for row in findings:
            if found := self._own_line(row):
                found.findings.append(row)
            if found := self.line_of(row):
                found.flags[row["id"]] = row
        for row, line in self._lines_of(readings):
            line.readings.append(row)
            if row["finding"] in by_id:
                line.flags[row["finding"]] = by_id[row["finding"]]
        self.blocks = _blocks(line for place in places for line in self._at[place])
        models = {row["key"] for row in readings}
        for block in self.blocks:
            block.locate(columns)
            block.gather(models)
        lines = [line for own in self._at.values() for line in own]
        self._anchors: dict[CellId, str] = {
            cell_of(row): line.anchor for line in lines for row in line.readings
        } | {
            cell_of(row): line.anchor_of(piece)
            for line in lines
            for piece in line.pieces
            for row in piece.readings
        }

    def anchor_of(self, row: Row) -> str | None:
        """Where a link leads: to the value for a reading, and otherwise to the line."""
        if "repair" in row and (anchor := self._anchors.get(cell_of(row))):
            return anchor
        return line.anchor if (line := self.line_of(row)) else None

    def line_of(self, row: Row) -> Line | None:
        """Of a reading, a finding or a formula."""
        return self._own_line(row) or next(iter(self._at.get(_place(row), ())), None)

    def _own_line(self, row: Row) -> Line | None:
        """The rows of a PDF page share one place, and only a model number tells them apart."""
        lines = self._at.get(_place(row), [])
        if len(lines) > 1:
            lines = [line for line in lines if line.cell_naming(row.get("key") or "") is not None]
        return lines[0] if lines else None

    def _lines_of(self, readings: list[Row]) -> Iterator[tuple[Row, Line]]:
        by_place: dict[Place, list[Row]] = defaultdict(list)
        for row in readings:
            by_place[_place(row)].append(row)
        for place, own in by_place.items():
            if lines := self._at.get(place):
                yield from _on_page(lines, own) if lines[1:] else ((row, lines[0]) for row in own)

    def _name_anchors(self) -> None:
        # Each sheet of a workbook counts its rows anew, while a text counts on through its pages.
        uses = Counter(number for _, number in self._at)
        for (page, number), lines in self._at.items():
            name = f"L{number}" if number else ""
            if page and (not number or uses[number] > 1):
                name = f"P{page}{name}"
            for index, line in enumerate(lines, 1):
                line.anchor = name if index == 1 else f"{name}-{index}"


def _on_page(lines: list[Line], readings: list[Row]) -> Iterator[tuple[Row, Line]]:
    """The rows of a PDF page share one place, so each reading's is found by what it prints."""
    printed = [Printed(line.text) for line in lines]

    @cache
    def holding(text: str) -> list[int]:
        return [at for at, each in enumerate(printed) if each.places(text)]

    by_model: dict[str, list[Row]] = defaultdict(list)
    for row in readings:
        by_model[row["key"]].append(row)
    # A model's row names it, or on a facing page prints more of its values than any other.
    own_rows: dict[str, int] = {}
    for key, own in by_model.items():
        named = [at for at in holding(key) if lines[at].cell_naming(key) is not None]
        rows = [at for at in named if lines[at].role == "row"] or range(len(lines))
        held = Counter(at for row in own for at in holding(row["text"] or ""))
        taken = set(own_rows.values())
        own_rows[key] = max(rows, key=lambda at: (held[at], at not in taken))
    # A merged cell has its text in one of the rows that it covers.
    origins: dict[tuple[str, str], list[int]] = defaultdict(list)
    for row in readings:
        if not _is_merged(row) and own_rows[row["key"]] in holding(row["text"] or ""):
            origins[row["field"], row["text"]].append(own_rows[row["key"]])
    for row in readings:
        own_row = own_rows[row["key"]]
        found = origins[row["field"], row["text"]] if _is_merged(row) else []
        # It starts above, while the second line of a model's own cell is below.
        side = 1 if _is_merged(row) else -1
        nearest = min(
            found or holding(row["text"] or ""),
            key=lambda at: (side * (at - own_row) > 0, abs(at - own_row)),
            default=own_row,
        )
        yield row, lines[nearest]


def _is_merged(reading: Row) -> bool:
    """Is its text printed in another row?"""
    return "span_" in (reading["repair"] or "")


def _cell(line: Line, models: set[str]) -> Cell:
    own = [row for piece in line.pieces for row in piece.readings] or line.readings
    keys = {row["key"] for row in own if row["text"] and not _is_merged(row)}
    name = "".join(line.text.split())
    is_model = name in models and not own
    return Cell(line.line or 0, frozenset({name} if is_model else keys), is_model)


def _joined(lines: list[Line]) -> Line:
    return replace(
        lines[0],
        text="\t".join(" ".join(line.cells) for line in lines),
        readings=[row for line in lines for row in line.readings],
        findings=[row for line in lines for row in line.findings],
        flags={name: row for line in lines for name, row in line.flags.items()},
        parts=lines,
    )


def _place(row: Row) -> Place:
    return row["page"], row["line"]


def _blocks(lines: Iterable[Line]) -> list[Block]:
    blocks: list[Block] = []
    headings: dict[int | None, list[Line]] = {}
    for line in lines:
        last = blocks[-1] if blocks else None
        if line.role == "heading":
            if not last or last.lines or line.heading_line not in (None, last.headings[0].line):
                blocks.append(last := Block())
                headings[line.line] = last.headings
            last.headings.append(line)
            continue
        if line.role == "row":
            above = headings.get(line.heading_line, [])
            if not last or not last.is_table or (last.headings and last.headings is not above):
                blocks.append(last := Block(above, repeats_headings=True))
        elif not last or (last.is_table and line.role != _GAP):
            blocks.append(last := Block(is_table=False))
        last.lines.append(line)
    return blocks
