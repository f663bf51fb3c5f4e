"""The rows of a grid. A cell stays in its column, unless its whole line has visibly shifted."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from lmstroke.declare.tables import UNDECLARED, PrintedColumn
from lmstroke.declare.units import is_length
from lmstroke.extract.cells.numbers import number_or_none
from lmstroke.extract.cells.split import is_tolerance
from lmstroke.extract.columns.printed import WIDEST_SPAN, PrintedColumns
from lmstroke.extract.grids.grid import Cell, Gap, Row
from lmstroke.extract.grids.pieces import (
    count,
    cut,
    is_dash,
    is_figure,
    is_limit,
    is_spaced_thousands,
)
from lmstroke.extract.rows.placements import DAMAGE, Placements, Slot, agreed, place, with_pairs
from lmstroke.extract.rows.row import Knowledge, PrintedRow
from lmstroke.extract.rows.stacks import Found, deal
from lmstroke.locales import text


def fill_rows(rows: list[PrintedRow], knowledge: Knowledge) -> None:
    columns = knowledge.page.half.columns
    assert columns
    knowledge.page.columns = {column: tie.located_by for column, tie in columns.ties.items()}
    filler = _Filler(columns, rows, knowledge)
    found = [(row, filler.found_in(row)) for row in rows]
    deal(found, knowledge)
    _fill_groups(rows, columns, knowledge)


class _Filler:
    def __init__(
        self, columns: PrintedColumns, rows: list[PrintedRow], knowledge: Knowledge
    ) -> None:
        self.columns, self.knowledge, self.half = columns, knowledge, knowledge.page.half
        # A tolerance in its size's cell is taken out of it later.
        ties = sorted(columns.ties.items(), key=lambda pair: pair[0].kind != "tolerance")
        self.at = {col: column for column, tie in ties for col in tie.cols}
        slipped = {cell.col for cell, _ in self.half.slipped}
        headed = {col for col, each in columns.headings.items() if each.cells} - slipped
        after_sizes = {col for col in columns.tolerances if col - 1 in columns.values}
        self.used = {*self.at, *columns.values, *after_sizes, *(headed & {*self.half.grid.by_col})}
        self.used -= {*columns.models} - {*self.at}
        texts = (cell.text for cell in self.half.grid.cells if " " in cell.text)
        # Where a space parts no other two numbers, it is a thousands mark.
        self.has_pairs = any(is_figure(t) and not is_spaced_thousands(t) for t in texts)
        stacked = (line for row in rows if len(row.lines) > 1 for line in row.lines)
        self.patterns = {self._pattern(line) for line in stacked if not self._misfits(line)}

    def _pattern(self, line: Row) -> tuple[int, ...]:
        return tuple(cell.col for cell in line if cell.col not in self.columns.tolerances)

    def _misfits(self, line: Row) -> list[Cell]:
        return [cell for cell in line if self._is_misfit(cell)]

    def _is_misfit(self, cell: Cell) -> bool:
        """Is it a figure where there is no column, or one of another column's type?"""
        column = self.at.get(cell.col)
        if column and column.kind == "number":
            return (
                cell.col not in self.columns.tolerances
                and " " in cell.text
                and is_tolerance(cell.text)
                and not column.is_stacked
            )
        if is_dash(cell.text) or not is_figure(cell.text) or (column and column.kind == "text"):
            return False
        if not column:
            return cell.col not in self.used
        size = number_or_none(cell.text.split()[0], self.knowledge.page.mark)
        is_plain = size is not None and size >= 1 and not is_limit(cell.text.split()[0])
        return is_plain and (column.kind == "tolerance" or len(cell.text.split()) == 1)

    def found_in(self, row: PrintedRow) -> Found:
        lines = [self._by_order(row, line) or self._by_column(row, line) for line in row.lines]
        found: Found = defaultdict(list, lines[0])
        for line in lines[1:]:
            for column, cells in line.items():
                found[column] += (
                    cell for cell in cells if cell not in found[column] or len(cells) > 1
                )
        for cell in row.between:
            found[self.at[cell.col]].append(cell)
        return found

    def _by_column(self, row: PrintedRow, line: Row) -> Found:
        found: Found = defaultdict(list)
        for cell in line:
            if cell.col_span == 1 and cell.col in self.at:
                found[self.at[cell.col]].append(cell)
                continue
            covered = list(
                dict.fromkeys(self.at[col] for col in cell.cols[:WIDEST_SPAN] if col in self.at)
            )
            sizes = [column for column in covered if column.kind != "tolerance"] or covered
            for column in sizes:
                # Only a file that records merged cells shows that one value is meant for each.
                if len(sizes) > 1 and not self.half.grid.has_true_spans:
                    row.unsure[column] = text("unclear.across")
                found[column].append(cell)
        return found

    def _by_order(self, row: PrintedRow, line: Row) -> Found | None:
        """None for a line that is believed."""
        if not line:
            return None
        number, misfits = max(cell.row for cell in line), self._misfits(line)
        is_short = number in self.half.grid.short_rows
        names = [m.name for m in row.members if m.name.place == line[-1].place]
        displaced = [n for n in names if n.row == number and n.col not in self.columns.models]
        is_displaced = bool(displaced)
        if not (misfits or is_short or is_displaced):
            return None
        if displaced and not is_short and (found := self._slid_back(row, line, displaced[0])):
            return found
        tried = [(slots, self._place(slots, line, is_short)) for slots in self._slots(row)]
        least = min(placements.cost for _, placements in tried)
        is_outside = any(cell.col not in self.at for cell in misfits)
        if least >= DAMAGE and not (is_short or is_displaced or is_outside):
            return None
        options: dict[PrintedColumn, set[tuple[Cell, ...]]] = {c: set() for c in self.columns.ties}
        for slots, placements in (pair for pair in tried if pair[1].cost == least):
            own = dict(zip((slot.column for slot in slots), placements.options, strict=True))
            for column in options:
                options[column] |= own.get(column, {()})
            row.strays += (cell for _, cell in placements.strays if cell not in row.strays)
        row.is_by_order, row.is_damaged = True, row.is_damaged or least >= DAMAGE
        found = {}
        for column, each in options.items():
            if (cells := agreed(each)) is None:
                row.unsure[column] = text("unclear.placement")
            else:
                found[column] = list(cells)
                if not is_short:
                    row.moved |= {c for c in cells if c.col not in self.columns.ties[column].cols}
        return found

    def _slid_back(self, row: PrintedRow, line: Row, name: Cell) -> Found | None:
        """The model number shows how far a line has slid, and the table's edge may have cut it."""
        steps = {name.col - col for col in self.columns.models}
        back = [cell._replace(col=cell.col - min(steps)) for cell in line]
        if len(steps) > 1 or self._misfits(back) or line[-1].col < max(self.used):
            return None
        row.is_by_order, row.moved = True, row.moved | {*line}
        row.is_damaged = row.is_damaged or back[-1].col < max(self.columns.values, default=0)
        printed = dict(zip(back, line, strict=True))
        found = self._by_column(row, back)
        return {column: [printed[cell] for cell in cells] for column, cells in found.items()}

    def _slots(self, row: PrintedRow) -> list[list[Slot]]:
        """A line of a stack fills the columns that some sound line of a stack does."""
        is_stack, tolerances = len(row.lines) > 1, self.columns.tolerances
        sized = {col for col, column in self.at.items() if column.kind != "tolerance"}
        every = tuple(sorted(self.used - (tolerances - sized)))
        patterns = sorted(self.patterns) if is_stack and self.patterns else [every]
        return [[s for col in cols for s in self._slots_at(col, row)] for cols in patterns]

    def _slots_at(self, col: int, row: PrintedRow) -> Iterator[Slot]:
        column, is_stack = self.at.get(col, UNDECLARED), len(row.lines) > 1
        if column.kind != "tolerance":
            is_rare = not (is_stack or column.table or col in self.columns.values)
            models = (None,) if is_stack else row.models(column.table)
            yield Slot(column, 0, models, is_optional=is_rare)
            own = (c for c in self.columns.ties if c.kind == "tolerance")
            yield from (Slot(each) for each in own if self._follows(each, column, col))

    def _follows(self, tolerance: PrintedColumn, size: PrintedColumn, col: int) -> bool:
        first = self.columns.ties[tolerance].cols[0]
        before = [c for c, column in self.at.items() if c <= first and column.kind != "tolerance"]
        return bool(size.table) and max(before, default=-1) == col

    def _place(self, slots: list[Slot], line: Row, is_short: bool) -> Placements:
        pieces: Row = []
        is_stacked, chapter = any(len(slot.models) > 1 for slot in slots), self.knowledge.chapter
        for cell in line:
            own = cut(cell.text.replace("\n", "  "), cell.place, cell.row, chapter, Gap.TAB)
            is_one = is_spaced_thousands(cell.text) and not is_stacked
            if (is_one and not self.has_pairs) or (not is_short and (is_one or count(own, "word"))):
                own = [cell._replace(kind="number" if is_figure(cell.text) else "code")]
            pieces += (p._replace(col=cell.col, area=cell.area, cause=cell.cause) for p in own)
        is_declared = any(slot.column.kind == "tolerance" for slot in slots)
        pieces = with_pairs(pieces, is_declared or bool(self.columns.tolerances))
        # At worst every value is lost and every piece a stray, so there is always a placement.
        worst = sum(len(slot.models) for slot in slots) + len(pieces)
        placements = place(slots, pieces, self.knowledge, worst)
        assert placements
        return placements


