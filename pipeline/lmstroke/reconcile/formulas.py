"""The `formulas` table, and the findings about formulas."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from lmstroke.declare.formulas import Adopted
from lmstroke.declare.tables import CellId
from lmstroke.declare.trail import translated
from lmstroke.extract.prose.formulas import Formulas, PrintedFormula, notation_of
from lmstroke.extract.readings import Fault
from lmstroke.locales import Text, join, text
from lmstroke.read.document import Place
from lmstroke.read.expression import substitute, symbols
from lmstroke.reconcile.algebra import ratio
from lmstroke.reconcile.comparison import Comparison, compare, written_out
from lmstroke.reconcile.evidence import Finding, Witness, origin_of

_Compared = list[tuple[PrintedFormula, Comparison]]
_LONGEST_QUOTE = 80
_GREEK = dict(
    zip(("alpha", "beta", "gamma", "delta", "lambda", "mu", "phi"), "αβγδλμφ", strict=True)
)


def reconcile_formulas(
    adopted: Mapping[str, Adopted], editions: Mapping[Witness, Formulas]
) -> tuple[list[dict[str, Any]], list[Finding]]:
    judge = _Judge(adopted, editions)
    rows = [judge.row(name, witness) for name in adopted for witness in editions]
    findings = [
        Finding(witness.id, fault)
        for witness, own in (judge.compared.items() if adopted else ())
        for fault in (
            *(fault for pair in own for fault in judge.differences(*pair)),
            *judge.absences(own, editions[witness].cues),
            *judge.symbol_faults(own),
            *judge.steps(own),
        )
    ]
    return rows, findings


class _Judge:
    def __init__(self, adopted: Mapping[str, Adopted], editions: Mapping[Witness, Formulas]):
        self.adopted, self.notation = adopted, notation_of(adopted)
        self.compared = {
            w: [(f, compare(f, adopted)) for f in e.printed] for w, e in editions.items()
        }
        self.all = [(w, f.name, c) for w, pairs in self.compared.items() for f, c in pairs]
        self.statuses = {name: self._status(name) for name in adopted}

    def _status(self, name: str) -> str:
        supporters = {w for w, own, c in self.all if own == name and c.is_support}
        against = [(w, c) for w, own, c in self.all if own == name and c.verdict == "differs"]
        standing = {witness for witness, comparison in against if not comparison.is_refuted}
        if not against:
            return ("missing", "single", "agreed")[min(len(supporters), 2)]
        newest = max((witness.revision for witness in supporters), default=0)
        is_superseded = any(witness.revision > newest for witness in standing)
        is_outvoted = len(standing - supporters) >= len(supporters) and bool(standing)
        return "disputed" if is_superseded or is_outvoted else "resolved"

    def _verdict_if_absent(self, name: str, own: _Compared) -> str:
        """An edition that writes the parts of a formula into it needs none of them by itself."""
        if not (names := [formula.name for formula, _ in own if formula.name]):
            return "unreadable"
        whole = self.adopted[name].part_of
        parts = [each.name for each in self.adopted.values() if whole and each.part_of == whole]
        results = {self.notation.trees[part][1] for part in parts}
        forms = [formula.relation for formula, _ in own if whole and formula.name == whole]
        is_written_out = any(not form or results.isdisjoint(symbols(form[2])) for form in forms)
        return "not_printed" if is_written_out and set(parts).isdisjoint(names) else "missing"

    def row(self, name: str, witness: Witness) -> dict[str, Any]:
        own, status = self.compared[witness], self.statuses[name]
        formula, comparison = min(
            (pair for pair in own if pair[0].name == name),
            key=lambda pair: pair[1].verdict == "unreadable",
            default=(None, Comparison(self._verdict_if_absent(name, own))),
        )
        whole, relation = comparison.whole, formula and formula.relation
        reason = _wording("unsupported") if status == "disputed" else self.adopted[name].reason
        return {
            "formula": name,
            "edition": witness.id,
            **(formula.source.place if formula else Place())._asdict(),
            "latex": formula and formula.source.latex,
            "verdict": comparison.verdict,
            "ratio": float(whole.exact) if whole and whole.exact is not None else None,
            "expression": json.dumps(relation) if relation else None,
            "adopted_latex": self.adopted[name].latex,
            "status": status,
            **translated("reason", reason),
        }

    def _fault(self, kind: str, name: str | None, place: Place, wording: Text, *rest: str) -> Fault:
        """`rest` are the fault's facts, origin and severity."""
        message = wording.fill(formula=self.adopted[name].label if name else _wording("unknown"))
        return Fault(kind, place, message, (CellId("formulas", name or "", ""),), *rest)

    def differences(self, formula: PrintedFormula, comparison: Comparison) -> Iterator[Fault]:
        name, place, rest = formula.name, formula.source.place, comparison.rest
        if comparison.verdict == "unreadable":
            quote, problem = formula.source.latex[:_LONGEST_QUOTE], formula.problem
            wording = _wording("unparsed", text=quote, problem=problem or "it has no value")
            yield self._fault("missing_formula", name, place, wording, quote)
        result = formula.relation and self.notation.in_millions.get(formula.relation[1])
        if result and comparison.verdict == "equivalent":
            wording = _wording("in_millions", result=result)
            yield self._fault("formula_variant", name, place, wording, "", "catalog", "info")
        if not (name and rest):
            return
        if comparison.millions:
            # The same slip in the sister formula of another language is as good a proof.
            origin = origin_of({witness for witness, _, c in self.all if c.millions})
            power = "10⁶" if comparison.millions > 0 else "10⁻⁶"
            wording = _wording("millionfold", ratio=power)
            yield self._fault("formula_defect", name, place, wording, power, origin)
        if not rest.is_one:
            parts = [_wording("no_ratio" if rest.exact is None else "constant_ratio")]
            parts += [_wording("fails", case=comparison.failed.title)] if comparison.failed else []
            aside = _wording("aside") if comparison.millions else ""
            parts[0] = parts[0].fill(formula=self.adopted[name].label, ratio=str(rest), aside=aside)
            yield self._fault(
                *("formula_variant", name, place),
                join(text("punctuation.between_sentences"), parts),
                f"{rest.typical:.9g}",
                origin_of({w for w, own, c in self.all if own == name and c.rest == rest}),
                "error" if self.statuses[name] == "disputed" else "warning",
            )

    def absences(self, own: _Compared, cues: Mapping[str, Place]) -> Iterator[Fault]:
        if not (places := {f.name: f.source.place for f, _ in reversed(own) if f.name}):
            yield Fault("missing_formula", Place(), _wording("not_read"), severity="info")
            return
        place = next(reversed(places.values()))
        for name in self.adopted:
            place = places.get(name) or cues.get(name) or place
            if name not in places and self._verdict_if_absent(name, own) == "missing":
                yield self._fault("missing_formula", name, place, _wording("lost"))

    def symbol_faults(self, own: _Compared) -> Iterator[Fault]:
        defined = {f.relation[1]: self.adopted[f.name] for f, _ in own if f.relation and f.name}
        for formula, _ in own:
            for printed, ours in formula.renamed:
                other, shown = defined.get(printed), _GREEK.get(printed, printed)
                if other or printed not in self.notation.alike:
                    ours = _GREEK.get(ours) or f"{ours[0]}_{ours[1:]}".removesuffix("_")
                    wording = _wording("two_meanings" if other else "other_symbol", printed=shown)
                    yield self._fault(
                        *("symbol_variant", formula.name, formula.source.place),
                        wording.fill(ours=ours, other=other and other.label),
                        *(printed, "catalog" if other else "unknown", "info"),
                    )

    def steps(self, own: _Compared) -> Iterator[Fault]:
        """Where two sound formulas describe the same case, and disagree."""
        sound = {f.name: f for f, comparison in reversed(own) if comparison.is_support}
        for name, case in ((f.name, case) for f in self.adopted.values() for case in f.cases):
            one, other = sound.get(name), sound.get(case.meets)
            if one and other and one.relation and other.relation:
                here, there = (
                    written_out(r, self.notation)[2] for r in (one.relation, other.relation)
                )
                step = ratio(substitute(here, {self.notation.spelled(case.zero): 0}), there)
                if step and not step.is_one:
                    wording = _wording("step", zero=case.zero, ratio=str(step), note=case.title)
                    wording = wording.fill(other=self.adopted[case.meets].label)
                    rest = "border", "catalog", "info"
                    yield self._fault("formula_variant", name, one.source.place, wording, *rest)


def _wording(key: str, /, **values: object) -> Text:
    return text(f"reconcile.formula.{key}", **values)
