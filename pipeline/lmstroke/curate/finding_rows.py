"""Gives each finding its id and severity, and links the readings to it."""

import hashlib
from collections import Counter, defaultdict

from lmstroke.curate.folder import Row
from lmstroke.declare.tables import WHOLE_ROW
from lmstroke.declare.trail import KINDS, SEPARATOR, SEVERITIES, translated
from lmstroke.extract.readings import Reading
from lmstroke.reconcile.dissent import EACH_ALONE
from lmstroke.reconcile.evidence import Finding, Outcomes


def identify(findings: list[Finding]) -> dict[str, Finding]:
    """An id rests on what was found, never on a line number or on our wording."""
    identified = {}
    seen: Counter[str] = Counter()
    for finding in sorted(findings, key=_position):
        facts = _facts(finding, finding.fault.facts)
        seen[facts] += 1
        identified[_id(facts, seen[facts])] = finding
    return identified


def _facts(finding: Finding, found: str) -> str:
    edition, fault = finding
    return repr((fault.kind, edition, tuple(fault.cells[0]) if fault.cells else (), found))


def _id(facts: str, count: int = 1) -> str:
    return f"F-{hashlib.sha256(f'{facts}{count}'.encode()).hexdigest()[:10]}"


def _accepted_by_line(findings: dict[str, Finding], accepted: dict[str, str]) -> dict[str, str]:
    """A stored decision may name all the conflicts of a line by one id, as release 0.1 did."""
    lines: dict[object, dict[str, Finding]] = defaultdict(dict)
    for name, finding in findings.items():
        if finding.fault.kind in EACH_ALONE:
            lines[finding.edition, finding.fault.kind, finding.fault.place][name] = finding
    reasons: dict[str, str] = {}
    for own in lines.values():
        found = {fact for finding in own.values() for fact in finding.fault.facts.split(SEPARATOR)}
        for finding in own.values():
            if reason := accepted.get(_id(_facts(finding, SEPARATOR.join(sorted(found))))):
                reasons |= dict.fromkeys(own, reason)
    return reasons


def _position(finding: Finding) -> tuple[str, int, int, str]:
    place = finding.fault.place
    return finding.edition or "", place.page or 0, place.line or 0, finding.fault.message.en


def finding_rows(
    findings: dict[str, Finding], outcomes: Outcomes, accepted: dict[str, str]
) -> list[Row]:
    """What matters most comes first."""
    doubtful = {cell for cell, outcome in outcomes.items() if outcome.is_in_doubt}
    doubtful |= {c._replace(field=WHOLE_ROW) for c in doubtful if outcomes[c].status == "missing"}
    accepted = _accepted_by_line(findings, accepted) | accepted
    rows = []
    for name, (edition, fault) in findings.items():
        table, key, field = fault.cells[0] if fault.cells else ("", "", "")
        rows.append(
            {
                "id": name,
                "kind": fault.kind,
                "severity": fault.severity if doubtful.isdisjoint(fault.cells) else "error",
                "origin": fault.origin,
                "edition": edition,
                **fault.place._asdict(),
                "table": table or None,
                "key": key or None,
                "field": field if field not in ("", WHOLE_ROW) else None,
                **translated("message", fault.message),
                "accepted": accepted.get(name),
            }
        )
    severities, kinds = list(SEVERITIES), list(KINDS)
    return sorted(
        rows, key=lambda row: (severities.index(row["severity"]), kinds.index(row["kind"]))
    )


class Links:
    """The finding that says most about a reading."""

    def __init__(self, findings: dict[str, Finding]) -> None:
        kinds = list(KINDS)
        self._ids: dict[tuple[object, ...], str] = {}
        for name, (edition, fault) in sorted(
            findings.items(), key=lambda f: kinds.index(f[1].fault.kind)
        ):
            for cell in fault.cells:
                line = fault.place if cell.field == WHOLE_ROW else None
                self._ids.setdefault((edition, cell, line), name)
                # A revised column is one finding for all the editions.
                if fault.kind == "revision_change" and fault.facts.startswith("column"):
                    self._ids.setdefault((None, cell, None), name)

    def of(self, edition: str, reading: Reading) -> str | None:
        cell, find = reading.cell, self._ids.get
        of_row = edition, (cell.table, cell.key, WHOLE_ROW), reading.place
        return find((edition, cell, None)) or find(of_row) or find((None, cell, None))
