"""Findings that have one cause, ranked by how far they would mislead a designer."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lmstroke.curate.folder import Curated, Row, cell_of
from lmstroke.declare.tables import CellId
from lmstroke.declare.trail import KINDS, SEVERITIES

# What findings of one kind share when they have one cause. Damage runs along a column or through
# a table, while each misprint is a fault of its own.
_CAUSES = {
    "formula_defect": (),
    "lost_sign": (),
    "phantom_row": (),
    "ocr_layer": ("edition",),
    "table_shift": ("table",),
    "unread_table": ("table",),
    "lost_value": ("table", "field"),
    "span_mismatch": ("table", "field"),
    "revision_change": ("table", "field"),
    "symbol_variant": ("table", "field"),
}
_ONE_CELL = ("table", "key", "field")
# Our own judgement: a fault that cannot be measured ranks like a value wrong by this factor.
# The other kinds leave a gap that a reader can see, and come last.
_AS_IF = {
    "formula_defect": 10,
    "formula_variant": 2,
    "rule_violation": 2,
    "table_shift": 1.25,
    "value_conflict": 1.25,
    "span_mismatch": 1.25,
    "revision_change": 1.1,
    "statement_variant": 1.1,
}
_WRONG_SIGN = 2


class Error(NamedTuple):
    """What an edition gives, and what we publish. A formula's results are relative to 1."""

    cell: CellId
    printed: float
    published: float

    @property
    def ratio(self) -> float | None:
        return self.printed / self.published if self.printed * self.published > 0 else None

    @property
    def direction(self) -> str:
        return "above" if self.printed > self.published else "below"

    @property
    def factor(self) -> float:
        return max(self.ratio, 1 / self.ratio) if self.ratio else _WRONG_SIGN

    @property
    def size(self) -> tuple[float, float]:
        return self.factor, abs(self.printed - self.published)


@dataclass(frozen=True)
class Group:
    findings: list[Row]
    errors: dict[str, Error]  # the greatest of each finding that can be measured, by its id
    revised: tuple[CellId, ...] = ()  # all the cells of the revised columns among the findings

    @property
    def first(self) -> Row:
        return self.findings[0]

    @property
    def worst(self) -> Error | None:
        return max(self.errors.values(), key=lambda error: error.size, default=None)

    def shared(self, name: str) -> str | None:
        """The table, key or field, if all of the findings name the same."""
        values = {row[name] for row in self.findings}
        return values.pop() if len(values) == 1 else None


def grouped(
    findings: list[Row], errors: dict[str, Error], reach: Mapping[str, list[CellId]] | None = None
) -> list[Group]:
    """Doubts about what we publish come first, then the greatest errors, and information last."""
    causes: dict[object, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in findings:
        causes[_cause(row, errors.get(row["id"]))][row["message"]].append(row)
    members = ([row for alike in cause.values() for row in alike] for cause in causes.values())
    groups = (
        Group(
            rows,
            {row["id"]: errors[row["id"]] for row in rows if row["id"] in errors},
            tuple(cell for row in rows for cell in (reach or {}).get(row["id"], ())),
        )
        for rows in members
    )
    return sorted(groups, key=_rank)


def _cause(row: Row, error: Error | None) -> tuple[object, ...]:
    shared = _CAUSES.get(row["kind"], _ONE_CELL)
    detail = None
    if row["kind"] == "formula_defect" and error:
        detail = f"{error.printed:.4g}"
    elif row["table"] == "formulas":
        detail = row["message"].partition(": ")[2]  # without the formula's name
    elif row["kind"] == "table_shift" and not row["key"]:
        shared, detail = (), "headings"
    elif row["field"] == "value":  # Each stated figure is a quantity of its own.
        shared = _ONE_CELL
    return row["kind"], row["severity"], *(row[name] for name in shared), detail


def _rank(group: Group) -> tuple[int, float, int]:
    kind = group.first["kind"]
    factor = group.worst.factor if group.worst else _AS_IF.get(kind, 1)
    return list(SEVERITIES).index(group.first["severity"]), -factor, list(KINDS).index(kind)


def reach(curated: Curated) -> dict[str, list[CellId]]:
    """The cells of each revised column, whose finding is filed under the first of them alone."""
    cells: dict[str, dict[CellId, None]] = defaultdict(dict)
    findings = curated.keyed("findings")
    for row in curated.rows("readings"):
        is_revision = findings.get(row["finding"], {}).get("kind") == "revision_change"
        if is_revision and curated.cells.get(cell_of(row), {}).get("basis") == "revised_column":
            cells[row["finding"]][cell_of(row)] = None
    return {name: list(own) for name, own in cells.items()}


def measure(curated: Curated) -> dict[str, Error]:
    """The greatest error that each finding stands for, where it has a size."""
    findings = curated.keyed("findings")
    published = {cell_of(row): row["value"] for row in curated.rows("cells")}
    readings, concerned = defaultdict(list), defaultdict(list)
    for row in curated.rows("readings"):
        readings[cell_of(row)].append(row)
        concerned[row["finding"]].append(cell_of(row))
    errors = _formula_errors(curated)
    for name, finding in findings.items():
        found = [
            error
            for cell in (cell_of(finding), *concerned[name])
            for reading in readings[cell]
            if (error := _value_error(finding, reading, published.get(cell)))
        ]
        if found:
            errors[name] = max(found, key=lambda error: error.size)
    return errors


def _value_error(finding: Row, reading: Row, ours: str | None) -> Error | None:
    kind = finding["kind"]
    # A revision or a broken rule is about the difference, whichever edition it is filed under.
    if reading["finding"] != finding["id"] and kind not in ("revision_change", "rule_violation"):
        return None
    try:
        printed, published = float(reading["value"]), float(ours or "")
    except (TypeError, ValueError):
        return None
    printed = abs(printed) if kind == "lost_sign" else printed
    is_yes_or_no = kind == "statement_variant" and {printed, published} == {0, 1}
    if printed == published or is_yes_or_no or not math.isfinite(printed - published):
        return None
    return Error(cell_of(reading), printed, published)


def _formula_errors(curated: Curated) -> dict[str, Error]:
    rows = [
        r for r in curated.rows("findings") if r["kind"] in ("formula_defect", "formula_variant")
    ]
    # `formulas` has one printing from each edition. Another with the same message is as wrong.
    ratios: dict[str, float] = {}
    for form in curated.rows("formulas"):
        if form["verdict"] != "differs" or not form["ratio"]:
            continue
        place = form["formula"], form["edition"], form["page"], form["line"]
        about = [r for r in rows if (r["key"], r["edition"], r["page"], r["line"]) == place]
        ratio, messages = form["ratio"], {row["kind"]: row["message"] for row in reversed(about)}
        if len(messages) > 1:  # The defect is a slip of units; the variant is what remains.
            slip = ratios[messages.pop("formula_defect")] = 1000.0 ** round(
                math.log(abs(ratio), 1000)
            )
            ratio /= slip
        ratios |= dict.fromkeys(messages.values(), ratio)
    return {
        row["id"]: Error(cell_of(row), ratios[row["message"]], 1)
        for row in rows
        if not math.isclose(ratios.get(row["message"], 1), 1)
    }
