"""Findings for readings that differ from what is published, and for broken rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.naming import about, meanings
from lmstroke.declare.tables import CellId
from lmstroke.declare.trail import SEPARATOR, describe_basis
from lmstroke.extract.readings import Fault, Reading, Value
from lmstroke.locales import Text, join, text
from lmstroke.read.document import Place
from lmstroke.reconcile.checks import Check
from lmstroke.reconcile.evidence import Evidence, Finding, Outcomes, Witness, origin_of
from lmstroke.reconcile.revisions import BY_REVISION

_MOST_LISTED = 3
# Two of these in one line have nothing to do with each other, as two signs of damage may have.
EACH_ALONE = ("value_conflict", "revision_change")


class Dissent:
    def __init__(self, chapter: Chapter, said: Evidence, outcomes: Outcomes) -> None:
        self.chapter, self.said, self.outcomes = chapter, said, outcomes

    def findings(self, broken: list[Check]) -> Iterator[Finding]:
        """One for each misprint, for each kind of damage to a line, and for a revised column."""
        lines: dict[tuple[Witness, str, Place, object], list[Reading]] = defaultdict(list)
        columns: dict[str, dict[Witness, list[Reading]]] = defaultdict(lambda: defaultdict(list))
        contested = {cell.field for cell, o in self.outcomes.items() if o.status != "agreed"}
        right_marks = {
            (witness, reading.place, cell.field, reading.value)
            for cell, own in self.said.items()
            if cell.field in contested
            for witness, reading in own.only(self.outcomes[cell].value)
            if reading.span
        }
        for cell, own in self.said.items():
            value, status, basis = self.outcomes[cell]
            # In a dispute no side is known to be right, so each gets a finding.
            is_open = status == "disputed" and not {"narrow_majority", "rule_violated"} & {*basis}
            for witness, reading in own if own.values - {value} else ():
                if reading.value != value and basis == ("revised_column",):
                    columns[cell.field][witness].append(reading)
                elif reading.value != value or (is_open and len(own.values) > 1):
                    is_right = (witness, reading.place, cell.field, reading.value) in right_marks
                    kind = self._kind(reading, is_right)
                    printed = self._printed_value(reading) if kind in EACH_ALONE else None
                    lines[witness, kind, reading.place, printed].append(reading)
        for (witness, kind, *_), group in lines.items():
            yield Finding(witness.id, self._fault(kind, group))
        for older in columns.values():
            yield self._column(older)
        yield from self._violations(broken)

    def _printed_value(self, reading: Reading) -> object:
        """The same for the models that share a value, and for the two limits of a tolerance."""
        table, _, field = reading.cell
        printed = self.chapter.tables[table].printed
        column = next((p.field for p in printed if any(c.name == field for c in p.columns)), field)
        return column, reading.text

    def _kind(self, reading: Reading, is_right_elsewhere: bool) -> str:
        value, _, basis = self.outcomes[reading.cell]
        if meanings(self.chapter, reading.cell):
            return "statement_variant"
        if BY_REVISION.intersection(basis):
            return "revision_change"
        if is_right_elsewhere or (reading.span and value in reading.span.neighbours):
            return "span_mismatch"
        is_opposite = isinstance(reading.value, float) and -reading.value == value != 0
        return "lost_sign" if is_opposite else "value_conflict"

    def _fault(self, kind: str, group: list[Reading]) -> Fault:
        first = group[0]
        cells = tuple(dict.fromkeys(reading.cell for reading in group))
        spans = [reading.span for reading in group if reading.span]
        # A merged cell that runs on too far shows at the first row that it should not cover.
        runs_on = kind == "span_mismatch" and spans and not any(span.is_on_text for span in spans)
        message = about(
            self.chapter,
            f"reconcile.{kind}",
            cells,
            what=_listed(self._difference(reading) for reading in group),
            found=self._shown(first.cell, first.value),
            published=self._shown(first.cell, self.outcomes[first.cell].value),
            basis=self._described(code for cell in cells for code in self.outcomes[cell].basis),
        )
        is_damage = kind in ("span_mismatch", "lost_sign")
        origin = "conversion" if is_damage else self._origin(first)
        facts = SEPARATOR.join(sorted({f"{r.cell.field}={r.value}" for r in group}))
        return Fault(kind, spans[0].row if runs_on else first.place, message, cells, facts, origin)

    def _column(self, older: dict[Witness, list[Reading]]) -> Finding:
        witness = max(older, key=lambda w: (len(older[w]), w.revision, w.id))
        first = older[witness][0]
        before = {r.cell: r.value for own in (older[witness], *older.values()) for r in own}
        change, count = text("reconcile.change"), len(before)
        what = _listed(
            change.fill(model=c.key, old=_number(old), new=_number(self.outcomes[c].value))
            for c, old in before.items()
        )
        tables = len({cell.table for cell in before})
        wording = "reconcile.revised_in_tables" if tables > 1 else "reconcile.revised_column"
        message = about(self.chapter, wording, before, count=count, tables=tables, what=what)
        facts = "column " + " ".join(sorted(f"{c.key}={self.outcomes[c].value}" for c in before))
        fault = Fault("revision_change", first.place, message, tuple(before), facts, "catalog")
        return Finding(witness.id, fault)

    def _violations(self, broken: list[Check]) -> Iterator[Finding]:
        """At each line that prints a value which breaks a rule."""
        lines: dict[tuple[Witness, Place], list[tuple[str, Reading]]] = defaultdict(list)
        for check in broken:
            for cell in check.cells:
                for witness, reading in self.said[cell].only(self.outcomes[cell].value):
                    lines[witness, reading.place].append((check.rule.name, reading))
        for (witness, place), group in lines.items():
            cells = tuple(dict.fromkeys(reading.cell for _, reading in group))
            codes = list(dict.fromkeys(code for code, _ in group))
            found = ", ".join(dict.fromkeys(_number(reading.value) for _, reading in group))
            rivals = [self._shown(r.cell, v) for _, r in group for v in self._rivals(r.cell)]
            wording = "reconcile.contested_violation" if rivals else "reconcile.violation"
            rule, others = self._described(codes), _listed(rivals)
            message = about(self.chapter, wording, cells, found=found, rule=rule, others=others)
            facts, origin = f"{SEPARATOR.join(codes)}={found}", self._origin(group[0][1])
            yield Finding(witness.id, Fault("rule_violation", place, message, cells, facts, origin))

    def _difference(self, reading: Reading) -> Text:
        cell, value = reading.cell, self.outcomes[reading.cell].value
        other = self._rivals(cell)[0] if reading.value == value else value
        wording = "reconcile.rival" if reading.value == value else "reconcile.difference"
        found, published = self._shown(cell, reading.value), self._shown(cell, other)
        return about(self.chapter, wording, [cell], found=found, published=published)

    def _rivals(self, cell: CellId) -> list[Value]:
        return sorted(self.said[cell].values - {self.outcomes[cell].value}, key=repr)

    def _shown(self, cell: CellId, value: Value) -> Text | str:
        if both := meanings(self.chapter, cell):
            return both[bool(value)]
        return text("reconcile.no_value") if value is None else _number(value)

    def _described(self, codes: Iterable[str]) -> Text:
        parts = [describe_basis(code, self.chapter.rule_titles) for code in dict.fromkeys(codes)]
        return join(text("punctuation.semicolon"), parts)

    def _origin(self, reading: Reading) -> str:
        return origin_of(self.said[reading.cell].only(reading.value).witnesses)


def _number(value: Value) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _listed(parts: Iterable[Text | str]) -> Text:
    listed = list({part if isinstance(part, str) else part.en: part for part in parts}.values())
    if (more := len(listed) - _MOST_LISTED) > 0:
        listed[_MOST_LISTED:] = [text("reconcile.and_more", count=more)]
    return join(text("punctuation.semicolon"), listed)
