"""Compares one more document or spreadsheet with the curated data."""

import math
from collections import defaultdict
from pathlib import Path
from typing import Any

from lmstroke.audit.own_tables import OwnTables, own_tables
from lmstroke.audit.spoilt import without_spoilt
from lmstroke.curate.folder import Curated, Row
from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import WHOLE_ROW, CellId
from lmstroke.errors import InputError
from lmstroke.extract.columns.names import Voice
from lmstroke.extract.edition import Source, scope_of
from lmstroke.extract.readings import Fault, Reading, Testimony, Value
from lmstroke.read import read_document
from lmstroke.reconcile.comparison import compare
from lmstroke.reconcile.texts import same_text

_Entry = dict[str, Any]
_UNIT_SLIPS = {"kN": (1e3, "N"), "N": (1e-3, "kN"), "g": (1e-3, "kg"), "µm": (1e-3, "mm")}
_UNIT_SLIPS |= {"kg": (1e3, "g")}


def check_file(path: Path, curated: Curated, encoding: str | None, voice: Voice) -> dict[str, Any]:
    chapter = curated.chapter
    own = own_tables(read_document(path, encoding=encoding, scope=scope_of(chapter)), curated)
    return check(Source(own.rest, chapter, voice, is_list=True), curated, own)


def check(source: Source, curated: Curated, own: OwnTables | None = None) -> dict[str, Any]:
    cells = curated.cells
    expected = {cell: _comparable(curated, row) for cell, row in cells.items()}
    published = {
        cell: {expected[cell]} for cell, row in cells.items() if row["status"] != "missing"
    }
    testimony = without_spoilt(source, published)
    testimony.extend(own.testimony if own else Testimony())
    faults = sorted(testimony.faults, key=lambda f: (f.place.page or 0, f.place.line or 0))
    known = [reading for reading in testimony.readings if reading.cell in cells]
    unclear = _in_unstated_units(curated.chapter, known, expected)
    read = [r for r in known if not r.is_lost and r not in unclear]
    comparable = [r for r in read if cells[r.cell]["status"] != "missing"]
    unknown = _unknown_models(testimony, cells)
    report = {
        "file": source.document.name,
        "compared": len({reading.cell for reading in comparable}),
        "differences": [
            _entry(r, found=r.value, expected=curated.value(cells[r.cell]))
            | {"status": cells[r.cell]["status"]}
            for r in comparable
            if not _agree(r, expected[r.cell])
        ],
        "unreadable": [
            _entry(
                r,
                text=r.text,
                reason=unclear.get(r) or (r.doubt.en if r.doubt else "no value can be read"),
            )
            for r in known
            if r.is_lost or r in unclear
        ],
        "unknown_models": unknown,
        "damage": [
            {"kind": fault.kind, **fault.place._asdict(), "message": fault.message.en}
            for fault in faults
        ],
        "unread": [
            {**fault.place._asdict(), "message": fault.message.en}
            for fault in filter(_leaves_out, faults)
        ],
        "formulas": _formulas(source),
        "not_found": _not_found(curated.chapter, cells, {reading.cell for reading in known}),
        "notes": _notes(source, testimony, len(read) - len(comparable)),
    }
    if not (report["compared"] or (own and own.has_audit)):
        raise InputError(f"{source.document.name}: {_why_nothing(report, source)}")
    return report


def is_all_read(report: dict[str, Any]) -> bool:
    return not (report["unreadable"] or report["unknown_models"] or report["unread"])


def _leaves_out(fault: Fault) -> bool:
    """Is something of the file left out: a table, a row, or a value that fits no column?"""
    is_row = all(cell.field == WHOLE_ROW for cell in fault.cells) and fault.severity != "info"
    return fault.kind == "unread_table" or is_row or fault.message.key == "damage.no_right_row"


def _comparable(curated: Curated, row: Row) -> Value:
    value = curated.value(row)
    return row["value"] if value is None or isinstance(value, bool | str) else float(value)


