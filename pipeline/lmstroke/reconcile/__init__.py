"""Readings and a chapter to cells and findings. Knows evidence, not bearings."""

from collections import defaultdict
from collections.abc import Callable, Mapping

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.tables import CellId
from lmstroke.extract.readings import Reading, Testimony
from lmstroke.reconcile.cells import settle
from lmstroke.reconcile.checks import checks_for
from lmstroke.reconcile.coverage import coverage_findings, empty_table_findings, unread_findings
from lmstroke.reconcile.dissent import Dissent
from lmstroke.reconcile.evidence import MISSING, Finding, Outcome, Outcomes, Witness
from lmstroke.reconcile.standing import evidence_of, ocr_findings, with_standing

Readings = dict[CellId, dict[str, Reading]]  # by edition


def reconcile(
    chapter: Chapter,
    testimonies: Mapping[Witness, Testimony],
    decide: Callable[[Readings], Outcomes] = lambda _: {},
) -> tuple[Outcomes, Readings, list[Finding]]:
    """Every printed cell in the catalog's order, what each edition says of it, and the findings."""
    heard: dict[CellId, list[tuple[Witness, Reading]]] = defaultdict(list)
    for witness, testimony in testimonies.items():
        for reading in testimony.readings:
            heard[reading.cell].append((witness, reading))
    said = evidence_of(heard)
    findings, withheld = coverage_findings(chapter, testimonies, said)
    rows = {cell[:2] for cell in said} - withheld
    readings: Readings = {
        CellId(name, key, column.name): {}
        for name, table in chapter.tables.items()
        for key in chapter.in_order(name, [key for own, key in rows if own == name])
        for column in table.fields
        if not column.is_derived
    }
    said = {cell: said[cell] for cell in readings if cell in said}
    for cell, own in said.items():
        # Where an edition prints a value twice, the first that can be read stands for it.
        first = {witness.id: reading for witness, reading in reversed(own + own.every)}
        readings[cell] = {witness.id: first[witness.id] for witness, _ in own.every}
    checks, blank = checks_for(chapter, readings, said)
    settled, broken = settle(said, checks, decide(readings))
    settled = {
        cell: with_standing(outcome, said[cell]) if cell in said else outcome
        for cell, outcome in settled.items()
    }
    empty = dict.fromkeys(blank, Outcome(None, "not_given", ("not_printed",)))
    outcomes = {cell: settled.get(cell) or empty.get(cell, MISSING) for cell in readings}
    findings += [Finding(w.id, fault) for w, each in testimonies.items() for fault in each.faults]
    findings += Dissent(chapter, said, outcomes).findings(broken)
    findings += (*ocr_findings(testimonies, outcomes), *empty_table_findings(chapter, outcomes))
    return outcomes, readings, [*findings, *unread_findings(chapter, outcomes, findings)]
