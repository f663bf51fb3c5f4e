"""How one printed formula stands to the adopted one."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from lmstroke.declare.formulas import Adopted, Case
from lmstroke.extract.prose.formulas import (
    Equation,
    Notation,
    PrintedFormula,
    notation_of,
    rewritten,
)
from lmstroke.read.expression import isolate, substitute, symbols
from lmstroke.reconcile.algebra import Ratio, ratio


class Comparison(NamedTuple):
    verdict: str
    whole: Ratio | None = None
    # The ratio, split into a power of a million, which is a mistake of units, and what is left.
    millions: int = 0
    rest: Ratio | None = None
    failed: Case | None = None

    @property
    def is_support(self) -> bool:
        return self.verdict in ("same", "equivalent")

    @property
    def is_refuted(self) -> bool:
        return bool(self.failed or (self.millions and self.rest and self.rest.is_one))


def compare(formula: PrintedFormula, adopted: Mapping[str, Adopted]) -> Comparison:
    if not (formula.name and formula.relation):
        return Comparison("unreadable")
    notation = notation_of(adopted)
    printed = written_out(formula.relation, notation)
    ours = written_out(notation.trees[formula.name], notation)
    if not (whole := ratio(printed[2], ours[2])):
        return Comparison("unreadable")
    if printed[0] != ours[0]:
        return Comparison("differs", rest=whole._replace(exact=None))
    if whole.is_one:
        is_same = notation.in_millions.keys().isdisjoint(symbols(formula.relation))
        return Comparison("same" if is_same else "equivalent", whole)
    magnitude = math.log10(abs(whole.typical))
    may_slip = not set(notation.in_millions.values()).isdisjoint(symbols(ours[2]))
    millions = round(magnitude / 6) if may_slip and abs(abs(magnitude) - 6) < 1.6 else 0
    failed = None
    for case in (case for case in adopted[formula.name].cases if case.gives):
        at_zero = substitute(printed[2], {notation.spelled(case.zero): 0})
        found = ratio(at_zero, written_out(notation.parse(case.gives), notation)[2])
        failed = failed if found and found.over_power_of_ten(6 * millions).is_one else case
    return Comparison("differs", whole, millions, whole.over_power_of_ten(6 * millions), failed)


def written_out(relation: Equation, notation: Notation) -> Equation:
    """Without the symbols that merely abbreviate others."""
    sign, left, right = rewritten(relation, notation.definitions)
    # A formula for the abbreviation of one symbol becomes a formula for that symbol.
    solved = len(names := symbols(left)) == 1 and isolate([sign, left, right], names[0])
    return solved or [sign, relation[1], right]