def _agree(reading: Reading, expected: Value) -> bool:
    found = reading.value
    if isinstance(found, float) and isinstance(expected, float):
        return math.isclose(found, expected, rel_tol=1e-9, abs_tol=reading.rounding)
    return found == expected or same_text(found, expected)


def _entry(reading: Reading, **more: object) -> _Entry:
    return {**reading.cell._asdict(), **more, **reading.place._asdict()}


def _in_unstated_units(
    chapter: Chapter, readings: list[Reading], expected: dict[CellId, Value]
) -> dict[Reading, str]:
    """A column that names no unit and is a thousand times off throughout is in another unit."""
    columns: dict[tuple[str, str], list[Reading]] = defaultdict(list)
    for reading in readings:
        if not reading.has_unit and reading.value and expected[reading.cell]:
            columns[reading.cell.table, reading.cell.field].append(reading)
    unclear: dict[Reading, str] = {}
    for (table, field), column in columns.items():
        unit = chapter.tables[table].by_name[field].unit
        if unit in _UNIT_SLIPS:
            factor, other = _UNIT_SLIPS[unit]
            ratios = [float(r.value or 0) / float(expected[r.cell] or 1) / factor for r in column]
            if all(0.5 < ratio < 2 for ratio in ratios):
                reason = f"its header gives no unit, and it looks like {other} rather than {unit}"
                unclear |= dict.fromkeys(column, reason)
    return unclear


def _unknown_models(testimony: Testimony, cells: dict[CellId, Row]) -> list[_Entry]:
    keys = {cell[:2] for cell in cells}
    named = [(r.cell.key, r.place) for r in testimony.readings if r.cell[:2] not in keys]
    first = dict(reversed([*named, *testimony.unknown]))
    entries = [{"model": model, **place._asdict()} for model, place in first.items()]
    return sorted(entries, key=lambda entry: (entry["page"] or 0, entry["line"] or 0))


def _formulas(source: Source) -> list[_Entry]:
    compared = (
        (formula, compare(formula, source.chapter.formulas)) for formula in source.formulas.printed
    )
    return [
        {"formula": formula.name, "verdict": comparison.verdict}
        | {"ratio": str(comparison.whole) if comparison.whole and comparison.whole.exact else None}
        | formula.source.place._asdict()
        for formula, comparison in compared
    ]


def _not_found(chapter: Chapter, cells: dict[CellId, Row], seen: set[CellId]) -> list[_Entry]:
    """By table: the printed cells that the file does not mention."""
    entries = []
    for name, table in chapter.tables.items():
        printed = [
            cell
            for cell, row in cells.items()
            if cell.table == name and row["value"] and not table.by_name[cell.field].is_derived
        ]
        if absent := [cell for cell in printed if cell not in seen]:
            entries.append(
                {"table": name, "cells": len(absent), "of": len(printed)}
                | {"keys": list(dict.fromkeys(cell.key for cell in absent))}
                | {"fields": list(dict.fromkeys(cell.field for cell in absent))}
            )
    return entries


def _notes(source: Source, testimony: Testimony, without_ours: int) -> list[str]:
    notes = [*source.document.notes, *testimony.notes]
    is_prose = source.document.format != "sheet"
    if is_prose and source.chapter.formulas and not source.formulas.printed:
        notes.append("its formulas were not read: only LaTeX formulas are")
    if without_ours:
        notes.append(f"{without_ours} of its values are missing from the curated data")
    return list(dict.fromkeys(notes))


def _why_nothing(report: dict[str, Any], source: Source) -> str:
    causes = [
        *(
            f"{e['key']} {e['field']} {e['text']!r}: {e['reason']}"
            for e in report["unreadable"][:3]
        ),
        *(f"unknown model {entry['model']!r}" for entry in report["unknown_models"][:3]),
        *(entry["message"].rstrip(".") for entry in report["damage"][:2]),
        *(note for note in report["notes"][:4] if "LaTeX" not in note),
    ]
    if not (causes and source.tables_named):
        lack = "" if source.tables_named else ", as no row has one of their model numbers"
        causes.insert(0, f"it holds none of the {source.chapter.title.en} tables{lack}")
    return "nothing could be compared: " + "; ".join(causes)
