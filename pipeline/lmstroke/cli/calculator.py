"""Flags and output shared by `show`, `life`, `select` and `fit`."""

import argparse
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from lmstroke.calc.fields import FIELDS, read_fields
from lmstroke.calc.formulas import FIGURES, Step
from lmstroke.calc.notices import FieldError, Notice
from lmstroke.calc.numerals import plain
from lmstroke.calc.trees import expanded, written
from lmstroke.calc.working import definition, given_symbols, sources_of, spelling, steps_taken
from lmstroke.cli.common import add_curated, add_json, print_columns, print_wrapped, printable
from lmstroke.errors import InputError
from lmstroke.locales import text

_HINTS = {
    "load": "on one nut, or with --span on the two together",
    "step": "a load and its share of the travel, in place of --load; repeat it",
    "span": "centre to centre",
    "overhang": "from the nearer nut to the load; negative between the nuts",
    "overhang-min": "if the overhang varies over the stroke",
    "min-static-safety": "THK's 2006 catalog (A-9) suggests 1 to 1.5, or 2.5 to 7 with shocks",
    "max-stress": "with --span; the default is for spline shafts, from the 2006 catalog (A-458)",
    "max-deflection": "with --span; at the load",
}
_LISTED_CHOICES = 3


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", nargs="+", metavar="MODEL", help="such as ST20 or 'st 20 uub'")


def add_fields(parser: argparse.ArgumentParser, names: Sequence[str] = ()) -> None:
    if names:
        parser.epilog = "A quantity may carry another unit, such as 0.8kN, 50kg or '1 1/4 in'."
        # Before Python 3.13, argparse takes -200mm for a flag.
        parser._negative_number_matcher = re.compile(r"-\.?\d")
    for name in names:
        parser.add_argument(f"--{name}", dest=name, **_flag(name))
    add_curated(parser)
    add_json(parser)


def _flag(name: str) -> dict[str, Any]:
    field, label = FIELDS[name], text(f"calc.field.{name}").en.lower()
    if name in _HINTS:
        label += f": {_HINTS[name]}"
    if field.default:
        label += f" (default: {field.default})"
    if name == "step":
        return {"help": label, "metavar": "LOAD:SHARE", "action": "append"}
    if len(field.choices) > _LISTED_CHOICES:
        return {"help": f"{label}: {', '.join(field.choices)}", "metavar": "CLASS"}
    # A bare --sealed reads naturally as yes.
    bare = {"nargs": "?", "const": "yes"} if "yes" in field.choices else {}
    return {"help": label, "metavar": "|".join(field.choices) or field.unit or "NUMBER", **bare}


def typed_fields(arguments: argparse.Namespace, names: Sequence[str]) -> dict[str, Any]:
    typed = {name: vars(arguments)[name] for name in names}
    if typed.get("step"):
        typed["step"] = ";".join(typed["step"])
    for name, value in typed.items():
        # An unset shell variable must not quietly become the default.
        if value is not None and not value.strip():
            raise InputError(f"--{name}: The value is empty.")
    return read_fields(names, typed)


@contextmanager
def naming_flags(model: str = "") -> Iterator[None]:
    """Reports a field's error under its flag, or under the model number as it was typed."""
    try:
        yield
    except FieldError as error:
        name = f"model {model[:40]!r}" if error.field == "model" else f"--{error.field}"
        raise InputError(printable(f"{name}: {error.message}")) from error


def print_notices(heading: str, notices: Iterable[Notice]) -> None:
    for notice in notices:
        print(printable(f"{heading}: {notice.message}"))


def print_working(steps: Sequence[Step], symbols: Mapping[str, float]) -> None:
    def operand(name: str) -> str:
        number = plain(symbols[name]) if name in symbols else spelled(name)
        # A number that carries a sign or a power of ten is one operand.
        return f"({number})" if "-" in number or "×" in number else number

    def spelled(name: str) -> str:
        return operand(name) if name in FIGURES else "".join(spelling(name))

    taken = steps_taken(steps, symbols)
    sources = sources_of(taken)
    marks = {source.code: number for number, source in enumerate(sources, 1)}
    print("\nWorking")
    for step in taken:
        numbers = written(expanded(step.tree, symbols), operand)
        sides = dict.fromkeys((written(step.tree, spelled), numbers, plain(symbols[step.symbol])))
        print(f"  {step.label.en} [{marks[step.source]}{', ours' * step.is_ours}]")
        print(f"    {' = '.join((spelled(step.symbol), *sides))} {step.unit}".rstrip())
    print("\nSymbols")
    print_columns(
        ((spelled(name), *_defined(name, symbols)) for name in given_symbols(taken)), "  "
    )
    print("\nSources")
    for source in sources:
        print_wrapped(f"[{marks[source.code]}] {source.message}", "  ")


def _defined(name: str, symbols: Mapping[str, float]) -> tuple[str, str]:
    label, unit = definition(name)
    return f"{plain(symbols[name])} {unit}" if name in symbols else unit, label.en
