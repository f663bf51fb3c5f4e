"""What `lmstroke calculate` prints for people."""

from collections.abc import Iterator, Mapping, Sequence

from lmstroke.calc.declared.answers import Answer, value_or_none
from lmstroke.calc.declared.wording import quantities
from lmstroke.calc.numerals import plain, significant
from lmstroke.calc.trees import written
from lmstroke.cli.common import print_columns, print_wrapped, printable
from lmstroke.declare.calculators import Calculator, Check, Input, Quantity, Result
from lmstroke.declare.chapter import Chapter
from lmstroke.locales import text
from lmstroke.read.expression import Tree

_Names = Mapping[str, Quantity]
_CHECKED = {True: "passes", False: "FAILS", None: "CANNOT BE CHECKED"}


def print_calculator(calculator: Calculator) -> None:
    print(printable(f"{calculator.name}: {calculator.label.en}"))
    print_columns(((i.name, i.label.en, i.unit, _if_blank(i)) for i in calculator.inputs), "  ")


def _if_blank(declared: Input) -> str:
    if declared.default is not None:
        return f"default {plain(declared.default)}"
    return "required" if declared.is_required else "optional"


def print_models(
    chapter: Chapter, calculator: Calculator, inputs: Mapping[str, float], answers: Sequence[Answer]
) -> None:
    passing = sum(answer.verdict == "passes" for answer in answers)
    count = text("declared.passing", count=passing, total=len(answers)).en
    print(printable(calculator.label.en + (f": {count}" if calculator.checks else "")))
    print_wrapped(", ".join(f"{name}={plain(value)}" for name, value in inputs.items()))
    print()
    results = calculator.results
    rows = [("model", "table", *(result.name for result in results), "")]
    for answer in answers:
        names = quantities(chapter, calculator, answer.part.table)
        remarks = (*_verdict(calculator, answer), *_doubts(answer, names))
        figures = (_figure(result, answer) for result in results)
        rows.append((answer.part.model, answer.part.table, *figures, " ".join(remarks)))
    print_columns(rows)
    _print_source(calculator)


def print_sheet(chapter: Chapter, calculator: Calculator, answer: Answer) -> None:
    names, values = quantities(chapter, calculator, answer.part.table), answer.values
    results = calculator.results
    print(printable(f"{answer.part.model} (table {answer.part.table}): {calculator.label.en}"))
    print_columns(((r.label.en, _figure(r, answer, r.unit)) for r in results), "  ")
    print("\nGiven")
    print_columns(_given(calculator, answer, names), "  ")
    if results:
        print("\nWorking")
    for result in results:
        sides = (_spelled(result.name, names), *_both_ways(result.tree, names, values))
        value = f"{plain(values[result.name])} {result.unit}" if result.name in values else "—"
        print(printable(f"  {result.label.en}"))
        print(printable(f"    {' = '.join((*sides, value))}").rstrip())
    if calculator.checks:
        print("\nChecks")
    for check in calculator.checks:
        print(printable(f"  {check.label.en}: {_CHECKED[answer.checks[check.name]]}"))
        print(printable(f"    {_compared(check, names, values)}"))
    _print_source(calculator)
    # Last, where the eye lands in a terminal.
    if warnings := [
        *(_verdict(calculator, answer) if answer.failed else ()),
        *_doubts(answer, names),
    ]:
        print("\n" + "\n".join(printable(f"WARNING: {warning}") for warning in warnings))


def _figure(result: Result, answer: Answer, unit: str = "") -> str:
    if result.name not in answer.values:
        return "—"
    doubt = "?" if set(result.needs) & set(answer.disputed) else ""
    return f"{significant(answer.values[result.name])}{doubt} {unit}".rstrip()


def _verdict(calculator: Calculator, answer: Answer) -> Iterator[str]:
    if answer.checks and answer.verdict == "passes":
        yield text("declared.passes").en
    for check in calculator.checks:
        if check.name in answer.failed:
            key = "declared.unchecked" if answer.checks[check.name] is None else "declared.fails"
            yield text(key, check=check.label).en


def _doubts(answer: Answer, names: _Names) -> Iterator[str]:
    doubts = {"missing": answer.missing, "disputed": answer.disputed, "undefined": answer.undefined}
    for kind, affected in doubts.items():
        yield from (text(f"declared.{kind}", of=names[name].label).en for name in affected)


def _given(calculator: Calculator, answer: Answer, names: _Names) -> Iterator[tuple[str, ...]]:
    inputs = [each.name for each in calculator.inputs]
    for name in (*inputs, *calculator.columns, *calculator.figures):
        origin = "" if name in inputs else "disputed" if name in answer.disputed else "catalog"
        quantity, spelled = names[name], _spelled(name, names)
        if name in answer.values:
            value = f"{plain(answer.values[name])} {quantity.unit}"
            yield quantity.label.en, spelled, value, origin
        elif name in answer.missing:
            yield quantity.label.en, spelled, "—", "missing"


def _spelled(name: str, names: _Names) -> str:
    return "π" if name == "pi" else names[name].symbol or name


def _both_ways(tree: Tree, names: _Names, values: Mapping[str, float]) -> list[str]:
    """In symbols, and with the numbers put in."""

    def operand(name: str) -> str:
        if name not in values:
            return _spelled(name, names)
        number = plain(values[name])
        # A number that carries a sign or a power of ten is one operand.
        return f"({number})" if "-" in number or "×" in number else number

    in_symbols = written(tree, lambda name: _spelled(name, names))
    return [
        *dict.fromkeys(
            (in_symbols, written(tree, operand) if isinstance(tree, list) else in_symbols)
        )
    ]


def _compared(check: Check, names: _Names, values: Mapping[str, float]) -> str:
    def chained(sides: Sequence[str]) -> str:
        return sides[0] + "".join(
            f" {s} {side}" for s, side in zip(check.signs, sides[1:], strict=True)
        )

    numbers = (value_or_none(side, values) for side in check.sides)
    in_symbols = chained([_both_ways(side, names, values)[0] for side in check.sides])
    return f"{in_symbols}:  {chained(['—' if n is None else plain(n) for n in numbers])}"


def _print_source(calculator: Calculator) -> None:
    print("\nSource")
    print_wrapped((calculator.source or text("declared.no_source")).en, "  ")
