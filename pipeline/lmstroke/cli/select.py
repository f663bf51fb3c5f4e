"""`lmstroke select`: the ST models that meet the conditions."""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import asdict

from lmstroke.calc import Conditions, Life, Requirements, Selection, select
from lmstroke.calc.fields import CONDITIONS, REQUIREMENTS
from lmstroke.calc.numerals import significant
from lmstroke.calc.remarks import input_notes, input_warnings
from lmstroke.calc.selection import DIMENSIONS, Rejection
from lmstroke.chapter import open_curated
from lmstroke.cli import calculator, checklist
from lmstroke.cli.common import print_columns, print_json, print_wrapped, printable
from lmstroke.curate.csv_text import as_text
from lmstroke.curate.folder import Row

# What is ours in the figures of the table.
_METHODS = ("steps", "two_nuts", "static", "shaft")
_FIGURES = {"Lh": "life h", "fs": "safety fs", "sigma": "stress MPa", "delta": "deflection mm"}
_HEADINGS = dict(zip(DIMENSIONS, ("dr mm", "D mm", "L mm", "stroke mm", "mass g"), strict=True))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    calculator.add_fields(parser, (*CONDITIONS, *REQUIREMENTS))


def run(arguments: argparse.Namespace) -> int:
    with calculator.naming_flags():
        conditions = Conditions(**calculator.typed_fields(arguments, CONDITIONS))
        requirements = Requirements(**calculator.typed_fields(arguments, REQUIREMENTS))
        curated = open_curated(arguments.curated)
        selection = select(conditions, requirements, curated=curated)
    rows = curated.keyed("st_models")
    sizes = {model: {name: row[name] for name in DIMENSIONS} for model, row in rows.items()}
    if arguments.json:
        print_json([asdict(match) | sizes[match.model] for match in selection.matches])
    elif selection.matches:
        _print_matches(selection.matches, sizes)
    lines = list(_omissions(selection))
    if not selection.matches:
        # A mistyped input may be the reason, and there is no match to carry the remark.
        lines += [f"Note: {note.message}" for note in input_notes(conditions)]
        lines += [f"WARNING: {warning.message}" for warning in input_warnings(conditions)]
    for line in lines:
        print(printable(line), file=sys.stderr if arguments.json else sys.stdout)
    return 0


def _print_matches(matches: tuple[Life, ...], sizes: dict[str, Row]) -> None:
    figures = {name: text for name, text in _FIGURES.items() if name in matches[0].symbols}
    table = [("model", *figures.values(), *_HEADINGS.values())]
    warned: dict[str, list[str]] = {}
    for match in matches:
        results = (significant(match.symbols[name]) for name in figures)
        table.append((match.model, *results, *map(as_text, sizes[match.model].values())))
        for warning in match.warnings:
            warned.setdefault(warning.message, []).append(match.model)
    print_columns(table)
    print(f"\nHours are by the {matches[0].motion} formula.")
    for source in matches[0].sources:
        if source.code in _METHODS:
            print_wrapped(source.message)
    open_checks = (check for check in matches[0].checks if check.status == "not_checked")
    print_wrapped(f"Not checked: {checklist.names(c.name for c in open_checks)}.")
    calculator.print_notices(f"Note ({printable(matches[0].model)})", matches[0].notes)
    for message, models in warned.items():
        which = "all" if len(models) == len(matches) > 1 else ", ".join(models)
        print(printable(f"WARNING ({which}): {message}"))


def _omissions(selection: Selection) -> Iterator[str]:
    if not selection.matches:
        yield "No ST model meets every condition."
    yield from (f"  {cause.message}" for cause in selection.causes)
    if selection.nearest:
        yield "Nearest:"
    for near in selection.nearest:
        yield f"  {near.model}: {_lacks(near)}"
    if selection.near_misses:
        yield "Near misses:"
    for near in selection.near_misses:
        life, safety = significant(near.life_h or 0), significant(near.static_safety or 0)
        yield f"  {near.model} (life {life} h, safety {safety}): {_lacks(near)}"
    without_k = [skip.model for skip in selection.skipped if skip.reasons[0].code == "no_k"]
    if without_k:
        yield f"Skipped for lack of K (--k assumes one for them): {', '.join(without_k)}"
    for skip in selection.skipped:
        if skip.model not in without_k:
            yield f"Skipped {skip.model}: {skip.reasons[0].message}"


def _lacks(rejection: Rejection) -> str:
    return " ".join(reason.message for reason in rejection.reasons)
