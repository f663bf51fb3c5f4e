"""The damage that shows in the rows and readings of one edition."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.naming import about
from lmstroke.declare.tables import WHOLE_ROW, CellId
from lmstroke.extract.columns.terms import looks_like_symbol, symbol_key
from lmstroke.extract.grids.grid import printed
from lmstroke.extract.readings import Fault, Reading
from lmstroke.extract.rows.row import Page, PrintedRow
from lmstroke.extract.values import RowReadings, is_misaligned, is_moved
from lmstroke.locales import join, text
from lmstroke.read.document import Place

_SYMBOL = re.compile(r"([A-Za-z]) ?([0-9A-Za-z]?)(?: ?\(.{1,4}\))?")


def whole_rows(rows: list[PrintedRow]) -> tuple[CellId, ...]:
    models = (member.model for row in rows for member in row.members)
    return tuple(CellId(model.table, model.key, WHOLE_ROW) for model in models if model)


def phantom(place: Place, words: str, is_repeat: bool) -> Fault:
    message = text("damage.repeated" if is_repeat else "damage.surplus", text=words)
    return Fault("phantom_row", place, message, (), words)


def page_faults(chapter: Chapter, page: Page, readings: RowReadings) -> Iterator[Fault]:
    every = [reading for own in readings.values() for reading in own]
    for row in page.repeats:
        names = [member.name for member in row.members]
        yield phantom(row.place, printed([*names, *row.lines[0]]), is_repeat=True)
    shifted: dict[Place, list[CellId]] = defaultdict(list)
    for row in readings:
        yield from _row_faults(chapter, page, row)
        for column, cells in row.cells.items() if row.moved else ():
            for member in row.of(column.table):
                cell = cells[member.level if len(cells) > 1 else 0]
                if cell and member.model and is_moved(row, cell):
                    shifted[cell.place] += (
                        CellId(column.table, member.model.key, c.name) for c in column.columns
                    )
    for moved in shifted.values():
        moved.sort(key=lambda cell: _rank(chapter, page, cell))
    yield from _shift_faults(
        chapter, [r for r in every if r.is_lost and (r.text or not r.doubt)], shifted
    )
    yield from _heading_faults(chapter, page)
    yield from repair_faults(chapter, every)


def _rank(chapter: Chapter, page: Page, cell: CellId) -> tuple[int, ...]:
    ties = page.half.columns.ties if page.half.columns else {}
    return next(
        (tie.cols[-1], c.kind == "tolerance")
        for c, tie in ties.items()
        if c.table == cell.table and any(e.name == cell.field for e in c.columns)
    )


def _row_faults(chapter: Chapter, page: Page, row: PrintedRow) -> Iterator[Fault]:
    """Values that fit no column, and model numbers that are misprinted or in the wrong line."""
    if row.strays and (keys := whole_rows([row])):
        stray = printed(row.strays)
        message = about(chapter, "damage.stray", keys, text=stray)
        yield Fault("table_shift", row.strays[0].place, message, keys, stray)
    places = {cell.place for line in row.lines for cell in line} | {row.place}
    for name, table, model, level, repairs in row.members:
        if not model or (
            name.place not in places and page.half.grid.place != row.place and not repairs
        ):
            continue
        named = CellId(table, model.key, WHOLE_ROW)
        if repairs:
            message = about(chapter, "damage.letter_o", (named,), text=name.text)
            yield Fault("lost_value", name.place, message, (named,), name.text, severity="info")
        cells = tuple(
            named._replace(field=column.field)
            for column, own in row.cells.items()
            if column.table == table
            and level < len(own) > 1
            and is_misaligned(row, own[level], name, column)
        )
        if cells:
            yield Fault(
                "table_shift", name.place, about(chapter, "damage.misaligned", cells), cells
            )


def _shift_faults(
    chapter: Chapter, lost: list[Reading], shifted: dict[Place, list[CellId]]
) -> Iterator[Fault]:
    """One fault a line. A shift takes in the values that it cut off."""
    blank = _by_place([reading for reading in lost if not reading.text])
    yield from loss_faults(chapter, [reading for reading in lost if reading.text])
    for place, cells in shifted.items():
        gone = [reading.cell for reading in blank.pop(place, [])]
        own = [cell for cell in gone if cell.key in {c.key for c in cells}] or gone
        message = about(chapter, "damage.cut_off" if gone else "damage.shifted", own or cells)
        yield Fault("table_shift", place, message, (*cells, *gone), str(len(gone)))
    yield from loss_faults(chapter, [reading for group in blank.values() for reading in group])


def loss_faults(chapter: Chapter, readings: list[Reading]) -> Iterator[Fault]:
    for place, group in _by_place([reading for reading in readings if reading.is_lost]).items():
        cells = tuple(reading.cell for reading in group)
        words = " ".join(dict.fromkeys(" ".join(r.text.split()) for r in group if r.text))
        reason = next((r.doubt for r in group if r.doubt), text("unclear.number"))
        message = about(
            chapter, "damage.garbled" if words else "damage.lost", cells, text=words, reason=reason
        )
        yield Fault("lost_value", place, message, cells, f"{words} {len(cells)}")


def repair_faults(chapter: Chapter, readings: list[Reading]) -> Iterator[Fault]:
    repaired = [reading for reading in readings if reading.repairs]
    for repair, kind, wording, severity in (
        ("sign_restored", "lost_sign", "damage.lost_sign", "warning"),
        ("letter_o", "lost_value", "damage.letter_o", "info"),
    ):
        own = [
            r for r in repaired if repair in r.repairs and (repair != "letter_o" or "O" in r.text)
        ]
        for place, group in _by_place(own).items():
            cells = tuple(reading.cell for reading in group)
            message = about(chapter, wording, cells, text=group[0].text)
            yield Fault(kind, place, message, cells, repair, severity=severity)


def _heading_faults(chapter: Chapter, page: Page) -> Iterator[Fault]:
    """Headings that have slipped off their columns, or that have another symbol than ours."""
    half = page.half
    ties = half.columns.ties if half.columns else {}
    if half.slipped:
        slipped = sorted(half.slipped, key=lambda pair: ties[pair[1]].cols)
        cells = tuple(dict.fromkeys(CellId(c.table, "", c.field) for _, c in slipped))
        # Its first model tells two tables with the same headings apart.
        first = whole_rows([row for row in page.rows if row])[:1]
        facts = " ".join((printed([cell for cell, _ in slipped]), *(cell.key for cell in first)))
        message = about(chapter, "damage.slipped", cells[:1])
        yield Fault("table_shift", half.slipped[0][0].place, message, cells, facts)
    by_col = {
        tie.cols[0]: c
        for c, tie in ties.items()
        if c.kind == "number" and tie.located_by == "others"
    }
    ours = {symbol_key(column.columns[0].symbol) for column in ties}
    for cell in (cell for row in half.grid.heading for cell in row if cell.col in by_col):
        column, match = by_col[cell.col], _SYMBOL.fullmatch(printed([cell]))
        symbol = column.columns[0].symbol
        own = match[1] + match[2] if match else ""
        if symbol and looks_like_symbol(own) and symbol_key(own) not in ours:
            cells = (CellId(column.table, "", column.field),)
            message = about(chapter, "damage.column_symbol", cells, text=own, symbol=symbol)
            yield Fault("symbol_variant", cell.place, message, cells, own, "unknown", "info")


def one_a_line(faults: list[Fault]) -> list[Fault]:
    """Damage of one kind to one line is one fault, which says all that is wrong there."""
    merged: dict[object, Fault] = {}
    for fault in dict.fromkeys(faults):
        # A PDF has no lines, so its rows are told apart by their models.
        row = fault.place.line or (fault.cells[0].key if fault.cells else fault.facts)
        key = fault.kind, fault.severity, fault.place, row
        if first := merged.get(key):
            both = dict.fromkeys((first.message, fault.message))
            message = join(text("punctuation.between_sentences"), both)
            fault = replace(
                first,
                message=message,
                cells=first.cells + fault.cells,
                facts=first.facts + fault.facts,
            )
        merged[key] = fault
    return list(merged.values())


def _by_place(readings: list[Reading]) -> dict[Place, list[Reading]]:
    """The model in whose row a merged cell's text stands comes first, and so names the fault."""
    groups: dict[Place, list[Reading]] = defaultdict(list)
    for reading in sorted(readings, key=lambda r: bool(r.span and not r.span.is_on_text)):
        groups[reading.place].append(reading)
    return groups
