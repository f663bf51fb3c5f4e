"""`decisions.toml`: where an auditor settles a cell or accepts a finding."""

import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from lmstroke.curate.csv_text import as_text, typed
from lmstroke.curate.manifest import Filled
from lmstroke.declare import toml_file
from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import CellId
from lmstroke.declare.trail import DECISION
from lmstroke.errors import InputError
from lmstroke.extract.readings import Reading, Value
from lmstroke.reconcile.evidence import Outcome, Outcomes

DECISIONS = "decisions.toml"
_EXPECTED = {
    "string": "text in quotes",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
}


class _Cell(BaseModel, strict=True):
    table: Filled
    key: Filled
    field: Filled
    value: Any
    reason: Filled
    # Required too, but its message gives the line to paste.
    readings: dict[str, Any] | None = None


class _Finding(BaseModel, strict=True):
    id: Filled
    reason: Filled


class _Entries(BaseModel, strict=True, extra="forbid"):
    cell: list[_Cell] = []
    finding: list[_Finding] = []


def readings_line(values: Mapping[str, str]) -> str:
    """The line that ties a decision to what the editions said when it was made."""
    pairs = ", ".join(
        f"{json.dumps(k, ensure_ascii=False)} = {json.dumps(v)}" for k, v in values.items()
    )
    return f"readings = {{ {pairs} }}"


class Decisions:
    def __init__(self, raw: Path, chapter: Chapter) -> None:
        self.path, self._chapter = raw / DECISIONS, chapter
        self._entries = toml_file.load(self.path, _Entries) if self.path.exists() else _Entries()

    def outcomes(self, readings: Mapping[CellId, Mapping[str, Reading]]) -> Outcomes:
        """`readings` has every cell that can be decided, with each edition's reading of it."""
        decided: Outcomes = {}
        for entry in self._entries.cell:
            cell = CellId(entry.table, entry.key, entry.field)
            where = f"{self.path}: cell {' '.join(cell)}"
            if cell not in readings:
                raise InputError(f"{where}: matches no printed cell; correct or remove the entry")
            if cell in decided:
                raise InputError(f"{where}: is decided twice")
            now = {name: as_text(r.value) for name, r in readings[cell].items() if not r.is_lost}
            if entry.readings is None:
                raise InputError(
                    f"{where}: `readings` is required; today it is {readings_line(now)}"
                )
            if {name: as_text(value) for name, value in entry.readings.items()} != now:
                raise InputError(
                    f"{where}: its readings have changed; review the decision, "
                    f"then write {readings_line(now)}"
                )
            basis = DECISION + " ".join(entry.reason.split())
            kind = self._chapter.tables[cell.table].by_name[cell.field].type
            decided[cell] = Outcome(_value(kind, entry.value, where), "decided", (basis,))
        return decided

    @property
    def accepted(self) -> dict[str, str]:
        """The reason for each accepted finding."""
        return {entry.id: " ".join(entry.reason.split()) for entry in self._entries.finding}

    def stale(self, ids: Collection[str]) -> list[str]:
        """A later release may no longer make a finding, so this stops nothing."""
        return [
            f"{self.path}: finding {name}: matches no finding, so it is gone "
            "or its readings have changed; review or remove the entry"
            for name in self.accepted
            if name not in ids
        ]


def _value(kind: str, value: object, where: str) -> Value:
    """As a reading would have it: a float or text."""
    if value == "":
        return None
    if isinstance(value, str) == (kind == "string"):
        with suppress(ValueError):
            held = typed(kind, value)
            return as_text(held) if kind in ("string", "boolean") else float(held)
    raise InputError(f'{where}: `value` must be {_EXPECTED[kind]}, or "" for none')
