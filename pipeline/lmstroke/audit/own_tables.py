"""Recognises, by their column names, the tables that we write ourselves."""

from collections.abc import Iterator
from typing import NamedTuple

from lmstroke.curate.csv_text import as_text, typed, unescape
from lmstroke.curate.folder import Curated
from lmstroke.declare.tables import CellId, Table
from lmstroke.extract.cells.numbers import number_or_none
from lmstroke.extract.readings import LOST, Reading, Testimony, Value
from lmstroke.locales import Text, text
from lmstroke.read.document import Document, Grid, Line, Place

# The last sheet of the workbook that the site offers.
DICTIONARY = ("table", "column", "type", "unit", "symbol", "description")


class OwnTables(NamedTuple):
    testimony: Testimony
    has_audit: bool  # tables that tell of the values, and have none to compare
    rest: Document


class _Entry(NamedTuple):
    cell: CellId
    place: Place
    text: str
    cause: Text | None


def own_tables(document: Document, curated: Curated) -> OwnTables:
    """They need no working out, so they are read as they are."""
    testimony, audit, rest = Testimony(), [], []
    for grid in document.grids if document.format == "sheet" else ():
        header = {c.text: c.col for c in grid.cells if c.row == grid.cells[0].row}
        table = next((t for t in curated.tables.values() if _is_header_of(t, {*header})), None)
        if tuple(header) == DICTIONARY:
            audit.append("dictionary")
        elif table and not table.is_reconciled and table.name != "cells":
            audit.append(table.name)
        elif table and (own := _testimony(grid, header, table, curated)):
            testimony.extend(own)
        else:
            rest.append(grid)
    if audit:
        testimony.notes.append(f"it has the audit's {', '.join(audit)}, with no values to compare")
    if document.format == "sheet" and len(rest) < len(document.grids):
        document = Document.of_sheets(document.name, rest, document.notes)
    return OwnTables(testimony, bool(audit), document)


def _is_header_of(table: Table, names: set[str]) -> bool:
    """An older folder lacks the columns that the audit's tables have gained since."""
    own = {*table.by_name}
    if table.is_reconciled or table.name == "cells":
        return names == own
    return {*table.key} <= names <= own and 2 * len(names) > len(own)


def _testimony(
    grid: Grid, header: dict[str, int], table: Table, curated: Curated
) -> Testimony | None:
    """None for a table of products that somebody has rewritten; that is read like any list."""
    testimony = Testimony()
    for entry in _entries(grid, header, table):
        if entry.cell in curated.cells:
            testimony.readings.append(_reading(entry, curated))
        else:
            name = entry.cell.key if table.is_reconciled else " ".join(entry.cell)
            testimony.unknown.append(Line(name, entry.place))
    is_rewritten = testimony.unknown or any(r.repairs for r in testimony.readings)
    is_rewritten = is_rewritten or grid.has_true_spans
    return None if table.models and is_rewritten else testimony


def _entries(grid: Grid, header: dict[str, int], table: Table) -> Iterator[_Entry]:
    for number, (row, place) in enumerate(zip(grid.rows(), grid.places, strict=True)):
        by_col = {cell.col: unescape(cell.text) for cell in row}
        texts = {name: by_col.get(col, "") for name, col in header.items()}
        if table.is_reconciled:
            key = texts[table.key[0]]
            cells = {c.name: CellId(table.name, key, c.name) for c in table.fields}
        else:
            cells = {"value": CellId(*(texts[name] for name in table.key))}
        for name, cell in cells.items():
            if texts[name] and number > grid.cells[0].row:
                yield _Entry(cell, place, texts[name], grid.causes.get((number, header[name])))


def _reading(entry: _Entry, curated: Curated) -> Reading:
    cell, place, printed, cause = entry
    kind = curated.column(curated.cells[cell]).type
    value: Value
    repairs: tuple[str, ...] = ()
    try:
        own = typed(kind, printed)
        value = as_text(own) if isinstance(own, bool | str) else float(own)
    except ValueError:
        # A spreadsheet may have saved it with a decimal comma.
        value, repairs = number_or_none(printed, ",") if kind == "number" else None, ("converted",)
    if cause or value is None:
        return Reading(cell, place, printed, None, LOST, doubt=cause or text("unclear.number"))
    return Reading(cell, place, printed, value, repairs)
