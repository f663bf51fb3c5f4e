"""`lmstroke calculate`: a calculator that the chapter declares, for one model or for all."""

import argparse
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence

from lmstroke.audit.lookup import match_key
from lmstroke.calc.declared.answers import (
    Answer,
    Part,
    answer_for,
    asked,
    idle_inputs,
    parts_of,
    ranked,
)
from lmstroke.calc.declared.inputs import is_weight, read_inputs
from lmstroke.calc.notices import FieldError
from lmstroke.calc.numerals import plain
from lmstroke.chapter import open_curated
from lmstroke.cli.calculate_report import print_calculator, print_models, print_sheet
from lmstroke.cli.common import add_curated, add_json, print_json, printable
from lmstroke.curate.folder import Curated
from lmstroke.declare.calculators import Calculator
from lmstroke.errors import InputError
from lmstroke.locales import Text, text

_FLAGS = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "An input may carry another unit, such as load_n=0.8kN or 'load_n=112 lbf'."
    parser.set_defaults(words=[])
    # argparse fills a positional from one unbroken run of words, and each flag may break the run.
    about = "a calculator and its inputs; with none, the calculators are listed"
    for hint in (about, *[argparse.SUPPRESS] * _FLAGS):
        run_of_words = parser.add_argument(
            "words", nargs="+", action="extend", metavar="NAME INPUT=VALUE", help=hint
        )
        run_of_words.required = False
    parser.add_argument("--model", help="show the working for this model (default: list them all)")
    add_curated(parser)
    add_json(parser)
    parser.usage = "%(prog)s [NAME [INPUT=VALUE ...]] [--model MODEL] [--curated DIR] [--json]"


def run(arguments: argparse.Namespace) -> int:
    curated = open_curated(arguments.curated)
    if not (calculators := curated.chapter.calculators):
        raise InputError(
            f"{curated.path}: its chapter, {curated.chapter.name}, declares no [[calculator]]"
        )
    if not arguments.words and not arguments.json and arguments.model is None:
        for each in calculators.values():
            print_calculator(each)
        return 0
    name, *words = arguments.words or [""]
    if name not in calculators:
        known = ", ".join(calculators)
        problem = f"there is no calculator {name[:60]!r}" if name else "name a calculator"
        raise InputError(f"{problem}; choose from {known}")
    calculator = calculators[name]
    typed = _typed(calculator, words)
    inputs = _inputs(calculator, typed)
    parts = _chosen_parts(curated, calculator, arguments.model)
    wanted = asked(calculator, inputs)
    answers = ranked([answer_for(wanted, inputs, part) for part in parts])
    if arguments.json:
        print_json([_entry(calculator, answer) for answer in answers])
    elif arguments.model is None:
        print_models(curated.chapter, wanted, inputs, answers)
    else:
        for answer in answers:
            print_sheet(curated.chapter, wanted, answer)
    for warning in _about_inputs(calculator, typed, inputs):
        print(f"WARNING: {warning.en}", file=sys.stderr if arguments.json else sys.stdout)
    return 0


def _typed(calculator: Calculator, words: Iterable[str]) -> dict[str, str]:
    known, typed = [each.name for each in calculator.inputs], {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or name not in known:
            expected = f"INPUT=VALUE, with one of {', '.join(known)}" if known else "no input"
            raise InputError(f"{word[:60]!r}: expected {expected}")
        if name in typed:
            raise InputError(f"{name}: The input is given twice.")
        # An unset shell variable must not quietly become the default.
        if not value.strip():
            raise InputError(f"{name}: The value is empty.")
        typed[name] = value
    return typed


def _about_inputs(
    calculator: Calculator, typed: Mapping[str, str], inputs: Mapping[str, float]
) -> Iterator[Text]:
    for idle, blank in idle_inputs(calculator, inputs).items():
        yield text("declared.idle", of=idle, blank=", ".join(blank))
    for each in calculator.inputs:
        if is_weight(each, typed.get(each.name, "")):
            value = f"{plain(inputs[each.name])} {each.unit}"
            yield text("declared.weight", of=each.name, value=value)


def _inputs(calculator: Calculator, typed: Mapping[str, str]) -> dict[str, float]:
    try:
        return read_inputs(calculator, typed)
    except FieldError as error:
        hint = f" Add {error.field}=VALUE." if error.code == "required" else ""
        raise InputError(printable(f"{error}{hint}")) from error


def _chosen_parts(curated: Curated, calculator: Calculator, typed: str | None) -> Sequence[Part]:
    """Two tables may list one model number, and then both are answered."""
    parts, chapter = list(parts_of(curated, calculator)), curated.chapter
    if typed is None:
        return parts
    tables = {
        model: table.name for table in chapter.products for model in curated.keyed(table.name)
    }
    model = match_key(chapter, typed, tables, "model")
    if chosen := [part for part in parts if part.model == model]:
        return chosen
    raise InputError(
        printable(f"{model} is in the table {tables[model]}, but the calculator {calculator.name} ")
        + f"is for {', '.join(calculator.tables)}"
    )


def _entry(calculator: Calculator, answer: Answer) -> dict[str, object]:
    return {
        "model": answer.part.model,
        "table": answer.part.table,
        **{result.name: answer.values.get(result.name) for result in calculator.results},
        "failed": answer.failed,
        "unchecked": [name for name, holds in answer.checks.items() if holds is None],
        "missing": answer.missing,
        "disputed": answer.disputed,
        "undefined": answer.undefined,
    }
