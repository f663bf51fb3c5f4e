"""Where each value of a row came from."""

from difflib import get_close_matches
from typing import Any

from lmstroke.audit.lookup import find_key, source_keys
from lmstroke.curate.folder import Curated, Row, cell_of
from lmstroke.declare.trail import describe_basis
from lmstroke.errors import InputError

_READING = ("edition", "page", "line", "text", "repair", "finding")


def explain(curated: Curated, name: str, field: str | None) -> dict[str, Any]:
    key = find_key(curated, name)
    if key in curated.chapter.formulas:
        forms = [row for row in curated.rows("formulas") if row["formula"] == key]
        findings = [row for row in curated.rows("findings") if row["key"] == key]
        return {"key": key, "cells": [], "forms": forms, "findings": findings}
    cells = [row for row in curated.rows("cells") if row["key"] == key]
    if field is not None:
        cells = _chosen(curated, cells, field)
    explained = [_explained(curated, cell) for cell in cells]
    every = [each for cell in explained for each in (cell, *cell["parts"])]
    ids = {reading["finding"] for cell in every for reading in cell["readings"]}
    fields = {(cell["key"], cell["field"]) for cell in every} | {(key, field)}
    findings = [
        row
        for row in curated.rows("findings")
        if row["id"] in ids or (row["key"], row["field"]) in fields
    ]
    return {"key": key, "cells": explained, "forms": [], "findings": findings}


def _chosen(curated: Curated, cells: list[Row], field: str) -> list[Row]:
    """By a column's name, or by its symbol."""
    chosen = [
        cell for cell in cells if field and field in (cell["field"], curated.column(cell).symbol)
    ]
    if not chosen:
        names = [cell["field"] for cell in cells]
        close = ", ".join(get_close_matches(field, names))
        advice = f"did you mean {close}?" if close else f"choose from {', '.join(names)}"
        raise InputError(f"{cells[0]['key']} has no field {field!r}; {advice}")
    return chosen


def _explained(curated: Curated, row: Row) -> dict[str, Any]:
    cell, column = cell_of(row), curated.column(row)
    sources = (
        source_keys(curated, cell.key) if cell.field != curated.tables[cell.table].size else []
    )
    return {
        **row,
        "value": curated.value(row),
        "unit": column.unit or None,
        "evidence": describe_basis(row["basis"], curated.chapter.rule_titles).en,
        "readings": [
            {name: reading[name] for name in _READING}
            | {"value": curated.value(reading), "located_by": reading.get("located_by")}
            for reading in curated.rows("readings")
            if cell_of(reading) == cell
        ],
        "parts": [
            _explained(curated, part)
            for part in (curated.rows("cells") if sources else ())
            if part["key"] in sources and part["field"] == cell.field
        ],
    }