def _fill_groups(rows: list[PrintedRow], columns: PrintedColumns, knowledge: Knowledge) -> None:
    """A size at the head of its group, in the first column of sizes, is a merged cell."""
    page = knowledge.page
    first = min((*columns.values, *(tie.cols[0] for tie in columns.ties.values())), default=None)
    column = next(
        (c for c, tie in columns.ties.items() if tie.cols[0] == first and c.kind == "number"), None
    )
    if not column or not is_length(column.columns[0].unit) or not rows or column.is_merged:
        return
    cells = [row.cells.get(column, [None])[0] for row in rows]
    blank = [row for row, cell in zip(rows, cells, strict=True) if not cell]
    sizes = [number_or_none(cell.text.lstrip("Øø⌀φ"), page.mark) for cell in cells if cell]
    # After the model numbers, one empty cell is as likely a lost value as a group of two.
    is_first = first == min(page.half.grid.by_col)
    is_centred = any(not row.members and len(row.lines[0]) < 3 for row in page.unnamed)
    if not (cells[0] and len(blank) > (not is_first) and sizes.count(None) < 2) or is_centred:
        return
    if all(a < b for a, b in pairwise(filter(None, sizes))) and not any(
        r.is_by_order or column in r.unsure for r in blank
    ):
        heads = {cell.row: cell for cell in page.half.grid.by_col.get(first or 0, [])}
        for row in blank:
            number = min(cell.row for line in row.lines for cell in line) if any(row.lines) else -1
            # The group's first row may be of a model that is not ours.
            if above := [cell for at, cell in heads.items() if at < number]:
                row.cells[column] = [above[-1]]
