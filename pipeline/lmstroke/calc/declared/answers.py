"""Works a declared calculator out for each model, and keeps track of what is in doubt."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from lmstroke.calc.trees import value_of
from lmstroke.curate.folder import Curated, disputed_fields
from lmstroke.declare.calculators import Calculator, Check, Result
from lmstroke.declare.chapter import FIGURES
from lmstroke.read.expression import Tree, symbols

_ROUNDING = 1e-12
_TESTS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
}


class Part(NamedTuple):
    """What the catalog gives a calculator for one model: columns, and figures stated in prose."""

    model: str
    table: str
    values: dict[str, float]  # less those that are missing
    disputed: list[str]


@dataclass(frozen=True)
class Answer:
    part: Part
    values: dict[str, float]  # inputs, the part's values, and the results that could be had
    checks: dict[str, bool | None]  # None for one that cannot be made
    missing: list[str]  # columns and figures that were needed and have no value
    disputed: list[str]  # those that were used, and on which the editions disagree
    undefined: list[str]  # results whose arithmetic has no answer, such as a division by zero

    @property
    def failed(self) -> list[str]:
        """A check that cannot be made is not passed."""
        return [name for name, holds in self.checks.items() if not holds]

    @property
    def verdict(self) -> str:
        if False in self.checks.values():
            return "fails"
        return "unknown" if self.failed or self.missing or self.undefined else "passes"


def parts_of(curated: Curated, calculator: Calculator) -> Iterator[Part]:
    stated = curated.keyed(FIGURES) if calculator.figures else {}
    figures = [(name, stated.get(name, {}), "value") for name in calculator.figures]
    for table in calculator.tables:
        for model, row in curated.keyed(table).items():
            cells = [*((name, row, name) for name in calculator.columns), *figures]
            yield Part(
                model,
                table,
                {name: its[field] for name, its, field in cells if its.get(field) is not None},
                [name for name, its, field in cells if field in disputed_fields(its)],
            )


def ranked(answers: list[Answer]) -> list[Answer]:
    """Those that pass come first, and those that fail last; each in the order of the tables."""
    return sorted(answers, key=lambda answer: ("passes", "unknown", "fails").index(answer.verdict))


def asked(calculator: Calculator, inputs: Mapping[str, float]) -> Calculator:
    """The calculator, less what needs an optional input that was left out."""
    left_out = {each.name for each in calculator.inputs} - inputs.keys()
    results = tuple(each for each in calculator.results if left_out.isdisjoint(each.needs))
    checks = tuple(each for each in calculator.checks if left_out.isdisjoint(each.needs))
    needed = _needs((*results, *checks))
    return replace(
        calculator,
        results=results,
        checks=checks,
        columns=tuple(name for name in calculator.columns if name in needed),
        figures=tuple(name for name in calculator.figures if name in needed),
    )


def idle_inputs(calculator: Calculator, inputs: Mapping[str, float]) -> dict[str, list[str]]:
    """Each given input that has no effect, with the blank ones that it waits for.

    Unless this is said, a required life that cannot be worked out would seem to have been met.
    """
    wanted = asked(calculator, inputs)
    every: list[Result | Check] = [*calculator.results, *calculator.checks]
    used = _needs((*wanted.results, *wanted.checks))
    blank = [each.name for each in calculator.inputs if each.name not in inputs]
    given = [i.name for i in calculator.inputs if i.name in inputs and inputs[i.name] != i.default]
    beside = {name: _needs(each for each in every if name in each.needs) for name in given}
    return {
        name: [other for other in blank if other in beside[name]]
        for name in given
        if name not in used and beside[name]
    }


def _needs(formulas: Iterable[Result | Check]) -> set[str]:
    return {name for formula in formulas for name in formula.needs}


def answer_for(calculator: Calculator, inputs: Mapping[str, float], part: Part) -> Answer:
    """Takes the calculator as it was `asked`."""
    values, undefined = {**inputs, **part.values}, []
    for result in calculator.results:
        if (value := value_or_none(result.tree, values)) is not None:
            values[result.name] = value
        elif all(name in values or name == "pi" for name in symbols(result.tree)):
            undefined.append(result.name)
    cells = (*calculator.columns, *calculator.figures)
    return Answer(
        part,
        values,
        {check.name: _holds(check, values) for check in calculator.checks},
        [name for name in cells if name not in values],
        [name for name in cells if name in part.disputed],
        undefined,
    )


def value_or_none(tree: Tree, values: Mapping[str, float]) -> float | None:
    """Each step must be finite, or 1 / (1 / 0) would be 0 in a browser and an error here."""
    if isinstance(tree, list):
        operands = [value_or_none(operand, values) for operand in tree[1:]]
        if None in operands:
            return None
        tree = [tree[0], *operands]
    try:
        value = float(value_of(tree, values))
    except (KeyError, ArithmeticError, ValueError):
        return None
    return value if math.isfinite(value) else None


def _holds(check: Check, values: Mapping[str, float]) -> bool | None:
    sides = [side for tree in check.sides if (side := value_or_none(tree, values)) is not None]
    if len(sides) < len(check.sides):
        return None
    return all(map(_compare, check.signs, sides, sides[1:]))


def _compare(sign: str, left: float, right: float) -> bool:
    """Sides that differ only by rounding error, as 0.1 + 0.2 and 0.3 do, are equal."""
    return _TESTS[sign](right if math.isclose(left, right, rel_tol=_ROUNDING) else left, right)
